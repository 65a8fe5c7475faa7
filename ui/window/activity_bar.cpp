#include "ui/window/activity_bar.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QToolButton>

namespace tlastep {

ActivityBar::ActivityBar(Workbench& workbench, QWidget& window, QAction* stop) {
    auto* text = named(new ElidedLabel, QObject::tr("Status"));
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* button = named(new QToolButton, QObject::tr("Stop"));
    button->setDefaultAction(stop);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    layout->addWidget(text, 1);
    layout->addWidget(button);
    // The bar keeps its height whether or not the button shows.
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);

    const auto showProgress = [text, button, &workbench] {
        const QString doing = workbench.jobs.progress();
        if (!doing.isEmpty() || !button->isHidden())
            text->show(doing, Tone::Plain);
        button->setVisible(!doing.isEmpty());
    };
    showProgress();
    connect(&workbench.jobs, &JobRunner::progressChanged, this, showProgress);

    // A remark that the bar has no room for lies above it, and takes no click from what it covers.
    auto* overflow = new Callout("Remark");
    overflow->setAttribute(Qt::WA_TransparentForMouseEvents);
    overflow->setAutoFillBackground(true);
    overflow->setParent(&window);
    overflow->hide();
    auto* fade = new QTimer(this);
    fade->setSingleShot(true);
    connect(fade, &QTimer::timeout, this, [text, overflow, &workbench] {
        text->show(workbench.jobs.progress(), Tone::Plain);
        overflow->hide();
    });
    connect(
        &workbench.requests, &UiRequests::remark, this, [this, text, overflow, fade, &window](const QString& remark) {
            text->show(remark, Tone::Plain);
            overflow->say(text->isCut() ? remark : QString(), Tone::Accent);
            if (!overflow->isHidden()) {
                text->show({}, Tone::Plain);
                const int width = std::min(overflow->fontMetrics().horizontalAdvance(remark) + 24, window.width() / 2);
                const int height = overflow->heightForWidth(width);
                overflow->setGeometry(window.width() - width, mapTo(&window, QPoint()).y() - height - 2, width, height);
                overflow->raise();
            }
            fade->start(6000);
        });
}

} // namespace tlastep
