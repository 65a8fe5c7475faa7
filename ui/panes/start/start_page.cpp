#include "ui/panes/start/start_page.h"

#include "ui/panes/start/start_card.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QPushButton>
#include <QSettings>

namespace tlastep {
namespace {

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainTextLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

} // namespace

QStringList recentFiles() {
    QStringList files = QSettings().value("files/recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void rememberFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("files/recent", files.mid(0, 10));
}

StartPage::StartPage(UiRequests& requests, const QList<QAction*>& beginnings)
    : requests_(requests), recent_(new QVBoxLayout), progress_(named(plainTextLabel(), QObject::tr("Progress"))),
      next_(new QPushButton) {
    named(this, QObject::tr("Start page"));
    auto* columns = new QWidget;
    columns->setMaximumWidth(1320);
    auto* layout = new QHBoxLayout(columns);
    layout->setSpacing(28);
    layout->addLayout(makeIntroduction(beginnings), 3);
    layout->addLayout(makeCourse(), 9);

    auto* page = new QWidget;
    auto* centred = new QHBoxLayout(page);
    centred->setContentsMargins(20, 12, 20, 4);
    centred->addStretch();
    centred->addWidget(columns, 100);
    centred->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
}

QLayout* StartPage::makeIntroduction(const QList<QAction*>& beginnings) {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/tlastep.svg").pixmap(48));
    auto* name = new QHBoxLayout;
    name->setSpacing(12);
    name->addWidget(logo);
    name->addWidget(heading("tlastep", 2.4), 1);

    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addLayout(name);
    column->addWidget(plainTextLabel(
        QObject::tr("Step through a TLA+ specification, and see why each step can or cannot happen."), true));
    column->addSpacing(10);
    for (QAction* action : beginnings) {
        auto* card = new StartCard(action->iconText(), action->whatsThis(), true);
        card->setIcon(action->icon());
        connect(card, &StartCard::clicked, action, &QAction::trigger);
        column->addWidget(card);
    }
    column->addSpacing(10);
    recent_->setSpacing(0);
    column->addLayout(recent_);
    column->addStretch();
    return column;
}

QLayout* StartPage::makeCourse() {
    auto* grid = new QGridLayout;
    grid->setSpacing(5);
    QString chapter;
    int row = -1;
    int place = 0;
    for (const Example& example : bundledExamples()) {
        if (std::exchange(chapter, example.chapter) != example.chapter) {
            grid->addWidget(plainTextLabel(chapter), ++row, 0);
            place = 0;
        }
        auto* card = new StartCard(example.title, {}, true);
        card->setToolTip(plainToolTip(qt(example.lesson.teaches)));
        connect(card, &StartCard::clicked, this, [this, &example] { Q_EMIT requests_.openExample(example); });
        grid->addWidget(card, row, ++place);
        grid->setColumnStretch(place, 1);
        lessons_.push_back(card);
    }
    next_->setObjectName("Next lesson");
    connect(next_, &QPushButton::clicked, this, [this] {
        if (const Example* example = nextExample())
            Q_EMIT requests_.openExample(*example);
    });
    auto* bar = new QHBoxLayout;
    bar->setSpacing(14);
    bar->addWidget(heading(QObject::tr("A first course"), 1.4));
    bar->addWidget(progress_, 1);
    bar->addWidget(next_);

    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addSpacing(10);
    column->addLayout(bar);
    column->addLayout(grid);
    column->addStretch();
    return column;
}

void StartPage::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    showProgress();
    showRecentFiles();
}

void StartPage::showProgress() {
    std::size_t solvedLessons = 0;
    for (std::size_t index = 0; index < lessons_.size(); ++index) {
        const Example& example = bundledExamples()[index];
        const std::size_t solved = example.solvedGoals();
        const std::size_t goals = example.lesson.goals.size();
        solvedLessons += solved == goals ? 1 : 0;
        lessons_[index]->setBadge(solved == goals ? "✓" : QString::number(index + 1),
                                  solved == goals ? Tone::Good : Tone::Accent);
        lessons_[index]->setDetail(solved == 0 ? qt(example.lesson.teaches)
                                               : QObject::tr("%1 of %2 goals solved").arg(solved).arg(goals));
        lessons_[index]->updateGeometry();
    }
    progress_->setText(QObject::tr("%1 of %2 lessons solved").arg(solvedLessons).arg(lessons_.size()));
    const Example* next = nextExample();
    next_->setVisible(next != nullptr);
    if (next != nullptr)
        next_->setText((solvedLessons == 0 && next->solvedGoals() == 0 ? QObject::tr("Begin with: %1")
                                                                       : QObject::tr("Go on with: %1"))
                           .arg(plainLabel(next->title)));
}

void StartPage::showRecentFiles() {
    while (QLayoutItem* item = recent_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    const QStringList files = recentFiles().mid(0, 6);
    if (!files.isEmpty())
        recent_->addWidget(heading(QObject::tr("Recent"), 1.15));
    for (const QString& file : files) {
        QString folder = QFileInfo(file).path();
        auto* card = new StartCard(
            QFileInfo(file).fileName(),
            folder.startsWith(QDir::homePath() + '/') ? folder.replace(0, QDir::homePath().size(), "~") : folder,
            false);
        connect(card, &StartCard::clicked, this, [this, file] { Q_EMIT requests_.openFile(pathOf(file)); });
        recent_->addWidget(card);
    }
}

} // namespace tlastep
