// Check with TLC, with a script in TLC's place.
#include "tests/ui/desk.h"

#include <QLineEdit>

using namespace tlastep;
using test::Desk;

namespace {

const std::string passLines = "echo 'Model checking completed. No error has been found.'\n"
                              "echo '5 states generated, 4 distinct states found, 0 states left on queue.'\n";

void openRows(Desk& desk) {
    desk.folder.write("rows.csv", "ok\n");
    desk.openSpec(
        "Rows", "EXTENDS Naturals, CSV\nVARIABLE i\nInit == i = 0\nNext == i' = CSVRecords(\"rows.csv\")\nFew == i < 2",
        "INIT Init NEXT Next INVARIANT Few");
    desk.choose("Check/Check with TLC");
}

void runCommand(Desk& desk, const QString& command) {
    desk.click("TLC command");
    desk.press("Ctrl+A");
    desk.type(command);
    desk.click("Run TLC");
}

QString verdictOf(Desk& desk, const std::string& script, const QString& flags = {}) {
    runCommand(desk, "sh " + QString(desk.folder.write("tlc.sh", script).c_str()) + flags);
    desk.waitUntil([&] { return !desk.workbench.tlc.isRunning(); });
    return desk.text("TLC progress");
}

} // namespace

class TlcTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tlcFindsTheDataFiles() {
        Desk desk;
        openRows(desk);
        VERIFY_HAS(verdictOf(desk, "grep -q ok rows.csv || exit 1\n" + passLines),
                   "✓ TLC: No violation in Rows.tla with Rows.cfg: 4 distinct states");
    }

    void onlyTlcsOwnWordMakesAPass_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("said");
        const QString pass = QString::fromStdString(passLines);
        QTest::newRow("silence") << "true"
                                 << "gave no verdict";
        QTest::newRow("a hidden status") << "echo 'Error: Assumption line 3 is false.'"
                                         << "Assumption line 3 is false";
        QTest::newRow("an error after it") << pass + "echo 'Error: Postcondition P is false.'"
                                           << "Postcondition P";
        QTest::newRow("a warning") << "echo 'Warning: The EXCEPT was applied to nothing'\n" + pass << "TLC warns";
        QTest::newRow("no state") << QString(pass).replace("4 distinct", "0 distinct") << "No state satisfies";
        QTest::newRow("an early end") << QString(pass).replace("0 states left", "2 states left") << "only some";
    }

    void onlyTlcsOwnWordMakesAPass() {
        QFETCH(QString, script);
        QFETCH(QString, said);
        Desk desk;
        openRows(desk);
        const QString verdict = verdictOf(desk, script.toStdString());
        QVERIFY2(!verdict.contains("✓"), qPrintable(verdict));
        VERIFY_HAS(verdict, said);
    }

    void aFlagThatTurnsACheckOffIsTold() {
        Desk desk;
        openRows(desk);
        VERIFY_HAS(verdictOf(desk, passLines, " -deadlock"), "Deadlock is allowed");
    }

    void anEditWhileItRunsOutdatesItsVerdict() {
        Desk desk;
        openRows(desk);
        runCommand(
            desk,
            "sh " +
                QString(desk.folder.write("tlc.sh", "until [ -e ../go ]; do sleep 0.02; done\n" + passLines).c_str()));
        desk.retype("Rows.tla", "i < 2", "i < 1");
        desk.folder.write("go", "");
        desk.waitUntil([&] { return !desk.workbench.tlc.isRunning(); });
        QVERIFY2(desk.notice().startsWith("Out of date"), qPrintable(desk.notice()));
    }

    void textWithAnErrorIsNotHandedOver() {
        Desk desk;
        openRows(desk);
        desk.retype("Rows.tla", "i < 2", "j < 1");
        desk.click("Write the folder");
        QVERIFY(!std::filesystem::exists(desk.folder.path() / "Rows.tlc"));
        VERIFY_HAS(desk.notice(), "because of an error");
    }

    void aTildeIsTheHomeFolder() {
        Desk desk;
        const QByteArray home = qgetenv("HOME");
        const auto restore = qScopeGuard([&] { qputenv("HOME", home); });
        qputenv("HOME", desk.folder.path().c_str());
        openRows(desk);
        desk.the<QLineEdit>("Folder for TLC").setText("~/out");
        desk.folder.write("tlc.sh", "echo \"$1 $2 $3\" > seen");
        runCommand(desk, "sh ~/tlc.sh ~/a.jar:~/b.jar -Dp=~ a~/b");
        desk.waitUntil([&] { return !desk.workbench.tlc.isRunning(); });
        QCOMPARE(QString::fromStdString(desk.folder.read("out/seen")),
                 QString("%1/a.jar:%1/b.jar -Dp=%1 a~/b\n").arg(desk.folder.path().c_str()));
    }

    void theDistributedModesLimitsAreTold() {
        Desk desk;
        desk.openSpec("Still", "VARIABLE x\nInit == x = 0\nNext == FALSE\nDone == TRUE",
                      "INIT Init NEXT Next CHECK_DEADLOCK FALSE POSTCONDITION Done");
        desk.choose("Check/Check with TLC");
        desk.click("Write the folder");
        for (const char* part : {"TLCServer -deadlock -config", "ignores POSTCONDITION", "1.7.4"})
            VERIFY_HAS(desk.text("TLC output"), part);
    }
};

TLASTEP_WINDOW_TEST(TlcTest)
#include "tlc_test.moc"
