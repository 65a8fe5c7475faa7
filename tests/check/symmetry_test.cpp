// The number of states under a large symmetry is the number of orbits.
#include "core/check/check.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

#include <random>

using namespace tlastep;

namespace {

std::shared_ptr<const Model> modelOver(int size, const std::string& init, const std::string& next,
                                       const std::string& symmetry = "Permutations(S)") {
    std::string values = "s1";
    for (int number = 2; number <= size; ++number)
        values += ", s" + std::to_string(number);
    return test::modelOf(
        "EXTENDS TLC, Sequences, FiniteSets, Naturals\nCONSTANTS S, T\nVARIABLE x\nInit == x = " + init +
            "\nNext == \\E a, b \\in S : " + next + "\nSym == " + symmetry,
        "CONSTANTS S = {" + values + "} T = {t1, t2, t3} INIT Init NEXT Next SYMMETRY Sym CHECK_DEADLOCK FALSE");
}

std::uint64_t countOf(const std::shared_ptr<const Model>& model) {
    const check::CheckResult result = check::check(*model);
    return result.outcome == check::Outcome::Success && result.warnings.empty() ? result.figures.distinct : 0;
}

} // namespace

class SymmetryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theCountsAreThoseOfCombinatorics() {
        // Graphs, mappings, and partitions of 9 as the rings of a permutation.
        QCOMPARE(countOf(modelOver(6, "{}", "a # b /\\ x' = x \\cup {{a, b}}")), 156U);
        QCOMPARE(countOf(modelOver(6, "[s \\in S |-> s]", "x' = [x EXCEPT ![a] = b]")), 130U);
        QCOMPARE(countOf(modelOver(9, "[s \\in S |-> s]", "x' = [x EXCEPT ![a] = x[b], ![b] = x[a]]")), 30U);
    }

    void aSeededSpecCountsAsWithAllPermutationsListed() {
        const std::vector<std::string> elements{
            "a",        "<<a, b>>",      "{a, b}",        "[from |-> a, to |-> {b}]",
            "(a :> t)", "<<{a}, t, 0>>", "({a, b} :> t)", "<<t>>"};
        std::mt19937 random(16);
        for (int turn = 0; turn < 3; ++turn) {
            const std::string next =
                "\\E t \\in T : Cardinality(x[1]) + Cardinality(x[2]) < 3 /\\ (x' = [x EXCEPT ![1] = @ \\cup {" +
                elements[random() % elements.size()] + "}] \\/ x' = [x EXCEPT ![2] = @ \\cup {" +
                elements[random() % elements.size()] + "}])";
            const std::uint64_t listed =
                countOf(modelOver(4, "<<{}, {}>>", next, "{p \\in Permutations(S) : TRUE} \\cup Permutations(T)"));
            QVERIFY(listed > 4);
            QCOMPARE(countOf(modelOver(4, "<<{}, {}>>", next, "Permutations(S) \\cup Permutations(T)")), listed);
        }
    }

    // Some states are settled by the light variable alone, and the others need labelling.
    void aLightVariableBesideAHeavyOneCountsAsListed() {
        const auto count = [](const std::string& symmetry) {
            return countOf(
                test::modelOf("EXTENDS TLC, FiniteSets, Naturals\nCONSTANT S\nVARIABLES links, on\n"
                              "Init == links = {} /\\ on = [s \\in S |-> FALSE]\n"
                              "Next == \\E a, b \\in S : \\/ on' = [on EXCEPT ![a] = TRUE] /\\ UNCHANGED links\n"
                              "                        \\/ Cardinality(links) < 3 /\\ links' = links \\cup {<<a, b>>} "
                              "/\\ UNCHANGED on\n"
                              "Sym == " +
                                  symmetry,
                              "CONSTANT S = {a, b, c, d, e} INIT Init NEXT Next SYMMETRY Sym CHECK_DEADLOCK FALSE"));
        };
        QVERIFY(count("Permutations(S)") > 500);
        QCOMPARE(count("Permutations(S)"), count("{p \\in Permutations(S) : TRUE}"));
    }

    void aGoalThatNamesAValueIsStillFound() {
        const check::CheckResult result = check::findPath(*modelOver(12, "{}", "x' = x \\cup {a}"), "x = {s7, s9}");
        QCOMPARE(result.trace.steps.size(), 3U);
    }

    void aSpecThatBreaksALargeSymmetryIsToldOf() {
        const check::CheckResult result = check::check(
            *modelOver(9, "{}", "a # (CHOOSE s \\in S : TRUE) /\\ x' = {a} /\\ x # {CHOOSE s \\in S : TRUE}"));
        QCOMPARE(result.warnings.size(), 1U);
        VERIFY_CONTAINS(result.warnings[0], "breaks the symmetry");
    }
};

TLASTEP_TEST(SymmetryTest)
#include "symmetry_test.moc"
