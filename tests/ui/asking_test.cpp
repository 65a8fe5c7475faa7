// Check, the explanations, the console, watches, Find, Play, the graph, the form, and edits to an explored spec.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/graph/graph_view.h"

#include <QComboBox>
#include <QSlider>

using namespace tlastep;
using test::Desk;

class AskingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCounterexampleJoinsTheTreeAndCanBeLeft() {
        Desk desk;
        desk.click("Two locks");
        desk.click("Check");
        VERIFY_HAS(desk.notice().toLower(), "deadlock");
        QCOMPARE(desk.rows("Explored").size(), 4);
        QCOMPARE(desk.rows("Explored").back(), "■ deadlock");
        desk.click("Back");
        desk.take({desk.row("Explored", "◀").mid(2).chopped(2)});
        QCOMPARE(desk.text("Explored status"), "3 steps");
        VERIFY_HAS(desk.enabledActions().front(), "Finish");
    }

    void aLassoShowsItsLoop() {
        Desk desk;
        desk.click("Starvation");
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "EverybodyIsServed");
        const QString loop = desk.row("Explored", "↺ back to state");
        desk.click("Show Trace");
        VERIFY_HAS(desk.rows("Trace").back(), "↺ back to state");
        desk.click("Forward");
        QCOMPARE(desk.text("State heading"), "State " + loop.section(' ', 4, 4));
    }

    void aLoopIsTheCurrentPathThoughStepsLeadOnFromIt() {
        Desk desk;
        desk.openSpec("Lamp", "VARIABLE on\nInit == on = FALSE\nNext == on' = ~on\nLit == <>on",
                      "INIT Init NEXT Next PROPERTY Lit");
        desk.take({"Init", "Next", "Next"});
        desk.click("Check");
        QVERIFY(desk.workbench.exploration.endsInLoop());
        desk.clickRow("Explored", "3 Next");
        QVERIFY(!desk.workbench.exploration.endsInLoop());
        desk.click("Why?");
        QVERIFY(desk.workbench.exploration.endsInLoop() && !desk.rows("Why").isEmpty());
    }

    void aCheckCountsActionsStartsAnywhereAndStops() {
        Desk desk;
        desk.openSpec("Counts", "EXTENDS Naturals\nVARIABLE x\nInit == x \\in {0, 10}\nTurn == x < 3 /\\ x' = (x + 1) "
                                "% 3\nNever == x = 5 /\\ x' = 0\n"
                                "Grow == x >= 10 /\\ x' = x + 1\nNext == Turn \\/ Never \\/ Grow");
        desk.clickRow("Actions", "x = 0");
        desk.choose("Check/Check from here");
        VERIFY_HAS(desk.notice(), "from state 1 (Init x=0) on: 3 distinct states");
        desk.click("Details");
        QCOMPARE(desk.rows("Results").filter(", line"),
                 (QStringList{"Never, line 6 0 ! never taken from that state on It never got past x = 5, on line 6.",
                              "Grow, line 7 0 ! never taken from that state on It never got past x >= 10, on line 7.",
                              "Turn, line 5 3"}));

        desk.patient = false;
        desk.click("Check");
        desk.waitUntil([&] { return desk.shows("Stop") && desk.text("Status").contains("distinct state"); });
        desk.take({"Turn"});
        desk.waitUntil([&] { return desk.text("State heading") == "State 2"; });
        desk.patient = true;
        desk.click("Stop");
        VERIFY_HAS(desk.notice(), "Stopped");
    }

    void whyAnActionIsDisabled() {
        Desk desk;
        desk.click("Turnstile");
        desk.take({"Init"});
        QCOMPARE(desk.row("Actions", "CloseForTheDay"),
                 "○ CloseForTheDay needs coins = BoxSize coins is 0, BoxSize is 3");
        desk.clickRow("Actions", "CloseForTheDay");
        QStringList marks;
        for (const TextMark& mark : desk.editor("Turnstile.tla").marks(CodeEditor::Layer::Guards))
            marks += mark.sign + mark.range.selectedText();
        QCOMPARE(marks, (QStringList{"✓locked", "✗coins = BoxSize"}));
    }

    void whyAnInvariantIsFalse() {
        Desk desk;
        desk.openSpec("Small",
                      "EXTENDS Naturals\nVARIABLE f\nInit == f = <<1, 9, 2>>\nNext == f' = f\nFits(i) == f[i] < 5\n"
                      "Inv == /\\ f # <<>>\n       /\\ \\A i \\in 1..3 : Fits(i)",
                      "INIT Init NEXT Next INVARIANT Inv");
        desk.take({"Init"});
        desk.clickRow("State", "✗ Inv");
        QVERIFY2(!desk.row("Why", "✗ i = 2").isEmpty() && !desk.row("Why", "f[i] is 9").isEmpty(),
                 qPrintable(desk.rows("Why").join('\n')));
        desk.clickRow("Why", "✗ f[i] < 5");
        QCOMPARE(desk.editor("Small.tla").marks(CodeEditor::Layer::Highlight).at(0).range.selectedText(), "f[i] < 5");
        desk.enter("Expression to explain", "f[1] + f[3]");
        QCOMPARE(desk.rows("Why").front(), "f[1] + f[3] is 3");
    }

    void whyAnActionFails() {
        Desk desk;
        desk.openSpec(
            "Fails", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nPart(n) == <<5, 6>>[n]\nBad(k) == x' = Part(x + k)\n"
                     "Good == x' = 1\nNext == Bad(7) \\/ Good");
        desk.take({"Init"});
        COMPARE_ROWS(desk.enabledActions(), {"Good"});
        QCOMPARE(desk.editor("Fails.tla").marks(CodeEditor::Layer::Problems).size(), 1U);
        desk.clickRow("Actions", "✗ Bad(7)");
        VERIFY_HAS(desk.rows("Why").front(), "Fails.tla:5:");
        desk.clickRow("Why", "in Part(7)");
        QCOMPARE(desk.editor("Fails.tla").textCursor().blockNumber() + 1, 6);
    }

    void theConsoleEvaluatesAndSteps() {
        Desk desk;
        desk.click("Water jugs");
        desk.take({"Init", "FillBig"});
        desk.click("Show Console");
        desk.type("Total == small + big\n");
        desk.type("Tot");
        desk.press("Tab");
        desk.type("\n");
        QVERIFY2(desk.text("Console output").endsWith("> Total\n7"), qPrintable(desk.text("Console output")));
        desk.type("FillSmall\n");
        QCOMPARE(desk.rows("Explored").back(), "3 FillSmall ◀");
        desk.press("Up");
        desk.press("Up");
        desk.type("\n");
        QVERIFY(desk.text("Console output").endsWith("> Total\n11"));
        desk.type("small' = 1 /\\ big' \\in {1, 2}\n");
        desk.type("1\n");
        QCOMPARE(desk.row("State", "big"), "big 2 was 7");
        QVERIFY(!desk.row("Explored", "from the console").isEmpty());
    }

    void watchesAndAliasFollowTheState() {
        Desk desk;
        desk.openSpec("Seen",
                      "EXTENDS Naturals\nVARIABLE x\nInit == x = 1\nNext == x' = 3 * x\nShown == [next |-> x + 1]",
                      "INIT Init NEXT Next ALIAS Shown");
        desk.take({"Init", "Next"});
        desk.enter("New watch", "x' - x");
        QCOMPARE(desk.row("State", "x' - x"), "◇ x' - x 2");
        desk.take({"Next"});
        QCOMPARE(desk.row("State", "x' - x"), "◇ x' - x 6 was 2");
        VERIFY_HAS(desk.row("State", "ALIAS"), "[next |-> 10]");
        desk.click("Show Trace");
        QCOMPARE(desk.rows("Trace").at(1), "2 | Next | 2 | 3 | [next |-> 4]");
        desk.chooseOnRow("State", "x' - x", "Remove");
        QCOMPARE(desk.rows("Trace").at(1), "2 | Next | 3 | [next |-> 4]");
    }

    void findAddsTheShortestPathFromHere() {
        Desk desk;
        desk.click("River crossing");
        desk.take({"Init", "RowOver({\"goose\"})"});
        desk.click("Find…");
        desk.type("far = Loads\n");
        VERIFY_HAS(desk.notice(), "holds after 6 steps");
        QCOMPARE(desk.text("Explored status"), "7 steps");
        desk.click("Find…");
        desk.type("boat = \"sunk\"\n");
        VERIFY_HAS(desk.notice(), "No state");
    }

    void playStopsAtAPredicateAViolationAndADeadlock() {
        Desk desk;
        desk.openSpec("Run", "EXTENDS Naturals\nVARIABLE x\nInit == x = 1\nNext == x < 9 /\\ x' = x + 1\nInv == x # 6",
                      "INIT Init NEXT Next INVARIANT Inv");
        desk.click("Random step");
        QCOMPARE(desk.text("State heading"), "State 1");
        desk.window.findChild<QSlider*>("Speed")->setValue(60);
        desk.window.findChild<QLineEdit*>("Stop when")->setText("x = 4");
        for (const auto& [state, reason] : {std::pair{"State 4", "x = 4 holds"},
                                            {"State 6", "Inv is violated"},
                                            {"State 9", "no action is enabled"}}) {
            desk.click("Play");
            desk.waitUntil([&] { return !desk.workbench.player.isPlaying(); });
            desk.settle();
            QCOMPARE(desk.text("State heading"), state);
            VERIFY_HAS(desk.notice(), reason);
        }
    }

    void theGraphsLabelsAreShort() {
        Desk desk;
        desk.openSpec("Wide", "VARIABLES a, b, c, d\nInit == a = <<1, \"x, <<y\">> /\\ b = 0 /\\ c = 0 /\\ d = 0\n"
                              "Next == a' = <<>> /\\ UNCHANGED <<b, c, d>>");
        desk.click("Show Graph");
        desk.choose("Panes/Graph/Draw the reachable");
        QCOMPARE(QString::fromStdString(desk.workbench.graphs.marked().nodes.at(0).label), "a = ⟨1,\"x, <<y\"⟩");
    }

    void aClickInTheGraphGoesThere() {
        Desk desk;
        desk.click("Turnstile");
        desk.take({"Init", "Pay"});
        desk.click("Show Graph");
        QCOMPARE(desk.text("Graph status"), "2 states");
        desk.choose("Panes/Graph/Draw the reachable");
        QCOMPARE(desk.text("Graph status"), "7 states");
        desk.click("Show the whole graph");
        auto& graph = desk.the<GraphView>("Graph");
        desk.click(graph, graph.centreOf(4));
        QCOMPARE(desk.rows("Explored").back(), "5 Enter ◀");
        QVERIFY(desk.workbench.graphs.marked().nodes[4].current && desk.workbench.graphs.marked().nodes[1].onPath);

        desk.enter("Collapse by", "locked");
        QCOMPARE(desk.text("Graph status"), "7 states in 2 nodes");
        QCOMPARE(desk.workbench.graphs.marked().edges.size(), 3U);
        desk.click("Show self-loops");
        QCOMPARE(desk.workbench.graphs.marked().edges.size(), 2U);
        for (const auto& [format, sign] : {std::pair{"SVG", "<svg"}, {"PNG", "IHDR"}, {"DOT", "digraph"}}) {
            desk.answer((desk.folder.path() / "graph.").c_str() + QString(format));
            desk.choose("Panes/Graph/Export/As " + QString(format));
            QVERIFY(desk.folder.read(std::string("graph.") + format).find(sign) != std::string::npos);
        }

        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", desk.folder.path().c_str());
        desk.click("Show self-loops");
        qputenv("PATH", path);
        VERIFY_HAS(desk.text("Graph").toLower(), "install");
    }

    void theFormSuppliesWhatIsMissing() {
        Desk desk;
        desk.openSpec(
            "Team",
            "EXTENDS Naturals\nCONSTANTS People, Sizes\nVARIABLE x\nInit == x \\in People \\X Sizes\nNext == x' = x",
            "");
        desk.the<QComboBox>("Kind of People").setCurrentText("Set of model values");
        desk.the<QLineEdit>("Value of People").clear();
        desk.click("Use this model");
        QCOMPARE(desk.text("Form problem"), "People needs a value.");
        desk.click("Value of People");
        desk.type("ann");
        desk.enter("Value of Sizes", "1..2");
        QVERIFY(!desk.shows("Model form"));
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = <<ann, 1>>", "● Init x = <<ann, 2>>"});

        desk.click("Edit model…");
        QCOMPARE(desk.text("Value of Sizes"), "1..2");
        desk.answer((desk.folder.path() / "Team.cfg").c_str());
        desk.click("Save the model");
        QCOMPARE(desk.the<QComboBox>("Model").currentText(), "MCTeam.cfg");
        VERIFY_HAS(QString::fromStdString(desk.folder.read("MCTeam.tla")), "SizesValue == 1..2");
        QCOMPARE(desk.rows("Actions").size(), 2);
    }

    void anEditKeepsOneBranchAndKillsAnother() {
        Desk desk;
        desk.click("Lost update");
        desk.take({"Init", "Read(ann)", "Write(ann)"});
        desk.press("F2");
        desk.type("fine\n");
        desk.click("Back");
        desk.take({"Read(bob)", "Write(ann)", "Write(bob)"});
        const QStringList before = desk.rows("Explored");
        QVERIFY(before.contains("✗ violates NothingLost"));

        desk.retype("LostUpdate.tla", "pc[c] = \"read\"",
                    "pc[c] = \"read\"\n/\\ \\A d \\in Clerks : pc[d] # \"write\"");
        VERIFY_HAS(desk.notice(), "3 explored steps are no longer possible");
        const QString after = desk.rows("Explored").join(' ');
        VERIFY_HAS(after, "2 Read(ann) ◀ 3 Read(bob) ⊘ needs ");
        VERIFY_HAS(after, "pc[d] # \"write\"");
        VERIFY_HAS(after, "5 Write(bob) 3 Write(ann) ✎ fine");

        while (desk.window.isWindowModified())
            desk.editor("LostUpdate.tla").undo();
        desk.settle();
        COMPARE_ROWS(desk.rows("Explored"), before);
    }
};

TLASTEP_WINDOW_TEST(AskingTest)
#include "asking_test.moc"
