// Writing a first spec: the templates, Save As, and mends.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/workbench/text.h"

using namespace tlastep;
using test::Desk;

class WritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewSpecRunsAndFailsAsItsCommentSays() {
        Desk desk;
        desk.answer(pathText(desk.folder.path() / "First.tla"));
        desk.choose("File/New spec…");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "✓ No violation in First.tla");
        desk.retype("First.tla", "/\\ count < 3", "/\\ count < 4");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "Bounded");
        QVERIFY(desk.notice().startsWith("✗"));
    }

    void aNewAlgorithmFailsAsItsCommentSays() {
        Desk desk;
        desk.answer(pathText(desk.folder.path() / "First.tla"));
        desk.choose("File/New PlusCal algorithm…");
        desk.retype("First.tla", "await ~locked;", " ");
        desk.choose("Check/Check");
        VERIFY_HAS(desk.notice(), "NoneIsLost");
        QVERIFY(desk.notice().startsWith("✗"));
    }

    void saveAsRenamesTheModuleAndBringsItsModel() {
        Desk desk;
        desk.openSpec("Old", "VARIABLE x\nInit == x = 0\nNext == x' = 1");
        const std::string saved = desk.folder.read("Old.tla");
        desk.take({"Init", "Next"});
        desk.retype("Old.tla", "x' = 1", "x' = 2");
        desk.answer(pathText(desk.folder.path() / "New.tla"));
        desk.choose("File/Save the spec as…");
        QCOMPARE(desk.folder.read("Old.tla"), saved);
        VERIFY_HAS(qt(desk.folder.read("New.tla")), "MODULE New ");
        VERIFY_HAS(qt(desk.folder.read("New.tla")), "x' = 2");
        QCOMPARE(desk.folder.read("New.cfg"), desk.folder.read("Old.cfg"));
        QCOMPARE(desk.workbench.project.subject(), "New.tla with New.cfg");
        QCOMPARE(desk.workbench.documents.all().size(), 2U);
        QVERIFY(!desk.window.isWindowModified());
        QCOMPARE(desk.rows("Explored").size(), 2);
    }

    void saveAsElsewhereBringsTheModulesAndAsksBeforeItReplacesOne() {
        Desk desk;
        const test::ScratchFolder elsewhere;
        desk.folder.write("Base.tla", "---- MODULE Base ----\nVARIABLE x\n====");
        desk.folder.write("MCOld.tla", "---- MODULE MCOld ----\nEXTENDS Old\nOne == 1\n====");
        desk.folder.write("MCOld.cfg", "INIT Init NEXT Next CONSTANT N <- One");
        desk.openSpec("Old", "EXTENDS Base\nCONSTANT N\nInit == x = N\nNext == x' = 1", "");
        desk.answer(pathText(elsewhere.path() / "Base.tla"));
        desk.choose("File/Save the spec as…");
        VERIFY_HAS(desk.text("Notice: save"), "another module named Base");

        elsewhere.write("Base.tla", "mine");
        for (const QString reply : {"Cancel", "Replace"}) {
            QCOMPARE(elsewhere.read("Base.tla"), std::string("mine"));
            desk.answer(pathText(elsewhere.path() / "New.tla"));
            desk.answer(reply);
            desk.choose("File/Save the spec as…");
        }
        QCOMPARE(desk.workbench.project.subject(), "MCNew.tla with MCNew.cfg");
        QVERIFY(desk.workbench.project.modelIsCurrent());
        QCOMPARE(elsewhere.read("Base.tla"), desk.folder.read("Base.tla"));
    }

    void saveAsElsewhereBringsTheDataAndThePicturesModules() {
        Desk desk;
        const test::ScratchFolder elsewhere;
        std::filesystem::create_directories(desk.folder.path() / "spec/data");
        desk.folder.write("far.json", "1");
        desk.folder.write("spec/data/near.json", "2");
        desk.folder.write("spec/Ink.tla", "---- MODULE Ink ----\nEXTENDS SVG\n====");
        desk.folder.write("spec/Old_anim.tla", "---- MODULE Old_anim ----\nEXTENDS Old, Ink\n====");
        desk.folder.write("spec/Old.cfg", "INIT Init NEXT Next");
        desk.open(desk.folder.write("spec/Old.tla", R"(---- MODULE Old ----
EXTENDS Json
VARIABLE x
Init == x = 0
Next == x' \in {JsonDeserialize("data/near.json"), JsonDeserialize("../far.json")}
====)"));
        desk.answer(pathText(elsewhere.path() / "New.tla"));
        desk.choose("File/Save the spec as…");
        QCOMPARE(elsewhere.read("data/near.json"), std::string("2"));
        QCOMPARE(elsewhere.read("Ink.tla"), desk.folder.read("spec/Ink.tla"));
        VERIFY_HAS(desk.text("Notice: save"), "were not copied: ../far.json.");
    }

    void aBadNameIsAskedForAgain() {
        Desk desk;
        for (const char* name : {"my spec.tla", "Naturals.tla"}) {
            desk.answer(pathText(desk.folder.path() / name));
            desk.answer("OK");
        }
        desk.answer(pathText(desk.folder.path() / "Good.tla"));
        desk.choose("File/New spec…");
        QCOMPARE(desk.workbench.project.subject(), "Good.tla with Good.cfg");
    }

    void aClickMendsAndOneUndoTakesItBack() {
        Desk desk;
        desk.openSpec("Slips", "VARIABLES x, y\nInit == x = 0 /\\ y = 0\nNext == x' = x + 1");
        desk.clickRow("Actions", "Add Naturals to EXTENDS");
        desk.take({"Init"});
        const QString before = desk.editor("Slips.tla").toPlainText();
        desk.clickRow("Actions", "Add y to UNCHANGED");
        QCOMPARE(desk.enabledActions().size(), 1);
        desk.press("Ctrl+Z");
        QCOMPARE(desk.editor("Slips.tla").toPlainText(), before);
        desk.choose("View/Problems");
        desk.clickRow("Problems", "Add y to UNCHANGED");
        VERIFY_HAS(desk.editor("Slips.tla").toPlainText(), "x' = x + 1 /\\ UNCHANGED y");
    }
};

TLASTEP_WINDOW_TEST(WritingTest)
#include "writing_test.moc"
