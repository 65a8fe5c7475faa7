#include "ui/panes/editor/outline_popup.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace tlastep {

OutlinePopup::OutlinePopup(QWidget* parent, std::vector<ide::OutlineEntry> entries, const Place& here,
                           std::function<void(const Place&)> chosen)
    : QFrame(parent, Qt::Popup), entries_(std::move(entries)), chosen_(std::move(chosen)),
      filter_(textField(QObject::tr("Name to go to"), QObject::tr("Part of a name, or a kind such as action"))),
      list_(named(new QTreeWidget, QObject::tr("Outline"))) {
    named(this, QObject::tr("Go to symbol"))->setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::StyledPanel);
    list_->setColumnCount(3);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const ide::OutlineEntry& entry : entries_) {
        auto* item = new QTreeWidgetItem(
            list_, {qt(entry.title), qt(entry.kind), qt(entry.module) + QString(":%1").arg(entry.place.line)});
        item->setFont(0, codeFont());
        for (const int column : {1, 2})
            item->setForeground(column, colourOf(Tone::Muted));
        if (list_->currentItem() == nullptr || (entry.place.path == here.path && entry.place.line <= here.line))
            list_->setCurrentItem(item);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(filter_);
    layout->addWidget(none_ = plainTextLabel(QObject::tr("No definition or declaration has such a name.")));
    layout->addWidget(list_);
    none_->setVisible(entries_.empty());
    filter_->installEventFilter(this);
    connect(filter_, &QLineEdit::textChanged, this, &OutlinePopup::narrow);
    connect(filter_, &QLineEdit::returnPressed, this, &OutlinePopup::choose);
    connect(list_, &QTreeWidget::itemClicked, this, &OutlinePopup::choose);
    setGeometry({parent->mapToGlobal(QPoint(0, 0)),
                 QSize(std::max(parent->width(), 520), std::max(parent->height() * 3 / 4, 300))});
    show();
    filter_->setFocus();
    list_->scrollToItem(list_->currentItem(), QAbstractItemView::PositionAtCenter);
}

void OutlinePopup::narrow(const QString& text) {
    QTreeWidgetItem* best = nullptr;
    int bestRank = 0;
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const QString name = item->text(0).section('(', 0, 0);
        const int rank = name == text                                   ? 5
                         : name.compare(text, Qt::CaseInsensitive) == 0 ? 4
                         : name.startsWith(text, Qt::CaseInsensitive)   ? 3
                         : name.contains(text, Qt::CaseInsensitive)     ? 2
                         : item->text(1) == text                        ? 1
                                                                        : 0;
        item->setHidden(rank == 0);
        if (rank > bestRank)
            std::tie(best, bestRank) = std::pair(item, rank);
    }
    list_->setCurrentItem(best);
    none_->setVisible(best == nullptr);
}

void OutlinePopup::choose() {
    if (list_->currentItem() == nullptr)
        return;
    close();
    chosen_(entries_[static_cast<std::size_t>(list_->currentIndex().row())].place);
}

bool OutlinePopup::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) &&
           QApplication::sendEvent(list_, event);
}

} // namespace tlastep
