#include "core/text/text_file.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/workbench/text.h"

#include <QListWidget>
#include <QToolTip>

using namespace tlastep;
using test::Desk;

namespace {

using Layer = CodeEditor::Layer;

const std::string race = R"(EXTENDS Integers
(* --algorithm Till
variables cash = 0, open = FALSE;
define
  Adds == (\A c \in 1..2 : pc[c] = "Done") => cash = 2
end define;
process Clerk \in 1..2
variables seen = 0;
begin
  Open:  await ~open;
         open := FALSE;
  Count: seen := cash;
  Pay:   cash := seen + 1;
         open := FALSE;
end process;
end algorithm; *)
Later == cash >= 0)";
const std::string raceModel = "SPECIFICATION Spec INVARIANT Adds";

void clickProcess(Desk& desk, const QString& file, std::size_t process) {
    CodeEditor& editor = desk.editor(file);
    desk.click(*editor.findChild<QWidget*>("Gutter"), editor.processPoint(process));
}

/// Each as its sign, and then its line or its text.
QString marksOf(const CodeEditor& editor, Layer layer) {
    QStringList marks;
    for (const TextMark& mark : editor.marks(layer))
        marks += layer == Layer::Processes
                     ? QString("%1%2@%3")
                           .arg(mark.sign, mark.tone == Tone::Good ? "+" : "")
                           .arg(mark.range.blockNumber() + 1)
                     : mark.sign.left(5).trimmed().section(' ', 0, 0) + " " + mark.range.selectedText();
    return marks.join(", ");
}

QString textInSight(const CodeEditor& editor) {
    QString text;
    for (QTextBlock block = editor.document()->begin(); block.isValid(); block = block.next())
        text += block.isVisible() ? block.text() + '\n' : "";
    return text;
}

QString textOnDisk(const std::filesystem::path& path) {
    return qt(text::readFileBytes(path));
}

std::filesystem::path openTranslated(Desk& desk) {
    std::filesystem::path path = desk.openSpec("Till", race, raceModel);
    desk.choose("File/Add the translation to the file");
    desk.press("Ctrl+S");
    return path;
}

} // namespace

class PlusCalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLostUpdateIsFoundInTheGutterAndMended_data() {
        QTest::addColumn<bool>("isPublished");
        QTest::newRow("ours") << false;
        if (std::filesystem::exists(test::corpusFolder()))
            QTest::newRow("the corpus's") << true;
    }

    void aLostUpdateIsFoundInTheGutterAndMended() {
        QFETCH(bool, isPublished);
        Desk desk;
        const QString file = isPublished ? "Untranslated.tla" : "Till.tla";
        if (isPublished)
            desk.open((test::corpusFolder() / "pluscal/Untranslated.tla").lexically_normal());
        else
            desk.openSpec("Till", race, raceModel);
        desk.clickRow("Actions", 0);
        QCOMPARE(marksOf(desk.editor(file), Layer::Processes), "1+@11, 2+@11");
        for (const std::size_t process : {0U, 1U, 0U, 1U, 0U, 1U})
            clickProcess(desk, file, process);
        QCOMPARE(marksOf(desk.editor(file), Layer::Processes), "1@16, 2@16");
        VERIFY_HAS(desk.row("State", "✗"), "is violated");
        VERIFY_HAS(desk.text("The end"), "All processes are done.");

        desk.retype(file, ":= FALSE", ":= TRUE");
        QCOMPARE(marksOf(desk.editor(file), Layer::Processes), "1+@13, 2@11");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "✓ No violation");
    }

    void thePanesSpeakOfTheAlgorithm_data() {
        QTest::addColumn<bool>("isStored");
        QTest::newRow("in memory") << false;
        QTest::newRow("stored") << true;
    }

    void thePanesSpeakOfTheAlgorithm() {
        QFETCH(bool, isStored);
        Desk desk;
        desk.openSpec("Till", race, raceModel);
        desk.retype("Till.tla", ":= FALSE", ":= TRUE");
        if (isStored)
            desk.choose("File/Add the translation to the file");
        const CodeEditor& editor = desk.editor("Till.tla");
        QVERIFY(!textInSight(editor).contains("UNCHANGED") && editor.toPlainText().contains("UNCHANGED") == isStored);
        desk.clickRow("Actions", 0);
        desk.take({"Clerk 1: Open", "Clerk 1: Count"});
        COMPARE_ROWS(desk.rows("Actions"), {"● Clerk 1: Pay → Done cash: 0 → 1 open: TRUE → FALSE",
                                            "○ Clerk 2: Open awaits ~open open is TRUE"});
        COMPARE_ROWS(desk.rows("State"),
                     {"Clerk 1 at Pay seen=0", "Clerk 2 at Open seen=0", "cash 0", "open TRUE", "✓ Adds"});
        desk.take({"Clerk 1: Pay"});
        QCOMPARE(marksOf(editor, Layer::Guards), "✓ cash := seen + 1, ✓ open := FALSE");
        desk.choose("Panes/Why/Explain the step that led here");
        COMPARE_ROWS(desk.rows("Why"),
                     {"with self = 1", "✓ cash := seen + 1", "✓ open := FALSE", "reads seen[1]", "changes cash open"});

        desk.take({"Clerk 2: Open", "Clerk 2: Count"});
        editor.hovered(static_cast<int>(editor.toPlainText().indexOf("seen + 1")) + 1, {});
        desk.settle();
        QVERIFY2(QToolTip::text().contains("Clerk 1: seen = 0") && QToolTip::text().contains("Clerk 2: seen = 1"),
                 qPrintable(QToolTip::text()));
    }

    void callsBranchesAndTests() {
        Desk desk;
        desk.openSpec("Calls", R"(EXTENDS Integers, Sequences
(* --algorithm Calls {
  variables sum = 0, unset;
  macro add(n) { sum := sum + n }
  procedure Down(k) { Test: if (k > 0) { call Down(k - 1) }; Back: return }
  { Main: either add(5) or with (v \in 1..2) { call Down(v) } }
} *))",
                      "");
        QVERIFY(!desk.shows("Model form"));
        desk.clickRow("Actions", 0);
        COMPARE_ROWS(desk.rows("Actions"), {"● Main › add → Done sum: 0 → 5", "● Main › with v=1 calls Down(k=1)",
                                            "● Main › with v=2 calls Down(k=2)"});
        desk.clickRow("Actions", "v=2");
        desk.take({"Test"});
        QCOMPARE(marksOf(desk.editor("Calls.tla"), Layer::Guards), "TRUE k > 0, ✓ call Down(k - 1)");
        QCOMPARE(desk.rows("State").front(), "Calls at Test in Down(k=1) from Down(k=2)");
        desk.take({"Test", "Test"});
        COMPARE_ROWS(desk.rows("Actions"), {"● Back returns to Back"});

        Q_EMIT desk.workbench.requests.showModelForm();
        const auto& properties = desk.the<QListWidget>("Properties");
        QCOMPARE(desk.the<QListWidget>("Invariants").count(), 0);
        QVERIFY(properties.count() == 1 && properties.item(0)->text() == "Termination");
    }

    void aTestInParenthesesShowsItsValue() {
        Desk desk;
        desk.openSpec("Jar",
                      "EXTENDS Integers\n(* --algorithm Jar variables n = 2;\n"
                      "begin Eat: while (n > 0) do n := n - 1; end while; end algorithm; *)",
                      "");
        desk.clickRow("Actions", 0);
        desk.take({"Eat"});
        VERIFY_HAS(marksOf(desk.editor("Jar.tla"), Layer::Guards), "TRUE (n > 0)");
    }

    void whyAStepSurvivesAnotherProcessFailing() {
        Desk desk;
        desk.openSpec("Fails", R"(EXTENDS Integers, TLC
(* --algorithm Fails {
  variables x = 0;
  process (P \in 1..2) { Go: assert self = 2; x := x + 1 }
  process (Q = 3) { Raise: x := x + 1; await x > 5 }
  process (R = 4) { Pick: either await x = 8 or await x = 9 }
} *))",
                      "");
        QVERIFY(!desk.rows("Actions").front().contains("pc"));
        desk.clickRow("Actions", 0);
        VERIFY_HAS(desk.row("Actions", "Raise"), "x, by then, is 1");
        desk.click("Show Why");
        desk.clickRow("Actions", "R: Pick");
        VERIFY_HAS(desk.rows("Why").join('\n'), "✗ x = 9");
        desk.take({"P 2: Go"});
        VERIFY_HAS(desk.rows("Why").join('\n'), "✓ x := x + 1");
    }

    void typingOnTheFoldGoesBelowIt() {
        Desk desk;
        desk.openSpec("Fold", "(* --algorithm Fold { variables x = 0; { A: x := 1 } } *)", "");
        desk.choose("File/Add the translation to the file");
        CodeEditor& editor = desk.editor("Fold.tla");
        editor.setFocus();
        editor.setTextCursor(QTextCursor(editor.document()->find("BEGIN TRANSLATION").block()));
        desk.press("End");
        desk.press("Return");
        desk.type("Small == x = 0");
        VERIFY_HAS(editor.toPlainText(), "END TRANSLATION\nSmall == x = 0\n");
        QVERIFY(editor.textCursor().block().isVisible() && !editor.textCursor().block().previous().isVisible());
    }

    void saveKeepsACurrentTranslationCurrent() {
        Desk desk;
        const std::filesystem::path path = openTranslated(desk);
        desk.retype("Till.tla", ":= FALSE", ":= TRUE");
        QVERIFY(!desk.shows("Notice: translation Till.tla"));
        desk.choose("Check/Check");
        desk.press("Ctrl+S");
        VERIFY_HAS(textOnDisk(path), "open' = TRUE");
        VERIFY_HAS(desk.notice(), "✓ No violation");
        CodeEditor& editor = desk.editor("Till.tla");
        QVERIFY(!editor.source().isUnsaved());

        // Undo takes back what was typed, and not only what Save wrote.
        editor.undo();
        desk.settle();
        QVERIFY(!editor.toPlainText().contains(":= TRUE") && !textInSight(editor).contains("UNCHANGED"));
    }

    void saveAddsNoTranslation() {
        Desk desk;
        const std::filesystem::path path = desk.openSpec("Till", race, raceModel);
        desk.retype("Till.tla", ":= FALSE", ":= TRUE");
        desk.press("Ctrl+S");
        QVERIFY(textOnDisk(path).contains(":= TRUE") && !textOnDisk(path).contains("TRANSLATION"));
    }

    void aStaleTranslationIsNeverReplacedUnasked() {
        Desk desk;
        const std::filesystem::path path = openTranslated(desk);
        desk.choose("File/Close");
        text::writeFileAtomically(path, textOnDisk(path).replace("seen[self] + 1", "cash + 1").toStdString());
        desk.open(path);
        VERIFY_HAS(desk.text("Notice: translation Till.tla"),
                   "Its Pay has `cash' = cash + 1` where the algorithm gives `cash' = seen[self] + 1`");
        VERIFY_HAS(textInSight(desk.editor("Till.tla")), "UNCHANGED");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "! No violation in the stored translation of Till.tla");

        desk.click("Run the algorithm");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "Adds is violated");
        desk.retype("Till.tla", "cash >= 0", "cash >= -1");
        desk.press("Ctrl+S");
        QVERIFY(textOnDisk(path).contains("cash >= -1") && textOnDisk(path).contains("cash' = cash + 1"));

        desk.click("Replace the translation");
        desk.press("Ctrl+S");
        VERIFY_HAS(textOnDisk(path), "cash' = seen[self] + 1");
        QVERIFY(!desk.shows("Notice: translation Till.tla"));
    }

    void anEditToTheTranslationIsNotOverwritten() {
        Desk desk;
        const std::filesystem::path path = openTranslated(desk);
        desk.choose("View/Show or fold the translation");
        desk.retype("Till.tla", "seen[self] + 1", "7");
        QVERIFY(desk.shows("Notice: translation Till.tla"));
        desk.press("Ctrl+S");
        VERIFY_HAS(textOnDisk(path), "cash' = 7");
    }

    void theTemplatePassesItsCheck() {
        Desk desk;
        desk.answer(pathText(desk.folder.path() / "Fresh.tla"));
        desk.choose("File/New PlusCal algorithm…");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "✓ No violation in Fresh.tla");
    }
};

TLASTEP_WINDOW_TEST(PlusCalTest)
#include "pluscal_test.moc"
