// usage: screenshots manual FOLDER [SPEC TRACE]
//        screenshots panes FOLDER SPEC
// The first makes the manual's pictures, and with a spec and its trace that of the story too. The second makes one of
// each pane in each theme, to be looked at.
#include "tests/ui/desk.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>

#include <cstdio>

using namespace tlastep;
using test::Desk;

namespace {

void shoot(Desk& desk, const QDir& folder, const QString& name) {
    // Until what waits for a pause has been done.
    QTest::qWait(500);
    desk.settle();
    if (!desk.window.grab().save(folder.filePath(name + ".png")))
        throw std::runtime_error("cannot write " + name.toStdString() + ".png");
}

void shootTutorial(const QDir& folder) {
    Desk desk;
    shoot(desk, folder, "tutorial-start");
    desk.click("Lost update");
    desk.take({"Init", "Read(ann)", "Write(ann)"});
    shoot(desk, folder, "tutorial-steps");
    desk.click("Check");
    desk.click("Why?");
    shoot(desk, folder, "tutorial-why");
    desk.click("Show Why");
    desk.click("Go on");
    desk.retype("LostUpdate.tla", "/\\ copy' =", "/\\ \\A d \\in Clerks : pc[d] # \"write\"\n/\\ copy' =");
    shoot(desk, folder, "tutorial-mended");
    desk.click("Check");
    desk.click("Show Graph");
    desk.the<QComboBox>("States to draw").setCurrentIndex(1);
    shoot(desk, folder, "tutorial-graph");
}

/// With no lesson around it.
void openCopy(Desk& desk, const std::string& module) {
    for (const char* extension : {".cfg", ".tla"})
        std::filesystem::copy(test::projectFolder() / "resources/examples" / (module + extension), desk.folder.path());
    desk.open(desk.folder.path() / (module + ".tla"));
}

void takeFirstSteps(Desk& desk, int count) {
    for (int step = 0; step < count && !desk.enabledActions().isEmpty(); ++step)
        desk.take({desk.enabledActions().value(step % desk.enabledActions().size())});
}

void shootManual(const QDir& folder, const QStringList& story) {
    shootTutorial(folder);
    for (const auto& [module, name] : {std::pair("Commit", "window"), {"LastSeat", "pluscal"}}) {
        Desk desk;
        openCopy(desk, module);
        takeFirstSteps(desk, 4);
        shoot(desk, folder, name);
    }
    if (story.size() == 2) {
        Desk desk;
        desk.workbench.open({story[0].toStdString(), story[1].toStdString()});
        desk.settle();
        desk.press("F11");
        shoot(desk, folder, "story");
    }
}

void shootPanes(const QDir& folder, const QString& spec) {
    for (const QString theme : {"light", "dark"}) {
        applyTheme(theme);
        Desk desk;
        desk.open(QFileInfo(spec).absoluteFilePath().toStdString());
        takeFirstSteps(desk, 8);
        for (const QString pane :
             {"Story", "Trace", "Picture", "Graph", "Why", "Results", "Console", "Compare", "Problems", "Search"}) {
            Q_EMIT desk.workbench.requests.showPane(pane);
            shoot(desk, folder, theme + '-' + pane);
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    const test::ScratchFolder home;
    test::isolateFromUser(home);
    const QApplication application(argc, argv);
    prepareApplication();
    const QStringList given = QApplication::arguments();
    try {
        if (given.value(1) == "manual" && given.size() > 2)
            shootManual(given[2], given.mid(3));
        else if (given.value(1) == "panes" && given.size() == 4)
            shootPanes(given[2], given[3]);
        else
            throw std::runtime_error("usage: screenshots manual FOLDER [SPEC TRACE], or screenshots panes FOLDER SPEC");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
