// Story, Compare, and what State, Actions and Why gain from knowing the processes and their messages.
#include "tests/ui/desk.h"
#include "ui/panes/story/story_view.h"
#include "ui/workbench/text.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QSettings>
#include <QStringEncoder>

using namespace tlastep;
using test::Desk;

namespace {

const char* const postBody = R"(EXTENDS Naturals
CONSTANT Node
VARIABLES post, wrote, got, naps
vars == <<post, wrote, got, naps>>
Init == post = {} /\ wrote = [n \in Node |-> 0] /\ got = [n \in Node |-> 0] /\ naps = [n \in Node |-> 0]
Write(n, k) == /\ n # k /\ wrote[n] < 2 /\ wrote' = [wrote EXCEPT ![n] = @ + 1] /\ UNCHANGED <<got, naps>>
               /\ post' = post \cup {[kind |-> "letter", from |-> n, to |-> k, sum |-> wrote[n] + 5]}
Open == \E m \in post : got' = [got EXCEPT ![m.to] = m.sum] /\ post' = post \ {m} /\ UNCHANGED <<wrote, naps>>
Nap(n) == naps' = [naps EXCEPT ![n] = 1 - @] /\ UNCHANGED <<post, wrote, got>>
Next == Open \/ \E n \in Node : Nap(n) \/ \E k \in Node : Write(n, k)
Spec == Init /\ [][Next]_vars /\ WF_vars(Nap(CHOOSE n \in Node : TRUE))
Poor == \A n \in Node : got[n] = 0
Paid == <>(\E n \in Node : got[n] > 0))";
const std::string postConfig = "CONSTANT Node = {a, b} SPECIFICATION Spec ";

void openPost(Desk& desk) {
    desk.openSpec("Post", postBody, postConfig + "INVARIANT Poor");
    desk.take({"Init", "Write(a, b)", "Nap(b)", "Open"});
    desk.click("Show Story");
}

/// `2 a Write(a, b)` for each row, with `< 2` for each arrow that ends there.
QStringList diagramOf(const Desk& desk) {
    const render::Sequence& sequence = *desk.the<StoryView>("Story").sequence();
    QStringList rows;
    for (const render::Sequence::Row& row : sequence.rows())
        rows += qt(sequence.numberOf(row) + " " + (row.lifeline ? sequence.lifelines()[*row.lifeline].name : "") + " " +
                   sequence.captionOf(row).substr(0, sequence.captionOf(row).find(" m=")) + " " +
                   sequence.faultOf(row) + (row.isDimmed ? " dim" : ""))
                    .simplified();
    for (const render::Sequence::Arrow& arrow : sequence.arrows())
        if (arrow.from && arrow.to)
            rows[static_cast<qsizetype>(*arrow.to)] += " < " + qt(sequence.numberOf(sequence.rows()[*arrow.from]));
    return rows;
}

void clickStep(Desk& desk, int row) {
    auto& view = desk.the<StoryView>("Story");
    desk.click(*view.viewport(), view.pointAt(row, 0));
}

} // namespace

class StoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDiagramFollowsTheSteps() {
        using enum story::Bearing;
        Desk desk;
        openPost(desk);
        COMPARE_ROWS(diagramOf(desk), {"1 Init", "2 a Write(a, b)", "3 b Nap(b)", "4 b Open ✗ Poor < 2"});
        VERIFY_HAS(desk.text("Story"), "takes letter sum 5 from a (state 2)");
        QCOMPARE(desk.workbench.storyteller.bearings(), (std::vector{None, Cause, None, None}));
        clickStep(desk, 1);
        QCOMPARE(desk.text("State heading"), "State 2");
        QCOMPARE(desk.workbench.storyteller.bearings(), (std::vector{None, None, None, Effect}));
        desk.press("Down");
        QCOMPARE(desk.text("State heading"), "State 3");
        desk.take({"Nap(a)"});
        COMPARE_ROWS(diagramOf(desk), {"1 Init", "2 a Write(a, b)", "3 b Nap(b)", "4 a Nap(a)"});
        clickStep(desk, 1);
        VERIFY_HAS(desk.text("Story"), "sends letter sum 5 to b (in flight)");
    }

    void whatDoesNotMatterIsDimmedHiddenOrLeftOut() {
        Desk desk;
        openPost(desk);
        desk.choose("Panes/Story/Only what matters/Dim the rest");
        QCOMPARE(diagramOf(desk).at(2), "3 b Nap(b) dim");
        desk.choose("Panes/Story/Only what matters/Hide the rest");
        COMPARE_ROWS(diagramOf(desk), {"1 Init", "2 a Write(a, b)", "4 b Open ✗ Poor < 2"});
        desk.choose("Panes/Story/Only what matters/Add the steps that matter as a branch");
        COMPARE_ROWS(diagramOf(desk), {"1 Init", "2 a Write(a, b)", "3 b Open ✗ Poor < 2"});

        desk.chooseOnRow("Explored", "Nap(b)", "Compare this branch with the current path");
        QCOMPARE(desk.text("Compare status"), "They fork after state 2");
        VERIFY_HAS(desk.rows("Compare").at(2), "naps[b]: 0 ≠ 1");
        desk.clickRow("Compare", 2, 2);
        QCOMPARE(desk.text("State heading"), "State 4");
        QCOMPARE(desk.rows("Compare").size(), 3);
    }

    void stateIsATableWithMessagesThatCanBeDelivered() {
        Desk desk;
        desk.openSpec("Post", postBody, postConfig);
        desk.take({"Init", "Write(a, b)"});
        COMPARE_ROWS(desk.rows("State"),
                     {"a b", "wrote 1 0", "got 0 0", "naps 0 0", "post 1 in flight", "+ ⟨letter a→b⟩ ● Open"});
        QStringList actors;
        for (const QString& row : desk.rows("Actions").filter("●"))
            actors += row.section(' ', 0, 0) + ':' + row.section(' ', 2, 2).left(4);
        COMPARE_ROWS(actors, {"a:Nap(", "a:Writ", "b:Nap(", "b:Writ", "b:Open"});
        desk.clickRow("State", "● Open");
        QCOMPARE(desk.row("State", "got"), "got 0 5");
        desk.click("Show the state by process");
        VERIFY_HAS(desk.row("State", "post"), "{}");
    }

    void aValueLeadsBackToWhereItCameFrom() {
        Desk desk;
        openPost(desk);
        desk.take({"Nap(a)"});
        desk.chooseOnRow("State", "got", "Where did got[b] come from?");
        QCOMPARE(desk.text("State heading"), "State 4");
        VERIFY_HAS(desk.rows("Why").at(0), "got[b] = 5 written in state 4 by Open");
        desk.clickRow("Why", "the message letter sum 5 sent in state 2 by Write(a, b)");
        QCOMPARE(desk.text("State heading"), "State 2");
        desk.the<QAbstractItemView>("Why").setFocus();
        desk.press("Right");
        QCOMPARE(desk.rows("Why").back(), "wrote[a] = 0 as in the initial state");
    }

    void whyTellsOfALoop() {
        Desk desk;
        desk.openSpec("Post", postBody, postConfig + "PROPERTY Paid");
        desk.click("Show Why");
        desk.enter("Expression to explain", "Paid");
        VERIFY_HAS(desk.the<QAbstractItemView>("Why").accessibleDescription(), "does not end in a loop");
        desk.press("F5");
        desk.clickRow("State", "↺ Paid");
        QCOMPARE(desk.rows("Why").front(), "✗ Paid fails.");
        VERIFY_HAS(desk.row("Why", "taken WF_vars(Nap("), "in each round");
        desk.click("Show Story");
        VERIFY_HAS(diagramOf(desk).back(), "↺ back to state");
    }

    void correctionsAreSavedWithTheExploration() {
        Desk desk;
        openPost(desk);
        desk.choose("Panes/Story/Guesses…");
        desk.the<QComboBox>("Who takes Write").setCurrentText("its k");
        desk.the<QCheckBox>("post holds messages").click();
        desk.click("Use these");
        auto& view = desk.the<StoryView>("Story");
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, view.pointAt(-1, 1));
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, view.pointAt(-1, 0));
        desk.choose("Panes/Story/Lifelines/a");
        const QStringList corrected{"1 Init", "2 b Write(a, b)", "3 b Nap(b)", "4 b Open ✗ Poor"};
        QCOMPARE(diagramOf(desk), corrected);
        QVERIFY(desk.workbench.explorationFile.isWorthSaving());
        desk.workbench.explorationFile.save(desk.folder.path() / "post.tlastep");
        desk.settle();

        Desk other;
        other.open(desk.folder.path() / "post.tlastep");
        if (!other.shows("Story"))
            other.click("Show Story");
        QCOMPARE(diagramOf(other), corrected);
        QVERIFY(other.workbench.guesses.corrections() == desk.workbench.guesses.corrections());
        QCOMPARE(other.workbench.guesses.corrections().order, (std::vector<std::string>{"b", "a"}));
        other.choose("Panes/Story/Guesses…");
        other.click("Forget my corrections");
        other.choose("Panes/Story/Lifelines/Show all, in their first order");
        QCOMPARE(diagramOf(other).back(), "4 b Open ✗ Poor < 2");
    }

    void everyExportHasTheDiagram() {
        Desk desk;
        openPost(desk);
        desk.workbench.exploration.setNote(desk.workbench.exploration.current(), "mind </script> this");
        for (const auto& [menu, file, part] :
             {std::tuple("Panes/Story/Export the diagram/SVG…", "d.svg", ">letter sum 5<"),
              {"Panes/Story/Export the diagram/PNG…", "d.png", "PNG"},
              {"Panes/Story/Export the diagram/Mermaid…", "d.mmd", "p0 ->> p1: letter"},
              {"Panes/Story/Export the diagram/PlantUML…", "d.puml", "p0 -> p1: letter"},
              {"File/Export the path/HTML page…", "d.html", "data-step"}}) {
            desk.answer(pathText(desk.folder.path() / file));
            desk.choose(menu);
            VERIFY_HAS(qt(desk.folder.read(file)), part);
        }
        const QString page = qt(desk.folder.read("d.html"));
        for (const char* part :
             {"Poor is violated in state 4, for n = b.", "mind \\u003c/script> this", "MODULE Post", "INVARIANT Poor"})
            QVERIFY2(page.contains(part), part);
        QCOMPARE(page.count("</script>"), 2);
        desk.drop(desk.folder.write(
            "again.out", exports::toTlcText(
                             {"", desk.workbench.exploration.model()->variables(),
                              behaviourAlong(desk.workbench.exploration.tree(), desk.workbench.exploration.line())})));
        QVERIFY(desk.shows("Story"));
    }

    void aLayoutThatNamesLanesOpensWithStory() {
        {
            Desk desk;
            openPost(desk);
            desk.window.close();
        }
        const auto encoded = [](const QString& name) {
            return QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(name));
        };
        QByteArray layout = QSettings().value("window/panes").toByteArray();
        QVERIFY(layout.contains(encoded("Story pane")));
        QSettings().setValue("window/panes", layout.replace(encoded("Story pane"), encoded("Lanes pane"))
                                                 .replace(encoded("Compare pane"), encoded("Unknown pane")));
        Desk desk;
        desk.openSpec("Post", postBody, postConfig);
        QVERIFY(desk.shows("Story") && !desk.shows("Compare"));
    }
};

TLASTEP_WINDOW_TEST(StoryTest)
#include "story_test.moc"
