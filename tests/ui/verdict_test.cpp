// Nothing on screen is false: verdicts, marks and counts, where each could be.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QAbstractItemView>
#include <QLabel>
#include <QScrollArea>

using namespace tlastep;
using test::Desk;

namespace {

const std::string dialBody = "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nTurn == x' = (x + 1) % 4\nNext == Turn\n"
                             "Low == x < 9\nTiny == x < 2\nSpec == Init /\\ [][Next]_x /\\ WF_x(Next)\n"
                             "Grows == [][x' # x]_x /\\ <>(x = 99)";
const std::string dialConfig = "INIT Init NEXT Next INVARIANT Low";

bool isGreen(const Desk& desk) {
    const QImage banner = desk.the("Notice: result").grab().toImage();
    return banner.pixelColor(1, 1) == colourOf(Tone::Good);
}

QString gutterSigns(const Desk& desk, const QString& file) {
    QString signs;
    for (const TextMark& mark : desk.editor(file).marks(CodeEditor::Layer::Actions))
        signs += mark.sign;
    return signs;
}

/// Whether a row is given a line for each part of its text, and so ends in no ellipsis.
bool isWhole(const Desk& desk, const QString& view, const QString& part) {
    const auto& list = desk.the<QAbstractItemView>(view);
    const QModelIndex index = list.model()->index(static_cast<int>(desk.rows(view).indexOf(desk.row(view, part))), 0);
    const QFontMetrics metrics(codeFont());
    return index.isValid() && list.visualRect(index).height() / metrics.height() * list.width() >=
                                  metrics.horizontalAdvance(index.data().toString());
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPassSaysWhatItIsAboutAndGoesOutOfDate() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig + " CONSTRAINT Tiny");
        desk.click("Check");
        QVERIFY(isGreen(desk));
        for (const char* part :
             {"Dial.tla with Dial.cfg", "2 distinct", "the constraint Tiny", "invariant Low; deadlock"})
            VERIFY_HAS(desk.notice(), part);
        desk.click("Details");

        desk.patient = false;
        desk.retype("Dial.tla", "x < 9", "x < 1");
        for (int look = 0; look < 2; ++look, desk.settle()) {
            QVERIFY(!isGreen(desk) && desk.notice().startsWith("Out of date"));
            QVERIFY(desk.rows("Results").front().startsWith("Out of date"));
        }
        desk.patient = true;
        desk.click("Check again");
        VERIFY_HAS(desk.notice(), "Dial.cfg, as edited: Invariant Low is violated");
    }

    void textWithAnErrorIsNotChecked() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.take({"Init"});
        desk.retype("Dial.tla", "x < 9", "y < 1");
        for (const char* keys : {"F5", "Shift+F5", "F7"}) {
            desk.press(keys);
            QVERIFY(!isGreen(desk));
            VERIFY_HAS(desk.notice(), "because of an error. Dial.tla:7:8");
        }
        QVERIFY(desk.shows("State is out of date") && desk.shows("Explored is out of date"));
        QCOMPARE(gutterSigns(desk, "Dial.tla"), "·");
        desk.retype("Dial.tla", "y < 1", "x < 9");
        QVERIFY(!desk.shows("State is out of date") && desk.notice().isEmpty());
        QCOMPARE(gutterSigns(desk, "Dial.tla"), "●");
    }

    void checkWaitsForWhatWasJustTyped() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.patient = false;
        desk.retype("Dial.tla", "x < 9", "x < 3");
        desk.press("F5");
        desk.settle();
        VERIFY_HAS(desk.notice(), "Low is violated. The path to it, of 3 steps");
    }

    void aModelThatDoesNotBindIsNotTheLastOne() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.click("Check");
        desk.workbench.project.chooseModel(
            {desk.folder.path() / "Dial.tla", desk.folder.write("Broken.cfg", "INIT Init NEXT Next INVARIANT Gone")});
        desk.settle();
        QVERIFY(!isGreen(desk));
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "Nothing was checked");
    }

    void aChangedDataFileIsAnEdit() {
        Desk desk;
        desk.folder.write("rows.csv", "a\n");
        desk.openSpec("Rows",
                      "EXTENDS CSV\nVARIABLE x\nInit == x = CSVRecords(\"rows.csv\")\nNext == x' = x\nOne == x = 1",
                      "INIT Init NEXT Next INVARIANT One");
        desk.take({"Init"});
        desk.click("Check");
        QVERIFY(isGreen(desk));
        desk.folder.write("rows.csv", "a\nb\n");
        desk.waitUntil([&] { return desk.row("State", "x ") == "x 2"; });
        QVERIFY(!isGreen(desk));
    }

    void aPassThatMeansLittleIsNotGreen_data() {
        QTest::addColumn<QString>("units");
        QTest::addColumn<QString>("config");
        QTest::addColumn<QString>("said");
        QTest::newRow("only deadlock") << ""
                                       << "INIT Init NEXT Next"
                                       << "Nothing else was checked";
        QTest::newRow("nothing") << ""
                                 << "INIT Init NEXT Next CHECK_DEADLOCK FALSE"
                                 << "Nothing was checked";
        QTest::newRow("never taken") << "Jump == x = 7 /\\ x' = 99\nBoth == Turn \\/ Jump"
                                     << "INIT Init NEXT Both INVARIANT Low"
                                     << "Jump was never taken";
        QTest::newRow("no state") << "None == x \\in {}"
                                  << "INIT None NEXT Next INVARIANT Low"
                                  << "No state satisfies";
        QTest::newRow("a warning from loading") << "Sure == 1 < 2"
                                                << "INIT Init NEXT Next INVARIANT Sure"
                                                << "! Dial.";
    }

    void aPassThatMeansLittleIsNotGreen() {
        QFETCH(QString, units);
        QFETCH(QString, config);
        QFETCH(QString, said);
        Desk desk;
        desk.openSpec("Dial", dialBody + '\n' + units.toStdString(), config.toStdString());
        desk.click("Check");
        QVERIFY2(!isGreen(desk) && !desk.notice().contains("✓"), qPrintable(desk.notice()));
        VERIFY_HAS(desk.notice(), said);
    }

    void hintsAreWhole() {
        Desk desk;
        const std::string name(30, 'n');
        desk.openSpec("Slip", "VARIABLE " + name + "\nInit == " + name + " = <<1>>\nNext == " + name + "' = <<" + name +
                                  "[0]>>");
        desk.take({"Init"});
        desk.window.resize(900, 720);
        desk.click("Check");
        const QString hint = QString::fromStdString(desk.workbench.problems.listed().at(0).hint).simplified();
        QVERIFY(!hint.isEmpty());
        VERIFY_HAS(desk.the("Notice: result").findChild<QLabel*>()->text(), hint);
        QVERIFY(isWhole(desk, "Actions", hint));
        for (const QString pane : {"Why", "Results", "Problems"}) {
            desk.click(pane == "Why" ? "Why?" : "Show " + pane);
            QVERIFY2(isWhole(desk, pane, hint), qPrintable(pane));
        }
    }

    void aLongNoticeScrolls() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.workbench.requests.inform(QString("Many words. ").repeated(600) + "The end.");
        desk.settle();
        const auto* label = desk.the("Notice: result").findChild<QLabel*>();
        QVERIFY(label->text().endsWith("The end.") && label->height() >= label->heightForWidth(label->width()));
        QVERIFY(desk.the("Notices").height() < desk.window.height() / 2);
    }

    void anInitialStateIsNoStep() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.click("Find…");
        desk.type("x = 2\n");
        VERIFY_HAS(desk.notice(), "holds after 2 steps");
        desk.click("Show Trace");
        QCOMPARE(desk.text("Explored status"), "2 steps");
        QCOMPARE(desk.text("Trace status"), "2 steps");
        desk.retype("Dial.tla", "x = 0", "FALSE");
        VERIFY_HAS(desk.notice(), "1 initial state and 2 explored steps are no longer possible");
        QCOMPARE(desk.text("Explored status"), "0 steps, 2 gone");
    }

    void aConstraintBoundsWhatIsSaid() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig + " CONSTRAINT Tiny");
        desk.click("Find…");
        desk.type("x = 3\n");
        VERIFY_HAS(desk.notice(), "within the constraint Tiny satisfies x = 3");
        desk.take({"Init", "Turn", "Turn", "Turn"});
        desk.press("F7");
        VERIFY_HAS(desk.notice(), "no shorter path to state 4 within the constraint Tiny");
        desk.click("Show Graph");
        desk.choose("Panes/Graph/Draw the reachable");
        QCOMPARE(desk.text("Graph status"), "2 states, within Tiny");
    }

    void symmetryHidesNoState() {
        Desk desk;
        desk.openSpec("Vote",
                      "EXTENDS TLC\nCONSTANTS a, b, c\nVARIABLE chief\nInit == chief = {}\n"
                      "Stand(n) == chief = {} /\\ chief' = {n}\nNext == \\E n \\in {a, b, c} : Stand(n)\n"
                      "Alike == Permutations({a, b, c})",
                      "CONSTANTS a = a b = b c = c INIT Init NEXT Next SYMMETRY Alike CHECK_DEADLOCK FALSE");
        desk.click("Find…");
        desk.type("chief = {c}\n");
        VERIFY_HAS(desk.notice(), "holds after 1 step");
        desk.click("Show Graph");
        desk.choose("Panes/Graph/Draw the reachable");
        QCOMPARE(desk.text("Graph status"), "2 states, up to SYMMETRY Alike");
        desk.enter("Collapse by", "chief");
        QCOMPARE(desk.text("Graph status"), "4 states in 4 nodes");
    }

    void anErrorIsNeitherFalseNorDisabled() {
        Desk desk;
        desk.openSpec("Slip", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nUp == x' = x + 1\nBad == x' = <<>>[x]\n"
                              "Next == Up \\/ Bad");
        QCOMPARE(gutterSigns(desk, "Slip.tla"), "··");
        desk.take({"Init", "Up", "Up"});
        QCOMPARE(gutterSigns(desk, "Slip.tla"), "●✗");
        QCOMPARE(desk.text("Actions status"), "1 of 2 enabled, 1 failing");
        desk.click("Show Trace");
        desk.enter("Filter the trace", "2 \\div ((x + 1) % 2) = 2");
        VERIFY_HAS(desk.text("Trace status"), "In state 2, the filter fails");
    }

    void aTickOnAPropertySaysHowMuchOfIt() {
        Desk desk;
        desk.openSpec("Dial", dialBody, "SPECIFICATION Spec PROPERTY Grows");
        desk.take({"Init", "Turn"});
        QCOMPARE(desk.row("State", "Grows"), "✓ Grows on this step");
    }

    void anUnfairLassoIsNoBehaviour() {
        Desk desk;
        desk.openSpec("Dial", dialBody, "SPECIFICATION Spec PROPERTY Grows");
        desk.drop(desk.folder.write("stays.log", "State 1: <Initial predicate>\n/\\ x = 0\n\nState 2: Stuttering\n"));
        VERIFY_HAS(desk.notice(), "is not a behaviour");
        VERIFY_HAS(desk.notice(), "WF_x(Next)");
    }

    void aLoopThatFairnessRulesOutSaysSo() {
        Desk desk;
        desk.openSpec("Dial", dialBody + "\nLazy == Init /\\ [][Next]_x /\\ TRUE\nTurns == <>(x = 1)",
                      "SPECIFICATION Lazy PROPERTY Turns");
        desk.click("Check");
        VERIFY_HAS(desk.rows("Explored").join(' '), "stays here for ever");
        desk.retype("Dial.tla", "TRUE", "WF_x(Turn)");
        VERIFY_HAS(desk.rows("Explored").join(' '), "cannot stay here for ever: that breaks WF_x(Turn)");
    }

    void checkingFromHereMindsThePathSoFar() {
        Desk desk;
        desk.openSpec("Dial", dialBody + "\nStartsHigh == x = 7 /\\ [][Next]_x",
                      "INIT Init NEXT Next PROPERTY StartsHigh");
        desk.take({"Init", "Turn"});
        desk.press("Shift+F5");
        QVERIFY(!isGreen(desk));
        VERIFY_HAS(desk.notice(), "violates StartsHigh already, in state 1");
    }

    void aLoopIsClosedByItsOwnAction() {
        Desk desk;
        desk.openSpec(
            "Flip", "VARIABLE x\nInit == x = 0\nUp == x = 0 /\\ x' = 1\nDown == x = 1 /\\ x' = 0\nNext == Up \\/ Down");
        desk.drop(desk.folder.write(
            "loop.log",
            "State 1: <Initial predicate>\n/\\ x = 0\n\nState 2: <Up>\n/\\ x = 1\n\nBack to state 1: <Down>\n"));
        desk.editor("Flip.tla")
            .source()
            .replaceText(desk.editor("Flip.tla").toPlainText().replace("Down", "Drop").toStdString());
        desk.settle();
        QCOMPARE(desk.row("Explored", "↺"), "↺ back to state 1 by Drop");
    }

    void aTraceWaitsForTextThatHasAnError() {
        Desk desk;
        desk.openSpec("Dial", dialBody, dialConfig);
        desk.retype("Dial.tla", "x + 1", "x + + 2");
        desk.drop(
            desk.folder.write("run.log", "State 1: <Initial predicate>\n/\\ x = 0\n\nState 2: <Turn>\n/\\ x = 1\n\n"));
        VERIFY_HAS(desk.notice(), "will be matched once");
        desk.retype("Dial.tla", "+ + 2", "+ 2");
        VERIFY_HAS(desk.notice(), "is not a behaviour");
    }
};

TLASTEP_WINDOW_TEST(VerdictTest)
#include "verdict_test.moc"
