#include "ui/panes/editor/find_bar.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace tlastep {

FindBar::FindBar()
    : wanted_(textField(QObject::tr("Text to find"), QObject::tr("Find"))),
      replacement_(textField(QObject::tr("Replacement"), QObject::tr("Replace with"))),
      count_(named(plainTextLabel(), QObject::tr("Matches"))), replaceRow_(new QWidget) {
    auto* findRow = new QHBoxLayout;
    findRow->addWidget(wanted_, 1);
    findRow->addWidget(count_);
    findRow->addWidget(iconButton("up", QObject::tr("Previous match"), [this] { findNext(true); }));
    findRow->addWidget(iconButton("down", QObject::tr("Next match"), [this] { findNext(false); }));
    findRow->addWidget(iconButton("close", QObject::tr("Close the search"), [this] { dismiss(); }));

    auto* replaceRow = new QHBoxLayout(replaceRow_);
    replaceRow->setContentsMargins(0, 0, 0, 0);
    replaceRow->addWidget(replacement_, 1);
    for (const bool all : {false, true}) {
        const QString name = all ? QObject::tr("Replace all") : QObject::tr("Replace");
        auto* button = named(new QPushButton(name), name);
        connect(button, &QPushButton::clicked, this, [this, all] { replace(all); });
        replaceRow->addWidget(button);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 3, 4, 3);
    layout->setSpacing(3);
    layout->addLayout(findRow);
    layout->addWidget(replaceRow_);
    hide();

    connect(wanted_, &QLineEdit::textEdited, this, [this] {
        if (!editor_)
            return;
        QTextCursor cursor = editor_->textCursor();
        cursor.setPosition(cursor.selectionStart());
        editor_->setTextCursor(cursor);
        findNext(false);
    });
}

void FindBar::setEditor(CodeEditor* editor) {
    if (editor_)
        editor_->setMarks(CodeEditor::Layer::Matches, {});
    editor_ = editor;
    markMatches();
}

void FindBar::open(bool withReplace) {
    if (!editor_)
        return;
    if (const QString selected = editor_->textCursor().selectedText();
        !selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator))
        wanted_->setText(selected);
    replaceRow_->setVisible(withReplace && !editor_->isReadOnly());
    show();
    wanted_->setFocus();
    wanted_->selectAll();
    markMatches();
}

QList<QTextCursor> FindBar::matches() const {
    QList<QTextCursor> found;
    const QString text = wanted_->text();
    if (!editor_ || text.isEmpty())
        return found;
    const auto flags = text == text.toLower() ? QTextDocument::FindFlags() : QTextDocument::FindCaseSensitively;
    for (QTextCursor at = editor_->document()->find(text, 0, flags); !at.isNull();
         at = editor_->document()->find(text, at, flags))
        found.append(at);
    return found;
}

void FindBar::markMatches() {
    // Each mark is a cursor that every edit must move.
    constexpr qsizetype mostMarks = 500;
    if (!editor_ || isHidden())
        return;
    const QList<QTextCursor> found = matches();
    std::vector<TextMark> marks;
    for (const QTextCursor& match : found.mid(0, mostMarks))
        marks.push_back({match, Tone::Warning});
    editor_->setMarks(CodeEditor::Layer::Matches, std::move(marks));
    count_->setText(wanted_->text().isEmpty()
                        ? ""
                        : QObject::tr("%1 of %2").arg(found.indexOf(editor_->textCursor()) + 1).arg(found.size()));
}

void FindBar::findNext(bool backwards) {
    if (const QList<QTextCursor> found = matches(); !found.isEmpty()) {
        const QTextCursor cursor = editor_->textCursor();
        const int from = backwards ? cursor.selectionStart() : cursor.selectionEnd();
        const auto after = std::find_if(found.begin(), found.end(),
                                        [&](const QTextCursor& match) { return match.selectionStart() >= from; });
        editor_->setTextCursor(found[(after - found.begin() + (backwards ? found.size() - 1 : 0)) % found.size()]);
    }
    markMatches();
}

void FindBar::replace(bool all) {
    if (!editor_ || editor_->isReadOnly())
        return;
    std::vector<std::pair<int, int>> ranges;
    for (const QTextCursor& match : matches())
        if (all || match == editor_->textCursor())
            ranges.emplace_back(match.selectionStart(), match.selectionEnd());
    QTextCursor cursor(editor_->document());
    cursor.beginEditBlock();
    for (auto range = ranges.rbegin(); range != ranges.rend(); ++range) {
        cursor.setPosition(range->first);
        cursor.setPosition(range->second, QTextCursor::KeepAnchor);
        cursor.insertText(replacement_->text());
    }
    cursor.endEditBlock();
    findNext(false);
}

void FindBar::dismiss() {
    hide();
    setEditor(editor_);
    if (editor_)
        editor_->setFocus();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (enter && replacement_->hasFocus())
        replace(false);
    else if (enter)
        findNext(event->modifiers().testFlag(Qt::ShiftModifier));
    else
        QWidget::keyPressEvent(event);
}

} // namespace tlastep
