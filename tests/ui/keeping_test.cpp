// What a person typed, chose or explored is saved, or they are asked; and nothing newer on disk is overwritten.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QComboBox>
#include <QDir>

using namespace tlastep;
using test::Desk;
namespace fs = std::filesystem;

namespace {

const std::string ringBody = "EXTENDS Naturals\nCONSTANTS Size, Gaps\nVARIABLE x\nInit == x = Size\nNext == x' = x + 1";

std::string stride(const std::string& length) {
    return "---- MODULE Stride ----\nEXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x + " + length +
           "\n====\n";
}

void fillInRing(Desk& desk, const QString& gaps = "{1}") {
    desk.click("Value of Size");
    desk.type("41");
    desk.enter("Value of Gaps", gaps);
}

QString textOf(const Desk& desk, const fs::path& file) {
    return fs::exists(desk.folder.path() / file) ? QString::fromStdString(desk.folder.read(file)) : "(no file)";
}

/// Leaves what a window that died now would leave, once its copy has `part` in it.
void leaveCopyWith(Desk& desk, const QByteArray& part) {
    const QDir folder(qEnvironmentVariable("XDG_DATA_HOME") + "/tlastep/tlastep/recovery");
    desk.waitUntil([&] {
        for (const QFileInfo& copy : folder.entryInfoList({"*.tlastep"}))
            if (QFile file(copy.filePath()); file.open(QFile::ReadOnly) && file.readAll().contains(part))
                return file.copy(folder.filePath("dead.tlastep"));
        return false;
    });
}

void restoreCopy(Desk& desk) {
    desk.workbench.recovery.offerLeftovers();
    desk.settle();
    desk.click("Restore");
}

} // namespace

class KeepingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void saveKeepsTheForm_data() {
        QTest::addColumn<QString>("gaps");
        QTest::addRow("in a config") << "{1}";
        QTest::addRow("in a module") << "1..2";
    }

    void saveKeepsTheForm() {
        QFETCH(QString, gaps);
        Desk desk;
        const fs::path spec = desk.openSpec("Ring", ringBody, "");
        desk.folder.write("MCRing.cfg", "\\* Somebody else's.\nINIT Other");
        fillInRing(desk, gaps);
        QVERIFY(desk.window.isWindowModified());
        desk.press("Ctrl+S");
        QVERIFY(!desk.window.isWindowModified());
        VERIFY_HAS(textOf(desk, "MCRing.cfg"), "Somebody else's");
        desk.press("Ctrl+W");
        desk.open(spec);
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 41"});
    }

    void saveAsksBeforeTheFormReplacesAConfig() {
        Desk desk;
        desk.openSpec("Ring", ringBody, "\\* Why 3.\nCONSTANTS Size = 3 Gaps = {} INIT Init NEXT Next");
        desk.click("Edit model…");
        desk.enter("Value of Size", "41");
        desk.answer("Another name…");
        desk.answer((desk.folder.path() / "Large.cfg").c_str());
        desk.press("Ctrl+S");
        VERIFY_HAS(textOf(desk, "Large.cfg"), "Size = 41");
        VERIFY_HAS(textOf(desk, "Ring.cfg"), "Why 3");
    }

    void leavingTheFormAsks() {
        Desk desk;
        desk.folder.write("Small.cfg", "CONSTANTS Size = 1 Gaps = {} INIT Init NEXT Next");
        desk.openSpec("Ring", ringBody, "");
        desk.click("Edit model…");
        desk.enter("Value of Size", "41");
        for (const std::function<void()>& leave :
             std::vector<std::function<void()>>{[&] { desk.window.close(); }, [&] { desk.press("Ctrl+W"); },
                                                [&] { desk.open(desk.folder.write("Stride.tla", stride("1"))); },
                                                [&] { desk.choose("Check/Model/Small.cfg"); }}) {
            desk.answer("Cancel");
            leave();
            desk.settle();
            QVERIFY(desk.hasAnswered());
            COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 41"});
            QCOMPARE(desk.the<QComboBox>("Model").currentText(), "From the form");
        }
        desk.answer("Discard");
        desk.choose("Check/Model/Small.cfg");
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 1"});
        QVERIFY(!desk.window.isWindowModified());
    }

    void aFormThatIsHalfFilledIsKept() {
        Desk desk;
        desk.openSpec("Ring", ringBody, "");
        desk.click("Value of Size");
        desk.type("41");
        desk.the<QComboBox>("Kind of Gaps").setCurrentText("Expression");
        desk.press("Esc");
        QVERIFY(!desk.shows("Model form"));
        desk.answer("Save");
        QVERIFY(!desk.window.close());
        desk.settle();
        QCOMPARE(desk.text("Value of Size"), "41");
        VERIFY_HAS(desk.text("Notice: save"), "Gaps needs a value");

        desk.click("Value of Gaps");
        desk.type("{7}");
        desk.press("Ctrl+S");
        VERIFY_HAS(textOf(desk, "Ring.cfg"), "Gaps = {7}");
        QVERIFY(!desk.shows("Model form") && !desk.window.isWindowModified());
    }

    void theFormSurvivesACrash() {
        const test::ScratchFolder folder;
        {
            Desk desk;
            desk.open(folder.write("Ring.tla", "---- MODULE Ring ----\n" + ringBody + "\n===="));
            fillInRing(desk);
            desk.click("Edit model…");
            desk.click("Value of Gaps");
            desk.press("End");
            desk.type(" \\cup (99");
            leaveCopyWith(desk, "(99");
        }
        Desk desk;
        restoreCopy(desk);
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = 41"});
        QVERIFY(desk.window.isWindowModified());
        QCOMPARE(desk.text("Value of Gaps"), "{1} \\cup (99");
    }

    void aFileIsFollowedAfterItsFolderIsMadeAgain() {
        Desk desk;
        const fs::path folder = desk.folder.path() / "deep/specs";
        fs::create_directories(folder);
        desk.open(desk.folder.write("deep/specs/Stride.tla", stride("1")));
        desk.take({"Init", "Next"});
        fs::remove_all(folder.parent_path());
        desk.waitUntil([&] { return desk.window.isWindowModified(); });
        fs::create_directories(folder);
        for (const std::string length : {"2", "3"}) {
            desk.folder.write("deep/specs/Stride.tla", stride(length));
            desk.waitUntil([&] { return desk.row("State", "x").toStdString() == "x " + length + " was 0"; });
            QVERIFY(!desk.window.isWindowModified());
        }
    }

    void saveComparesWithTheDiskAtThatMoment() {
        Desk desk;
        const fs::path folder = desk.folder.path() / "specs";
        fs::create_directories(folder);
        desk.open(desk.folder.write("specs/Stride.tla", stride("1")));
        desk.retype("Stride.tla", "+ 1", "+ 5");
        fs::remove_all(folder);
        fs::create_directories(folder);
        desk.folder.write("specs/Stride.tla", stride("2"));
        // The second time, the window has told of the change already and had no answer.
        for (int attempt = 0; attempt < 2; ++attempt) {
            desk.press("Ctrl+S");
            QCOMPARE(desk.folder.read("specs/Stride.tla"), stride("2"));
        }
        desk.answer("Save");
        QVERIFY(!desk.window.close());
        desk.settle();
        desk.click("Overwrite");
        QCOMPARE(desk.folder.read("specs/Stride.tla"), stride("5"));

        desk.retype("Stride.tla", "+ 5", "+ 6");
        fs::remove_all(folder);
        desk.press("Ctrl+S");
        QCOMPARE(textOf(desk, "specs/Stride.tla").toStdString(), stride("6"));
    }

    void textThatWasKeptOverTheDisksStaysUnsavedThroughUndo() {
        Desk desk;
        desk.open(desk.folder.write("Stride.tla", stride("1")));
        desk.retype("Stride.tla", "1", "5");
        desk.folder.write("Stride.tla", stride("2"));
        desk.waitUntil([&] { return desk.shows("Keep mine"); });
        desk.click("Keep mine");
        while (desk.editor("Stride.tla").document()->isUndoAvailable())
            desk.editor("Stride.tla").undo();
        desk.press("Ctrl+S");
        QCOMPARE(desk.folder.read("Stride.tla"), stride("1"));
    }

    void recoveredTextDoesNotOverwriteANewerFile() {
        const test::ScratchFolder folder;
        {
            Desk desk;
            desk.open(folder.write("Stride.tla", stride("1")));
            desk.retype("Stride.tla", "+ 1", "+ 77");
            leaveCopyWith(desk, "+ 77");
        }
        folder.write("Stride.tla", stride("2"));
        Desk desk;
        restoreCopy(desk);
        desk.press("Ctrl+S");
        QCOMPARE(folder.read("Stride.tla"), stride("2"));
        desk.click("Overwrite");
        QCOMPARE(folder.read("Stride.tla"), stride("77"));
    }

    void aNewerExplorationIsNotOverwritten() {
        Desk desk;
        desk.open(desk.folder.write("Stride.tla", stride("1")));
        desk.take({"Init"});
        desk.answer((desk.folder.path() / "work.tlastep").c_str());
        desk.press("Ctrl+Shift+S");
        desk.take({"Next"});
        desk.press("Ctrl+S");
        VERIFY_HAS(textOf(desk, "work.tlastep"), "\"Next\"");
        desk.folder.write("work.tlastep", "a colleague's");
        desk.take({"Next"});
        desk.press("Ctrl+S");
        QCOMPARE(textOf(desk, "work.tlastep"), "a colleague's");
        desk.click("Overwrite");
        VERIFY_HAS(textOf(desk, "work.tlastep"), "\"Next\"");
    }

    void watchesAreAskedAbout() {
        Desk desk;
        desk.open(desk.folder.write("Stride.tla", stride("1")));
        desk.take({"Init"});
        for (const QString watch : {"x + 10", "x + 20"}) {
            desk.enter("New watch", watch);
            desk.answer("Cancel");
            desk.press("Ctrl+W");
            QVERIFY(desk.hasAnswered());
            desk.answer((desk.folder.path() / watch.right(2).toStdString()).c_str());
            desk.press("Ctrl+Shift+S");
        }
    }

    void stepsThatWereClosedComeBack() {
        const test::ScratchFolder folder;
        const fs::path spec = folder.write("Stride.tla", stride("1"));
        {
            Desk desk;
            desk.open(spec);
            desk.take({"Init", "Next"});
            desk.openSpec("Other", "VARIABLE y\nInit == y = 0\nNext == y' = y");
            desk.choose("File/Reopen closed work/Stride");
            desk.take({"Next"});
            QVERIFY(desk.window.close());
        }
        Desk desk;
        desk.open(spec);
        desk.click("Bring them back");
        COMPARE_ROWS(desk.rows("Explored"), {"1 Init", "2 Next", "3 Next ◀"});
    }

    void notesOnATraceOutliveASpecThatItDoesNotFit() {
        Desk desk;
        const std::string log = "State 1: <Initial predicate>\n/\\ x = 0\n\nState 2: <Next>\n/\\ x = 9\n\n";
        desk.drop(desk.folder.write("run.log", log));
        desk.press("F2");
        desk.type("too far\n");
        desk.answer("Cancel");
        desk.drop(desk.folder.write("other.log", log + "State 3: <Next>\n/\\ x = 10\n\n"));
        QCOMPARE(desk.workbench.openWork.title(), "run.log");

        desk.open(desk.folder.write("Stride.tla", stride("1")));
        VERIFY_HAS(desk.notice(), "not a behaviour");
        desk.click("Read without the spec");
        COMPARE_ROWS(desk.rows("Explored"), {"1 Initial predicate", "2 Next ◀", "✎ too far"});
    }
};

TLASTEP_WINDOW_TEST(KeepingTest)
#include "keeping_test.moc"
