// Actions with their seats, and Why.
#include "tests/rows/shown.h"
#include "tests/support/models.h"
#include "tests/support/test.h"
#include "ui/rows/action_rows.h"
#include "ui/rows/seating.h"
#include "ui/rows/why_rows.h"

using namespace tlastep;
using test::shownRows;

namespace {

const char* const tillSpec = R"(EXTENDS Naturals
VARIABLE cash
Init == cash = 1
Has(price) == cash >= price
Buy(n) == n # 3 /\ Has(n) /\ cash' = cash - n
Earn == cash < 5 /\ \E k \in 1..2 : cash' = cash + k
Rob == cash = 9 /\ cash' = 0
Next == Earn \/ Rob \/ \E n \in 1..4 : Buy(n))";

struct Till {
    Till() {
        stepper.goToState(stepper.parseState("cash = 1"));
        list = std::make_shared<const explore::ActionList>(stepper.getNextStates());
    }

    Rows rows(std::size_t pageSize, ActionCommands commands = {}) const {
        return actionRows(list, {"cash"}, stepper.state(), pageSize, std::move(commands));
    }

    explore::Stepper stepper{test::modelOf(tillSpec)};
    std::shared_ptr<const explore::ActionList> list;
};

/// Each word is a row, whose first letter is its slot. A gap is `_`.
QString seated(Seating& seating, const QString& words, int mostBlank = 10) {
    Rows rows;
    for (const QString& word : words.split(' '))
        rows.emplace_back(textRow(word, {{word}})).slot = word.left(1);
    QStringList shown;
    for (const Row& row : seating.arrange(std::move(rows), {40, 1}, mostBlank))
        shown += row.isGap ? "_" : plainText(row.line());
    return shown.join(' ');
}

} // namespace

class ActionRowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void disabledInstancesFold() {
        const QString folded = "● Earn k=1 cash: 1 → 2\n● Earn k=2 cash: 1 → 3\n● Buy(1) cash: 1 → 0\n"
                               "○ Rob needs cash = 9 cash is 1\n▸ Buy 3 disabled 2 need cash >= price in Has(n)";
        QCOMPARE(shownRows(Till().rows(10)), folded);
        QCOMPARE(shownRows(Till().rows(10), 1), folded +
                                                    "\n> ○ Buy(2) needs cash >= price cash is 1, price is 2 in Has(n)"
                                                    "\n> ○ Buy(3) needs n # 3 n is 3"
                                                    "\n> ○ Buy(4) needs cash >= price cash is 1, price is 4 in Has(n)");
    }

    void aSeatThatIsLeftGoesAtOnceOnlyToItsOwnSlot() {
        Seating seating;
        QCOMPARE(seated(seating, "a1 b1 c1"), "a1 b1 c1");
        QCOMPARE(seated(seating, "d1 b2 c1"), "_ b2 c1 d1");
        QCOMPARE(seated(seating, "b2 c1 d1 e1"), "e1 b2 c1 d1");
        QCOMPARE(seated(seating, "d1"), "_ _ _ d1");
        QCOMPARE(seated(seating, "d1", 2), "d1");
    }

    void aStepThatTakesAnotherDisjunctKeepsItsSeat() {
        Seating seating;
        seated(seating, "a1\tx a2\tx");
        QCOMPARE(seated(seating, "a2\ty"), "_ a2\ty");
    }

    void aTranslationMayReorderAPhrase() {
        const Line line = phraseLine("%2 after %1, 5%", {{"%2", Tone::Good}, {"b", Tone::Bad}});
        QCOMPARE(plainText(line), "b after %2, 5%");
        QCOMPARE(line.front().tone, Tone::Bad);
    }

    void aRowTakesItsOwnStep() {
        std::string taken;
        const Till till;
        const Rows rows = till.rows(2, {.take = [&](const explore::Step& step) { taken = step.caption; }});
        rows.at(1).activate();
        COMPARE_TEXT(taken, "Earn k=2");
        QCOMPARE(plainText(rows.at(2).line()), "More enabled actions…");
    }

    void aStepIsExplainedInTheOrderOfItsText() {
        Till till;
        const auto explanation = std::make_shared<const explore::Explanation>(
            till.stepper.explainStep(till.list->actions.at(0).steps.at(1)));
        QCOMPARE(shownRows(stepRows(explanation, {})),
                 "with k = 2\n✓ cash < 5\n✓ \\E k \\in 1..2 : cash' = cash + k\nreads cash\nchanges cash");
    }
};

TLASTEP_TEST(ActionRowsTest)
#include "action_rows_test.moc"
