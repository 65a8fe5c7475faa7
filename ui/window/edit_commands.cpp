#include "ui/window/edit_commands.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/panes/editor/find_bar.h"
#include "ui/panes/editor/text_commands.h"
#include "ui/widgets/prompt.h"
#include "ui/workbench/workbench.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QMenu>

namespace tlastep {
namespace {

/// Calls a slot of the text field that has the keyboard, and returns whether there is one.
bool tellFocusedText(const char* slot) {
    QWidget* focused = QApplication::focusWidget();
    return (qobject_cast<QLineEdit*>(focused) != nullptr || qobject_cast<QPlainTextEdit*>(focused) != nullptr) &&
           QMetaObject::invokeMethod(focused, slot);
}

void sendKey(QWidget* widget, int key, Qt::KeyboardModifiers modifiers) {
    QKeyEvent event(QEvent::KeyPress, key, modifiers);
    if (widget != nullptr)
        QApplication::sendEvent(widget, &event);
}

} // namespace

void addEditCommands(QMenu& edit, Workbench& workbench, EditorTabs& tabs) {
    const auto inEditor = [&edit, &tabs](const QString& text, const QKeySequence& key,
                                         std::function<void(CodeEditor&)> command) {
        edit.addAction(text, key, &tabs, [&tabs, command = std::move(command)] {
            if (tabs.current() != nullptr)
                command(*tabs.current());
        });
    };
    edit.addAction(QObject::tr("&Undo"), QKeySequence::Undo, &tabs, [&workbench, &tabs] {
        if (tellFocusedText("undo"))
            return;
        if (workbench.exploration.canUndoPrune())
            workbench.exploration.undoPrune();
        else if (tabs.current() != nullptr)
            tabs.current()->undo();
    });
    inEditor(QObject::tr("&Redo"), QKeySequence("Ctrl+Shift+Z"), [](CodeEditor& editor) { editor.redo(); });
    QAction* unprune = edit.addAction(QObject::tr("Undo pru&ning"), &workbench.exploration, &Exploration::undoPrune);
    QObject::connect(&edit, &QMenu::aboutToShow, unprune,
                     [unprune, &workbench] { unprune->setEnabled(workbench.exploration.canUndoPrune()); });
    edit.addSeparator();
    edit.addAction(QObject::tr("Cu&t"), QKeySequence::Cut, &tabs, [] { tellFocusedText("cut"); });
    // The lists and the text fields each take the key themselves.
    edit.addAction(QObject::tr("&Copy") + "\tCtrl+C", &tabs,
                   [] { sendKey(QApplication::focusWidget(), Qt::Key_C, Qt::ControlModifier); });
    edit.addAction(QObject::tr("&Paste"), QKeySequence::Paste, &tabs, [&workbench] {
        if (!tellFocusedText("paste"))
            workbench.traces.openText(QObject::tr("Pasted trace"), QApplication::clipboard()->text());
    });
    edit.addSeparator();
    inEditor(QObject::tr("&Find text…"), QKeySequence::Find, [&tabs](CodeEditor&) { tabs.findBar().open(false); });
    inEditor(QObject::tr("Find ne&xt"), Qt::Key_F3, [&tabs](CodeEditor&) { tabs.findBar().findNext(false); });
    inEditor(QObject::tr("Find pre&vious"), QKeySequence("Shift+F3"),
             [&tabs](CodeEditor&) { tabs.findBar().findNext(true); });
    inEditor(QObject::tr("R&eplace…"), QKeySequence("Ctrl+H"), [&tabs](CodeEditor&) { tabs.findBar().open(true); });
    inEditor(QObject::tr("Find in &all files…"), QKeySequence("Ctrl+Shift+F"),
             [&workbench](CodeEditor&) { Q_EMIT workbench.requests.focusPane("Search"); });
    edit.addSeparator();
    inEditor(QObject::tr("Toggle co&mment"), QKeySequence("Ctrl+/"), [](CodeEditor& editor) {
        if (!editor.isReadOnly())
            toggleComment(editor.textCursor());
    });
    inEditor(QObject::tr("C&omplete the name\tCtrl+Space"), {},
             [](CodeEditor& editor) { sendKey(&editor, Qt::Key_Space, Qt::ControlModifier); });
    inEditor(QObject::tr("Go to &definition"), Qt::Key_F12,
             [&tabs](CodeEditor& editor) { tabs.goToDefinition(editor.textCursor().position()); });
    inEditor(QObject::tr("Find the u&ses of the name"), QKeySequence("Shift+F12"), [&workbench](CodeEditor& editor) {
        workbench.codeSearch.findUses(editor.source().placeOf(editor.textCursor().position()));
    });
    inEditor(QObject::tr("Find the actions that read or &write it"), QKeySequence("Ctrl+Shift+F12"),
             [&workbench](CodeEditor& editor) {
                 workbench.codeSearch.findAccesses(editor.source().placeOf(editor.textCursor().position()));
             });
    inEditor(QObject::tr("Rename…"), QKeySequence("Ctrl+R"),
             [&tabs](CodeEditor& editor) { tabs.askToRename(editor.textCursor().position()); });
    edit.addSeparator();
    inEditor(QObject::tr("Go to s&ymbol…"), QKeySequence("Ctrl+Shift+O"), [&tabs](CodeEditor&) { tabs.showOutline(); });
    inEditor(QObject::tr("Jump &back"), QKeySequence("Ctrl+["), [&tabs](CodeEditor&) { tabs.jump(-1); });
    inEditor(QObject::tr("&Jump forward"), QKeySequence("Ctrl+]"), [&tabs](CodeEditor&) { tabs.jump(1); });
    inEditor(QObject::tr("Go to &line…"), QKeySequence("Ctrl+L"), [&workbench](CodeEditor& editor) {
        ask(&editor, {.title = QObject::tr("Go to line"), .question = QObject::tr("Line number:")},
            [&workbench, path = editor.source().path()](const QString& line) {
                Q_EMIT workbench.requests.editSource({.path = path.string(), .line = line.toInt(), .column = 1});
            });
    });
}

void addEditorViewCommands(QMenu& view, EditorTabs& tabs) {
    QMenu* text = view.addMenu(QObject::tr("Si&ze of the editor's text"));
    text->addAction(QObject::tr("&Larger"), &tabs, [&tabs] { tabs.zoom(1); });
    text->addAction(QObject::tr("&Smaller"), &tabs, [&tabs] { tabs.zoom(-1); });
    text->addAction(QObject::tr("&As the rest"), &tabs, [&tabs] { tabs.zoom(0); });
    QAction* fold = view.addAction(QObject::tr("Show or fold the t&ranslation"), &tabs, [&tabs] {
        if (tabs.current() != nullptr)
            tabs.current()->toggleFold(tabs.current()->folds().translationHead());
    });
    QObject::connect(&view, &QMenu::aboutToShow, fold, [fold, &tabs] {
        fold->setEnabled(tabs.current() != nullptr && tabs.current()->folds().translationHead().isValid());
    });
    view.addAction(QObject::tr("Fold or unfold &here"), QKeySequence("Ctrl+K"), &tabs, [&tabs] {
        if (CodeEditor* editor = tabs.current())
            editor->toggleFold(editor->folds().headAround(editor->textCursor().block()));
    });
    for (const bool folded : {true, false})
        view.addAction(folded ? QObject::tr("Fold &all") : QObject::tr("&Unfold all"),
                       QKeySequence(folded ? "Ctrl+Shift+K" : "Ctrl+Shift+U"), &tabs, [&tabs, folded] {
                           if (tabs.current() != nullptr)
                               tabs.current()->foldAll(folded);
                       });
    view.addAction(QObject::tr("Next &file"), QKeySequence("Ctrl+PgDown"), &tabs, [&tabs] { tabs.nextTab(1); });
    view.addAction(QObject::tr("&Previous file"), QKeySequence("Ctrl+PgUp"), &tabs, [&tabs] { tabs.nextTab(-1); });
}

} // namespace tlastep
