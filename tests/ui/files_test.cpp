// The files that a person names are the ones that are opened and written, and what is said of them is true.
#include "tests/ui/desk.h"

using namespace tlastep;
using test::Desk;

namespace {

const std::string formSpec = "---- MODULE Form ----\nEXTENDS Integers, Sequences, FiniteSets, TLC\nCONSTANT P\n"
                             "VARIABLE x\nInit == x = P\nNext == x' = x\n====\n";
const std::string formConfig = "INIT Init\nNEXT Next\nCONSTANT P <- PValue\n";

std::string formModule(const std::string& units) {
    return "---- MODULE MCForm ----\nEXTENDS Form\n" + units + "====\n";
}

void saveFormAs(Desk& desk, const QString& value, const std::string& config) {
    desk.click("Edit model…");
    desk.enter("Value of P", value);
    const Project& project = desk.workbench.project;
    const std::filesystem::path path = desk.folder.path() / config;
    if (path == project.formOrigin() && path == project.suggestedConfig(project.form())) {
        desk.answer("Save");
    } else {
        desk.answer(path.c_str());
        if (std::filesystem::exists(path))
            desk.answer("Yes");
    }
    desk.press("Ctrl+S");
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFormReplacesTheModelThatItCameFrom_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addRow("as the form wrote it") << "PValue == 1..3\n"
                                              << "PValue == 1..4\n";
        QTest::addRow("with additions") << "\\* Why.\nPValue == 1..3 \\* Small.\nMine == 7\n"
                                        << "\\* Why.\nPValue == 1..4 \\* Small.\nMine == 7\n";
        QTest::addRow("used by another") << "PValue == 1..3\nMine == PValue\n"
                                         << "PValue == 1..3\nMine == PValue\nPValue_ == 1..4\n";
    }

    void theFormReplacesTheModelThatItCameFrom() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        Desk desk;
        desk.folder.write("MCForm.tla", formModule(before.toStdString()));
        desk.folder.write("MCForm.cfg", formConfig);
        const std::filesystem::path spec = desk.folder.write("Form.tla", formSpec);
        desk.open(spec);
        saveFormAs(desk, "1..4", "MCForm.cfg");
        QVERIFY(desk.hasAnswered() && !desk.window.isWindowModified());
        QCOMPARE(QString::fromStdString(desk.folder.read("MCForm.tla")).section('\n', 2), after + "====\n");
        QVERIFY(!std::filesystem::exists(desk.folder.path() / "MCMCForm.cfg"));
        desk.press("Ctrl+W");
        desk.open(spec);
        VERIFY_HAS(desk.row("Actions", "Init"), "4");
        desk.click("Edit model…");
        QCOMPARE(desk.text("Value of P"), "1..4");
    }

    void aModuleGainsWhatANewValueNeeds() {
        Desk desk;
        const auto spec = desk.openSpec("Ring", "CONSTANTS Nodes, P\nVARIABLE x\nInit == x = P\nNext == x' = x", "");
        desk.press("Ctrl+W");
        desk.folder.write("MCRing.tla", "Before.\n---- MODULE MCRing ----\nEXTENDS Ring\nMine == 7\n=======\nAfter.\n");
        desk.folder.write("MCRing.cfg", "INIT Init NEXT Next CONSTANTS Nodes = {a, b} P = 1");
        for (const QString value : {"<<a, Len(<<>>)>>", "<<b, a>>"}) {
            desk.open(spec);
            saveFormAs(desk, value, "MCRing.cfg");
            desk.press("Ctrl+W");
        }
        QCOMPARE(QString::fromStdString(desk.folder.read("MCRing.tla")),
                 "Before.\n---- MODULE MCRing ----\nEXTENDS Ring, Integers, Sequences, FiniteSets, TLC\nCONSTANT b\n"
                 "CONSTANT a\nMine == 7\nPValue == <<b, a>>\n=======\nAfter.\n");
        desk.open(spec);
        COMPARE_ROWS(desk.rows("Actions"), {"● Init x = <<b, a>>"});
    }

    void theFormWritesTheNamedConfigOrSaysWhyNot() {
        Desk desk;
        const std::string config = "INIT Init NEXT Next CONSTANT P = 1";
        const std::string mine = "---- MODULE Mine ----\nEXTENDS Form\nKept == 1\n====\n";
        desk.folder.write("Form.cfg", config);
        desk.folder.write("Mine.tla", mine);
        desk.folder.write("MCForm.tla", formModule("PValue == 1..3\n"));
        desk.folder.write("MCForm.cfg", formConfig);
        desk.open(desk.folder.write("Form.tla", formSpec));
        saveFormAs(desk, "1..4", "Form.cfg");
        VERIFY_HAS(desk.text("Notice: save"), "Form.tla is the spec itself. Save it as MCForm.cfg");
        saveFormAs(desk, "1..4", "Mine.cfg");
        VERIFY_HAS(desk.text("Notice: save"), "Mine.tla has text that would be lost");
        QVERIFY(desk.window.isWindowModified());
        saveFormAs(desk, "1..4", "MCForm.cfg");
        VERIFY_HAS(desk.text("Notice: save"), "Form.tla still opens with Form.cfg");
        QCOMPARE(desk.folder.read("MCForm.tla"), formModule("PValue == 1..4\n"));
        QCOMPARE(desk.folder.read("Form.cfg") + desk.folder.read("Form.tla") + desk.folder.read("Mine.tla"),
                 config + formSpec + mine);
    }

    void aTraceOpensWithWhateverNamesItsModel() {
        Desk desk;
        desk.openSpec("Count", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x + 1");
        const std::filesystem::path exploration = desk.folder.path() / "Count.tlastep";
        desk.workbench.explorationFile.save(exploration);
        desk.settle();
        const auto config = desk.folder.write("Other.cfg", "INIT Init NEXT Next");
        const auto trace = desk.folder.write(
            "run.log", "State 1: <Initial predicate>\nx = 0\n\nState 2: <Next>\nx = 1\n\nState 3: <Next>\nx = 2\n");
        for (const std::vector<std::filesystem::path>& paths :
             std::vector<std::vector<std::filesystem::path>>{{config, trace},
                                                             {trace, config},
                                                             {trace, config, desk.folder.write("second.log", "")},
                                                             {trace, exploration}}) {
            desk.press("Ctrl+W");
            desk.workbench.open(paths);
            desk.settle();
            QVERIFY(desk.workbench.exploration.model() != nullptr);
            QCOMPARE(desk.rows("Explored").size(), 3);
            QCOMPARE(desk.shows("Notice: files") && desk.text("Notice: files").contains("second.log"),
                     paths.size() == 3);
        }
    }

    void aFileThatIsBackIsNotCalledGone() {
        Desk desk;
        desk.openSpec("Ok", "VARIABLE x\nInit == x = 0\nNext == x' = x");
        const std::string spec = desk.folder.read("Ok.tla");
        const std::string config = desk.folder.read("Ok.cfg");
        for (const char* name : {"Ok.tla", "Ok.cfg"})
            std::filesystem::remove(desk.folder.path() / name);
        desk.workbench.documents.compareWithDisk();
        desk.folder.write("Ok.cfg", config);
        desk.workbench.documents.compareWithDisk();
        VERIFY_HAS(desk.text("Status"), "Ok.tla is no longer on disk");
        desk.folder.write("Ok.tla", spec);
        desk.workbench.documents.compareWithDisk();
        QCOMPARE(desk.text("Status"), "Ok.tla is on disk again");
    }
};

TLASTEP_WINDOW_TEST(FilesTest)
#include "files_test.moc"
