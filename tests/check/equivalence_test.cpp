// Caches and workers change no answer, and the checker's code agrees with the Stepper's, on generated specs.
#include "core/check/check.h"
#include "tests/support/models.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <fmt/core.h>
#include <set>

using namespace tlastep;
using namespace tlastep::test;

namespace {

// The pieces use `p`, a process, and whatever a cache could forget to put in its key: arguments by value, by need and
// by name, LET definitions under a prime, ENABLED, and variables that one branch copies and another assigns.
const char* const preamble = R"(EXTENDS Integers, FiniteSets, Sequences, TLC
CONSTANT P
VARIABLES x, y, s, f
vars == <<x, y, s, f>>
RECURSIVE Sum(_, _)
Sum(g, D) == IF D = {} THEN 0 ELSE LET d == CHOOSE d \in D : TRUE IN g[d] + Sum(g, D \ {d})
Pick(c, a, b) == IF c THEN a ELSE b
Put(v, e) == v' = e % 3
Some(T(_)) == \E q \in P : T(q)
Moved(e) == e' # e
Init == x = 0 /\ y \in 0..1 /\ s = {} /\ f = [p \in P |-> 0]
)";

std::string number() {
    return oneOf({"1", "2", "x", "(y + 1)", "f[p]", "Cardinality(s)", "Sum(f, P)", "Sum(f, s)", "Pick(p \\in s, x, y)",
                  "Cardinality({r \\in P : f[r] > y})", "(LET t == x + f[p] IN Pick(t > 1, t, y))"});
}

std::string guard() {
    const std::string left = number();
    const std::string right = number();
    return fmt::format(fmt::runtime(oneOf({"{0} <= {1}", "{0} # {1}", "(p \\notin s \\/ {0} = {1})",
                                           "(\\E q \\in P : f[q] <= {0})", "(\\A q \\in s : f[q] < {0} \\/ y < {1})",
                                           "Some(LAMBDA q : f[q] # {0})", "ENABLED (x' = {0} /\\ x' > {1})", "TRUE"})),
                       left, right);
}

std::string update(const char* pattern) {
    const std::string value = number();
    return "  /\\ " + fmt::format(fmt::runtime(pattern), value, guard()) + "\n";
}

std::string action() {
    std::string text = "  /\\ " + guard() + "\n";
    text += update(
        oneOf({"UNCHANGED x", "Put(x, {0})", "x' \\in {{0, {0} % 3}}", "IF {1} THEN Put(x, x + 1) ELSE UNCHANGED x"}));
    text += update(oneOf({"UNCHANGED y", "Put(y, {0})", "Put(y, x')", "(y' = 0 \\/ ({1} /\\ UNCHANGED y))"}));
    text += update(oneOf({"UNCHANGED s", "s' = s \\cup {{p}}", "s' = {{q \\in s : f[q] # {0}}}", "s' \\subseteq s"}));
    text += update(oneOf(
        {"UNCHANGED f", "f' = [f EXCEPT ![p] = (@ + {0}) % 2]", "f' = [q \\in P |-> IF q \\in s' THEN 1 ELSE 0]"}));
    return text + update(oneOf({"TRUE", "TRUE", "(Moved({0}) \\/ {1})", "LET u == {0} IN u' >= u"}));
}

std::string randomSpec() {
    std::string text = preamble;
    for (const char* name : {"A", "B", "C", "D"})
        text += fmt::format("{}(p) ==\n{}", name, action());
    text += fmt::format("Next == \\E p \\in P : A(p) \\/ B(p) \\/ ({} /\\ (C(p) \\/ D(p)))\n", guard());
    text += "Spec == Init /\\ [][Next]_vars /\\ \\A p \\in P : WF_vars(A(p)) /\\ SF_vars(B(p))\n";
    text += fmt::format("Inv == \\A p \\in P : {} < 3 \\/ x < 2 \\/ y < 2\n", number());
    text += fmt::format("Steps == [][\\A p \\in P : {0}' < {0} + 3]_vars\n", "(0 + " + number() + ")");
    text += fmt::format("Live == \\A p \\in P : {} ~> x = 0\n", guard());
    return text + "Sym == Permutations(P)\nView == <<x, s, f>>\nSmall == x + y < 4";
}

std::string summary(const Model& model, const check::CheckResult& result) {
    std::string text = result.message + "\n";
    // A search that ends early has gone further or less far into its last batch.
    if (result.outcome == check::Outcome::Success)
        text += fmt::format("{} {} {}\n", result.figures.distinct, result.figures.generated, result.figures.depth);
    for (const explore::Step& step : result.trace.steps)
        text += step.label + " " + textOf(model, step.state) + "\n";
    return text;
}

std::size_t countByStepping(const std::shared_ptr<const Model>& model) {
    explore::Stepper stepper(model);
    std::set<std::string> seen;
    std::vector<State> queue;
    for (std::size_t next = 0; next <= queue.size(); ++next) {
        if (next > 0)
            stepper.goToState(queue[next - 1]);
        stepper.forEachNextState([&](const explore::Step& step) {
            if (seen.insert(textOf(*model, step.state)).second)
                queue.push_back(step.state);
            return true;
        });
    }
    return queue.size();
}

const std::string behaviour = "SPECIFICATION Spec CONSTANT P = {a, b, c} CHECK_DEADLOCK FALSE ";

} // namespace

class EquivalenceTest : public QObject {
    Q_OBJECT

private slots:
    void cachesAndWorkersChangeNothing() {
        std::set<check::Outcome> outcomes;
        QVERIFY(rc::check([&] {
            const std::string spec = randomSpec();
            const std::string config =
                behaviour + oneOf({"", "INVARIANT Inv", "PROPERTY Steps", "PROPERTY Live", "SYMMETRY Sym", "VIEW View",
                                   "SYMMETRY Sym VIEW View", "CONSTRAINT Small INVARIANT Inv"});
            RC_LOG() << spec << "\n" << config << "\n";
            const auto model = modelOf(spec, config);
            const check::CheckResult plain = check::check(*model, {.workers = 1, .useCaches = false});
            RC_ASSERT(plain.outcome != check::Outcome::Error);
            outcomes.insert(plain.outcome);
            RC_ASSERT(summary(*model, check::check(*model, {.workers = 1})) == summary(*model, plain));
            RC_ASSERT(summary(*model, check::check(*model, {.workers = 3})) == summary(*model, plain));
        }));
        QVERIFY2(outcomes.size() >= 3, "the specs must reach several verdicts");
    }

    void theStepperReachesTheSameStates() {
        std::size_t largest = 0;
        QVERIFY(rc::check([&] {
            const std::string spec = randomSpec();
            RC_LOG() << spec << "\n";
            const auto model = modelOf(spec, behaviour);
            const std::size_t count = countByStepping(model);
            largest = std::max(largest, count);
            RC_ASSERT(check::check(*model, {.workers = 2}).figures.distinct == count);
        }));
        QVERIFY2(largest > 200, "some spec must have enough states for the caches to hit");
    }
};

TLASTEP_TEST(EquivalenceTest)
#include "equivalence_test.moc"
