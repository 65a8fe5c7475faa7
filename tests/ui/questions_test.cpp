// Simulation, and the explored tree as a test.
#include "core/text/text_file.h"
#include "tests/ui/desk.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

const char* const meter = R"(EXTENDS Naturals
VARIABLES n, hum
Init == n = 0 /\ hum = 0
Tick == n < 9 /\ n' = n + 1 /\ UNCHANGED hum
Hum == \E h \in 0..50 : hum' = h /\ UNCHANGED n
Next == Tick \/ Hum
Low == n < 3)";
const char* const meterConfig = "INIT Init NEXT Next INVARIANT Low";

QString explored(const Desk& desk) {
    return desk.rows("Explored").join(' ').remove('|').simplified();
}

} // namespace

class QuestionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGoalThatASimulationFindsIsShortenedAsThatGoal() {
        Desk desk;
        desk.openSpec("Meter", meter);
        desk.choose("Check/Find by simulation");
        desk.enter("Answer", "n = 8 /\\ hum > 0");
        VERIFY_HAS(desk.notice(), "holds after");
        desk.choose("Check/Shorten");
        VERIFY_HAS(desk.notice(), "to n = 8 /\\ hum > 0");
        QCOMPARE(desk.workbench.exploration.node().level, 10U);
    }

    void aSimulationEndsAtAViolation() {
        Desk desk;
        desk.openSpec("Meter", meter, meterConfig);
        desk.choose("Check/Simulate");
        VERIFY_HAS(desk.notice(), "Invariant Low is violated");
        QCOMPARE(desk.workbench.exploration.node().marks.violated, "Low");
    }

    void aSimulationCountsAsItGoesAndKeepsItsFigures() {
        Desk desk;
        desk.openSpec("Meter", meter);
        desk.patient = false;
        desk.choose("Check/Simulate");
        desk.waitUntil([&] { return desk.shows("Results") && !desk.row("Results", "Tick").isEmpty(); });
        VERIFY_HAS(desk.rows("Results").front(), "nothing found so far");
        desk.patient = true;
        desk.choose("Check/Stop");
        VERIFY_HAS(desk.notice(), "random behaviours");
        VERIFY_HAS(desk.rows("Results").front(), "Stopped");
    }

    void oneCheckMayAskMoreThanTheModel() {
        Desk desk;
        desk.openSpec("Meter", meter, meterConfig);
        desk.choose("Check/Check with options");
        desk.click("Go on");
        desk.enter("Extra invariant", "hum < 50");
        VERIFY_HAS(desk.notice(), "Invariant hum < 50 is violated. The path to it, of 1 step,");
        VERIFY_HAS(desk.notice(), "Invariant Low is violated. A path of 3 steps");
        VERIFY_HAS(desk.notice(), "510 distinct states");
        desk.choose("Check/Check with options");
        desk.enter("Extra constraint", "m < 2");
        VERIFY_HAS(desk.notice(), "The search failed");
    }

    void anExpectationIsTestedAfterEveryEdit() {
        Desk desk;
        desk.openSpec("Meter", meter);
        desk.take({"Init", "Tick"});
        desk.chooseOnRow("Explored", "Tick", "Expect");
        desk.enter("Answer", "n = 1");
        VERIFY_HAS(explored(desk), "✓ expect n = 1");
        desk.retype("Meter.tla", "n + 1", "n + 2");
        VERIFY_HAS(explored(desk), "✗ expected n = 1, but n is 2");
        VERIFY_HAS(desk.text("Explored status"), "1 ✗");
        desk.retype("Meter.tla", "n < 9", "n > 9");
        VERIFY_HAS(explored(desk), "✗ expected n = 1, but is not reached");
    }

    void aSavedCounterexampleFailsUntilItIsMended() {
        Desk desk;
        desk.openSpec("Meter", meter, meterConfig);
        desk.choose("Check/Check");
        QVERIFY(!explored(desk).contains("must not"));
        const std::filesystem::path file = desk.folder.write("bug.tlastep", "");
        const auto save = [&] {
            desk.workbench.explorationFile.save(file);
            desk.settle();
            return Source::read(file)->text();
        };
        const std::string first = save();
        VERIFY_HAS(explored(desk), "✗ must not be possible, but is, and violates Low");
        QCOMPARE(save(), first);
        desk.open(file);
        QCOMPARE(save(), first);
        desk.retype("Meter.tla", "n < 9", "n < 2");
        VERIFY_HAS(explored(desk), "✓ must not be possible, and is not");
    }

    void aCounterexampleThatWasAllowedStaysSo() {
        Desk desk;
        desk.openSpec("Meter", meter, meterConfig);
        desk.choose("Check/Check");
        for (int toggles = 0; toggles < 2; ++toggles)
            desk.chooseOnRow("Explored", "violates Low", "This must not");
        desk.workbench.explorationFile.save(desk.folder.write("bug.tlastep", ""));
        desk.settle();
        QVERIFY(!explored(desk).contains("must not"));
    }
};

TLASTEP_WINDOW_TEST(QuestionsTest)
#include "questions_test.moc"
