#include "core/explore/stepper.h"
#include "core/value/print.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

#include <set>

using namespace tlastep;
using namespace tlastep::test;

namespace {

const char* const queueSpec = R"(EXTENDS Integers, Sequences, TLC
VARIABLES q, seen
Init == q = <<>> /\ seen = {}
Put(v) == /\ Len(q) < 2
          /\ q' = Append(q, v)
          /\ UNCHANGED seen
Take == /\ q # <<>>
        /\ Head(q) > 0
        /\ seen = {}
        /\ q' = Tail(q)
        /\ seen' = seen \cup {Head(q)}
Next == Take \/ \E v \in {1, 2} : Put(v)
Small(v) == v < 2
Tidy == /\ Len(q) <= 2
        /\ \A i \in DOMAIN q : Small(q[i])
Grows == [][Len(q') > Len(q)]_q)";

const char* const wideSpec = R"(EXTENDS Integers
VARIABLE x
Init == x = 0
Any == x' \in 1..2000000000
To(n) == x' = -n
Next == Any \/ \E n \in 1..2000000000 : To(n))";

explore::Stepper stepperAt(const char* spec, const std::string& state,
                           const std::string& config = "INIT Init NEXT Next") {
    explore::Stepper stepper(modelOf(spec, config));
    stepper.goToState(stepper.parseState(state));
    return stepper;
}

/// The decisive way down, as `text: value` lines.
std::string causes(const explore::Explanation& explanation) {
    std::string lines = explanation.text + ": " + explanation.value + "\n";
    for (const explore::Explanation& child : explanation.children)
        lines += child.decisive ? causes(child) : "";
    return lines;
}

} // namespace

class StepperTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void listsInitialStatesAndThenActions() {
        explore::Stepper stepper(modelOf(queueSpec));
        const std::vector<explore::Action> initial = stepper.getNextStates().actions;
        QCOMPARE(initial.size(), 1U);
        COMPARE_TEXT(textOf(stepper.model(), initial[0].steps.at(0).state), "/\\ q = <<>> /\\ seen = {}");
        stepper.goToState(initial[0].steps[0].state);
        QVERIFY(!stepper.enabled("Take"));
        QVERIFY(stepper.enabled("Put(2)"));
        const explore::Action put = stepper.getNextStates().actions.at(2);
        COMPARE_TEXT(put.label, "Put(2)");
        stepper.goToState(put.steps.at(0).state, 2);
        QVERIFY(stepper.enabled("Take"));
        COMPARE_TEXT(value::toText(stepper.evaluate("<<Head(q), TLCGet(\"level\")>>")), "<<2, 2>>");
    }

    void pagesThroughBillions() {
        explore::Stepper stepper = stepperAt(wideSpec, "x = 0");
        const explore::ActionList page = stepper.getNextStates({.maxActions = 3, .maxSuccessors = 5});
        QVERIFY(page.hasMoreActions);
        QCOMPARE(page.actions.size(), 3U);
        QCOMPARE(page.actions[0].steps.size(), 5U);
        QVERIFY(page.actions[0].hasMoreSuccessors && !page.actions[1].hasMoreSuccessors);
        COMPARE_TEXT(stepper.stepTo(stepper.parseState("x = 1999999999")).value().caption, "Any x'=1999999999");
    }

    void filtersByPredicateAndByText() {
        explore::Stepper stepper = stepperAt(wideSpec, "x = 5");
        const auto first = [&](const explore::ActionQuery& query) {
            return textOf(stepper.model(), stepper.getNextStates(query).actions.at(0).steps.at(0).state);
        };
        COMPARE_TEXT(first({.maxActions = 1, .maxSuccessors = 1, .predicate = "x > 70"}), "/\\ x = 71");
        COMPARE_TEXT(first({.maxActions = 1, .maxSuccessors = 1, .predicate = "x' > 2 * x"}), "/\\ x = 11");
        COMPARE_TEXT(first({.maxActions = 1, .maxSuccessors = 1, .text = "X = 33"}), "/\\ x = 33");
        VERIFY_CONTAINS(failureOf([&] { first({.predicate = "x"}); }).message, "expected TRUE or FALSE");
    }

    void stopsWhenAsked() {
        explore::Stepper stepper = stepperAt(wideSpec, "x = 0");
        std::stop_source stop;
        stepper.setStopToken(stop.get_token());
        std::size_t seen = 0;
        const auto stopAtTen = [&](const explore::Step&) { return ++seen != 10 || stop.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(base::Stopped, stepper.forEachNextState(stopAtTen));
        QCOMPARE(seen, 10U);
        stepper.setStopToken({});
        QCOMPARE(stepper.getNextStates({.maxActions = 2, .maxSuccessors = 1}).actions.size(), 2U);
    }

    void marksEveryGuardThatCanBeEvaluated() {
        const auto marks = [](const std::string& state) {
            std::string all;
            for (const explore::Explanation& conjunct : stepperAt(queueSpec, state).explainAction("Take").children)
                all += std::to_string(conjunct.place.line) + (conjunct.truth == true ? "+" : "-") +
                       (conjunct.decisive ? "! " : " ");
            return all;
        };
        COMPARE_TEXT(marks("q = <<>> /\\ seen = {}"), "8-! 10+ ");
        COMPARE_TEXT(marks("q = <<0>> /\\ seen = {1}"), "8+ 9-! 10- ");
        COMPARE_TEXT(marks("q = <<1>> /\\ seen = {}"), "8+ 9+ 10+ 11+ 12+ ");
    }

    void explainsAnInvariantDownToItsWitness() {
        explore::Stepper stepper =
            stepperAt(queueSpec, "q = <<1, 2>> /\\ seen = {}", "INIT Init NEXT Next INVARIANT Tidy");
        const explore::Verdict verdict = stepper.verdicts().at(0);
        QVERIFY(!verdict.holds);
        const std::string why = causes(stepper.explainVerdict(verdict.index));
        for (const char* cause : {"Tidy: FALSE\n", "i = 2: FALSE\n", "q[i]: 2\n", "v < 2: FALSE\n"})
            VERIFY_CONTAINS(why, cause);
        QVERIFY2(!contains(why, "i = 1") && !contains(why, "Len(q) <= 2: TRUE"), why.c_str());
    }

    void explainsAnErrorWithItsCallChain() {
        const explore::Explanation explanation =
            stepperAt(queueSpec, "q = <<>> /\\ seen = {}").explain("TRUE /\\ Small(seen)");
        const Diagnostic error = explanation.error.value_or(Diagnostic());
        QCOMPARE(error.place.line, 14);
        COMPARE_TEXT(error.callChain.at(0).call, "Small({})");
        VERIFY_CONTAINS(causes(explanation), "v: {}\n");
    }

    void judgesTheStepThatLedHere() {
        explore::Stepper stepper(modelOf(queueSpec, "INIT Init NEXT Next PROPERTY Grows"));
        const State longer = stepper.parseState("q = <<1>> /\\ seen = {}");
        const State shorter = stepper.parseState("q = <<>> /\\ seen = {1}");
        stepper.goToState(shorter);
        QVERIFY(stepper.verdicts().empty());
        VERIFY_CONTAINS(failureOf([&] { stepper.evaluate("q'"); }).message, "no step has led");
        stepper.goToState(shorter, 2, longer);
        QVERIFY(!stepper.verdicts().at(0).holds);
        COMPARE_TEXT(value::toText(stepper.evaluate("<<q, q'>>")), "<<<<1>>, <<>>>>");
    }

    void randomStepsReachEveryEnabledAction() {
        explore::Stepper stepper = stepperAt(queueSpec, "q = <<1>> /\\ seen = {}");
        std::set<std::string> taken;
        for (std::uint64_t seed = 0; seed < 40; ++seed)
            taken.insert(stepper.randomStep(seed).value_or(explore::Step()).label);
        QVERIFY(taken == std::set<std::string>({"Put(1)", "Put(2)", "Take"}));
        stepper.goToState(stepper.parseState("q = <<1, 1>> /\\ seen = {1}"));
        QVERIFY(!stepper.randomStep(0));
    }
};

TLASTEP_TEST(StepperTest)
#include "stepper_test.moc"
