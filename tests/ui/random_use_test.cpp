// Clicks, types, edits, stops and reopens at random, mostly without waiting for the work before, and then checks that
// the panes agree with each other and with a Stepper of its own. TLASTEP_TEST_SEEDS runs more seeds than the usual few.
#include "core/explore/diff.h"
#include "core/value/print.h"
#include "tests/ui/desk.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/workbench/files/examples.h"
#include "ui/workbench/text.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>

#include <random>

using namespace tlastep;
using test::Desk;

namespace {

class RandomUser {
public:
    explicit RandomUser(unsigned seed) : random_(seed) {
        desk.workbench.mayDiscard = [] { return true; };
        desk.workbench.player.seed(seed);
        reopen();
        desk.patient = false;
    }

    void act() {
        const std::vector<std::pair<unsigned, std::function<void()>>> deeds{
            {30, [&] { clickAnyRow("Actions"); }},
            {10, [&] { clickAnyRow("Explored"); }},
            {6, [&] { clickAnyRow("State"); }},
            {6,
             [&] {
                 clickAnyRow(pick({"Trace", "Compare", "Why", "Results", "Problems", "Search", "Story"}));
             }},
            {14,
             [&] {
                 desk.press(pick(
                     {"Alt+Left", "Alt+Right", "Alt+Home", "F4", "F5", "Shift+F5", "F7", "F8", "F8", "F9", "Ctrl+."}));
             }},
            {8,
             [&] {
                 desk.click("Show " + pick({"Trace", "Graph", "Picture", "Story", "Compare", "Why", "Results",
                                            "Console", "Problems", "Search"}));
             }},
            {4,
             [&] {
                 desk.choose("View/Explored"), desk.press(pick({"Del", "Ctrl+Z", "Up", "Down"}));
             }},
            {5, [&] { edit(); }},
            {8,
             [&] {
                 clickAnywhereIn(pick({"Picture", "Graph", "Story"}));
             }},
            {4,
             [&] {
                 clickIfShown(pick({"Hint", "Goal 1", "Goal 2", "Fold the lesson"}));
             }},
            {6,
             [&] {
                 typeInto(pick({"New watch", "Console input", "Collapse by", "Expression to explain"}));
             }},
            {2,
             [&] {
                 desk.workbench.exploration.compareWith(random_() % 2 == 0 ? desk.workbench.exploration.current() : 0);
             }},
            {2, [&] { reopen(); }}};
        std::vector<unsigned> weights;
        for (const auto& deed : deeds)
            weights.push_back(deed.first);
        deeds[std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(random_)].second();
    }

    /// Ends whatever would go on for ever, and puts the pointer and the keyboard where they preview nothing.
    void rest() {
        desk.press("Ctrl+.");
        desk.press("Ctrl+1");
        QTest::mouseMove(desk.window.windowHandle(), {5, 5});
        desk.settle();
        desk.workbench.exploration.compareWith(ExploredTree::start);
        desk.settle();
    }

    Desk desk;

private:
    QString pick(const QStringList& choices) { return choices[static_cast<qsizetype>(random_() % choices.size())]; }

    void clickAnyRow(const QString& view) {
        const auto count = desk.shows(view) ? static_cast<unsigned>(desk.rows(view).size()) : 0;
        // The enabled actions are at the top, and without steps there is little to test.
        if (count > 0)
            desk.clickRow(
                view,
                static_cast<int>(random_() % (view == "Actions" && random_() % 4 != 0 ? std::min(count, 2U) : count)));
        closePopups();
    }

    void clickAnywhereIn(const QString& view) {
        if (!desk.shows(view))
            return;
        QWidget& widget = desk.the(view);
        const auto within = [this](int size) {
            return static_cast<int>(random_() % static_cast<unsigned>(std::max(size, 1)));
        };
        const int x = within(widget.width());
        desk.click(widget, {x, within(widget.height())});
        closePopups();
    }

    void clickIfShown(const QString& button) {
        if (desk.shows(button) && desk.the(button).isEnabled())
            desk.click(button);
    }

    void closePopups() {
        for (QWidget* open :
             {QApplication::activePopupWidget(), desk.shows("Model form") ? &desk.the("Model form") : nullptr})
            if (open != nullptr)
                open->close();
    }

    void typeInto(const QString& field) {
        // A field that goes away in mid-word would pass the keys on to whichever button is next.
        desk.settle();
        const QStringList names = desk.workbench.project.names();
        if (desk.shows(field))
            desk.enter(field, pick({"Next", "Init", "1 +", "ENABLED Next", "A == 1", "0",
                                    names.isEmpty() ? "2" : pick(names)}));
    }

    void edit() {
        desk.waitUntil([&] { return !desk.workbench.explorationFile.isOpening(); });
        const QString file = desk.workbench.openWork.title() + ".tla";
        if (!desk.shows(file))
            return;
        CodeEditor& editor = desk.editor(file);
        if (editor.source().isModified() && random_() % 3 != 0) {
            while (editor.source().isModified())
                editor.undo();
            return;
        }
        // None of these can make the state space infinite.
        const std::vector<std::pair<QString, QString>> edits{
            {"    /\\ ", "    /\\ FALSE /\\ "},   {"\"] ", "x\"] "},        {"Init ==", "Init == ("},
            {"    /\\ ", "    /\\ <<>>[1] /\\ "}, {"Next ==", "\nNext =="}, {"FALSE", "TRUE"}};
        const auto& [old, replacement] = edits[random_() % edits.size()];
        if (editor.toPlainText().contains(old))
            desk.retype(file, old, replacement);
    }

    void reopen() {
        Workbench& workbench = desk.workbench;
        if (workbench.exploration.model() != nullptr && random_() % 2 == 0) {
            workbench.explorationFile.save(desk.folder.path() / "saved.tlastep");
            desk.waitUntil([&] { return !workbench.explorationFile.isSaving(); });
            desk.drop(desk.folder.path() / "saved.tlastep");
        } else {
            workbench.openExample(bundledExamples()[random_() % bundledExamples().size()]);
        }
        QApplication::processEvents();
    }

    std::mt19937 random_;
};

} // namespace

class RandomUseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePanesAgree_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("TLASTEP_TEST_SEEDS"), 3); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void thePanesAgree() {
        QFETCH(int, seed);
        RandomUser user(static_cast<unsigned>(seed));
        int compared = 0;
        for (int round = 0; round < 25 && !QTest::currentTestFailed(); ++round) {
            for (int deed = 0; deed < 8; ++deed)
                user.act();
            user.rest();
            if (user.desk.workbench.exploration.position().state) {
                comparePanes(user.desk);
                ++compared;
            }
        }
        QVERIFY(compared > 0);
    }

private:
    static void comparePanes(Desk& desk) {
        const Exploration& exploration = desk.workbench.exploration;
        const explore::ExploredNode& node = exploration.node();
        const Position position = exploration.position();
        QCOMPARE(desk.text("State heading"), QString("State %1").arg(node.level));
        const auto selected = [&](const QString& view) {
            return desk.rows(view).value(desk.the<QAbstractItemView>(view).currentIndex().row());
        };
        // A long caption goes on below the mark.
        const int explored = desk.the<QAbstractItemView>("Explored").currentIndex().row();
        VERIFY_HAS(selected("Explored"), " ◀");
        QString whole;
        for (const QString& row : desk.rows("Explored").mid(explored, 5))
            whole += row.section(" | ", 0, 0);
        VERIFY_HAS(whole.remove("◀").remove(' '), (QString::number(node.level) + qt(node.step().title()).remove(' ')));
        QCOMPARE(desk.rows("Explored").filter("◀").size(), 1);
        if (desk.shows("Trace"))
            QVERIFY2(selected("Trace").startsWith(QString("%1 |").arg(node.level)) &&
                         selected("Trace").contains(qt(node.step().title())),
                     qPrintable(selected("Trace")));
        if (desk.shows("Story"))
            VERIFY_HAS(desk.text("Story"), qt(node.step().title()));

        // The table and the messages abbreviate, and the plain tree has every variable.
        const bool wasByProcess = desk.shows("Show the state by process") &&
                                  desk.the<QAbstractButton>("Show the state by process").isChecked();
        const auto restore = qScopeGuard([&] {
            if (wasByProcess)
                desk.the<QAbstractButton>("Show the state by process").toggle();
        });
        if (wasByProcess)
            desk.the<QAbstractButton>("Show the state by process").toggle();
        for (std::size_t slot = 0; slot < node.snapshot.state.size(); ++slot) {
            // An open row tells only its size.
            const Value value = node.snapshot.state[slot];
            const QString name = qt(position.model().variables()[slot]) + ' ';
            const QStringList rows = desk.rows("State");
            const auto showsIt = [&](const QString& row) {
                return row.startsWith(name + qt(value::toText(value)).left(10)) ||
                       (row.startsWith(name) && explore::isCollection(value) &&
                        row.contains(QString(", %1 ").arg(value.size())));
            };
            QVERIFY2(std::any_of(rows.begin(), rows.end(), showsIt),
                     qPrintable(name + "is not in\n" + rows.join('\n')));
        }

        explore::Stepper stepper(position.pool->model());
        stepper.goToState(node.snapshot.state, node.level, position.previous);
        QStringList enabled;
        for (const explore::Action& action : stepper.getNextStates().actions)
            for (const explore::Step& step : action.steps)
                // An algorithm's stuttering, once all are done, has no row.
                if (action.process || !stepper.processes())
                    enabled += qt(step.caption);
        // They are grouped by process.
        QStringList shown = desk.enabledActions();
        shown.sort();
        enabled.sort();
        COMPARE_ROWS(shown, enabled);
        if (position.previous && !node.improvised) {
            stepper.goToState(*position.previous, node.level - 1);
            const std::vector<explore::Step> steps = stepper.getNextStates({.label = node.label}).actions.at(0).steps;
            QVERIFY(std::ranges::count(steps, node.snapshot.state, &explore::Step::state) == 1);
        }
    }
};

TLASTEP_WINDOW_TEST(RandomUseTest)
#include "random_use_test.moc"
