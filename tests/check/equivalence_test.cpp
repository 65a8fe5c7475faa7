// Shortcuts and workers change no answer, and the checker's code agrees with the Stepper's, on generated specs.
#include "tests/check/summary.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <fmt/format.h>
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
Holds(q, e) == q \in s /\ f[q] <= e
Mail == {[to |-> q, n |-> f[q]] : q \in s} \cup {[to |-> x, n |-> y, late |-> TRUE]}
Total == Sum(f, P)
IsFor(m, q, k) == m.n = k /\ m.to = q
Both(a, b) == LET c == a + b IN c + a
Init == x = 0 /\ y \in 0..1 /\ s = {} /\ f = [p \in P |-> 0]
)";

std::string number() {
    return oneOf({"1", "2", "Total", "Cardinality({w \\in Mail : w.n = 1})", "x", "(y + 1)", "f[p]", "Cardinality(s)",
                  "Sum(f, P)", "Sum(f, s)", "Pick(p \\in s, x, y)", "Cardinality({r \\in P : f[r] > y})",
                  "(LET t == x + f[p] IN Pick(t > 1, t, y))", "Both(Pick(TRUE, x, 1 \\div 0), f[p])",
                  "(LET G(k) == Cardinality({r \\in P : f[r] < k}) IN Pick(y = 0, G(x), 1))"});
}

std::string guard() {
    const std::string left = number();
    const std::string right = number();
    return fmt::format(
        fmt::runtime(oneOf({"{0} <= {1}", "{0} # {1}", "(p \\notin s \\/ {0} = {1})", "(\\E q \\in P : f[q] <= {0})",
                            "(\\A q \\in s : f[q] < {0} \\/ y < {1})", "Some(LAMBDA q : f[q] # {0})",
                            "ENABLED (x' = {0} /\\ x' > {1})", "TRUE", "x < 2", "~(\\E m \\in Mail : IsFor(m, p, 1))",
                            "(\\A z \\in Mail : z.to = p => z.n <= {0})", "(\\E q \\in DOMAIN f : f[q] > 0 \\/ y = 0)",
                            "~(\\E q \\in DOMAIN f : f[q] > 0 /\\ q = p)", "f[p] = 0", "(y = 0 \\/ y < 2)",
                            "(\\E q \\in s : q # p /\\ Holds(q, {0}))"})),
        left, right);
}

std::string update(const char* pattern) {
    const std::string value = number();
    return "  /\\ " + fmt::format(fmt::runtime(pattern), value, guard()) + "\n";
}

/// Mostly true, and in a few states an error, or a warning.
std::string hazard() {
    return oneOf({"6 \\div (Sum(f, P) + x + y - 5) < 7", "(Cardinality(s) < 3 \\/ f[x] = 0)",
                  "(x < 2 \\/ <<1>>[x] = 1)", "Assert(x + y + Cardinality(s) < 6, x)",
                  "[<<1, 2>> EXCEPT ![x + 1] = 0] # <<>>", "ToString(s) # \"\"",
                  "(x < 2 \\/ \\E m \\in Mail : m.n = 0 /\\ m.late = TRUE)"});
}

std::string action(bool isRisky) {
    std::string text;
    for (std::size_t count = 1 + below(2); count > 0; --count)
        text += "  /\\ " + (isRisky && below(8) == 0 ? hazard() : guard()) + "\n";
    text += update(
        oneOf({"UNCHANGED x", "Put(x, {0})", "x' \\in {{0, {0} % 3}}", "IF {1} THEN Put(x, x + 1) ELSE UNCHANGED x"}));
    text += update(oneOf({"UNCHANGED y", "Put(y, {0})", "Put(y, x')", "(y' = 0 \\/ ({1} /\\ UNCHANGED y))"}));
    text += update(oneOf({"UNCHANGED s", "s' = s \\cup {{p}}", "s' = {{q \\in s : f[q] # {0}}}", "s' \\subseteq s"}));
    text += update(oneOf(
        {"UNCHANGED f", "f' = [f EXCEPT ![p] = (@ + {0}) % 2]", "f' = [q \\in P |-> IF q \\in s' THEN 1 ELSE 0]"}));
    return text + update(oneOf({"TRUE", "TRUE", "(Moved({0}) \\/ {1})", "LET u == {0} IN u' >= u"}));
}

std::string randomSpec(bool isRisky = false) {
    std::string text = preamble;
    for (const char* name : {"A", "B", "C", "D"})
        text += fmt::format("{}(p) ==\n{}", name, action(isRisky));
    const std::string gate = guard();
    text += fmt::format("Next == \\E p \\in P : A(p) \\/ B(p) \\/ ({} /\\ (C(p) \\/ D(p)){})\n", gate,
                        oneOf({"", " /\\ x' # y'", " /\\ (f'[p] = 0 \\/ x < 2)"}));
    text += "Spec == Init /\\ [][Next]_vars /\\ \\A p \\in P : WF_vars(A(p)) /\\ SF_vars(B(p)) /\\ WF_<<x, s>>(y = 0 "
            "/\\ (A(p) \\/ B(p))) /\\ WF_vars(C(p))\n";
    text += fmt::format("Inv == x < 3 /\\ {} /\\ f \\in [P -> 0..1] /\\ \\A p \\in P : {} < 3 \\/ x < 2 \\/ y < 2\n",
                        isRisky ? hazard() : "TRUE", number());
    text += fmt::format("Steps == [][\\A p \\in P : {0}' < {0} + 3]_vars\n", "(0 + " + number() + ")");
    text += fmt::format("Live == \\A p \\in P : {} ~> x = 0\n", guard());
    return text + "Sym == Permutations(P)\nView == <<x, s, f>>\nSmall == x + y < 4 /\\ Cardinality(s) < 3";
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

/// A pick from a large set, and conjuncts that filter it.
std::string pickingSpec() {
    const bool isSubset = below(2) == 0;
    const auto filter = [isSubset] {
        return isSubset ? oneOf({"n \\in x'", "3 \\notin x'", "Cardinality(x') = 2", "Cardinality(x') + n < 4",
                                 "{1, 2} \\subseteq x'", "x' \\subseteq 2..6", "(\\A e \\in x' : e % 2 = n % 2)",
                                 "(\\A e \\in x' : 6 \\div (e - 7) # 0)", "x' # x", "(CHOOSE e \\in x' : TRUE) > 4"})
                        : oneOf({"x'[4] = n", "x'[1] # x'[3]", "(\\A k \\in 1..3 : x'[k] < x'[k + 1])", "x' # x",
                                 "x'[x'[2] + 1] = 1", "x'[x'[5] + 3] = 0", "(x'[2] = 0 \\/ x'[3] = 0)",
                                 "ToString(x'[3]) # \"1\"", "[x' EXCEPT ![1] = 0][1] = x'[2]", "Len(x') = 5"});
    };
    std::string text = "EXTENDS Integers, FiniteSets, Sequences, TLC\nVARIABLES x, n\nInit == n = 0 /\\ x = ";
    text += isSubset ? "{}\nNext == x' \\in SUBSET (1..8)" : "<<>>\nNext == x' \\in [1..5 -> 0..3]";
    text += fmt::format(" /\\ {} /\\ n' \\in {{n + 1, 2}}", filter());
    for (std::size_t count = below(3); count > 0; --count)
        text += fmt::format(" /\\ {}", filter());
    return text + "\nSmall == n < 2";
}

const std::string behaviour = "SPECIFICATION Spec CONSTANT P = {a, b, c} CHECK_DEADLOCK FALSE ";

} // namespace

class EquivalenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shortcutsAndWorkersChangeNoCheck() {
        std::set<check::Outcome> outcomes;
        QVERIFY(rc::check([&] {
            const bool isRisky = below(3) == 0;
            const std::string spec = randomSpec(isRisky);
            const std::string config =
                behaviour +
                oneOf({"", "INVARIANT Inv", "PROPERTY Steps", "PROPERTY Live", "SYMMETRY Sym", "VIEW View",
                       "SYMMETRY Sym VIEW View", "CONSTRAINT Small INVARIANT Inv", "CONSTRAINT Small PROPERTY Live"});
            RC_LOG() << spec << "\n" << config << "\n";
            const auto model = modelOf(spec, config);
            const check::CheckResult plain = check::check(*model, {.workers = 1, .haste = plainly});
            RC_ASSERT(isRisky || plain.outcome != check::Outcome::Error);
            outcomes.insert(plain.outcome);
            RC_ASSERT(summary(*model, check::check(*model, {.workers = 1, .haste = {.preparesAfter = below(100)}})) ==
                      summary(*model, plain));
            RC_ASSERT(summary(*model, check::check(*model, {.workers = 3, .haste = atOnce})) == summary(*model, plain));
        }));
        QVERIFY2(outcomes.size() >= 4 && outcomes.contains(check::Outcome::Error),
                 "the specs must reach several verdicts");
    }

    void shortcutsAndWorkersChangeNoSimulation() {
        std::set<check::Outcome> outcomes;
        QVERIFY(rc::check([&] {
            const std::string spec = randomSpec(below(3) == 0);
            const std::string config =
                behaviour + oneOf({"", "INVARIANT Inv", "PROPERTY Steps", "PROPERTY Live", "CONSTRAINT Small"});
            RC_LOG() << spec << "\n" << config << "\n";
            const auto model = modelOf(spec, config);
            check::SimulateOptions options{.depth = 8, .runs = 20, .seed = below(1000), .workers = 1, .haste = plainly};
            const check::CheckResult plain = check::simulate(*model, options);
            outcomes.insert(plain.outcome);
            options.workers = 3;
            options.haste = atOnce;
            RC_ASSERT(summary(*model, check::simulate(*model, options)) == summary(*model, plain));
        }));
        QVERIFY2(outcomes.size() >= 3, "the specs must reach several verdicts");
    }

    void pruningChangesNothing() {
        std::set<check::Outcome> outcomes;
        QVERIFY(rc::check([&] {
            const std::string spec = pickingSpec();
            RC_LOG() << spec << "\n";
            const auto model = modelOf(spec, "INIT Init NEXT Next CONSTRAINT Small");
            const std::size_t depth = 2 + below(8) / 7;
            const check::CheckResult plain = check::check(*model, {.workers = 1, .haste = plainly, .maxDepth = depth});
            outcomes.insert(plain.outcome);
            RC_ASSERT(summary(*model, check::check(*model, {.workers = 2, .haste = atOnce, .maxDepth = depth})) ==
                      summary(*model, plain));
        }));
        QVERIFY2(outcomes.size() == 3, "some must pass, some deadlock and some fail");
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
