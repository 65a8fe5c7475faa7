#include "ui/widgets/pane.h"

#include "ui/widgets/line_painting.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace tlastep {

Pane::Pane(const QString& name)
    : QDockWidget(QObject::tr(qPrintable(name))), name_(name), heading_(plainTextLabel(windowTitle())),
      outOfDate_(named(new ElidedLabel, QObject::tr("%1 is out of date").arg(windowTitle()))), status_(new ElidedLabel),
      bar_(new QHBoxLayout), body_(new QVBoxLayout) {
    setObjectName(name + " pane");
    setAccessibleName(QObject::tr("%1 pane").arg(windowTitle()));
    QFont bold = heading_->font();
    bold.setBold(true);
    heading_->setFont(bold);
    heading_->setObjectName(name + " heading");
    status_->setObjectName(name + " status");

    outOfDate_->show(QObject::tr("! out of date"), Tone::Warning);
    outOfDate_->setToolTip(QObject::tr("This is about an earlier version of the spec or its model"));
    outOfDate_->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    outOfDate_->hide();

    bar_->setContentsMargins(7, 1, 1, 2);
    bar_->setSpacing(4);
    bar_->addWidget(heading_);
    bar_->addSpacing(4);
    bar_->addWidget(outOfDate_);
    bar_->addWidget(status_, 1);
    bar_->addWidget(iconButton("close", QObject::tr("Close %1").arg(windowTitle()), [this] { close(); }));
    auto* bar = new QWidget;
    // Tools that do not fit are squeezed, and do not widen the window.
    bar_->setSizeConstraint(QLayout::SetNoConstraint);
    bar->setMinimumWidth(4 * fontMetrics().height());
    bar->setLayout(bar_);
    setTitleBarWidget(bar);

    body_->setContentsMargins(0, 0, 0, 0);
    body_->setSpacing(1);
    auto* body = new QWidget;
    body->setLayout(body_);
    setWidget(body);

    connect(this, &QDockWidget::visibilityChanged, this, [this](bool visible) {
        if (std::exchange(watched_, visible) != visible)
            watchedChanged();
    });
}

void Pane::addTool(QWidget* tool) {
    bar_->insertWidget(bar_->count() - 1, tool);
}

void Pane::setOutOfDate(bool outOfDate) {
    outOfDate_->setVisible(outOfDate);
}

void Pane::setHeading(const QString& heading) {
    heading_->setText(heading);
}

void Pane::setStatus(const QString& status, Tone tone, const QString& brief) {
    status_->show(status, tone, brief);
}

void Pane::addContent(QWidget* content) {
    const bool first = body_->isEmpty() && focusProxy() == nullptr;
    body_->addWidget(content, first ? 1 : 0);
    if (first)
        setFocusProxy(content);
    onlyList_ = first ? dynamic_cast<RowView*>(content) : nullptr;
    if (onlyList_ != nullptr)
        onlyList_->heightChanged = [this] { contentChanged(); };
}

int Pane::wantedHeight() const {
    return titleBarWidget()->sizeHint().height() + std::max(contentHeight(), 3 * textLineHeight());
}

int Pane::contentHeight() const {
    return onlyList_ != nullptr ? onlyList_->heightOfRows(window()->height()) : 0;
}

} // namespace tlastep
