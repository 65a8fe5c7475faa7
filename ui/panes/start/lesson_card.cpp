#include "ui/panes/start/lesson_card.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"

#include <QBoxLayout>
#include <QToolButton>

namespace tlastep {

LessonCard::LessonCard(const Documents& documents, const Project& project, const OpenWork& openWork)
    : documents_(documents), project_(project), title_(plainTextLabel()),
      lesson_(named(plainTextLabel({}, true), "Lesson")), task_(named(plainTextLabel({}, true), "Task")),
      hint_(textButton("Hint", "Hint")), fold_(iconButton("up", "Fold the lesson")) {
    QFont bold = title_->font();
    bold.setBold(true);
    title_->setFont(bold);
    lesson_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolButton* restore = textButton("Restore", "Put the example's text back as it came", [this] { restoreText(); });
    hint_->setCheckable(true);
    fold_->setCheckable(true);

    auto* bar = new QHBoxLayout;
    bar->addWidget(title_, 1);
    for (QToolButton* button : {hint_, restore, fold_})
        bar->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(11, 2, 3, 6);
    layout->setSpacing(3);
    layout->addLayout(bar);
    layout->addWidget(lesson_);
    layout->addWidget(task_);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(hint_, &QToolButton::toggled, this, &LessonCard::refresh);
    connect(fold_, &QToolButton::toggled, this, &LessonCard::refresh);
    connect(&openWork, &OpenWork::changed, this, &LessonCard::follow);
    hide();
}

void LessonCard::follow() {
    if (const Example* open = exampleAt(project_.choice().spec); std::exchange(example_, open) != open) {
        hint_->setChecked(false);
        fold_->setChecked(false);
        refresh();
    }
}

void LessonCard::refresh() {
    setVisible(example_ != nullptr);
    if (example_ == nullptr)
        return;
    title_->setText(example_->title);
    lesson_->setText(hint_->isChecked() ? "Hint: " + example_->hint : example_->lesson);
    task_->setText("Your task: " + example_->task);
    lesson_->setVisible(!fold_->isChecked() || hint_->isChecked());
    task_->setVisible(!fold_->isChecked());
    fold_->setIcon(bundledIcon(fold_->isChecked() ? "down" : "up"));
}

void LessonCard::restoreText() {
    for (const char* extension : {"tla", "cfg"})
        if (Document* document = documents_.find(example_->path().replace_extension(extension)))
            document->replaceText(example_->original(extension));
}

void LessonCard::paintEvent(QPaintEvent* /*event*/) {
    paintCallout(this, Tone::Accent);
}

} // namespace tlastep
