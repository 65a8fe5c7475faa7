#include "core/explore/tree_replay.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

constexpr NodeId start = ExploredTree::start;

State number(int value) {
    return {Value::small(value)};
}

std::string outline(const ExploredTree& tree) {
    std::string text;
    for (const explore::TreeRow& row : tree.rows())
        text += std::string(row.indent, '>') + tree[row.node].label + ' ';
    return text;
}

/// A tree that is walked in one version of a spec and replayed in others.
class Walk {
public:
    void edit(const std::string& definitions) {
        Diagnostics diagnostics;
        const auto spec = Spec::load(
            "/none/M.tla",
            {.unsavedText = {{"/none/M.tla", "---- MODULE M ----\nEXTENDS Naturals\n" + definitions + "\n===="}}},
            diagnostics);
        model_ = Model::bind(spec, {}, diagnostics);
        explore::Stepper stepper(model_);
        tree.adopt(explore::Vocabulary::of(model_), explore::replayTree(tree, stepper));
    }

    NodeId take(NodeId from, const std::string& state) {
        explore::Stepper stepper(model_);
        if (from != start)
            stepper.goToState(tree[from].snapshot.state);
        const State next = stepper.parseState(state);
        return tree.step(from, stepper.stepTo(next).value());
    }

    std::string stateOf(NodeId id) const {
        return tree[id].lost
                   ? "lost: " + *tree[id].lost
                   : QString::fromStdString(model_->stateText(tree[id].snapshot.state)).simplified().toStdString();
    }

    ExploredTree tree;

private:
    std::shared_ptr<const Model> model_;
};

} // namespace

class ExploredTreeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyForksIndent() {
        ExploredTree tree;
        const NodeId a = tree.step(start, {"a", number(0)});
        const NodeId b = tree.step(a, {"b", number(1)});
        tree.step(b, {"c", number(2)});
        COMPARE_TEXT(outline(tree), "a b c ");
        const NodeId d = tree.step(a, {"d", number(3)});
        tree.step(d, {"e", number(4)});
        tree.step(d, {"f", number(5)});
        tree.step(a, {"g", number(6)});
        COMPARE_TEXT(outline(tree), "a >d >>f >e >g b c ");
        QCOMPARE(tree.step(a, {"d", number(3)}), d);
    }

    void forwardFollowsTheLastVisit() {
        ExploredTree tree;
        const NodeId a = tree.step(start, {"a", number(0)});
        const NodeId b = tree.step(a, {"b", number(1)});
        const NodeId c = tree.step(a, {"c", number(2)});
        QCOMPARE(tree.next(a), b);
        tree.visit(c);
        QCOMPARE(tree.lineThrough(a), (std::vector{a, c}));
    }

    void aCopyIsNotDisturbedByLaterSteps() {
        ExploredTree tree;
        for (NodeId last = start; last < 600;)
            last = tree.step(last, {"a", number(static_cast<int>(last))});
        const ExploredTree copy = tree.copyForReading();
        const std::string before = outline(copy);
        tree.setNote(tree.step(300, {"b", number(0)}), "new");
        tree.setPruned(500, true);
        COMPARE_TEXT(outline(copy), before);
        QCOMPARE(tree.rows().size(), 500U);
    }

    void pruningHidesAndUndoes() {
        ExploredTree tree;
        const NodeId a = tree.step(start, {"a", number(0)});
        const NodeId b = tree.step(a, {"b", number(1)});
        tree.step(b, {"c", number(2)});
        const NodeId again = tree.step(a, {"d", number(1)});
        QCOMPARE(tree[again].sameAs, b);
        tree.setPruned(b, true);
        COMPARE_TEXT(outline(tree), "a d ");
        QCOMPARE(tree[again].sameAs, start);
        tree.setPruned(b, false);
        COMPARE_TEXT(outline(tree), "a >d b c ");
    }

    void anEditKillsAStepAndUndoRevivesIt() {
        const std::string head = "VARIABLE x\nInit == x = 0\nReset == x' = 0\nUp(n) == ";
        const std::string tail = "x' = x + n\nNext == Reset \\/ \\E n \\in 1..2 : Up(n)";
        Walk walk;
        walk.edit(head + tail);
        const NodeId first = walk.take(start, "x = 0");
        const NodeId one = walk.take(first, "x = 1");
        const NodeId two = walk.take(first, "x = 2");
        const NodeId after = walk.take(two, "x = 0");
        walk.tree.setNote(one, "kept");

        walk.edit(head + "n < 2 /\\ x' = x + 10 * n\nNext == Reset \\/ \\E n \\in 1..2 : Up(n)");
        COMPARE_TEXT(walk.stateOf(one), "/\\ x = 10");
        COMPARE_TEXT(walk.tree[one].note, "kept");
        COMPARE_TEXT(walk.stateOf(two), "lost: needs n < 2");
        COMPARE_TEXT(walk.stateOf(after), "lost: ");
        QCOMPARE(walk.tree.nearestLive(after), first);

        walk.edit(head + tail);
        COMPARE_TEXT(walk.stateOf(one) + walk.stateOf(two) + walk.stateOf(after), "/\\ x = 1/\\ x = 2/\\ x = 0");
    }

    void aChoiceIsRememberedThroughAnEditThatRemovesIt() {
        const std::string head = "VARIABLE x\nInit == x = 0\nPick == x' \\in ";
        Walk walk;
        walk.edit(head + "1..5000\nNext == Pick");
        const NodeId picked = walk.take(walk.take(start, "x = 0"), "x = 4000");
        walk.edit(head + "1..3\nNext == Pick");
        COMPARE_TEXT(walk.stateOf(picked), "lost: can no longer make its choice in x' \\in 1..3");
        walk.edit(head + "1..5000\nNext == Pick");
        COMPARE_TEXT(walk.stateOf(picked), "/\\ x = 4000");
    }

    void stepsSurviveRenamingMovingAndANewVariable() {
        Walk walk;
        walk.edit(
            "VARIABLE x\nInit == x = 0\nUp == x' = x + 1\nNext == \\/ Up\n        \\/ x' = 7\n        \\/ x' = 8");
        const NodeId up = walk.take(walk.take(start, "x = 0"), "x = 1");
        const NodeId eight = walk.take(up, "x = 8");
        walk.edit("\nVARIABLE x\nStart == x = 0\nInit == Start\nRise == x' = x + 1\nNext == \\/ Rise\n        \\/ x' = "
                  "7\n        \\/ x' = 8");
        COMPARE_TEXT(walk.tree[up].label, "Rise");
        COMPARE_TEXT(walk.stateOf(eight), "/\\ x = 8");
        walk.edit("VARIABLES y, x\nInit == x = 0 /\\ y = 5\nRise == x' = x + 1 /\\ y' = 6\nNext == Rise");
        COMPARE_TEXT(walk.stateOf(up), "/\\ y = 6 /\\ x = 1");
        QVERIFY(walk.tree[eight].lost);
    }

    void aStepKeepsItsChoicesOrIsLost_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("outcome");
        const QString chooses = R"(Next == x = 0 /\ \E k \in 1..3 : x' = k)";
        QTest::newRow("another effect") << chooses << R"(Next == x = 0 /\ \E k \in 1..3 : x' = 5 - k)"
                                        << "/\\ x = 3";
        QTest::newRow("a guard against it") << chooses << R"(Next == x = 0 /\ \E k \in 1..3 : k # 2 /\ x' = 2)"
                                            << "lost: needs k # 2";
        QTest::newRow("out of the set") << chooses << R"(Next == x = 0 /\ \E k \in {1, 3} : x' = k + 1)"
                                        << "lost: can no longer make its choice in \\E k \\in {1, 3}";
        QTest::newRow("a renamed choice") << chooses << R"(Next == x = 0 /\ \E j \in 1..3 : x' = j + 1)"
                                          << "/\\ x = 3";
        QTest::newRow("a choice that is gone") << chooses << "Next == x' = 2"
                                               << "/\\ x = 2";
        QTest::newRow("gone, to another state")
            << chooses << "Next == x' = 1"
            << "lost: has other choices or cases since the edit, and none of them leads to the same state";
        QTest::newRow("a pick") << "Next == x' \\in 1..3"
                                << "Next == x' \\in {1, 3}"
                                << "lost: can no longer make its choice in x' \\in {1, 3}";
        const QString forks = R"(Next == x' = 1 \/ x' = 2 + x \/ x' = 3)";
        QTest::newRow("disjuncts reordered") << forks << R"(Next == x' = 2 \/ x' = 3 \/ x' = 1 \/ x' = 2 + x)"
                                             << "/\\ x = 2";
        QTest::newRow("its disjunct edited") << forks << R"(Next == x' = 1 \/ x' = 7 + x \/ x' = 3)"
                                             << "/\\ x = 7";
        QTest::newRow("its disjunct blocked") << forks << R"(Next == x' = 1 \/ (x > 0 /\ x' = 2) \/ x' = 3)"
                                              << "lost: needs x > 0";
        QTest::newRow("its disjunct removed") << forks << R"(Next == x' = 1 \/ x' = 3)"
                                              << "lost: is no longer a step of the spec here";
        QTest::newRow("removed, and another added")
            << forks << R"(Next == x' = 1 \/ x' = 3 \/ x' = 99)"
            << "lost: has other choices or cases since the edit, and none of them leads to the same state";
        QTest::newRow("removed from beside a name") << "A == x' = 1\nNext == A \\/ x' = 2 \\/ x' = 3"
                                                    << "A == x' = 1\nNext == A \\/ x' = 3"
                                                    << "lost: is no longer a step of the spec here";
        QTest::newRow("removed inside an action") << R"(Next == x = 0 /\ (x' = 1 \/ x' = 2 \/ x' = 3))"
                                                  << R"(Next == x = 0 /\ (x' = 1 \/ x' = 3))"
                                                  << "lost: took a disjunct that is no longer there";
        const QString named = "A == x' = 2\nB == x' = 1 + 1\nNext == A \\/ B";
        QTest::newRow("its twin is no substitute") << named << "A == x > 0 /\\ x' = 2\nB == x' = 1 + 1\nNext == A \\/ B"
                                                   << "lost: needs x > 0";
        QTest::newRow("nor when it is removed") << named << "B == x' = 1 + 1\nC == x' = 0\nNext == B \\/ C"
                                                << "lost: is no longer a step of the spec here";
        QTest::newRow("regrouped") << named << "A == x' = 4\nB == x' = 2\nG == B \\/ A\nNext == x' = 9 \\/ G"
                                   << "/\\ x = 4";
        QTest::newRow("the other arm of an IF") << "Next == IF x = 0 THEN x' = 2 ELSE x' = 5"
                                                << "Next == IF x > 0 THEN x' = 2 ELSE x' = 5"
                                                << "/\\ x = 5";
    }

    void aStepKeepsItsChoicesOrIsLost() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, outcome);
        const std::string head = "VARIABLE x\nInit == x = 0\n";
        Walk walk;
        walk.edit(head + before.toStdString());
        const NodeId step = walk.take(walk.take(start, "x = 0"), "x = 2");
        const explore::Route taken = *walk.tree[step].route;
        walk.edit(head + after.toStdString());
        COMPARE_TEXT(walk.stateOf(step), outcome.toStdString());
        walk.edit(head + before.toStdString());
        COMPARE_TEXT(walk.stateOf(step), "/\\ x = 2");
        QVERIFY(*walk.tree[step].route == taken);
    }
};

TLASTEP_TEST(ExploredTreeTest)
#include "explored_tree_test.moc"
