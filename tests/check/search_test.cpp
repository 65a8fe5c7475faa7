#include "core/check/check.h"
#include "core/check/state_graph.h"
#include "core/value/print.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

const char* const gridSpec = R"(EXTENDS Integers
CONSTANT N
VARIABLES x, y
Init == x = 0 /\ y = 0
Right == x < N /\ x' = x + 1 /\ y' = y
Up(k) == y + k <= N /\ y' = y + k /\ x' = x
Never == x < 0 /\ UNCHANGED <<x, y>>
Next == Right \/ Never \/ \E k \in 1..2 : Up(k)
Low == y < N)";

std::shared_ptr<const Model> grid(const std::string& more) {
    return modelOf(gridSpec, "INIT Init NEXT Next CONSTANT N = " + more);
}

std::string labels(const check::Behaviour& behaviour) {
    std::string all;
    for (const explore::Step& step : behaviour.steps)
        all += step.label + " ";
    return all;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsEachAction() {
        const check::CheckResult result = check::check(*grid("2 CHECK_DEADLOCK FALSE"));
        QCOMPARE(result.figures.distinct, 9U);
        QCOMPARE(result.figures.depth, 4U);
        QVERIFY(result.actionCounts == std::vector<std::uint64_t>({6, 0, 9}));
    }

    void findsAShortestPathFromAState() {
        const auto model = grid("5 INVARIANT Low");
        check::CheckOptions options;
        options.start = explore::Stepper(model).parseState("x = 4 /\\ y = 1");
        const check::CheckResult found = check::findPath(*model, "x = 5 /\\ y = 5", options);
        QCOMPARE(found.outcome, check::Outcome::Found);
        COMPARE_TEXT(labels(found.trace), "Init Right Up(2) Up(2) ");
        QVERIFY(found.trace.steps.front().state == *options.start);
        QCOMPARE(check::findPath(*model, "x = 0", options).outcome, check::Outcome::Success);
        COMPARE_TEXT(labels(check::findPath(*model, "y' = y + 2").trace), "Init Up(2) ");
        QCOMPARE(check::findPath(*model, "nonsense").outcome, check::Outcome::Error);
    }

    void readsPropertiesFromTheBeginningOfThePath_data() {
        QTest::addColumn<QString>("property");
        QTest::addColumn<bool>("holds");
        QTest::newRow("met on the way") << "<>(x = 1)" << true;
        QTest::newRow("owed from the way") << "(x = 1) ~> (x = 9)" << false;
        QTest::newRow("paid later") << "(x = 1) ~> (x = 3)" << true;
        QTest::newRow("broken on the way") << "[](x = 1 => [](x # 0)) /\\ ~<>(x = 0)" << false;
        QTest::newRow("guarded by the first state") << "x = 2 => <>(x = 9)" << true;
    }

    void readsPropertiesFromTheBeginningOfThePath() {
        QFETCH(QString, property);
        QFETCH(bool, holds);
        const auto model = modelOf("EXTENDS Integers\nVARIABLE x\nNext == x < 3 /\\ x' = x + 1\n"
                                   "Spec == x = 0 /\\ [][Next]_x /\\ WF_x(Next)\nP == " +
                                       property.toStdString(),
                                   "SPECIFICATION Spec PROPERTY P CHECK_DEADLOCK FALSE");
        check::CheckOptions options;
        options.before = {{Value::small(0)}, {Value::small(1)}};
        options.start = State{Value::small(2)};
        options.startLevel = 3;
        COMPARE_TEXT(check::check(*model, options).violated, holds ? "" : "P");
    }

    void findsOneKindOfViolation() {
        const auto model = grid("2 INVARIANT Low");
        COMPARE_TEXT(labels(check::findViolation(*model, 0).trace), "Init Up(2) ");
        COMPARE_TEXT(labels(check::findViolation(*model, {}).trace), "Init Right Right Up(2) ");
    }

    void stopsWithTheFiguresSoFar() {
        std::stop_source stop;
        check::CheckOptions options;
        options.stop = stop.get_token();
        options.progress = [&stop](const check::Progress&) { stop.request_stop(); };
        const check::CheckResult result = check::check(*grid("1000000000"), options);
        QCOMPARE(result.outcome, check::Outcome::Stopped);
        QVERIFY(result.figures.distinct > 0 && result.figures.queued > 0);
    }

    void aStoppedSearchTellsWhichWayAVariableRunsOff() {
        for (const auto& [sign, advice] : {std::pair("+", "x grows without limit"), {"-", "x falls below zero"}}) {
            const auto model =
                modelOf(std::string("EXTENDS Integers\nVARIABLE x\nInit == x = 2\nNext == x' = x ") + sign + " 1");
            std::stop_source source;
            check::CheckOptions options{.workers = 1};
            options.stop = source.get_token();
            options.progress = [&](const check::Progress& figures) {
                if (figures.distinct > 100)
                    source.request_stop();
            };
            VERIFY_CONTAINS(check::check(*model, options).hint, advice);
        }
    }

    void stopsAtItsMemoryLimit() {
        const check::CheckResult result = check::check(*grid("1000000000"), {.maxMemoryBytes = 2'000'000});
        QCOMPARE(result.error.value_or(Diagnostic()).fault, Fault::Limit);
        QVERIFY(result.figures.distinct > 1000);
    }

    void simulationRepeatsFromItsSeed() {
        const auto model = grid("12 INVARIANT Low");
        const std::string first = labels(check::simulate(*model, {.seed = 7}).trace);
        VERIFY_CONTAINS(first, "Up(");
        COMPARE_TEXT(labels(check::simulate(*model, {.seed = 7}).trace), first);
        QVERIFY(labels(check::simulate(*model, {.seed = 8}).trace) != first);
        QCOMPARE(check::simulate(*model, {.depth = 4, .runs = 50}).figures.generated, 200U);
    }

    void drawsTheWholeGraph() {
        const auto model = grid("1 INVARIANT Low");
        const check::StateGraph graph = check::reachableGraph(*model);
        QCOMPARE(graph.nodes.size(), 4U);
        QCOMPARE(graph.edges.size(), 4U);
        QVERIFY(graph.nodes[0].initial && !graph.truncated);
        QVERIFY(graph.nodes[3].deadlock && graph.nodes[3].violation && !graph.nodes[1].violation);
        COMPARE_TEXT(labels(check::pathToState(*model, graph.nodes[3].state)), "Init Right Up(1) ");
        QVERIFY(check::reachableGraph(*model, {.maxNodes = 3}).truncated);
    }

    void collapsesByAnExpression() {
        const auto model = grid("99");
        const check::StateGraph graph = check::reachableGraph(*model, {.collapseBy = "x = N"});
        QCOMPARE(graph.statesVisited, 10'000U);
        std::string text;
        for (const check::StateGraph::Node& node : graph.nodes)
            text +=
                value::toText(node.key) + " " + std::to_string(node.stateCount) + (node.deadlock ? " stuck, " : ", ");
        for (const check::StateGraph::Edge& edge : graph.edges)
            text += std::to_string(edge.from) + edge.label + std::to_string(edge.to) + " ";
        COMPARE_TEXT(text, "FALSE 9900, TRUE 100 stuck, 0Right0 0Up0 0Right1 1Up1 ");
    }
};

TLASTEP_TEST(SearchTest)
#include "search_test.moc"
