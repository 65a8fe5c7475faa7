// Help where the question arises: tool tips on notation, and the reference and the manual.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/help/help_page.h"
#include "ui/panes/help/help_topics.h"
#include "ui/rows/print_symbols.h"

#include <QClipboard>
#include <QLineEdit>
#include <QSettings>
#include <QTextBlock>
#include <QTextDocumentFragment>
#include <QToolTip>

using namespace tlastep;
using test::Desk;

namespace {

/// For the first character of `text`.
QString tipOver(Desk& desk, CodeEditor& editor, const QString& text) {
    QTextCursor cursor(editor.document());
    cursor.setPosition(static_cast<int>(editor.toPlainText().indexOf(text)));
    const QPoint point = editor.cursorRect(cursor).center() + QPoint(5, 0);
    QHelpEvent rest(QEvent::ToolTip, point, editor.viewport()->mapToGlobal(point));
    QToolTip::showText({1, 1}, "nothing");
    QApplication::sendEvent(editor.viewport(), &rest);
    desk.settle();
    return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
}

} // namespace

class HelpTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anOperatorSaysWhatItMeans() {
        Desk desk;
        desk.openSpec("Tips", "EXTENDS Naturals\nVARIABLE x\n\\* My own.\nLen(s) == 7\n\\* Mine too.\na & b == a\n"
                              "Init == x = Len(1) & 2\nNext == x' = x % 2");
        desk.take({"Init"});
        CodeEditor& editor = desk.editor("Tips.tla");
        VERIFY_HAS(tipOver(desk, editor, "% 2"), "7 % 3");
        VERIFY_HAS(tipOver(desk, editor, "' ="), "in the next state");
        VERIFY_HAS(tipOver(desk, editor, "x' ="), "x = 7");
        VERIFY_HAS(tipOver(desk, editor, "Len(1)"), "My own.");
        VERIFY_HAS(tipOver(desk, editor, "& 2"), "Mine too.");
    }

    void f1OpensTheReferenceAtTheCursor() {
        Desk desk;
        desk.openSpec("Tips", "VARIABLE x\nInit == x = 0\nNext == UNCHANGED x");
        desk.editor("Tips.tla").setFocus();
        QVERIFY(desk.editor("Tips.tla").find("UNCH"));
        desk.press("F1");
        QCOMPARE(desk.text("Search the help"), "UNCHANGED");
        auto& page = desk.the<HelpPage>("Help page");
        VERIFY_HAS(page.toPlainText(), "The step leaves these variables as they are.");

        desk.the<QLineEdit>("Search the help").setText("distributed tlc");
        QTRY_COMPARE(page.cursorForPosition({30, 24}).block().text(), "Distributed TLC");
        QVERIFY(page.follow(QUrl("editing.md#renaming")));
        VERIFY_HAS(page.cursorForPosition({30, 24}).block().text(), "Renaming");
        desk.the<QLineEdit>("Search the help").setText("zzzz");
        QTRY_VERIFY(page.toPlainText().contains("Try fewer"));
    }

    void helpLoadsNothingFromOutside() {
        const test::ScratchFolder folder;
        const QString picture = QString::fromStdString(folder.write("outside.png", "").string());
        QVERIFY(QImage(4, 4, QImage::Format_RGB32).save(picture));
        HelpPage page;
        const auto loads = [&](const QUrl& name) {
            return !page.document()->resource(QTextDocument::ImageResource, name).value<QImage>().isNull();
        };
        QVERIFY(loads(QUrl("images/window.png")));
        QVERIFY(!loads(QUrl::fromLocalFile(picture)));
        QVERIFY(!page.follow(QUrl("file:window.md")));
    }

    void printSymbolsChangeOnlyWhatIsPainted() {
        Desk desk;
        desk.openSpec("Print", "VARIABLE x\nInit == x = <<2>>\nNext == x' = x");
        desk.take({"Init"});
        desk.clickRow("State", "x");
        const QImage typed = desk.the("State").grab().toImage();
        const auto texts = desk.workbench.documents.texts();
        desk.choose("View/Symbols as in print");
        const QImage printed = desk.the("State").grab().toImage();
        const bool isRemembered = QSettings().value("window/printSymbols").toBool();
        desk.press("Ctrl+C");
        desk.choose("View/Symbols as in print");

        QVERIFY(isRemembered);
        QVERIFY(printed != typed);
        QCOMPARE(QApplication::clipboard()->text(), "<<2>>");
        QCOMPARE(desk.workbench.documents.texts(), texts);
    }

    void printSymbolsAreInExploredAndTheConsoleButNotInStrings() {
        Desk desk;
        desk.openSpec("Print", "VARIABLE x\nInit == x = 0\nSet(v) == x' = v\nNext == \\E v \\in {<<2>>} : Set(v)");
        desk.take({"Init", "Set"});
        desk.click("Show Console");
        desk.enter("Console input", "x");
        desk.choose("View/Symbols as in print");
        const QString explored = desk.row("Explored", "Set");
        const QString console = desk.text("Console output");
        const QString marked = plainText(withChosenSymbols(Line{{"\"a "}, {"<<"}, {" b\""}, {" <<>>"}}));
        desk.choose("View/Symbols as in print");
        VERIFY_HAS(explored, "Set(⟨2⟩)");
        VERIFY_HAS(console, "⟨2⟩");
        QCOMPARE(marked, "\"a << b\" ⟨⟩");
        VERIFY_HAS(desk.text("Console output"), "<<2>>");
    }

    void printSymbolsKeepATablesColumns() {
        setShowsPrintSymbols(true);
        const QString shown = plainText(withChosenSymbols(Line{{"<<1>>"}, {"  "}, {"<<>>"}}));
        setShowsPrintSymbols(false);
        QCOMPARE(shown, "⟨1⟩    ⟨⟩");
    }

    void searchPutsTheSymbolItselfFirst() {
        VERIFY_HAS(searchHelp("\\union").front()->heading, "union");
        VERIFY_HAS(searchHelp("□").front()->heading, "always");
        VERIFY_HAS(searchHelp("eventually").front()->heading, "<>");
    }
};

TLASTEP_WINDOW_TEST(HelpTest)
#include "help_test.moc"
