// Nothing moves under the pointer, and the lower pane takes the room that it needs.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/text.h"

#include <QRandomGenerator>
#include <QScrollBar>

using namespace tlastep;
using test::Desk;

namespace {

/// Where each enabled step is in the window, by its caption.
QMap<QString, QRect> stepPlaces(const Desk& desk) {
    const auto& view = desk.the<QAbstractItemView>("Actions");
    QMap<QString, QRect> places;
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        const QModelIndex index = view.model()->index(row, 0);
        if (const QString line = index.data().toString(); line.contains("● "))
            places[line.section("● ", 1).section("  ", 0, 0)] =
                view.visualRect(index).translated(view.viewport()->mapTo(&desk.window, QPoint()));
    }
    return places;
}

/// Clicks steps that are in sight, and names those that were enabled before and after one, but not in one place.
QStringList movedInAWalk(Desk& desk, int steps, int& compared) {
    QRandomGenerator random(1);
    QStringList moved;
    desk.clickRow("Actions", "● ");
    for (int step = 0; step < steps; ++step) {
        const QWidget& list = *desk.the<QAbstractItemView>("Actions").viewport();
        const QRect seen(list.mapTo(&desk.window, QPoint()), list.size());
        const QMap<QString, QRect> before = stepPlaces(desk);
        QList<QRect> choices = before.values();
        choices.removeIf([&](const QRect& place) { return !seen.contains(place.topLeft() + QPoint(30, 8)); });
        if (choices.isEmpty())
            break;
        const QRect chosen = choices[random.bounded(choices.size())];
        desk.click(desk.window, chosen.topLeft() + QPoint(30, 8));
        const QMap<QString, QRect> after = stepPlaces(desk);
        // The list scrolls if it would show no step at all.
        const bool hadToScroll =
            std::ranges::none_of(
                after.keys(),
                [&](const QString& caption) { return before.contains(caption) && seen.intersects(before[caption]); }) &&
            desk.the<QAbstractItemView>("Actions").verticalScrollBar()->value() > 0;
        for (const QString& caption : after.keys()) {
            compared += before.contains(caption) && !hadToScroll ? 1 : 0;
            if (!hadToScroll && before.value(caption, after[caption]).top() != after[caption].top())
                moved += QString("%1 at step %2").arg(caption).arg(step + 1);
        }
    }
    return moved;
}

void openCounter(Desk& desk) {
    desk.openSpec("Counter", "EXTENDS Naturals\nVARIABLE n\nInit == n = 0\nUp == n' = n + 1\nNext == Up");
    desk.take({"Init"});
}

QPoint firstRowOf(const Desk& desk, const QString& name) {
    const auto& view = desk.the<QAbstractItemView>(name);
    return view.viewport()->mapTo(&desk.window, view.visualRect(view.model()->index(0, 0)).topLeft());
}

int linesIn(const CodeEditor& editor) {
    return editor.viewport()->height() / editor.fontMetrics().lineSpacing();
}

} // namespace

class PlacesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStepKeepsItsPlaceInEveryLesson() {
        int compared = 0;
        for (const Example& example : bundledExamples()) {
            Desk desk;
            desk.click(example.title);
            if (desk.enabledActions().isEmpty())
                continue;
            const QStringList moved = movedInAWalk(desk, 16, compared);
            QVERIFY2(moved.isEmpty(), qPrintable(example.module + ": " + moved.join(", ")));
        }
        QVERIFY2(compared > 100, qPrintable(QString::number(compared)));
    }

    void aStepKeepsItsPlaceAmongManyMessages() {
        Desk desk;
        desk.openSpec("Gossip", R"(EXTENDS Naturals
VARIABLES sent, heard, msgs
Nodes == {"a", "b", "c"}
Init == sent = [n \in Nodes |-> 0] /\ heard = [n \in Nodes |-> 0] /\ msgs = {}
Tell(n) == /\ sent[n] < 5 /\ sent' = [sent EXCEPT ![n] = @ + 1] /\ UNCHANGED heard
           /\ msgs' = msgs \cup {[from |-> n, to |-> o, k |-> sent[n]] : o \in Nodes \ {n}}
Hear(m) == heard' = [heard EXCEPT ![m.to] = @ + 1] /\ msgs' = msgs \ {m} /\ UNCHANGED sent
Forget(n) == heard[n] > 0 /\ heard' = [heard EXCEPT ![n] = 0] /\ UNCHANGED <<sent, msgs>>
Rest(n) == sent[n] = 5 /\ sent' = [sent EXCEPT ![n] = 6] /\ UNCHANGED <<heard, msgs>>
Next == (\E n \in Nodes : Tell(n) \/ Forget(n) \/ Rest(n)) \/ \E m \in msgs : Hear(m))");
        int compared = 0;
        QCOMPARE(movedInAWalk(desk, 30, compared).join(", "), "");
        QVERIFY(compared > 100);
    }

    void anActionThatIsUsedUpLeavesItsPlaceToNoOther() {
        Desk desk;
        desk.click("Bounded queue");
        desk.take({"Init"});
        const QRect place = stepPlaces(desk)["Send(north)"];
        const auto& view = desk.the<QAbstractItemView>("Actions");
        for (int click = 0; click < 4; ++click)
            desk.click(desk.window, place.center());
        VERIFY_HAS(view.indexAt(view.viewport()->mapFrom(&desk.window, place.center())).data().toString(),
                   "○ Send(north)");
        QVERIFY(desk.enabledActions().contains("Receive"));
    }

    void theLowerPaneGrowsWithItsContentAndMovesNoRow() {
        for (const QString pane : {"Trace", "Story"}) {
            Desk desk;
            openCounter(desk);
            desk.click("Show " + pane);
            const int small = desk.the(pane + " pane").height();
            QVERIFY(small < 110);
            const QList<QPoint> places{firstRowOf(desk, "Actions"), firstRowOf(desk, "Explored")};
            for (int step = 0; step < 14; ++step) {
                desk.take({"Up"});
                QCOMPARE(QList<QPoint>({firstRowOf(desk, "Actions"), firstRowOf(desk, "Explored")}), places);
            }
            QCOMPARE(desk.the(pane + " pane").height(), 720 * 32 / 100);
        }
    }

    void aPaneWithLittleToShowIsLow() {
        Desk desk;
        openCounter(desk);
        for (const QString pane : {"Picture", "Graph", "Why", "Results", "Console", "Compare", "Problems", "Search"}) {
            desk.click("Show " + pane);
            QVERIFY2(desk.the(pane + " pane").height() < 120, qPrintable(pane));
        }
    }

    void aDraggedEdgeStays() {
        Desk desk;
        openCounter(desk);
        desk.click("Show Trace");
        const QPoint edge(200, desk.the("Trace pane").y() - 1);
        QTest::mousePress(desk.window.windowHandle(), Qt::LeftButton, {}, edge);
        QTest::mouseMove(desk.window.windowHandle(), edge - QPoint(0, 200));
        desk.waitUntil([&] { return desk.the("Trace pane").height() > 200; });
        QTest::mouseRelease(desk.window.windowHandle(), Qt::LeftButton, {}, edge - QPoint(0, 200));
        const int chosen = desk.the("Trace pane").height();
        desk.click("Show Problems");
        desk.click("Show Trace");
        QCOMPARE(desk.the("Trace pane").height(), chosen);
    }

    void aLessonLeavesRoomForItsSpec() {
        Desk desk;
        desk.click("Double charge");
        desk.click("Check");
        QVERIFY(desk.shows("Picture") && !desk.notice().isEmpty());
        QVERIFY(linesIn(desk.editor("DoubleCharge.tla")) >= 20);
        for (int step = 0; step < 4; ++step)
            desk.press("Ctrl++");
        const int lines = linesIn(desk.editor("DoubleCharge.tla"));
        const QVariant style = desk.the("Check").property("toolButtonStyle");
        desk.press("Ctrl+0");
        QVERIFY(lines >= 10);
        QCOMPARE(style.toInt(), Qt::ToolButtonTextBesideIcon);
    }

    void aPictureComesBackToItsHeight() {
        Desk desk;
        desk.click("Double charge");
        QTRY_VERIFY(desk.the("Picture pane").height() > 120);
        const QRect place = desk.the("Picture pane").geometry();
        QVERIFY(place.height() <= 720 * 32 / 100);
        for (const char* keys : {"F11", "Shift+F11"}) {
            desk.press(keys);
            QTRY_VERIFY(desk.the("Picture pane").height() > 500);
            desk.press(keys);
            QTRY_COMPARE(desk.the("Picture pane").geometry(), place);
        }
    }

    void aLongRemarkIsWhole() {
        Desk desk;
        openCounter(desk);
        const QString remark = QString("Many words. ").repeated(20);
        Q_EMIT desk.workbench.requests.remark(remark);
        QCOMPARE(desk.text("Remark"), remark);
        QVERIFY(desk.window.rect().contains(desk.the("Remark").geometry()));
        Q_EMIT desk.workbench.requests.remark("Short.");
        QVERIFY(!desk.shows("Remark"));
        QCOMPARE(desk.text("Status"), "Short.");
    }
};

TLASTEP_WINDOW_TEST(PlacesTest)
#include "places_test.moc"
