// Finding one's way in the text, renaming, folding, coverage, and the form's guesses.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QComboBox>
#include <QSpinBox>

using namespace tlastep;
using test::Desk;

namespace {

void openTill(Desk& desk) {
    desk.folder.write("Coins.tla", "---- MODULE Coins ----\nEXTENDS Naturals\nVARIABLE paid\nFair == paid < 9\n====");
    desk.openSpec(
        "Till",
        "EXTENDS Coins\nInit == paid = 0\nPay == /\\ paid < 2\n       /\\ paid' = paid + 1\n"
        "Refund == paid = 2 /\\ paid' = 0\nRob == paid > 0 /\\ paid = 7 /\\ paid' = 0\nNext == Pay \\/ Refund \\/ Rob",
        "INIT Init NEXT Next INVARIANT Fair");
}

CodeEditor& cursorAt(Desk& desk, const QString& text) {
    CodeEditor& editor = desk.editor("Till.tla");
    QTextCursor cursor = editor.textCursor();
    cursor.setPosition(static_cast<int>(editor.toPlainText().indexOf(text)));
    editor.setTextCursor(cursor);
    editor.setFocus();
    return editor;
}

} // namespace

class NavigationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRenamingIsOneUndoInAllFiles() {
        Desk desk;
        openTill(desk);
        const auto before = desk.workbench.documents.texts();
        cursorAt(desk, "paid = 0");
        desk.press("Ctrl+R");
        desk.enter("Answer", "Fair");
        VERIFY_HAS(desk.notice(), "paid was not renamed");
        QCOMPARE(desk.workbench.documents.texts(), before);
        cursorAt(desk, "paid = 0");
        desk.press("Ctrl+R");
        desk.enter("Answer", "sum");
        const auto after = desk.workbench.documents.texts();
        VERIFY_HAS(QString::fromStdString(after.at(desk.folder.path() / "Coins.tla")), "Fair == sum < 9");
        cursorAt(desk, "sum");
        desk.press("Ctrl+Z");
        QCOMPARE(desk.workbench.documents.texts(), before);
        desk.press("Ctrl+Shift+Z");
        QCOMPARE(desk.workbench.documents.texts(), after);
    }

    void usesAreListedAndAJumpCanBeTakenBack() {
        Desk desk;
        openTill(desk);
        CodeEditor& editor = cursorAt(desk, "paid = 0");
        desk.press("Ctrl+Shift+F12");
        COMPARE_ROWS(desk.rows("Search"), {"Write paid 3", "4 Pay", "6 Refund", "7 Rob"});
        desk.press("Ctrl+Shift+F");
        desk.type("fair");
        COMPARE_ROWS(desk.rows("Search"),
                     {"Coins.tla 1", "4 Fair == paid < 9", "Till.cfg 1", "1 INIT Init NEXT Next INVARIANT Fair"});
        desk.clickRow("Search", "Fair ==");
        QVERIFY(!editor.isVisible());
        desk.press("Ctrl+[");
        QVERIFY(editor.isVisible());
        desk.press("Ctrl+Shift+O");
        desk.type("ref");
        desk.press("Return");
        QCOMPARE(editor.textCursor().blockNumber(), 5);
    }

    void typingKeepsAListAlignedAndAFoldHidesIt() {
        Desk desk;
        openTill(desk);
        CodeEditor& editor = cursorAt(desk, " == /\\ paid <");
        desk.type("  ");
        VERIFY_HAS(editor.toPlainText(), "Pay   == /\\ paid < 2\n         /\\ paid'");
        desk.press("Ctrl+K");
        QVERIFY(!editor.document()->findBlockByNumber(4).isVisible() &&
                editor.document()->findBlockByNumber(5).isVisible());
        Q_EMIT desk.workbench.requests.editSource({editor.source().path(), 5, 1});
        QVERIFY(editor.document()->findBlockByNumber(4).isVisible());
    }

    void coverageNamesTheGuardAndGoesWithAnEdit() {
        Desk desk;
        openTill(desk);
        desk.click("Check");
        desk.click("Details");
        VERIFY_HAS(desk.row("Results", "Rob, line"), "never taken It never got past paid = 7, on line 7.");
        const CodeEditor& editor = desk.editor("Till.tla");
        QStringList counts;
        for (const TextMark& mark : editor.marks(CodeEditor::Layer::Coverage))
            counts += mark.sign;
        COMPARE_ROWS(counts, {"2", "1", "!0"});
        QCOMPARE(editor.marks(CodeEditor::Layer::Unpassed).at(0).range.selectedText(), "paid = 7");
        desk.take({"Init"});
        desk.chooseOnRow("Actions", "Refund", "Find a state where this is enabled");
        VERIFY_HAS(desk.notice(), "ENABLED Refund holds after 2 steps");
        desk.retype("Till.tla", "= 7", "= 1");
        QVERIFY(editor.marks(CodeEditor::Layer::Coverage).empty() && editor.marks(CodeEditor::Layer::Unpassed).empty());
    }

    void oneClickOnTheGuessesReachesTheFirstStep() {
        Desk desk;
        desk.openSpec("Seats",
                      "CONSTANTS Guests, Nobody\nVARIABLE seat\nInit == seat = Nobody\nNext == seat' \\in Guests", "");
        VERIFY_HAS(desk.text("Note on Guests"), "guess: used as a set  {g1, g2, g3}");
        QVERIFY(!desk.window.isWindowModified());
        desk.the<QSpinBox>("Count of Guests").setValue(2);
        QCOMPARE(desk.text("Note on Guests"), "{g1, g2}");
        desk.click("Use this model");
        desk.take({"Init"});
        QCOMPARE(desk.enabledActions().size(), 2);
    }

    void aToolboxModelFillsTheForm() {
        Desk desk;
        desk.folder.write("Seats.tla",
                          "---- MODULE Seats ----\nCONSTANT N\nVARIABLE x\nInit == x = N\nNext == x' = x\n====");
        desk.open(desk.folder.write(
            "Seats.toolbox/Seats___Small.launch",
            "<launchConfiguration><stringAttribute key='specName' value='Seats'/>"
            "<listAttribute key='modelParameterConstants'><listEntry value='N;;&lt;&lt;4&gt;&gt;;0;0'/></listAttribute>"
            "</launchConfiguration>"));
        QCOMPARE(desk.text("Value of N"), "<<4>>");
        desk.open(desk.folder.write("Cut.launch", "<launchConfiguration>\n<listAttr"));
        VERIFY_HAS(desk.notice(), "Cut.launch:2");
    }
};

TLASTEP_WINDOW_TEST(NavigationTest)
#include "navigation_test.moc"
