// What stays in place, what grows with the zoom, and what a screen reader is told.
#include "core/lesson/lesson.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/window/core_translation.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"
#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAccessible>
#include <QApplication>
#include <QLabel>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QTranslator>

using namespace tlastep;
using test::Desk;

namespace {

void openLamp(Desk& desk) {
    desk.openSpec("Lamp",
                  "VARIABLE on\nInit == on = FALSE\nLight == ~on /\\ on' = TRUE\nDim == on /\\ on' = FALSE\n"
                  "Wait == on' = on\nNext == Light \\/ Dim \\/ Wait\nDark == ~on",
                  "INIT Init NEXT Next INVARIANT Dark");
}

QList<QRect> paneRects(const Desk& desk) {
    QList<QRect> rects;
    for (const char* name : {"Actions pane", "State pane", "Explored pane"})
        rects += desk.the(name).geometry();
    return rects << QRect(desk.the("Lamp.tla").mapTo(&desk.window, QPoint()), QSize());
}

QList<int> rowTops(const Desk& desk) {
    const auto& view = desk.the<QAbstractItemView>("Actions");
    QList<int> tops;
    for (int row = 0; row < view.model()->rowCount(); ++row)
        tops += view.visualRect(view.model()->index(row, 0)).top();
    return tops;
}

void collect(QAccessibleInterface& node, QStringList& said, QStringList& nameless) {
    if (node.state().invisible)
        return;
    said += node.text(QAccessible::Name).simplified();
    if (node.state().focusable && said.back().isEmpty() && node.object() != nullptr)
        nameless += node.object()->metaObject()->className();
    for (int index = 0; index < node.childCount(); ++index)
        if (QAccessibleInterface* child = node.child(index))
            collect(*child, said, nameless);
}

/// Every text in brackets, and a third longer.
class LongerLanguage : public QTranslator {
public:
    LongerLanguage() {
        QApplication::installTranslator(this);
        translateCore();
    }

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* /*hint*/, int /*count*/) const override {
        const QString text(source);
        const bool isOurs = QByteArray(context) == "QObject" || QByteArray(context) == "core";
        return isOurs ? "⟦" + text + QString(text.size() / 3, u'ø') + "⟧" : QString();
    }
};

void collectUntranslated(const QList<QAction*>& actions, QStringList& found) {
    for (const QAction* action : actions) {
        if (!action->text().isEmpty() && !action->text().startsWith("⟦") && !action->text().contains(".cfg"))
            found += action->text();
        // The bundled lessons are read once, which an earlier test may have done.
        if (action->menu() != nullptr && !action->text().contains("e&xample"))
            collectUntranslated(action->menu()->actions(), found);
    }
}

QStringList clippedIn(const QWidget& window) {
    QStringList clipped;
    for (const QWidget* each : window.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(each);
        const bool isRigid = label != nullptr ? !label->wordWrap() && dynamic_cast<const ElidedLabel*>(label) == nullptr
                                              : qobject_cast<const QAbstractButton*>(each) != nullptr;
        if (isRigid && each->isVisible() && each->property("text").toString().contains("⟦") &&
            each->width() < each->sizeHint().width())
            clipped += each->property("text").toString();
    }
    return clipped;
}

} // namespace

class LookTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void menusHaveTheSystemsKeysAndRoles() {
        Desk desk;
        QList<QKeySequence> keys;
        QStringList withRoles;
        for (const QAction* menu : desk.window.menuBar()->actions()) {
            for (const QAction* command : menu->menu()->actions()) {
                keys += command->shortcuts();
                if (command->menuRole() != QAction::NoRole)
                    withRoles += command->text();
            }
        }
        COMPARE_ROWS(withRoles, {"&Quit", "&About tlastep"});
        for (const QKeySequence& key : keys + QKeySequence::keyBindings(QKeySequence::Close))
            QVERIFY2(keys.count(key) == 1, qPrintable(key.toString()));
    }

    void neitherAStepNorANoticeMovesAnything() {
        Desk desk;
        openLamp(desk);
        desk.take({"Init"});
        const QList<QRect> panes = paneRects(desk);
        const QList<int> tops = rowTops(desk);
        desk.take({"Light"});
        QCOMPARE(rowTops(desk), tops);
        QVERIFY(desk.rows("Actions")[0].startsWith("○ Light") && desk.rows("Actions")[1].startsWith("● Dim"));
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "Dark is violated");
        QCOMPARE(paneRects(desk), panes);
    }

    void aPresentationIsLargeAndLeavesTheLayoutAsItWas() {
        Desk desk;
        openLamp(desk);
        desk.take({"Init"});
        const QList<QRect> panes = paneRects(desk);
        const int rowHeight = rowTops(desk)[1];
        desk.press("Shift+F11");
        QVERIFY(!desk.shows("Lamp.tla") && desk.shows("State") && desk.shows("Explored"));
        QVERIFY(rowTops(desk)[1] > rowHeight * 5 / 4);
        desk.take({"Light"});
        desk.press("Shift+F11");
        QCOMPARE(paneRects(desk), panes);
        QCOMPARE(rowTops(desk)[1], rowHeight);
        QCOMPARE(desk.window.size(), QSize(1280, 720));
    }

    void aLongerLanguageClipsNothing() {
        const LongerLanguage language;
        Desk desk;
        openLamp(desk);
        QStringList faults;
        collectUntranslated(desk.window.menuBar()->actions(), faults);
        for (const char* keys : {"Return", "F5", "Alt+1", "Alt+2", "Alt+3", "Alt+4", "Alt+5", "Alt+6", "Alt+7", "Alt+8",
                                 "Alt+9", "Alt+0", "Ctrl+M"}) {
            desk.press(keys);
            faults += clippedIn(desk.window);
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(" | ")));
        QCOMPARE(desk.window.size(), QSize(1280, 720));
    }

    void theCoreSpeaksTheWindowsLanguage() {
        const LongerLanguage language;
        Desk desk;
        openLamp(desk);
        desk.press("F5");
        VERIFY_HAS(desk.notice(), "⟦Invariant Dark is violated.");
        desk.retype("Lamp.tla", "Dark == ~on", "Dark == ~unheard");
        desk.press("F5");
        QStringList said;
        QStringList nameless;
        collect(*QAccessible::queryAccessibleInterface(&desk.window), said, nameless);
        VERIFY_HAS(said.join(" | "), "⟦unknown name unheard");
        const lesson::Lesson lesson = lesson::readLesson(
            Source("Lamp.lesson", "{\"title\": \"Lamp\", \"text\": \"A lamp.\", \"goals\": [{\"kind\": \"deadlock\", "
                                  "\"task\": \"Get stuck.\", \"shows\": \"It can.\"}]}"));
        VERIFY_HAS(QString::fromStdString(lesson.goals.at(0).task), "⟦Get stuck.");
    }

    void aCountIsAPluralForTheTranslator() {
        QCOMPARE(counted(1, Noun::Step) + ", " + counted(12'000, Noun::Step), "1 step, 12,000 steps");
        const LongerLanguage language;
        QVERIFY(counted(2, Noun::Step).startsWith("⟦2 step"));
    }

    void theSteppingLoopCanBeHeard() {
        Desk desk;
        openLamp(desk);
        desk.take({"Init", "Light"});
        QStringList said;
        QStringList nameless;
        collect(*QAccessible::queryAccessibleInterface(&desk.window), said, nameless);
        QCOMPARE(nameless.join(' '), "");
        for (const char* part : {"● Dim on: TRUE → FALSE", "○ Light needs ~on", "State 2", "2 Light", "Back"})
            QVERIFY2(!said.filter(part).isEmpty(), qPrintable(said.join(" | ")));
    }
};

TLASTEP_WINDOW_TEST(LookTest)
#include "look_test.moc"
