// No dead end: where a first spec goes wrong, the screen says what to do, and doing that works.
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"

#include <QListWidget>
#include <QToolTip>

using namespace tlastep;
using test::Desk;

namespace {

const std::string machineBody = "EXTENDS Naturals\nVARIABLES credit, cans\nInit == credit = 0 /\\ cans = 1\n"
                                "Coin == credit < 1 /\\ credit' = credit + 1 /\\ UNCHANGED cans\n"
                                "Buy == credit = 1 /\\ cans > 0 /\\ credit' = 0 /\\ cans' = cans - 1\n"
                                "Next == Coin \\/ Buy\nFew == cans < 2";
const std::string machineConfig = "INIT Init\nNEXT Next\nINVARIANT Few\n";

void useTheForm(Desk& desk) {
    desk.click("Edit model…");
    desk.click("Use this model");
}

QString machineConfigText(const Desk& desk) {
    return QString::fromStdString(desk.workbench.project.config()->text());
}

} // namespace

class WayOnTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDeadlockCanBeAllowed_data() {
        QTest::addColumn<QString>("config");
        QTest::addColumn<bool>("inForm");
        QTest::newRow("a .cfg") << QString::fromStdString(machineConfig) + "\\* The end." << false;
        QTest::newRow("one that asks for it") << QString::fromStdString(machineConfig) + "CHECK_DEADLOCK TRUE" << false;
        QTest::newRow("the form") << QString::fromStdString(machineConfig) << true;
        QTest::newRow("no model") << "" << false;
    }

    void aDeadlockCanBeAllowed() {
        QFETCH(QString, config);
        QFETCH(bool, inForm);
        Desk desk;
        desk.openSpec("Machine", machineBody, config.toStdString());
        if (inForm)
            useTheForm(desk);
        desk.click("Check");
        desk.click("Allow it to stop");
        if (config.isEmpty())
            desk.click("Check Few too");
        QVERIFY2(desk.notice().startsWith("✓"), qPrintable(desk.notice()));
        QCOMPARE(machineConfigText(desk).count("CHECK_DEADLOCK"), 1);
    }

    void theAdviceOnADeadlockCanBePasted() {
        Desk desk;
        desk.openSpec("Machine", machineBody, machineConfig);
        desk.click("Check");
        desk.retype("Machine.tla", "\\/ Buy", "\\/ Buy " + desk.notice().section("end of Next: ", 1));
        desk.click("Check");
        QVERIFY2(desk.notice().startsWith("✓"), qPrintable(desk.notice()));
    }

    void aSlipIsNotAllowedToStop() {
        Desk desk;
        desk.openSpec("Machine", machineBody + "\nBoth == Coin /\\ Buy", "INIT Init NEXT Both");
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "write `\\/` between them");
        QVERIFY(!desk.shows("Allow it to stop"));
    }

    void anEndlessCheckSaysSoAndNamesTheVariable() {
        Desk desk;
        // The slow guard keeps the states few.
        desk.openSpec(
            "Machine",
            machineBody +
                "\nMore == (\\A i \\in 1..2000 : i + credit > 0) /\\ credit' = credit + 1 /\\ cans' = 1 - cans",
            "INIT Init NEXT More");
        desk.patient = false;
        desk.click("Check");
        desk.waitUntil([&] { return desk.notice().contains("may never end"); });
        VERIFY_HAS(desk.workbench.jobs.progress(), "queued");
        desk.patient = true;
        desk.click("Stop the search");
        VERIFY_HAS(desk.notice(), "A guess: credit grows without limit");
    }

    void savingTheFormKeepsAVerdict() {
        Desk desk;
        desk.openSpec("Machine", machineBody, machineConfig);
        useTheForm(desk);
        desk.retype("Machine.tla", "cans < 2", "cans < 3");
        desk.click("Check");
        desk.click("Allow it to stop");
        desk.answer("Save");
        desk.press("Ctrl+S");
        QVERIFY(desk.hasAnswered() && !desk.window.isWindowModified());
        QVERIFY2(desk.notice().startsWith("✓"), qPrintable(desk.notice()));
        VERIFY_HAS(QString::fromStdString(desk.folder.read("Machine.cfg")), "CHECK_DEADLOCK FALSE");
    }

    void aReplacedInvariantTakesTheOldOnesPlace() {
        for (const bool inForm : {false, true}) {
            Desk desk;
            desk.openSpec("Machine", machineBody, machineConfig + "CHECK_DEADLOCK FALSE");
            if (inForm)
                useTheForm(desk);
            desk.retype("Machine.tla", "Few ==", "Scarce ==");
            desk.click("Check");
            VERIFY_HAS(desk.notice(), "does not define Few");
            desk.clickRow("Actions", "Mend: Check Scarce in place of Few");
            desk.click("Check");
            VERIFY_HAS(desk.notice(), "the invariant Scarce");
        }
    }

    void anUndefinedNameCanBeTakenOut_data() {
        QTest::addColumn<QString>("listed");
        QTest::addColumn<QString>("left");
        QTest::newRow("with its keyword") << "PROPERTY Gone\nINVARIANT Few\n"
                                          << "INVARIANT Few\n";
        QTest::newRow("first of two") << "INVARIANTS Gone Few\n"
                                      << "INVARIANTS Few\n";
        QTest::newRow("last of two") << "INVARIANTS\n  Few \\* Why.\n  Gone\n"
                                     << "INVARIANTS\n  Few \\* Why.\n";
    }

    void anUndefinedNameCanBeTakenOut() {
        QFETCH(QString, listed);
        QFETCH(QString, left);
        Desk desk;
        desk.openSpec("Machine", machineBody, "INIT Init NEXT Next\n" + listed.toStdString());
        desk.click("Check");
        desk.click("Take Gone out of the model");
        QCOMPARE(machineConfigText(desk), "INIT Init NEXT Next\n" + left);
    }

    void theFormTicksNoUndefinedNameAndOffersNoInit() {
        Desk desk;
        desk.openSpec("Machine", machineBody, "INIT Init NEXT Next INVARIANT Gone");
        desk.click("Edit model…");
        const auto& list = desk.the<QListWidget>("Invariants");
        QCOMPARE(list.count(), 2);
        QCOMPARE(list.item(0)->text(), "Few");
        VERIFY_HAS(list.item(1)->text(), "Gone is not defined");
        desk.click("Use this model");
        QVERIFY(desk.workbench.project.modelIsCurrent());
    }

    void aPassNamesWhatItLeftOut() {
        Desk desk;
        desk.openSpec("Machine", machineBody + "\nSoldOut == cans = 0\nStocked == ~SoldOut",
                      machineConfig + "CHECK_DEADLOCK FALSE");
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "Not checked: Stocked, since");
        desk.click("Check Stocked too");
        VERIFY_HAS(desk.notice(), "Stocked is violated");
    }

    void soDoesThatOfAnAlgorithm() {
        Desk desk;
        desk.workbench.createSpec(desk.folder.path() / "Workers.tla", Notation::PlusCal);
        desk.settle();
        desk.click("Check");
        QVERIFY2(!desk.notice().contains("Not checked"), qPrintable(desk.notice()));
        desk.retype("Workers.tla", "end define", "Idle == ~locked end define");
        desk.click("Check");
        VERIFY_HAS(desk.notice(), "Not checked: Idle, since");
    }

    void aGuardThatComesTooLateIsToldWhereItBelongs() {
        Desk desk;
        desk.openSpec(
            "Line",
            "EXTENDS Sequences\nVARIABLE q\nInit == q = <<>>\nNext == Head(q) = 1 /\\ q # <<>> /\\ q' = Tail(q)");
        desk.take({"Init"});
        VERIFY_HAS(desk.row("Actions", "✗"), "Guards are read in order");
    }

    void aPrimedInvariantIsLedBackToItsGoal() {
        Desk desk;
        desk.click("Two accounts");
        desk.retype("Accounts.tla", "NoDebt == TRUE", "NoDebt == balance' = balance");
        VERIFY_HAS(desk.text("Goal verdict"), "no primes");
        QVERIFY(!desk.text("Goal verdict").contains("PROPERTY"));
    }

    void aWatchInALessonIsNotAskedAbout() {
        Desk desk;
        desk.click("Bounded queue");
        desk.workbench.observations.setWatches({"Len(belt)"});
        desk.settle();
        QVERIFY(!desk.workbench.explorationFile.isWorthSaving());
    }

    void aPartOfAPictureSaysWhyItCannotMove() {
        Desk desk;
        desk.openSpec("Machine",
                      machineBody + "\nINSTANCE SVG\nAnimView == Rect(0, 0, 90, 90, [data_step |-> \"Buy\"])",
                      machineConfig);
        desk.take({"Init"});
        if (!desk.shows("Picture"))
            desk.click("Show Picture");
        desk.click(desk.the("Picture"), desk.the("Picture").rect().center());
        VERIFY_HAS(QToolTip::text(), "needs credit = 1");
    }

    void typingHidesTheHoverHelp() {
        Desk desk;
        desk.openSpec("Machine", machineBody, machineConfig);
        desk.press("Ctrl+1");
        QToolTip::showText({1, 1}, "Help", &desk.editor("Machine.tla"));
        QVERIFY(QToolTip::isVisible());
        desk.type(" ");
        QTRY_VERIFY(!QToolTip::isVisible());
    }
};

TLASTEP_WINDOW_TEST(WayOnTest)
#include "way_on_test.moc"
