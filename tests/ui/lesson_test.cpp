// The course as a student meets it: goals, hints, progress, pictures that take steps, and a teacher's own lesson.
#include "core/text/text_file.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/files/lesson_copies.h"

#include <QAbstractButton>
#include <QLabel>
#include <QSettings>

using namespace tlastep;
using test::Desk;

namespace {

std::filesystem::path writeDialLesson(const Desk& desk, const std::string& kind = "reach") {
    desk.folder.write("Dial.tla", R"(---- MODULE Dial ----
EXTENDS Naturals, SVG
VARIABLE n
Init == n = 0
Up == n < 2 /\ n' = n + 1
Down == n > 0 /\ n' = n - 1
Next == Up \/ Down
AnimView == Group(<<Rect(0, 0, 50, 50, [data_step |-> "Down"]), Rect(50, 0, 50, 50, [data_step |-> "U*"])>>, <<>>)
====
)");
    desk.folder.write("Dial.cfg", "INIT Init NEXT Next");
    return desk.folder.write("Dial.lesson", R"({"title": "Dial", "text": "<img src=x> <b>Turn</b> it.", "goals": [
        {"kind": ")" + kind + R"(", "states": ["n = 2"], "task": "Get to 2.", "shows": "It turns."}]})");
}

} // namespace

class LessonWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { cleanup(); }

    void cleanup() {
        QSettings().remove("lessons");
        std::filesystem::remove_all(dataFolder() / "examples");
    }

    void aSolvedLessonIsKeptAndOffersTheNext() {
        Desk desk;
        QCOMPARE(desk.text("Progress"), QString("0 of %1 lessons solved").arg(bundledExamples().size()));
        desk.click("Next lesson");
        QVERIFY(desk.shows("Picture") && !desk.shows("Goal verdict") && !desk.shows("Go on"));
        const QRect editor = desk.editor("TrafficLight.tla").geometry();
        desk.click("Hint");
        VERIFY_HAS(desk.text("Hint text"), "Hint 1 of 2: The light changes");
        desk.click("Hint");
        VERIFY_HAS(desk.text("Hint text"), "Hint 2 of 2: Take PressButton");

        desk.take({"Init", "PressButton", "TurnAmber", "TurnRed"});
        VERIFY_HAS(desk.text("Goal verdict"), "✓ Solved. Each click was a step");
        QCOMPARE(desk.editor("TrafficLight.tla").geometry(), editor);
        desk.click("Go on");
        VERIFY_HAS(desk.text("Task"), "Goal 2 of 2");
        desk.take({"PressButton", "TurnGreen"});
        desk.click("Go on");
        VERIFY_HAS(desk.window.windowTitle(), "Turnstile");

        desk.choose("File/Close");
        VERIFY_HAS(desk.text("Progress"), "1 of ");
        QCOMPARE(desk.the("Traffic light").accessibleDescription(), "2 of 2 goals solved");
        QCOMPARE(desk.the<QAbstractButton>("Next lesson").text(), "Go on with: Turnstile");
    }

    void solvedIsOnlyOfTheTextOnScreen() {
        Desk desk;
        desk.click("Lost update");
        desk.click("Check");
        VERIFY_HAS(desk.text("Goal verdict"), "✓ Solved.");
        desk.retype("LostUpdate.tla", R"(pc[c] = "read")", R"(pc[c] = "read" /\ \A d \in Clerks : pc[d] # "write")");
        VERIFY_HAS(desk.text("Goal verdict"), "✓ Solved. Your guard");
        QCOMPARE(desk.the("Goal 1").accessibleName(), "Goal 1: solved earlier");

        desk.patient = false;
        desk.type(" /\\ FALSE");
        QVERIFY(!desk.text("Goal verdict").contains("✓"));
        desk.patient = true;
        desk.settle();
        VERIFY_HAS(desk.text("Goal verdict"), "it must be possible that both clerks finish");

        desk.click("Put the lesson's text back as it came");
        QCOMPARE(desk.the("Goal 1").accessibleName(), "Goal 1: solved");
        QCOMPARE(desk.the("Goal 2").accessibleName(), "Goal 2: solved earlier");
    }

    void aHintComesIntoSightAboveALongError() {
        Desk desk;
        desk.click("Lost update");
        desk.click("Goal 2");
        desk.retype("LostUpdate.tla", R"(pc[c] = "read")", R"(pc[ann] = "read")");
        VERIFY_HAS(desk.text("Goal verdict"), "unknown name ann");
        desk.click("Hint");
        const QWidget& hint = desk.the("Hint text");
        QCOMPARE(hint.visibleRegion().boundingRect().height(), hint.height());
    }

    void aCopyFromAnOlderReleaseKeepsItsEdits() {
        const std::filesystem::path copy = dataFolder() / "examples/TwoLocks/TwoLocks.tla";
        std::filesystem::create_directories(copy.parent_path());
        const std::filesystem::path bundled = test::projectFolder() / "resources/examples/TwoLocks";
        QString text = QString::fromStdString(text::readFileBytes(bundled.string() + ".tla"));
        text::writeFileAtomically(copy, text.replace(R"("printer", "disk")", R"("disk", "printer")").toStdString());
        std::filesystem::copy(bundled.string() + ".cfg", copy.parent_path());
        Desk desk;
        desk.open(copy);
        QCOMPARE(desk.the("Goal 2").accessibleName(), "Goal 2: solved");
        QCOMPARE(desk.the("Goal 1").accessibleName(), "Goal 1: not solved");
    }

    void aTeachersLessonOpensAsACopyWhosePictureTakesSteps() {
        Desk desk;
        desk.drop(writeDialLesson(desk).parent_path());
        QCOMPARE(desk.text("Lesson"), "<img src=x> <b>Turn</b> it.");
        QCOMPARE(desk.the<QLabel>("Lesson").textFormat(), Qt::PlainText);
        QVERIFY(desk.workbench.project.choice().spec.parent_path() != desk.folder.path());

        QWidget& picture = desk.the("Picture");
        const QPoint down = picture.rect().center() - QPoint(30, 0);
        const QPoint up = picture.rect().center() + QPoint(30, 0);
        for (const QPoint point : {down, down, up, down, up, up})
            desk.click(picture, point);
        QCOMPARE(desk.workbench.exploration.node().level, 5U);
        QCOMPARE(desk.text("Goal verdict"), "✓ Solved. It turns.");
    }

    void aFolderOfLessonsIsACourse() {
        Desk desk;
        const std::filesystem::path first = writeDialLesson(desk).parent_path();
        for (const char* name : {"course/10", "course/2"}) {
            std::filesystem::create_directories(first / name);
            for (const char* file : {"Dial.tla", "Dial.cfg", "Dial.lesson"})
                std::filesystem::copy(first / file, first / name);
        }
        desk.open(first / "course");
        QCOMPARE(desk.workbench.tutor.nextInCourse(), first / "course/10/Dial.lesson");
        desk.take({"Init", "Up", "Up"});
        desk.click("Go on");
        QCOMPARE(desk.the("Goal 1").accessibleName(), "Goal 1: not solved");
        const std::filesystem::path second = desk.workbench.project.choice().spec;

        desk.choose("File/Close");
        desk.open(first / "course");
        QCOMPARE(desk.workbench.project.choice().spec, second);
        desk.take({"Init", "Up", "Up"});
        QVERIFY(!desk.shows("Go on"));
    }

    void aBadLessonNamesItsPlace() {
        Desk desk;
        desk.open(writeDialLesson(desk, "win"));
        VERIFY_HAS(desk.notice(), "Dial.lesson:2");
        QVERIFY(!desk.workbench.project.isOpen());
    }
};

TLASTEP_WINDOW_TEST(LessonWindowTest)
#include "lesson_test.moc"
