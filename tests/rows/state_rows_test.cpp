#include "tests/rows/shown.h"
#include "tests/support/models.h"
#include "tests/support/test.h"
#include "ui/rows/state_rows.h"

using namespace tlastep;
using test::shownRows;

namespace {

struct Sample {
    std::shared_ptr<const Model> model =
        test::modelOf("EXTENDS Naturals\nVARIABLES f, n\nInit == f = 0 /\\ n = 0\nNext == UNCHANGED <<f, n>>");
    explore::Stepper stepper{model};
    explore::Snapshot now{explore::Vocabulary::of(model), {value("[a |-> 1, b |-> 5]"), value("7")}};
    State before{value("[a |-> 1, b |-> 2]"), value("7")};
    VariableRows variables;

    Value value(const std::string& text) { return stepper.evaluate(text); }
    Rows rows(ValueRowStyle style = {}, int rowsInSight = 20) {
        Rows made;
        variables.addTo(made, now, before, std::make_shared<const ValueRowStyle>(std::move(style)), rowsInSight);
        return made;
    }
};

} // namespace

class StateRowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aChangeShowsClosedAndAtItsLeaf() {
        Sample sample;
        QCOMPARE(shownRows(sample.rows(), 1), "f [a |-> 1, b |-> 5] .b: 2 → 5\n> a 1\n> b 5 was 2\nn 7");
        QCOMPARE(shownRows(sample.rows({.changedOnly = true}), 1), "f [a |-> 1, b |-> 5] .b: 2 → 5\n> b 5 was 2");
        QCOMPARE(shownRows(sample.rows({.filter = "7"})), "n 7");
    }

    void aPinComesFirstUntilItIsTakenOut() {
        Sample sample;
        const Pin pin({.root = "f", .keys = {sample.value("\"b\"")}, .text = "f.b"});
        sample.variables.togglePin(pin);
        QCOMPARE(shownRows(sample.rows({.filter = "7"})), "◆ f.b 5 was 2\nn 7");
        sample.variables.togglePin(pin);
        QCOMPARE(shownRows(sample.rows({.filter = "7"})), "n 7");
    }

    void aLargeValueOpensInPagesAndNotAtFirst() {
        Sample sample;
        sample.before = sample.now.state = {sample.value("[i \\in 0..449 |-> 0]"), sample.value("[i \\in 0..1 |-> 0]")};
        const Rows rows = sample.rows();
        QVERIFY(!rows[0].openAtFirst && rows[1].openAtFirst);
        QCOMPARE(shownRows(rows[0].children()), "1 to 200\n201 to 400\n401 to 450");
    }

    void noFilterHidesAViolation() {
        const std::vector<explore::Verdict> verdicts{
            {.name = "TypeOK", .holds = true},
            {.name = "Safe", .index = 1},
            {.kind = explore::Verdict::Kind::Constraint, .name = "Small", .index = 2}};
        std::string explained;
        Rows all;
        addVerdictRows(all, verdicts, {.explain = [&](const explore::Verdict& verdict) { explained = verdict.name; }});
        const QString failing = "✗ Safe is violated why?\n⊘ Small outside this constraint why?";
        QCOMPARE(shownRows(all), "✓ TypeOK\n" + failing);
        all[1].activate();
        COMPARE_TEXT(explained, "Safe");
        Rows filtered;
        addVerdictRows(filtered, verdicts, {.filter = "nothing"});
        QCOMPARE(shownRows(filtered), failing);
    }

    void aWatchShowsItsChangeOrItsError() {
        Sample sample;
        Rows rows;
        addWatchRows(rows, {{"n + 1", {sample.value("8")}, sample.value("3")}, {"f.c", {.error = "no such field"}}},
                     std::make_shared<const ValueRowStyle>());
        QCOMPARE(shownRows(rows), "◇ n + 1 8 was 3\n◇ f.c no such field");
    }

    void aStateIsCopiedAsAFormula() {
        QCOMPARE(stateAsFormula(Sample().now), "/\\ f = [a |-> 1, b |-> 5]\n/\\ n = 7\n");
    }
};

TLASTEP_TEST(StateRowsTest)
#include "state_rows_test.moc"
