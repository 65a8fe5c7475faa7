// What a search tells of single actions, and what a graph keeps of a search that is cut short.
#include "core/check/check.h"
#include "core/check/state_graph.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

std::shared_ptr<const Model> counter() {
    return test::modelOf("EXTENDS Naturals\nVARIABLE x\nIsOdd == x % 2 = 1\nInit == x = 0\nUp == x < 8 /\\ x' = x + 2\n"
                         "Never == x > 3 /\\ IsOdd /\\ x > 100 /\\ x' = 0\nDrop(n) == x = 2 * n /\\ x' = 0\n"
                         "Next == Up \\/ Never \\/ \\E n \\in {2, 3, 9} : Drop(n)");
}

} // namespace

class ActionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theGuardThatNeverHeldIsTheFurthest() {
        check::CheckOptions options;
        options.explainsIdle = true;
        check::SimulateOptions random{.runs = 50};
        random.explainsIdle = true;
        for (const check::CheckResult& result :
             {check::check(*counter(), options), check::simulate(*counter(), random)}) {
            QCOMPARE(result.idle.size(), 1U);
            COMPARE_TEXT(result.idle[0].guard.value_or(explore::Blocker()).text, "x % 2 = 1");
            QCOMPARE(result.idle[0].statesExamined, 5U);
        }
    }

    void aStateIsFoundWhereAnActionOrOneInstanceIsEnabled() {
        const auto model = counter();
        check::Goal drop(std::vector<std::size_t>{2});
        COMPARE_TEXT(test::textOf(*model, check::findPath(*model, drop).trace.steps.back().state), "/\\ x = 4");
        drop.label = "Drop(3)";
        COMPARE_TEXT(test::textOf(*model, check::findPath(*model, drop).trace.steps.back().state), "/\\ x = 6");
        COMPARE_TEXT(test::textOf(*model, check::findBySimulation(*model, drop).trace.steps.back().state), "/\\ x = 6");
        drop.label = "Drop(9)";
        const check::CheckResult none = check::findPath(*model, drop);
        QVERIFY(none.outcome == check::Outcome::Success && none.isComplete);
    }

    void aStoppedGraphKeepsWhatItFound() {
        const auto endless = test::modelOf("EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x + 1");
        std::stop_source stop;
        const check::GraphOptions options{
            {.stop = stop.get_token(), .progress = [&](const check::Progress&) { stop.request_stop(); }},
            1000,
            "x % 3",
            UINT32_MAX};
        const check::StateGraph graph = check::reachableGraph(*endless, options);
        QVERIFY(graph.wasStopped && graph.truncated);
        QCOMPARE(graph.nodes.size(), 3U);
        QCOMPARE(graph.nodes[0].stateCount + graph.nodes[1].stateCount + graph.nodes[2].stateCount,
                 graph.statesVisited);
    }
};

TLASTEP_TEST(ActionsTest)
#include "actions_test.moc"
