#include "ui/panes/start/lesson_card.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/queries/tutor.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace tlastep {
namespace {

using GoalState = GoalStanding::State;

QLabel* lessonParagraph(const QString& name, const QString& spoken) {
    QLabel* label = plainTextLabel({}, true);
    label->setObjectName(name);
    label->setAccessibleDescription(spoken);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void showParagraph(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QString goalVerdict(const lesson::Goal& goal, const GoalStanding& standing) {
    if (standing.state == GoalState::Solved)
        return QObject::tr("✓ Solved. %1").arg(qt(goal.shows));
    if (standing.state == GoalState::Open)
        return standing.remark.isEmpty() ? QString() : QObject::tr("Not yet. %1").arg(standing.remark);
    return standing.remark.isEmpty() || goal.isAboutPath()
               ? QObject::tr("You solved this earlier. %1").arg(qt(goal.shows))
               : QObject::tr("You solved this earlier, but the spec as it is now does not. %1").arg(standing.remark);
}

QString taskParagraph(const lesson::Lesson& lesson, std::size_t goal) {
    return QObject::tr("Goal %1 of %2: %3").arg(goal + 1).arg(lesson.goals.size()).arg(qt(lesson.goals[goal].task));
}

/// From 1; nothing for 0.
QString hintParagraph(const lesson::Goal& goal, std::size_t hint) {
    return hint == 0 ? QString()
                     : QObject::tr("Hint %1 of %2: %3").arg(hint).arg(goal.hints.size()).arg(qt(goal.hints[hint - 1]));
}

} // namespace

LessonCard::LessonCard(UiRequests& requests, Tutor& tutor)
    : requests_(requests), tutor_(tutor), title_(named(new ElidedLabel, QObject::tr("Lesson title"))),
      goalBar_(new QHBoxLayout),
      hintButton_(textButton(QObject::tr("Hint"), QObject::tr("Hint"), [this] { showNextHint(); })),
      next_(textButton({}, QObject::tr("Go on"), [this] { goOn(); })),
      fold_(iconButton("up", QObject::tr("Fold the lesson"))), body_(new QScrollArea),
      lesson_(lessonParagraph(QObject::tr("Lesson"), QObject::tr("The lesson"))),
      task_(lessonParagraph(QObject::tr("Task"), QObject::tr("The goal"))),
      hintText_(lessonParagraph(QObject::tr("Hint text"), QObject::tr("A hint"))),
      verdict_(lessonParagraph(QObject::tr("Goal verdict"), QObject::tr("Whether the goal is met"))) {
    QFont bold;
    bold.setBold(true);
    for (QWidget* widget : std::initializer_list<QWidget*>{title_, task_, next_})
        widget->setFont(bold);
    fold_->setCheckable(true);
    next_->setAutoRaise(false);

    auto* paragraphs = new QWidget;
    auto* column = new QVBoxLayout(paragraphs);
    column->setContentsMargins(0, 0, 6, 0);
    column->setSpacing(4);
    for (QLabel* label : {lesson_, task_, hintText_, verdict_})
        column->addWidget(label);
    column->addStretch();
    body_->setWidget(paragraphs);
    body_->setWidgetResizable(true);
    body_->setFrameShape(QFrame::NoFrame);
    body_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    body_->setFocusPolicy(Qt::TabFocus);
    body_->setAccessibleName(QObject::tr("The lesson and its goal"));
    body_->viewport()->setAutoFillBackground(false);
    paragraphs->setAutoFillBackground(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(11, 2, 3, 4);
    layout->setSpacing(2);
    layout->addLayout(makeBar());
    layout->addWidget(body_);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(body_->verticalScrollBar(), &QScrollBar::rangeChanged, this, &LessonCard::showLatest);
    connect(fold_, &QToolButton::toggled, this, &LessonCard::refresh);
    connect(&tutor, &Tutor::lessonChanged, this, &LessonCard::follow);
    connect(&tutor, &Tutor::gradesChanged, this, &LessonCard::refresh);
    connect(&tutor, &Tutor::solved, this, &LessonCard::select);
    // Whoever edits has gone on to the next goal, and needs to see why that is not met yet.
    connect(&requests, &UiRequests::outdated, this, [this] {
        if (const auto open = nextOpenGoal(); open && tutor_.standingOf(goal_).state != GoalState::Open)
            select(*open);
    });
    hide();
}

QLayout* LessonCard::makeBar() {
    QToolButton* restore = textButton(QObject::tr("Restore"), QObject::tr("Put the lesson's text back as it came"),
                                      [this] { tutor_.restore(); });
    goalBar_->setSpacing(0);
    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    bar->addWidget(title_, 1);
    bar->addWidget(next_);
    bar->addLayout(goalBar_);
    for (QToolButton* button : {hintButton_, restore, fold_})
        bar->addWidget(button);
    return bar;
}

void LessonCard::follow() {
    for (QToolButton* button : std::exchange(goalButtons_, {}))
        delete button;
    const lesson::Lesson* lesson = tutor_.lesson();
    setVisible(lesson != nullptr);
    if (lesson == nullptr)
        return;
    for (std::size_t index = 0; index < lesson->goals.size(); ++index) {
        QToolButton* button = textButton({}, QObject::tr("Goal %1").arg(index + 1), [this, index] { select(index); });
        button->setCheckable(true);
        goalBar_->addWidget(button);
        goalButtons_.push_back(button);
    }
    goal_ = lesson->goals.size() - 1;
    select(nextOpenGoal().value_or(0));
    fold_->setChecked(false);
    fitBody();
}

void LessonCard::fitBody() {
    const lesson::Lesson* lesson = tutor_.lesson();
    if (lesson == nullptr)
        return;
    const auto heightOf = [this](const QLabel* label, const QString& text) {
        const QRect room(0, 0, width() - 20, 0);
        return label->fontMetrics().boundingRect(room, Qt::TextWordWrap, text).height() + 4;
    };
    int needed = 0;
    for (std::size_t index = 0; index < lesson->goals.size(); ++index) {
        const lesson::Goal& goal = lesson->goals[index];
        int beside =
            std::max(heightOf(lesson_, qt(lesson->text)), heightOf(verdict_, goalVerdict(goal, {GoalState::Solved})));
        for (std::size_t hint = 1; hint <= goal.hints.size(); ++hint)
            beside = std::max(beside, heightOf(hintText_, hintParagraph(goal, hint)));
        needed = std::max(needed, heightOf(task_, taskParagraph(*lesson, index)) + beside);
    }
    body_->setFixedHeight(std::min(needed, window()->height() / 5));
}

void LessonCard::select(std::size_t goal) {
    goal_ = goal;
    hint_ = 0;
    refresh();
}

void LessonCard::showNextHint() {
    hint_ = (hint_ + 1) % (tutor_.lesson()->goals[goal_].hints.size() + 1);
    fold_->setChecked(false);
    refresh();
    hintIsLatest_ = hint_ > 0;
    QMetaObject::invokeMethod(this, &LessonCard::showLatest, Qt::QueuedConnection);
}

void LessonCard::showLatest() {
    QScrollBar* bar = body_->verticalScrollBar();
    body_->widget()->layout()->activate();
    if (hintIsLatest_ && !hintText_->isHidden())
        bar->setValue(hintText_->y());
    else
        bar->setValue(verdict_->isHidden() && hintText_->isHidden() ? bar->minimum() : bar->maximum());
}

std::optional<std::size_t> LessonCard::nextOpenGoal() const {
    for (std::size_t offset = 1; offset <= goalButtons_.size(); ++offset)
        if (const std::size_t goal = (goal_ + offset) % goalButtons_.size();
            tutor_.standingOf(goal).state == GoalState::Open)
            return goal;
    return {};
}

void LessonCard::goOn() {
    if (const std::optional<std::size_t> goal = nextOpenGoal())
        select(*goal);
    else if (const std::filesystem::path file = tutor_.nextInCourse(); !file.empty())
        Q_EMIT requests_.openFile(file);
    else if (const Example* example = nextExample(tutor_.example()))
        Q_EMIT requests_.openExample(*example);
}

void LessonCard::refresh() {
    if (tutor_.lesson() == nullptr || goalButtons_.empty())
        return;
    refreshBar();
    refreshBody();
    update();
}

void LessonCard::refreshBar() {
    const lesson::Lesson& lesson = *tutor_.lesson();
    const Example* example = tutor_.example();
    title_->show(example != nullptr ? QString("%1. %2").arg(example - bundledExamples().data() + 1).arg(example->title)
                                    : qt(lesson.title),
                 Tone::Plain);
    for (std::size_t index = 0; index < goalButtons_.size(); ++index) {
        const GoalState state = tutor_.standingOf(index).state;
        const QString spoken = state == GoalState::Solved ? QObject::tr("Goal %1: solved")
                               : state == GoalState::Open ? QObject::tr("Goal %1: not solved")
                                                          : QObject::tr("Goal %1: solved earlier");
        QToolButton* button = goalButtons_[index];
        button->setText(QString(state == GoalState::Solved ? "✓ %1"
                                : state == GoalState::Open ? "○ %1"
                                                           : "(✓) %1")
                            .arg(index + 1));
        button->setAccessibleName(spoken.arg(index + 1));
        button->setToolTip(button->accessibleName());
        button->setChecked(index == goal_);
    }
    const Example* bundled = example != nullptr ? nextExample(example) : nullptr;
    const QString following = bundled != nullptr ? bundled->title : pathText(tutor_.nextInCourse().stem());
    const bool hasOpenGoal = nextOpenGoal().has_value();
    next_->setText(hasOpenGoal ? QObject::tr("Next goal") : QObject::tr("Next lesson"));
    next_->setAccessibleName(next_->text());
    next_->setToolTip(hasOpenGoal ? QString() : plainToolTip(following));
    next_->setVisible(tutor_.standingOf(goal_).state != GoalState::Open && (hasOpenGoal || !following.isEmpty()));
    hintButton_->setEnabled(!lesson.goals[goal_].hints.empty());
    fold_->setIcon(bundledIcon(fold_->isChecked() ? "down" : "up"));
}

void LessonCard::refreshBody() {
    const lesson::Lesson& lesson = *tutor_.lesson();
    const lesson::Goal& goal = lesson.goals[goal_];
    const GoalStanding standing = tutor_.standingOf(goal_);
    QString verdict = goalVerdict(goal, standing);
    if (!verdict.isEmpty() && !goal.isAboutPath() && tutor_.hasOtherModel())
        verdict = QObject::tr("%1 Goals are checked with the lesson's model, and not with yours.").arg(verdict);
    // The lesson's text gives way to a hint, and to what a goal showed.
    showParagraph(lesson_, hint_ == 0 && standing.state != GoalState::Solved ? qt(lesson.text) : QString());
    showParagraph(task_, taskParagraph(lesson, goal_));
    showParagraph(hintText_, hintParagraph(goal, hint_));
    hintIsLatest_ = hintIsLatest_ && verdict == verdict_->text();
    showParagraph(verdict_, verdict);
    body_->setVisible(!fold_->isChecked());
}

void LessonCard::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &LessonCard::fitBody, Qt::QueuedConnection);
}

void LessonCard::resizeEvent(QResizeEvent* /*event*/) {
    fitBody();
}

void LessonCard::paintEvent(QPaintEvent* /*event*/) {
    const bool isSolved = tutor_.lesson() != nullptr && tutor_.standingOf(goal_).state == GoalState::Solved;
    paintCallout(this, isSolved ? Tone::Good : Tone::Accent);
}

} // namespace tlastep
