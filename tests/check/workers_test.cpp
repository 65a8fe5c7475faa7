// What a spec can observe of the order of evaluation is the same with any number of workers.
#include "core/check/check.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

const char* const wideSpec = R"(EXTENDS Integers, Sequences, TLC
VARIABLES x, y, z
Init == x \in 1..300 /\ y = 0 /\ z = 0
Name(n) == "n" \o ToString(n)
Build == y = 0 /\ y' = 1 /\ z' = z /\ x' = IF Name((x * 7) % 301) = "" THEN 0 ELSE x
First == CHOOSE n \in {Name(k) : k \in {x, 301 - x}} : TRUE
Strings == Build \/ (y = 1 /\ y' = 2 /\ x' = 0 /\ z' = First)
Draws == y < 2 /\ y' = y + 1 /\ x' = RandomElement(1..300) /\ z' = RandomElement(1..3)
Counts == y < 2 /\ TLCSet(1, TLCGet(1) + 1) /\ y' = y + 1 /\ x' = x /\ z' = TLCGet(1) % 7
Plain == y < 3 /\ y' = y + 1 /\ x' = x /\ z' \in 1..5
Safe == ~(y = 2 /\ x = 150)
ASSUME TLCSet(1, 0))";

std::string answerOf(const Model& model, unsigned workers) {
    const check::CheckResult result = check::check(model, {.workers = workers});
    std::string answer = result.message;
    for (const std::uint64_t figure : {result.figures.distinct, result.figures.generated, result.figures.queued})
        answer += ' ' + std::to_string(figure);
    for (const std::uint64_t count : result.actionCounts)
        answer += ' ' + std::to_string(count);
    for (const explore::Step& step : result.trace.steps)
        answer += ' ' + textOf(model, step.state);
    return answer;
}

} // namespace

class WorkersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void giveOneAnswer_data() {
        QTest::addColumn<QString>("config");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("built strings") << "NEXT Strings"
                                       << "Deadlock";
        QTest::newRow("random values") << "NEXT Draws CHECK_DEADLOCK FALSE"
                                       << "No error";
        QTest::newRow("registers") << "NEXT Counts"
                                   << "Deadlock";
        QTest::newRow("figures at a violation") << "NEXT Plain INVARIANT Safe"
                                                << "Safe is violated";
    }

    void giveOneAnswer() {
        QFETCH(QString, config);
        QFETCH(QString, verdict);
        const auto model = modelOf(wideSpec, "INIT Init " + config.toStdString());
        const std::string alone = answerOf(*model, 1);
        VERIFY_CONTAINS(alone, verdict.toStdString());
        for (const unsigned workers : {1, 2, 2, 2, 3, 8, 8, 8})
            COMPARE_TEXT(answerOf(*model, workers), alone);
    }
};

TLASTEP_TEST(WorkersTest)
#include "workers_test.moc"
