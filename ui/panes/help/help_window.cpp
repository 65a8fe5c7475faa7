#include "ui/panes/help/help_window.h"

#include "ui/panes/help/help_page.h"
#include "ui/panes/help/help_topics.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>

namespace tlastep {

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), query_(textField(QObject::tr("Search the help"), QObject::tr("A symbol, or some words"))),
      list_(named(new QListWidget, QObject::tr("Help topics"))), page_(new HelpPage),
      remark_(named(plainTextLabel({}, true), QObject::tr("Help remark"))) {
    setWindowTitle(QObject::tr("Reference and manual"));
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    remark_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QGridLayout(this);
    layout->addWidget(query_, 0, 0);
    layout->addWidget(list_, 1, 0);
    layout->addWidget(page_, 0, 1, 2, 1);
    layout->addWidget(remark_, 2, 0, 1, 2);
    layout->setColumnStretch(0, 2);
    layout->setColumnStretch(1, 5);
    resize(QSize(1040, 720).boundedTo(screen()->availableSize() * 0.88));

    // Laying out a long page for each letter would hold up the typing.
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &HelpWindow::search);
    connect(query_, &QLineEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(list_, &QListWidget::currentRowChanged, this, &HelpWindow::showRow);
    // A link may have led away from the row that is still current.
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { showRow(index.row()); });
    connect(page_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        remark_->setText(page_->follow(link)
                             ? QString()
                             : QObject::tr("That link leads out of the manual, to %1").arg(link.toString()));
    });
}

void HelpWindow::lookUp(const QString& query) {
    show();
    raise();
    activateWindow();
    if (!query.isEmpty())
        query_->setText(query);
    if (list_->count() == 0 || pause_.isActive())
        search();
    query_->selectAll();
    query_->setFocus();
}

void HelpWindow::keyPressEvent(QKeyEvent* event) {
    // The arrows choose a topic while the search field keeps the keyboard.
    const int step = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    if (step != 0 && query_->hasFocus() && list_->count() > 0)
        list_->setCurrentRow(std::clamp(list_->currentRow() + step, 0, list_->count() - 1));
    else
        QDialog::keyPressEvent(event);
}

void HelpWindow::search() {
    pause_.stop();
    const bool listsPages = query_->text().trimmed().isEmpty();
    list_->clear();
    listed_ = searchHelp(query_->text());
    for (const HelpTopic* topic : listed_) {
        const QString page =
            (topic->entry != nullptr ? QObject::tr("Reference: %1") : QObject::tr("Manual: %1")).arg(topic->pageTitle);
        list_->addItem(listsPages || topic->heading.isEmpty() ? page
                       : topic->entry != nullptr              ? topic->heading
                                                              : page + " › " + topic->heading);
    }
    list_->setCurrentRow(0);
    if (listed_.empty())
        page_->showMessage(QObject::tr("Nothing in the reference or the manual has all of those words. Try fewer."));
}

void HelpWindow::showRow(int row) {
    remark_->clear();
    if (row < 0)
        return;
    HelpTopic topic = *listed_[static_cast<std::size_t>(row)];
    const QStringList words = query_->text().split(' ', Qt::SkipEmptyParts);
    if (words.isEmpty())
        topic.heading.clear();
    page_->showTopic(topic, words);
}

} // namespace tlastep
