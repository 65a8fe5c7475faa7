// A step as a value: its caption, its choices, what it reads and writes, and its own explanation.
#include "core/explore/stepper.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

#include <fmt/format.h>

#include <set>

using namespace tlastep;
using namespace tlastep::test;

namespace {

/// In the first initial state.
explore::Stepper stepperOf(const std::string& units) {
    explore::Stepper stepper(modelOf("EXTENDS Integers, Sequences, TLC\n" + units));
    stepper.goToState(stepper.nextSteps(1).at(0).state);
    return stepper;
}

std::vector<explore::Step> listedSteps(explore::Stepper& stepper) {
    std::vector<explore::Step> steps;
    for (const explore::Action& action : stepper.getNextStates().actions)
        steps.insert(steps.end(), action.steps.begin(), action.steps.end());
    return steps;
}

std::string joined(const std::vector<std::string>& texts) {
    return fmt::to_string(fmt::join(texts, " | "));
}

/// The conjuncts that have none inside them, each with the values of its operands.
void addConjuncts(const explore::Explanation& parent, std::vector<std::string>& texts) {
    for (const explore::Explanation& child : parent.children) {
        if (std::ranges::any_of(child.children, &explore::Explanation::isConjunct)) {
            addConjuncts(child, texts);
        } else if (child.isConjunct) {
            texts.push_back(child.text);
            for (const explore::Explanation& operand : child.children)
                texts.back() += " : " + operand.value;
        }
    }
}

} // namespace

class StepTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void captions_data() {
        QTest::addColumn<QString>("units");
        QTest::addColumn<QString>("expected");
        QTest::newRow("a guard before a name") << R"(On(m) == x' = m
Next == \E m \in 1..2 : \/ m = 1 /\ On(m)
                        \/ m = 2 /\ x' = 7)"
                                               << "On(1) | Next line 7 m=2";
        QTest::newRow("the whole relation guards a name") << R"(On(m) == x' = m
Next == \E m \in 1..3 : m > 1 /\ On(m))"
                                                          << "On(2) | On(3)";
        QTest::newRow("an IF among names") << R"(Odd(m) == x' = m
Even(m) == x' = -m
Next == \E m \in 1..2 : x = 0 /\ IF m = 1 THEN Odd(m) ELSE Even(m))"
                                           << "Odd(1) | Even(2)";
        QTest::newRow("a shared helper") << R"(By(d) == x' = x + d
Up == By(1)
Down == \E d \in 1..2 : By(-d)
Next == Up \/ Down)"
                                         << "Down d=2 | Down d=1 | Up";
        QTest::newRow("definitions that only choose") << R"(Read(m) == x' = m
Stop == x' = 9
Halt == Stop
Receive == \E m \in 1..2 : Read(m)
Either == Receive \/ Halt
Next == Either)"
                                                      << "Read(1) | Read(2) | Stop";
        QTest::newRow("a helper inside a case") << R"(Set(v) == x' = v
Turn == \/ x = 0 /\ Set(1)
        \/ x < 1 /\ Set(2)
Stop == x' = 9
Next == Turn \/ Stop)"
                                                << "Turn line 6 | Turn line 7 | Stop";
        QTest::newRow("choices and picks") << R"(Go(p) == x = 0 /\ \E k \in {5} : x' \in {k, p}
Next == \E p \in {1} : Go(p))"
                                           << "Go(1) k=5 x'=1 | Go(1) k=5 x'=5";
        QTest::newRow("branches inside an action") << R"(Go == /\ x = 0
      /\ \/ x' = 1
         \/ x' = 2
Next == Go)"
                                                   << "Go line 6 | Go line 7";
        QTest::newRow("branches on one line") << R"(Next == x = 0 /\ (x' = 1 \/ x' = 2))"
                                              << "Next #1 | Next #2";
        QTest::newRow("messages")
            << R"(M(d, n) == [mtype |-> "Append", msource |-> "a", mdest |-> d, mterm |-> 2, index |-> n]
Next == x = 0 /\ \E m \in {M("b", 1), M("c", 1), M("c", 2)} : x' = m)"
            << "Next m=⟨Append a→b mterm 2⟩ | Next m=⟨Append a→c mterm 2 index 1⟩ | "
               "Next m=⟨Append a→c mterm 2 index 2⟩";
        QTest::newRow("a set that only lacks something") << R"(Next == x' \in {1..40, (1..40) \ {30}})"
                                                         << "Next x'=⟨without 30⟩ | Next x'=⟨with 30⟩";
        QTest::newRow("long values that differ at the end")
            << R"(Next == x' \in {[k \in 1..30 |-> IF k = 30 THEN v ELSE 0] : v \in 1..2})"
            << "Next x'=⟨[30] 1⟩ | Next x'=⟨[30] 2⟩";
    }

    void captions() {
        QFETCH(QString, units);
        QFETCH(QString, expected);
        explore::Stepper stepper = stepperOf("VARIABLE x\nInit == x = 0\n" + units.toStdString());
        std::vector<std::string> listed;
        for (const explore::Step& step : listedSteps(stepper)) {
            listed.push_back(step.caption);
            const explore::Step found = stepper.stepTo(step.state).value();
            COMPARE_TEXT(found.caption, step.caption);
            QVERIFY(*found.route == *step.route);
        }
        COMPARE_TEXT(joined(listed), expected.toStdString());
    }

    void noTwoCaptionsAreAlike_data() {
        QTest::addColumn<QString>("set");
        QTest::newRow("sets") << R"({s \cup (10..40) : s \in SUBSET (41..46)})";
        QTest::newRow("functions") << R"([{"first", "second", "third", "fourth"} -> {"yes", "no", "perhaps"}])";
        QTest::newRow("nested") << R"([kind : {"put"}, items : SUBSET [key : {"a long key"}, value : 1..3, n : 1..2]])";
        QTest::newRow("strings") << R"({"0123456789012345678901234567890123456789" \o ToString(n) : n \in 1..5})";
    }

    void noTwoCaptionsAreAlike() {
        QFETCH(QString, set);
        explore::Stepper stepper = stepperOf("VARIABLE x\nInit == x = 0\nNext == x' \\in " + set.toStdString());
        std::set<std::string> seen;
        for (const explore::Step& step : listedSteps(stepper))
            QVERIFY2(seen.insert(step.caption).second && !contains(step.caption, "#"), step.caption.c_str());
        QVERIFY(seen.size() >= 5);
    }

    void places_data() {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("reads");
        QTest::addColumn<QString>("writes");
        QTest::newRow("leaves") << R"(f[1].n = 0 /\ f' = [f EXCEPT ![2].n = 5] /\ UNCHANGED s)"
                                << "f[1].n"
                                << "f[2].n";
        QTest::newRow("the old value") << R"(f' = [f EXCEPT ![2].n = @ + 1] /\ s' = s)"
                                       << "f[2].n"
                                       << "f[2].n";
        QTest::newRow("one element") << R"(f' = f /\ \E m \in s : m = 8 /\ s' = (s \ {m}) \cup {9})"
                                     << "s ∋ 8"
                                     << "s ∋ 8 | s ∋ 9";
        QTest::newRow("an element that is not there") << R"(3 \notin s /\ UNCHANGED <<f, s>>)"
                                                      << "s ∋ 3"
                                                      << "";
        QTest::newRow("through a definition") << R"(Second.n = 0 /\ UNCHANGED <<f, s>>)"
                                              << "f[2].n"
                                              << "";
        QTest::newRow("a LET is read whole") << R"(LET r == f[1] IN r.n = 0 /\ r.m = 0 /\ UNCHANGED <<f, s>>)"
                                             << "f[1]"
                                             << "";
        QTest::newRow("a quantifier") << R"((\A k \in DOMAIN f : f[k].m = 0) /\ s # {} /\ UNCHANGED <<f, s>>)"
                                      << "DOMAIN f | f[1].m | f[2].m | s"
                                      << "";
        QTest::newRow("not a branch that failed")
            << R"(f' = f /\ ((f[1].n = 1 /\ s' = s) \/ (f[2].m = 0 /\ s' = s \cup {1})))"
            << "f[2].m"
            << "s ∋ 1";
        QTest::newRow("a copy") << R"(f' = s /\ UNCHANGED s)"
                                << "s"
                                << "f";
    }

    void places() {
        QFETCH(QString, action);
        QFETCH(QString, reads);
        QFETCH(QString, writes);
        explore::Stepper stepper = stepperOf(R"(VARIABLES f, s
Init == f = [k \in 1..2 |-> [n |-> 0, m |-> 0]] /\ s = {7, 8}
Second == f[2]
Next == )" + action.toStdString());
        const explore::Explanation explanation = stepper.explainStep(listedSteps(stepper).at(0));
        COMPARE_TEXT(joined(explanation.reads), reads.toStdString());
        COMPARE_TEXT(joined(explanation.writes), writes.toStdString());
    }

    void theExplanationIsOfThatVeryStep() {
        explore::Stepper stepper = stepperOf(R"(VARIABLE x
Init == x = 0
Next == x < 5 /\ \E k \in 1..3 : k > 1 /\ (x' = k \/ x' = 10 * k))");
        const std::vector<explore::Step> steps = listedSteps(stepper);
        const explore::Explanation last = stepper.explainStep(steps.at(3));
        std::vector<std::string> conjuncts;
        addConjuncts(last, conjuncts);
        COMPARE_TEXT(joined(conjuncts), "x < 5 : 0 | k > 1 : 3 | x' = 10 * k : 30");
        QVERIFY(last.bindings == (std::vector<std::pair<std::string, std::string>>{{"k", "3"}}));
    }

    void aGuardInAHelperHasItsCalls() {
        explore::Stepper stepper = stepperOf(R"(VARIABLE x
Init == x = 0
AtLeast(have, need) == have >= need
CanPay(price) == AtLeast(x, price)
Next == x = 0 /\ \E p \in {2} : CanPay(p) /\ x' = x)");
        const explore::Blocker blocker = stepper.getNextStates().actions.at(0).blockedBy.at(0);
        COMPARE_TEXT(blocker.text, "have >= need");
        QCOMPARE(blocker.calls.size(), 2U);
        COMPARE_TEXT(blocker.calls[0].call, "CanPay(p)");
        COMPARE_TEXT(blocker.example, "p=2");
        QCOMPARE(blocker.calls[1].place.line, 6);
    }
};

TLASTEP_TEST(StepTest)
#include "step_test.moc"
