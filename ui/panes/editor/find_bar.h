// Find and replace in the editor that is showing. The search is literal, ignores case unless the text has a capital,
// and goes round at the end.
#pragma once

#include <QPointer>
#include <QTextCursor>
#include <QWidget>

class QLabel;
class QLineEdit;

namespace tlastep {

class CodeEditor;

class FindBar : public QWidget {
public:
    FindBar();

    void setEditor(CodeEditor* editor);
    void open(bool withReplace);
    void findNext(bool backwards);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QList<QTextCursor> matches() const;
    void markMatches();
    void replace(bool all);
    void dismiss();

    QPointer<CodeEditor> editor_;
    QLineEdit* wanted_;
    QLineEdit* replacement_;
    QLabel* count_;
    QWidget* replaceRow_;
};

} // namespace tlastep
