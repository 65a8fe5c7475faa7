// Variables that are split into slots, and sets that are bits, change no answer.
#include "core/check/shortcuts/slot_choice.h"
#include "core/model/compiled_model.h"
#include "tests/check/summary.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <set>

using namespace tlastep;
using namespace tlastep::test;

namespace {

const char* const slottedPreamble = R"(EXTENDS Integers, FiniteSets, Sequences, TLC
VARIABLES pc, link, node, turn
P == 1..2
Other(p) == 3 - p
Board == link
Peek(g, k) == g[k]
Store(v, k, e) == v' = [v EXCEPT ![k] = e]
Init == /\ pc = [p \in P |-> 0] /\ link = [p \in P |-> [q \in P |-> 0]] /\ turn \in P
        /\ node = [n \in {"n1", "n2"} |-> [up |-> FALSE, log |-> <<>>]]
Name(p) == IF p = 1 THEN "n1" ELSE "n2"
)";

std::string slotRead() {
    return oneOf({"pc[p]", "pc[p]", "pc[Other(p)]", "link[p][Other(p)]", "Board[Other(p)][p]", "pc[turn]", "1", "turn",
                  "link[p][turn]", "Peek(link[p], 1)", "Len(node[Name(p)].log)", "(LET r == link[p] IN r[p])",
                  "(LET At(k) == pc[k] IN At(1) + At(2))", "Cardinality({w \\in P : link[p][w] > 0})"});
}

std::string slottedAction(bool isRisky) {
    std::string text;
    const auto add = [&](const char* pattern) {
        const std::string first = slotRead();
        text += "  /\\ " + fmt::format(fmt::runtime(pattern), first, slotRead()) + "\n";
    };
    add(oneOf({"TRUE", "{0} <= {1}", "pc[p] = 0", "({0} = 0 \\/ {1} = 1)", "~node[Name(p)].up", "{0} # 1",
               "ENABLED (pc' = [pc EXCEPT ![p] = {0}] /\\ pc'[p] <= {1})"}));
    add(oneOf({"UNCHANGED pc", "pc' = [pc EXCEPT ![p] = (@ + 1) % 2]", "pc' = [pc EXCEPT ![p] = {0} % 2]", "pc' = pc",
               "IF {0} = 0 THEN pc' = [pc EXCEPT ![Other(p)] = 1] ELSE UNCHANGED pc", "Store(pc, p, {0} % 2)"}));
    add(oneOf({"UNCHANGED link", "link' = [link EXCEPT ![p][Other(p)] = {0} % 2, ![Other(p)][p] = pc'[p]]",
               "link' = IF {0} < {1} THEN [link EXCEPT ![p][p] = 1 - @] ELSE link",
               "Board' = [Board EXCEPT ![p][turn] = 0]", "link' = [link EXCEPT ![p] = [q \\in P |-> {0} % 2]]"}));
    add(isRisky ? oneOf({"node' = [node EXCEPT ![Name(p)] = IF {0} + {1} > 2 THEN [up |-> TRUE] ELSE @]",
                         "node' = IF {0} + {1} > 2 THEN node @@ (\"n3\" :> 0) ELSE node",
                         "node' = [node EXCEPT ![Name(p)].up = IF {0} + {1} > 2 THEN Nat ELSE @]",
                         "node' = [node EXCEPT ![ToString({0})] = 0]"})
                : oneOf({"UNCHANGED node", "node' = [node EXCEPT ![Name(p)].up = ~@]",
                         "node' = [node EXCEPT ![Name(p)].log = IF @ = <<>> THEN <<0>> ELSE Tail(@)]"}));
    add(oneOf({"UNCHANGED turn", "UNCHANGED turn", "turn' = p", "turn' \\in P /\\ (link' # link \\/ {0} = 0)"}));
    return text;
}

std::string slottedSpec() {
    std::string text = slottedPreamble;
    text += "A(p) ==\n" + slottedAction(false);
    text += "B(p) ==\n" + slottedAction(false);
    text += "C(p) ==\n" + slottedAction(below(3) == 0);
    text += "Next == \\E p \\in P : A(p) \\/ B(p) \\/ C(p)\n";
    const auto predicate = [] {
        const std::string first = slotRead();
        return fmt::format(
            fmt::runtime(
                oneOf({"\\A p \\in P : {0} + {1} < 4", "\\A p, q \\in P : link[p][q] + {0} < 3", "pc \\in [P -> 0..1]",
                       "link \\in [P -> [P -> 0..1]]", "link \\in [P -> {{<<0, 0>>, <<0, 1>>, <<1, 0>>}}]",
                       "node \\in [{{\"n1\", \"n2\"}} -> [up : BOOLEAN, log : Seq({{0}})]]",
                       "node \\in [n1 : [up : BOOLEAN, log : {{<<>>}}], n2 : [up : BOOLEAN, log : Seq(Nat)]]",
                       "\\A p \\in P : 2 \\div (3 - {0} - {1}) < 5"})),
            first, slotRead());
    };
    text += "Inv == " + predicate() + "\n";
    return text + "Small == " + predicate();
}

std::string mailSpec() {
    const auto message = [] {
        return oneOf({"[type |-> \"a\", n |-> k]", "[type |-> \"b\", n |-> k]", "[type |-> \"b\", n |-> k, to |-> {k}]",
                      "[type |-> \"a\", n |-> k + 1]", "[type |-> \"c\", n |-> 0, to |-> {}]", "[type |-> \"d\"]"});
    };
    const auto condition = [&] {
        return fmt::format(
            fmt::runtime(
                oneOf({"TRUE", "{0} \\in mail", "{0} \\notin mail", "\\E m \\in mail : m.type = \"b\" /\\ m.n = k",
                       "\\A m \\in mail : m.type = \"a\" => m.n # k", "\\E m \\in mail : m.n = k /\\ m.type = \"b\"",
                       "Cardinality({{m \\in mail : m.type = \"a\" /\\ m.n = k}}) = 0",
                       "Cardinality(mail) < 8 \\/ [type |-> \"a\", n |-> \"x\"] \\in mail"})),
            message());
    };
    std::string text = R"(EXTENDS Integers, FiniteSets
VARIABLE mail
Init == mail = [type : {"a", "b"}, n : {0, 4}] \cup {[type |-> "c", n |-> 1, to |-> {}]}
Inv == mail \subseteq [type : {"a", "b"}, n : 0..4] \cup [type : {"b", "c"}, n : 0..2, to : SUBSET (0..2)]
Next == \E k \in 0..2 :
)";
    for (const char* operation : {"\\cup", "\\cup", "\\"}) {
        const std::string guard = condition();
        text += fmt::format("  \\/ ({}) /\\ mail' = mail {} {{{}}}\n", guard, operation, message());
    }
    return text;
}

void expectSameChecks(const Model& model, std::set<check::Outcome>& outcomes) {
    const check::CheckResult plain = check::check(model, {.workers = 1, .haste = plainly});
    outcomes.insert(plain.outcome);
    RC_ASSERT(summary(model, check::check(model, {.workers = 1, .haste = {.preparesAfter = below(30)}})) ==
              summary(model, plain));
    RC_ASSERT(summary(model, check::check(model, {.workers = 3, .haste = atOnce})) == summary(model, plain));
}

/// The cells of a row, as chosen from the initial states.
std::size_t cellsChosenFor(const std::string& spec) {
    const auto model = modelOf(spec);
    const model::CompiledModel& compiled = model->compiled();
    const auto context = compiled.newContext();
    const value::Workspace::Use use(context->workspace);
    check::StateTable table(compiled.variables.size(), {});
    context->enterNoState();
    context->run(compiled.program->compile(*compiled.init.expr, eval::Mode::Init), [&] {
        std::vector<value::ValueId> row;
        context->store.addIds(context->completeNext({}, {}), row);
        row.push_back(check::noState);
        table.add(table.hash(row.data()), row.data());
        return true;
    });
    return check::RowLayout(context->store, check::chooseSlots(*context, *compiled.next.expr, table)).cells().size();
}

} // namespace

class SlotsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void splitsWhatIsReachedByConstantKeys() {
        const std::string square = "EXTENDS Integers\nVARIABLE f\nInit == f = [i \\in 1..3 |-> [j \\in 1..2 |-> 1]]\n";
        QCOMPARE(cellsChosenFor(square + "Next == \\E i \\in 1..3, j \\in 1..2 : f' = [f EXCEPT ![i][j] = 2]"), 6U);
        QCOMPARE(cellsChosenFor(square + "Next == \\E i \\in 1..3 : f' = [f EXCEPT ![i] = <<2, 2>>]"), 3U);
        QCOMPARE(cellsChosenFor(square + "Next == \\E i \\in DOMAIN f : f' = [f EXCEPT ![i] = <<2, 2>>]"), 1U);
        QCOMPARE(cellsChosenFor("VARIABLE f\nInit == f \\in {<<1, 2>>, <<1, 2, 3>>}\nNext == f' = [f EXCEPT ![1] = 0]"),
                 1U);
    }

    void slotsChangeNoCheck() {
        std::set<check::Outcome> outcomes;
        std::size_t mostCells = 0;
        QVERIFY(rc::check([&] {
            const std::string spec = slottedSpec();
            const std::string config =
                std::string("INIT Init NEXT Next CHECK_DEADLOCK FALSE ") +
                oneOf({"", "INVARIANT Inv", "CONSTRAINT Small", "CONSTRAINT Small INVARIANT Inv"});
            RC_LOG() << spec << "\n" << config << "\n";
            mostCells = std::max(mostCells, cellsChosenFor(spec));
            expectSameChecks(*modelOf(spec, config), outcomes);
        }));
        QVERIFY2(outcomes.size() == 3, "some must pass, some break the invariant and some fail");
        QVERIFY2(mostCells >= 11, "some spec must have each function split to its leaves");
    }

    void slotsThatRunOutOfCodesAreWidenedAndThenGivenUp() {
        const auto model = modelOf("EXTENDS Integers\nVARIABLE f\nInit == f = <<0, 0>>\n"
                                   "Next == f[1] < 66000 /\\ f' = [f EXCEPT ![1] = @ + 1]\nInv == f[2] = 0",
                                   "INIT Init NEXT Next INVARIANT Inv CHECK_DEADLOCK FALSE");
        const check::CheckResult result = check::check(*model, {.workers = 1, .haste = atOnce});
        QCOMPARE(result.outcome, check::Outcome::Success);
        QCOMPARE(result.figures.distinct, 66'001U);
        QCOMPARE(result.figures.generated, 66'001U);
    }

    void bitsChangeNoCheck() {
        std::set<check::Outcome> outcomes;
        QVERIFY(rc::check([&] {
            const std::string spec = mailSpec();
            RC_LOG() << spec << "\n";
            expectSameChecks(
                *modelOf(spec, std::string("INIT Init NEXT Next CHECK_DEADLOCK FALSE ") + oneOf({"", "INVARIANT Inv"})),
                outcomes);
        }));
        QVERIFY2(outcomes.size() == 3, "some must pass, some break the invariant and some fail");
    }
};

TLASTEP_TEST(SlotsTest)
#include "slots_test.moc"
