// Opening, Actions, State and Explored.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDockWidget>
#include <QScrollBar>
#include <QTreeView>

using namespace tlastep;
using test::Desk;

class SteppingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void solveTheJugsThenTakeAnotherBranch() {
        Desk desk;
        desk.click("Water jugs");
        VERIFY_HAS(desk.window.windowTitle(), "WaterJugs");
        COMPARE_ROWS(desk.rows("Actions"), {"● Init small = 0 big = 0"});
        const std::vector<std::pair<QString, QStringList>> solution{
            {"Init", {"FillSmall", "FillBig"}},
            {"FillBig", {"FillSmall", "EmptyBig", "PourIntoSmall"}},
            {"PourIntoSmall", {"FillBig", "EmptySmall", "EmptyBig", "PourIntoBig"}},
            {"EmptySmall", {"FillSmall", "FillBig", "EmptyBig", "PourIntoSmall"}},
            {"PourIntoSmall", {"FillSmall", "FillBig", "EmptySmall", "PourIntoBig"}},
            {"FillBig", {"FillSmall", "EmptySmall", "EmptyBig", "PourIntoSmall"}},
            {"PourIntoSmall", {"FillBig", "EmptySmall", "EmptyBig", "PourIntoBig"}}};
        for (const auto& [step, enabled] : solution) {
            desk.take({step});
            COMPARE_ROWS(desk.enabledActions(), enabled);
        }
        COMPARE_ROWS(desk.rows("State"), {"small 4 was 3", "big 6 was 7", "✗ Unsolved is violated why?"});

        desk.clickRow("Explored", "3 PourIntoSmall");
        desk.press("Alt+Left");
        COMPARE_ROWS(desk.enabledActions(), solution[1].second);
        desk.take({"FillSmall"});
        COMPARE_ROWS(desk.enabledActions(), {"EmptySmall", "EmptyBig"});
        QCOMPARE(desk.text("Actions status"), "2 of 6 enabled");
        COMPARE_ROWS(desk.rows("Explored"), {"1 Init", "2 FillBig", "3 FillSmall ◀", "3 PourIntoSmall", "4 EmptySmall",
                                             "5 PourIntoSmall", "6 FillBig", "7 PourIntoSmall", "✗ violates Unsolved"});
        desk.click("Back");
        desk.take({"PourIntoSmall"});
        desk.click("Forward");
        QCOMPARE(desk.row("Explored", "◀"), "4 EmptySmall ◀");
        QCOMPARE(desk.text("Explored status"), "7 steps");
    }

    void theLoopWorksFromTheKeyboard() {
        Desk desk;
        desk.click("Water jugs");
        desk.press("Return");
        desk.press("Down");
        QCOMPARE(desk.text("State heading"), "Preview");
        QCOMPARE(desk.row("State", "big"), "big 7 was 0");
        desk.press("Return");
        QCOMPARE(desk.text("State heading"), "State 2");
        desk.press("Ctrl+4");
        desk.press("Up");
        COMPARE_ROWS(desk.rows("Explored"), {"1 Init ◀", "2 FillBig"});
        desk.press("Alt+Home");
        COMPARE_ROWS(desk.enabledActions(), {"Init"});
    }

    void hoveringPreviews() {
        Desk desk;
        desk.click("Water jugs");
        desk.take({"Init"});
        desk.hoverRow("Actions", "FillBig");
        QCOMPARE(desk.row("State", "big"), "big 7 was 0");
        desk.hoverRow("Actions", "EmptyBig");
        QCOMPARE(desk.row("State", "big"), "big 0");
    }

    void theTreeMarksNotesPrunesAndCompares() {
        Desk desk;
        desk.openSpec(
            "Marks",
            "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nUp == x < 3 /\\ x' = x + 1\nReset == x = 1 /\\ x' = 0\n"
            "Next == Up \\/ Reset\nSmall == x < 3",
            "INIT Init NEXT Next CONSTRAINT Small");
        desk.take({"Init", "Up", "Reset"});
        desk.clickRow("Explored", "3 Reset ◀ | = 1", 1);
        QCOMPARE(desk.text("State heading"), "State 1");
        desk.take({"Up", "Up", "Up"});
        VERIFY_HAS(desk.text("The end"), "Deadlock");
        desk.press("F2");
        desk.type("<b>stuck</b>\n");
        const QStringList whole{"1 Init",     "2 Up",           "3 Up",         "4 Up ◀", "⊘ outside constraint",
                                "■ deadlock", "✎ <b>stuck</b>", "3 Reset | = 1"};
        COMPARE_ROWS(desk.rows("Explored"), whole);

        desk.chooseOnRow("Explored", "2 Up", "Compare");
        QCOMPARE(desk.row("State", "x"), "x 3 was 1");
        desk.click("Stop comparing");
        desk.clickRow("Explored", "3 Up");
        desk.press("Del");
        COMPARE_ROWS(desk.rows("Explored"), {"1 Init", "2 Up ◀", "3 Reset | = 1"});
        desk.press("Ctrl+Z");
        desk.click("Forward");
        COMPARE_ROWS(desk.rows("Explored"), whole);
    }

    void theStateMarksLeavesAndKeepsItsPlace() {
        Desk desk;
        desk.openSpec(
            "Deep",
            "EXTENDS Naturals, Sequences\nVARIABLES f, s, q, same\n"
            "Init == f = [i \\in 1..60 |-> [n |-> 0]] /\\ s = {1} /\\ q = <<1, 2>> /\\ same = 0\n"
            "Next == f' = [f EXCEPT ![40].n = @ + 1] /\\ s' = {f'[40].n + 1} /\\ q' = Append(q, 9) /\\ UNCHANGED same");
        desk.take({"Init", "Next"});
        VERIFY_HAS(desk.row("State", "f <<"), "[40].n: 0 → 1");
        QCOMPARE(desk.row("State", "s {"), "s {2} − 1 + 2");
        QCOMPARE(desk.row("State", "q <<"), "q <<1, 2, 9>> append 9");
        for (const QString name : {"f <<", "40 [n"}) {
            desk.clickRow("State", name);
            desk.press("Right");
        }
        desk.clickRow("State", "n 1 was 0");
        const int scrolled = desk.the<QTreeView>("State").verticalScrollBar()->value();
        QVERIFY(scrolled > 0);
        desk.take({"Next"});
        QCOMPARE(desk.the<QTreeView>("State").verticalScrollBar()->value(), scrolled);

        desk.chooseOnRow("State", "n 2 was 1", "Pin");
        QCOMPARE(desk.rows("State").front(), "◆ f[40].n 2 was 1");
        desk.clickRow("State", "q <<");
        desk.press("Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), "<<1, 2, 9, 9>>");
        desk.click("Show only what changed");
        QCOMPARE(desk.rows("State").size(), 6);
        desk.click("Show only what changed");
        desk.enter("Filter the state", "sam");
        QCOMPARE(desk.rows("State").mid(1), QStringList{"same 0"});
    }

    void whyIsAboutTheStepThatWasClicked() {
        Desk desk;
        desk.openSpec("Twice", "EXTENDS Naturals, TLC\nVARIABLE x\nInit == x = 0\nNext == x = 0 /\\ \\E k \\in 1..2 :\n"
                               "  \\/ x' = k /\\ PrintT(\"low\")\n  \\/ x' = 10 * k");
        desk.take({"Init"});
        desk.click("Show Why");
        desk.take({"Next k=2 line 7"});
        VERIFY_HAS(desk.text("Why status"), "The step from state 1, by Next k=2 line 7");
        QCOMPARE(desk.rows("Why").front(), "with k = 2");
        QStringList marked;
        for (const TextMark& mark : desk.editor("Twice.tla").marks(CodeEditor::Layer::Guards))
            marked += mark.range.selectedText() + ' ' + mark.sign;
        COMPARE_ROWS(marked, {"x = 0 ✓ in state 1", "x' = 10 * k ✓"});

        desk.press("Alt+Left");
        desk.chooseOnRow("Actions", "Next k=1 line 6", "Why is it enabled?");
        QCOMPARE(desk.rows("Why").front(), "with k = 1");
        QVERIFY(desk.row("Why", "✓ x' = 10 * k").isEmpty() && !desk.row("Why", "✓ x' = k").isEmpty());
    }

    void aMillionSuccessorsArePagedAndFiltered() {
        Desk desk;
        desk.openSpec("Wide", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nPick == x' \\in 1..1000000\nStay == x' = "
                              "x\nNext == Pick \\/ Stay");
        desk.take({"Init"});
        QCOMPARE(desk.rows("Actions").size(), 22);
        desk.clickRow("Actions", "More states of Pick");
        QCOMPARE(desk.rows("Actions").size(), 222);
        desk.enter("Filter the actions", "x % 3 = 1 /\\ x > 500");
        QCOMPARE(desk.rows("Actions").front(), "● Pick x'=502 x: 0 → 502");
        desk.enter("Filter the actions", "y > 1");
        VERIFY_HAS(desk.rows("Actions").front(), "The filter is not applied");
    }

    void slowWorkShowsProgressAndStops() {
        Desk desk;
        desk.openSpec(
            "Slow",
            "EXTENDS Naturals\nVARIABLE x\nInit == x \\in {0, 1}\n"
            "Next == x' = x /\\ (x = 0 => \\A a \\in 1..2000000000 : \\A b \\in 1..2000000000 : a + b + x > 0)");
        desk.patient = false;
        desk.clickRow("Actions", "x = 0");
        desk.waitUntil(
            [&] { return desk.shows("Stop") && !desk.workbench.nextSteps.offer() && desk.rows("Actions").isEmpty(); });
        QCOMPARE(desk.row("State", "x"), "x 0");
        desk.patient = true;
        desk.click("Stop");
        VERIFY_HAS(desk.rows("Actions").front(), "stopped");

        // Going elsewhere drops the work for the state that is left.
        desk.patient = false;
        desk.clickRow("Actions", "Try again");
        desk.patient = true;
        desk.click("Restart");
        desk.clickRow("Actions", "x = 1");
        COMPARE_ROWS(desk.rows("Actions"), {"● Next changes nothing"});
    }

    void modelsInTheFolderAreOffered() {
        Desk desk;
        desk.folder.write("MCCount.tla", "---- MODULE MCCount ----\nEXTENDS Count\nSeven == 7\n====");
        desk.folder.write("MCCount.cfg", "CONSTANT N <- Seven INIT Init NEXT Next");
        const auto two = desk.folder.write("Two.cfg", "CONSTANT N = 2 INIT Init NEXT Next");
        desk.openSpec("Count", "CONSTANT N\nVARIABLE x\nInit == x = N\nNext == x' = x", "");
        QCOMPARE(desk.the<QComboBox>("Model").count(), 2);
        desk.take({"Init"});
        QCOMPARE(desk.row("State", "x"), "x 2");
        desk.choose("Check/Model/MCCount.cfg");
        QCOMPARE(desk.row("State", "x"), "x 7");
        desk.drop(two);
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 2"});
    }

    void theLayoutIsRememberedAndCanBeReset() {
        const std::string body = "VARIABLE x\nInit == x = 0\nNext == x' = x";
        {
            Desk desk;
            desk.openSpec("Still", body);
            desk.click("Close Explored");
            desk.click("Show Story");
            desk.window.close();
        }
        Desk desk;
        desk.openSpec("Still", body);
        QVERIFY(desk.shows("Story") && !desk.shows("Explored"));
        desk.press("F11");
        QVERIFY(!desk.shows("Still.tla"));
        desk.press("Ctrl+1");
        QVERIFY(desk.shows("Still.tla"));
        desk.choose("View/Reset layout");
        QVERIFY(!desk.shows("Story") && desk.shows("Explored"));
        desk.window.close();
    }

    void changingTheLowerPaneKeepsTheWindowsWidth() {
        Desk desk;
        desk.openSpec("Still", "VARIABLE x\nInit == x = 0\nNext == x' = x");
        const int width = desk.window.width();
        for (const char* pane : {"Trace", "Graph", "Why", "Graph", "Story"})
            desk.click(QString("Show ") + pane);
        QCOMPARE(desk.window.width(), width);
    }

    void everyControlHasANameAndEveryIconAPicture() {
        Desk desk;
        desk.click("Turnstile");
        for (const QWidget* widget : desk.window.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool ours = !widget->objectName().startsWith("qt_") && !widget->objectName().startsWith("Scroll") &&
                              !widget->inherits("QHeaderView") && !widget->inherits("QTableCornerButton") &&
                              !widget->inherits("QComboBoxListView");
            if (ours && (button != nullptr || widget->inherits("QLineEdit") || widget->inherits("QAbstractItemView") ||
                         widget->inherits("QComboBox")))
                QVERIFY2(!widget->accessibleName().isEmpty() || (button != nullptr && !button->text().isEmpty()),
                         widget->metaObject()->className());
            if (ours && button != nullptr && !button->icon().isNull())
                QVERIFY2(!button->icon().pixmap(16).isNull(), qPrintable(widget->objectName()));
        }
    }
};

TLASTEP_WINDOW_TEST(SteppingTest)
#include "stepping_test.moc"
