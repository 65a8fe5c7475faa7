// Explored, Trace and Compare: the tables with a row for each step.
#include "core/explore/diff.h"
#include "core/trace/read_label.h"
#include "tests/rows/shown.h"
#include "tests/support/models.h"
#include "tests/support/test.h"
#include "ui/rows/comparison_cells.h"
#include "ui/rows/explored_rows.h"
#include "ui/rows/line_model.h"
#include "ui/rows/trace_cells.h"

#include <QAbstractItemModelTester>

using namespace tlastep;
using test::shownCells;

namespace {

struct Walk {
    Walk() {
        for (const auto& [label, x] : {std::pair{"Init", "0"}, {"Send(p10)", "1"}, {"Send(p2)", "2"}, {"Reset", "0"}})
            line.push_back(add(line.empty() ? ExploredTree::start : line.back(), label, x));
    }

    NodeId add(NodeId parent, const std::string& label, const std::string& x) {
        return tree.add(parent,
                        {.label = label, .state = {stepper.evaluate(x)}, .route = trace::LabelReader().routeOf(label)});
    }

    std::shared_ptr<const Model> model = test::modelOf("EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x");
    explore::Stepper stepper{model};
    ExploredTree tree{explore::Vocabulary::of(model)};
    std::vector<NodeId> line;
};

} // namespace

class StepRowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLongCaptionGoesOnBelow() {
        Walk walk;
        walk.tree.add(walk.line[3], {"Handle", {walk.stepper.evaluate("7")}, "HandleTheRequest m=⟨Vote n1→n2 term 2⟩"});
        ExploredRows rows(walk.tree);
        rows.rebuild({.columns = [](const explore::TreeRow&) { return 21; }});
        VERIFY_CONTAINS(shownCells(rows.count(), 1, [&](int row, int column) { return rows.cell(row, column, 0, 0); })
                            .toStdString(),
                        "5 HandleTheRequest\nm=⟨Vote n1→n2 term\n2⟩");
    }

    void remarksFollowTheirStep() {
        Walk walk;
        const NodeId branch = walk.add(walk.line[0], "Jump", "9");
        walk.tree.setMarks(branch, {.violated = "Small", .deadlock = true});
        walk.tree.setNote(walk.line[1], "a note that is too long");
        ExploredRows rows(walk.tree);
        rows.rebuild({.columns = [](const explore::TreeRow&) { return 18; }, .deadlockIsError = false});
        QCOMPARE(
            shownCells(rows.count(), 2,
                       [&](int row, int column) { return rows.cell(row, column, branch, walk.line[2]); }),
            "1 Init |\n2 Jump ◀ |\n✗ violates Small |\n■ the end |\n2 Send(p10) |\n✎ a note that is |\ntoo long |\n"
            "3 Send(p2) ⇄ |\n4 Reset | = 1");
        QCOMPARE(rows.lastRemarkAfter(rows.rowOf(branch)), 3);
        QCOMPARE(rows.status(), "4 steps");
        QCOMPARE(rows.toolTip(8, ExploredRows::seenColumn), "The same as state 1, Init. Click to go there.");
    }

    void aLassoEndsInARowOfItsOwn() {
        Walk walk;
        walk.tree.setLoop(walk.line[3], {.to = walk.line[1], .label = "Send(p10)"});
        PathRows rows(walk.tree);
        const auto shown = [&](std::vector<NodeId> steps) {
            rows.setSteps(std::move(steps), walk.line);
            return shownCells(rows.count(), 2, [&](int row, int column) {
                return rows.cell(row, column, [&](NodeId node, int) { return actionCell(walk.tree[node]); });
            });
        };
        QCOMPARE(shown({walk.line[0], walk.line[3]}), "1 | Init\n4 | Reset\n| ↺ back to state 2 by Send(p10)");
        QCOMPARE(shown({walk.line[2]}), "3 | Send(p2)");
        QCOMPARE(rows.rowOf(walk.line[1]), -1);
    }

    void aFilterSaysWhatItCannotDecide() {
        Walk walk;
        const FilteredPath sends = filterPath(walk.tree, walk.line, "send", "", {});
        QCOMPARE(sends.steps, (std::vector{walk.line[1], walk.line[2]}));
        QCOMPARE(sends.status.text, "2 of 4 states");
        const Reading holds{Value::boolean(true)};
        const Reading fails{.error = "division by zero"};
        const FilteredPath path =
            filterPath(walk.tree, walk.line, "1 % x = 0", "1 % x = 0",
                       [&](const std::string&, NodeId node) { return node == walk.line[1] ? &holds : &fails; });
        QCOMPARE(path.steps, std::vector{walk.line[1]});
        QCOMPARE(path.status.text, "In state 1, the filter fails: division by zero");
        QCOMPARE(filterPath(walk.tree, walk.line, "x > 1", "", {}).emptyText, "A predicate needs the trace's spec");
    }

    void aColumnOfLongValuesShowsTheirChanges() {
        Walk walk;
        const TracedValue value{walk.stepper.evaluate("[a |-> 1, b |-> 2]"),
                                walk.stepper.evaluate("[a |-> 1, b |-> 3]")};
        QCOMPARE(plainText(tracedCell(value, 20, 20)), "[a |-> 1, b |-> 3]");
        QCOMPARE(plainText(tracedCell(value, 60, 20)), ".b: 2 → 3");
        QCOMPARE(plainText(tracedCell(value, 60, 60)), ".b: 2 → 3  in [a |-> 1, b |-> 3]");
        QCOMPARE(plainText(tracedCell({.error = "no field", .isWatch = true}, 20, 20)), "✗ fails");
        QStringList names;
        for (const ValueAddress& column : traceColumns({"x", "y"}, {"x + y", aliasExpression}))
            names += QString::fromStdString(column.text);
        QCOMPARE(names.join(", "), "x + y, x, y, ALIAS");
    }

    void twoPathsAreComparedFromTheirFork() {
        Walk walk;
        const NodeId other = walk.tree.step(walk.line[1], {"Jump", walk.tree[walk.line[2]].snapshot.state});
        QCOMPARE(nearestBranch(walk.tree, walk.line), other);
        ComparisonCells cells(walk.tree);
        cells.setEnds(walk.line.back(), other);
        QCOMPARE(cells.summary(), "They fork after state 2");
        QCOMPARE(shownCells(cells.count(), 4, [&](int row, int column) { return cells.cell(row, column); }),
                 "2 | Send(p10) | Send(p10) | they fork here\n3 | Send(p2) x: 1 → 2 | Jump x: 1 → 2 | = the same "
                 "state\n4 | Reset x: 2 → 0 | | x: 0 ≠ 2");
    }

    void sequencesAreComparedByPosition() {
        Walk walk;
        const auto differences = [&](const char* one, const char* other) {
            QStringList texts;
            for (const explore::Change& change :
                 explore::differencesBetween({"q"}, {walk.stepper.evaluate(one)}, {walk.stepper.evaluate(other)}, 9))
                texts += QString::fromStdString(explore::changeText(change));
            return texts.join("; ");
        };
        QCOMPARE(differences("<<2>>", "<<1, 2>>"), "q: <<2>> → <<1, 2>>");
        QCOMPARE(differences("<<1, 2, 3>>", "<<2, 3, 4>>"), "q[1]: 1 → 2; q[2]: 2 → 3; q[3]: 3 → 4");
    }

    void aCellThatHasGoneIsNotAskedFor() {
        int rows = 0;
        QStringList headers;
        int strays = 0;
        LineModel model;
        model.cell = [&](int row, int column) {
            strays += row >= rows || column >= headers.size() ? 1 : 0;
            return Line{{QString::number(row)}};
        };
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
        connect(&model, &LineModel::rowsAboutToBeRemoved, this,
                [&](const QModelIndex&, int, int last) { model.index(last, 0).data(); });
        for (const auto& [height, width] : {std::pair{3, 2}, {5, 2}, {2, 2}, {1, 1}, {0, 1}, {4, 3}}) {
            model.setShape(rows = height, headers = QStringList(width, "Column"));
            QCOMPARE(model.rowCount(), height);
        }
        QCOMPARE(strays, 0);
        QCOMPARE(model.index(3, 2).data().toString(), "3");
    }
};

TLASTEP_TEST(StepRowsTest)
#include "step_rows_test.moc"
