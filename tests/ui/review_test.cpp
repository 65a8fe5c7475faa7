// Traces in and out, Trace, Picture, Shorten, saved explorations and TLC.
#include "core/saved/exploration.h"
#include "tests/ui/desk.h"
#include "ui/workbench/text.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QImage>

using namespace tlastep;
using test::Desk;

namespace {

const std::string tallyBody =
    "EXTENDS Naturals\nVARIABLES n, by\nInit == n = [a |-> 0, b |-> 0] /\\ by = \"none\"\n"
    "Add(p) == n' = [n EXCEPT ![p] = @ + 1] /\\ by' = p\nNext == \\E p \\in {\"a\", \"b\"} : Add(p)\nInv == n.b < 2";
const std::string tallyConfig = "INIT Init NEXT Next INVARIANT Inv";

/// A log of Tally in which each letter of `adders` is a step.
std::string tallyLog(const std::string& adders) {
    std::string log =
        "Parsing file /ci/Tally.tla\nError: Invariant Inv is violated.\nError: The behavior up to this point is:\n"
        "State 1: <Initial predicate>\n/\\ n = [a |-> 0, b |-> 0]\n/\\ by = \"none\"\n\n";
    for (std::size_t step = 1; step <= adders.size(); ++step) {
        const auto count = [&](char adder) { return QString::fromStdString(adders.substr(0, step)).count(adder); };
        log += QString("State %1: <Add line 5, col 11 to line 5, col 50 of module Tally>\n/\\ n = [a |-> %2, b |-> "
                       "%3]\n/\\ by = \"%4\"\n\n")
                   .arg(step + 1)
                   .arg(count('a'))
                   .arg(count('b'))
                   .arg(adders[step - 1])
                   .toStdString();
    }
    return log + "9 states generated, 9 distinct states found, 0 states left on queue.\n";
}

} // namespace

class ReviewTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLogOpensAloneAndThenWithItsSpec() {
        Desk desk;
        desk.folder.write("Tally.tla", "---- MODULE Tally ----\n" + tallyBody + "\n====");
        desk.folder.write("Tally.cfg", tallyConfig);
        desk.drop(desk.folder.write("ci.log", tallyLog("aabab")));
        VERIFY_HAS(desk.notice(), "6 states");
        desk.clickRow("Trace", 1, 2);
        QCOMPARE(desk.row("Explored", "◀"), "2 Add ◀");

        desk.clickRow("State", "n [");
        desk.press("Right");
        desk.clickRow("State", "b 0");
        desk.click("Next change");
        QCOMPARE(desk.text("State heading"), "State 4");
        desk.press("F2");
        desk.type("here\n");

        desk.click("Open the likely spec");
        VERIFY_HAS(desk.notice(), "is a behaviour of Tally.tla with Tally.cfg");
        QVERIFY(desk.shows("Story"));
        desk.click("Show Trace");
        VERIFY_HAS(desk.rows("Trace").at(3), "4 | Add(\"b\") ✎ here");
        QCOMPARE(desk.text("State heading"), "State 4");
        desk.take({"Add(\"b\")"});
        QCOMPARE(desk.rows("Explored").filter("violates Inv").size(), 2);
    }

    void aPastedTraceThatDoesNotFitSaysWhere() {
        Desk desk;
        desk.openSpec("Tally", tallyBody, tallyConfig);
        QApplication::clipboard()->setText(
            QString::fromStdString(tallyLog("aab")).replace("a |-> 2, b |-> 1", "a |-> 2, b |-> 7"));
        desk.press("Ctrl+Shift+V");
        VERIFY_HAS(desk.notice(), "not a behaviour");
        VERIFY_HAS(desk.notice(), "Add(\"b\")");
        desk.click("Show Trace");
        QCOMPARE(desk.rows("Trace").size(), 3);
        desk.click("Read without the spec");
        QCOMPARE(desk.rows("Trace").size(), 4);

        const std::string log = tallyLog("aab");
        desk.drop(desk.folder.write("cut.log", log.substr(0, log.rfind("b |->"))));
        VERIFY_HAS(desk.notice(), "breaks off at line");
        QCOMPARE(desk.rows("Trace").size(), 3);
    }

    void aTraceThatIsAModuleIsNoSpec() {
        Desk desk;
        desk.drop(desk.folder.write(
            "dump.tla",
            "---- MODULE dump ----\nCounterExample ==\n[action |-> {}, state |-> {<<1, [x |-> 4]>>}]\n===="));
        COMPARE_ROWS(desk.rows("State"), {"x 4"});
    }

    void modulesFromALibraryAreFoundAgain() {
        Desk desk;
        std::filesystem::create_directory(desk.folder.path() / "library");
        desk.workbench.project.setLibraries(
            {desk.folder.write("library/Far.tla", "---- MODULE Far ----\nSeven == 7\n====").parent_path()});
        desk.openSpec("Near", "EXTENDS Far\nVARIABLE x\nInit == x = Seven\nNext == x' = x");
        desk.answer((desk.folder.path() / "near.tlastep").c_str());
        desk.press("Ctrl+Shift+S");
        desk.workbench.project.setLibraries({});
        desk.drop(desk.folder.path() / "near.tlastep");
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 7"});
    }

    void traceShowsThePath() {
        Desk desk;
        desk.openSpec("Tally", tallyBody, tallyConfig);
        desk.drop(desk.folder.write("ci.log", tallyLog("abab")));
        desk.click("Show Trace");
        desk.choose("Panes/Trace/Columns/n");
        desk.enter("Filter the trace", "n.a = n.b");
        COMPARE_ROWS(desk.rows("Trace"),
                     {"1 | Init | \"none\"", "3 | Add(\"b\") | \"b\"", "5 | Add(\"b\") ✗ Inv | \"b\""});
        desk.enter("Filter the trace", "(\"a");
        QCOMPARE(desk.text("Trace status"), "2 of 5 states");
    }

    void shortenAddsAPathBesideTheOriginal() {
        Desk desk;
        desk.openSpec("Tally", tallyBody, tallyConfig);
        desk.drop(desk.folder.write("ci.log", tallyLog("aabab")));
        desk.choose("Check/Shorten");
        VERIFY_HAS(desk.notice(), "2 steps, not 5");
        QCOMPARE(desk.text("Explored status"), "7 steps");
        desk.choose("Check/Shorten");
        VERIFY_HAS(desk.notice(), "no shorter path");
    }

    void thePictureFollowsTheSteps() {
        Desk desk;
        desk.folder.write("Lamp_anim.tla",
                          "---- MODULE Lamp_anim ----\nEXTENDS Lamp, SVG\n"
                          "AnimView == Rect(0, 0, 50, 50, [fill |-> IF on THEN \"red\" ELSE \"blue\"])\n====");
        desk.openSpec("Lamp", "VARIABLE on\nInit == on = FALSE\nNext == on' = ~on");
        desk.click("Show Picture");
        for (const auto& [step, colour] : {std::pair{"Init", Qt::blue}, {"Next", Qt::red}}) {
            desk.take({step});
            const QImage drawn = desk.the("Picture").grab().toImage();
            QCOMPARE(drawn.pixelColor(drawn.rect().center()), QColor(colour));
        }
    }

    void anExplorationOpensOnAnotherMachine() {
        const test::ScratchFolder elsewhere;
        QStringList explored;
        {
            Desk desk;
            desk.openSpec("Tally", tallyBody, tallyConfig);
            desk.take({"Init", "Add(\"a\")"});
            desk.click("Back");
            desk.take({"Add(\"b\")"});
            desk.enter("New watch", "n.a + n.b");
            desk.press("F2");
            desk.type("a note\n");
            explored = desk.rows("Explored");
            desk.answer("Save");
            desk.answer((elsewhere.path() / "work").c_str());
            QVERIFY(desk.window.close());
        }
        Desk desk;
        desk.drop(elsewhere.path() / "work.tlastep");
        COMPARE_ROWS(desk.rows("Explored"), explored);
        QCOMPARE(desk.row("State", "◇"), "◇ n.a + n.b 1 was 0");
        QCOMPARE(desk.enabledActions().size(), 2);

        desk.press("Ctrl+W");
        elsewhere.write("Tally.tla", QString::fromStdString("---- MODULE Tally ----\n" + tallyBody + "\n====")
                                         .replace("@ + 1", "@ + 5")
                                         .toStdString());
        desk.drop(elsewhere.path() / "work.tlastep");
        QCOMPARE(desk.row("State", "◇"), "◇ n.a + n.b 5 was 0");
        desk.click("Use the saved text");
        QCOMPARE(desk.row("State", "◇"), "◇ n.a + n.b 1 was 0");
        desk.drop(elsewhere.write("new.tlastep", R"({"format": "tlastep exploration", "version": 99})"));
        VERIFY_HAS(desk.notice(), "newer tlastep");
        COMPARE_ROWS(desk.rows("Explored"), explored);
    }

    void theFirstFormatVersionOpens() {
        Desk desk;
        desk.open(test::projectFolder() / "tests/saved/explorations/version1.tlastep");
        COMPARE_ROWS(desk.enabledActions(), {"Count(1)", "Switch"});
        QCOMPARE(desk.row("State", "◇"), "◇ n' - n 1");
    }

    void theSecondFormatVersionOpensWithItsIdentities() {
        const std::filesystem::path file = test::projectFolder() / "tests/saved/explorations/version2.tlastep";
        const saved::SavedExploration saved = saved::readExploration(*Source::read(file));
        Desk desk;
        desk.open(file);
        QCOMPARE(desk.workbench.exploration.tree().size(), 6U);
        // The signatures too must come out as they were stored.
        for (const NodeId id : {1U, 2U, 3U})
            QVERIFY(saved.tree[id].route->isRecorded &&
                    *desk.workbench.exploration.tree()[id].route == *saved.tree[id].route);
    }

    void whatTheFirstReleaseSavedOpensWhole() {
        const std::filesystem::path folder = test::projectFolder() / "tests/saved/explorations/released";
        for (const auto& [file, nodes] : {std::pair("lasso.tlastep", 5U), std::pair("pluscal.tlastep", 8U)}) {
            const saved::SavedExploration saved = saved::readExploration(*Source::read(folder / file));
            Desk desk;
            desk.open(folder / file);
            const ExploredTree& tree = desk.workbench.exploration.tree();
            QCOMPARE(tree.size(), nodes + 1);
            QCOMPARE(desk.workbench.exploration.current(), saved.current);
            for (NodeId id = 1; id < tree.size(); ++id) {
                const explore::ExploredNode& old = saved.tree[id];
                QVERIFY(!tree[id].lost && tree[id].route->isRecorded);
                QVERIFY(std::tie(tree[id].parent, tree[id].label, tree[id].note) ==
                        std::tie(old.parent, old.label, old.note));
                QVERIFY(tree[id].snapshot.state ==
                        explore::translate(old.snapshot, *desk.workbench.exploration.model()));
                QCOMPARE(tree[id].loop && tree[id].loop->exists, old.loop.has_value());
            }
            for (const std::string& watch : saved.watches)
                VERIFY_HAS(desk.row("State", "◇"), qt(watch));
        }
    }

    void aSavedStepKeepsItsChoices() {
        const std::string head = "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x = 0 /\\ \\E k \\in 1..3 : ";
        Desk desk;
        const std::filesystem::path spec = desk.openSpec("Choose", head + "x' = k");
        desk.take({"Init", "Next k=2"});
        const std::filesystem::path file = desk.folder.path() / "kept.tlastep";
        desk.answer(file.c_str());
        desk.choose("File/Save the exploration");
        desk.folder.write(spec.filename(), "---- MODULE Choose ----\n" + head + "x' = k + 1\n====\n");
        Desk later;
        later.open(file);
        VERIFY_HAS(later.rows("Explored").at(1), "Next k=2");
        QCOMPARE(later.row("State", "x "), "x 3 was 0");
        QVERIFY(later.shows("Notice: archive"));
        later.retype("Choose.tla", "k + 1", "k");
        QVERIFY(!later.shows("Notice: archive"));
    }

    void exportedPathsReadBack() {
        Desk desk;
        desk.openSpec("Tally", tallyBody, tallyConfig);
        desk.take({"Init", "Add(\"a\")", "Add(\"b\")"});
        for (const auto& [entry, file] :
             {std::pair{"HTML", "path.html"}, {"CSV", "path.csv"}, {"ITF", "path.itf.json"}, {"TLC", "path.out"}}) {
            desk.answer((desk.folder.path() / file).c_str());
            desk.choose("File/Export/" + QString(entry));
            VERIFY_HAS(QString::fromStdString(desk.folder.read(file)), "Add(");
        }
        for (const char* file : {"path.itf.json", "path.out"}) {
            desk.drop(desk.folder.path() / file);
            VERIFY_HAS(desk.notice(), "is a behaviour of Tally.tla with Tally.cfg. It has 3 states");
            QCOMPARE(desk.text("Explored status"), "2 steps");
        }
    }

    void theUsersTlcIsRunStoppedAndRead() {
        Desk desk;
        desk.openSpec("Tally", tallyBody, tallyConfig);
        desk.choose("Check/Check with TLC");
        desk.click("Write the folder");
        QVERIFY(std::filesystem::exists(desk.folder.path() / "Tally.tlc/Tally.tla"));
        VERIFY_HAS(desk.text("TLC output"), "TLCServer");

        const auto standIn = [&](const std::string& script) {
            desk.click("TLC command");
            desk.press("Ctrl+A");
            desk.type("sh " + QString(desk.folder.write("tlc.sh", script).c_str()));
            desk.click("Run TLC");
        };
        standIn("echo 'Progress(3) at noon: 12 states generated'; sleep 600");
        desk.waitUntil([&] { return desk.text("TLC progress") == "12 states generated"; });
        desk.click("Stop TLC");
        desk.waitUntil([&] { return desk.text("TLC progress") == "TLC was stopped."; });

        standIn("cat " + desk.folder.write("found.log", tallyLog("bb")).string() + "; exit 12");
        desk.waitUntil([&] { return desk.rows("Explored").contains("✗ violates Inv"); });
    }
};

TLASTEP_WINDOW_TEST(ReviewTest)
#include "review_test.moc"
