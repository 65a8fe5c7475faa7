// Results and Problems.
#include "tests/rows/shown.h"
#include "tests/support/test.h"
#include "ui/rows/problem_rows.h"
#include "ui/rows/result_rows.h"

using namespace tlastep;
using test::shownRows;

namespace {

Place atLine(int line) {
    Place place;
    place.path = "/specs/Ring.tla";
    place.line = line;
    place.column = 3;
    return place;
}

} // namespace

class ReportRowsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void actionsNeverTakenComeFirst() {
        CheckReport report{.result = {.isComplete = true, .actionCounts = {1200, 0, 34}},
                           .actions = {{"Send", atLine(4)}, {"Drop", atLine(9)}, {"Send", atLine(4)}},
                           .end = 5,
                           .conclusion = {.headline = "✗ Safe is violated.", .warnings = {"Drop is idle."}}};
        NodeId reached = 0;
        const Rows rows = resultRows(report, {.goTo = [&](NodeId node) { reached = node; }});
        QCOMPARE(shownRows(rows),
                 "✗ Safe is violated.\n! Drop is idle.\nDrop, line 9 0 ! never taken\nSend, line 4 1,234");
        rows[0].activate();
        QCOMPARE(reached, 5U);

        report.isOutOfDate = true;
        report.result.isComplete = false;
        const Rows old = resultRows(report, {});
        QVERIFY(!old[0].activate && !old[3].select && !shownRows(old).contains("✗"));
        QCOMPARE(shownRows({old[2]}), "Drop, line 9 0 ! not taken before the search ended");
    }

    void aProblemIsFollowedByItsCalls() {
        Diagnostics problems(2);
        problems[0].message = "division by zero";
        problems[0].place = atLine(4);
        problems[0].callChain = {{.call = "Share(0)", .place = atLine(8)}};
        problems[1].severity = Severity::Warning;
        problems[1].message = "n is unused";
        problems[1].place = atLine(2);
        Place shown;
        const Rows rows = problemRows(problems, [&](const Place& place) { shown = place; });
        QCOMPARE(shownRows(rows),
                 "✗ Ring.tla:4:3 division by zero\nin Share(0) Ring.tla:8:3\n! Ring.tla:2:3 n is unused");
        rows[1].activate();
        QVERIFY(shown == atLine(8));
        QCOMPARE(problemsStatus(100, true), "The first 100 problems");
    }
};

TLASTEP_TEST(ReportRowsTest)
#include "report_rows_test.moc"
