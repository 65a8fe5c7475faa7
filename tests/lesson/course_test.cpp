// Solves every bundled lesson. solutions.json has an entry for each goal: the `steps` to take, as patterns; `check`,
// for a counterexample that only a search can find; or `edits` to the spec as the earlier goals left it, with `wrong`
// attempts and a part of the remark that each must get.
#include "core/check/check.h"
#include "core/explore/tree_replay.h"
#include "core/lesson/goals.h"
#include "core/render/picture.h"
#include "core/render/picture_steps.h"
#include "core/saved/exploration.h"
#include "core/text/json.h"
#include "tests/support/test.h"

#include <QDir>

#include <algorithm>

using namespace tlastep;
using lesson::Goal;

namespace {

std::filesystem::path courseFolder() {
    return test::projectFolder() / "resources/examples";
}

Json readJsonFile(const std::filesystem::path& path) {
    const auto source = Source::read(path);
    return text::parseJson({source.get(), 0, static_cast<std::uint32_t>(source->text().size())});
}

std::vector<std::string> courseModules() {
    std::vector<std::string> modules;
    for (const Json& chapter : readJsonFile(courseFolder() / "index.json").items)
        for (const Json& module : chapter.find("lessons")->items)
            modules.push_back(module.text);
    return modules;
}

std::shared_ptr<const lesson::Handout> handoutOfRow() {
    return lesson::Handout::load(courseFolder() / (std::string(QTest::currentDataTag()) + ".lesson"));
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    const std::size_t at = text.find(from);
    if (at == std::string::npos)
        throw std::runtime_error("the spec has no " + from);
    return text.replace(at, from.size(), to);
}

std::string edited(std::string text, const Json& attempt) {
    for (const Json& edit : attempt.find("edits")->items)
        text = replaced(text, edit.items.at(0).text, edit.items.at(1).text);
    return text;
}

lesson::Grade gradeText(const lesson::Handout& handout, const Goal& goal, const std::string& text) {
    return lesson::gradeSpec(handout, goal, Source(handout.specText().path(), text));
}

/// An algorithm gives way to its translation, whose Next can be edited.
std::string withNoSteps(const lesson::Handout& handout) {
    const semantics::ModuleFile& root = handout.model->spec().files().front();
    const std::string text = root.algorithm ? replaced(root.parsed().text(), "--algorithm", "") : root.source->text();
    return replaced(text, "\nNext ==", "\nNext == FALSE\nOnce ==");
}

check::Behaviour behaviourOf(const std::shared_ptr<const Model>& model, const Json& solution) {
    if (solution.find("check"))
        return check::check(*model).trace;
    explore::Stepper stepper(model);
    check::Behaviour path{.steps = stepper.nextSteps(1)};
    for (const Json& pattern : solution.find("steps")->items) {
        stepper.goToState(path.steps.back().state);
        const std::vector<explore::Step> offered = stepper.nextSteps(100);
        const auto found =
            std::ranges::find_if(offered, [&](const auto& step) { return render::namesStep(pattern.text, step); });
        if (found == offered.end())
            throw std::runtime_error("no step is like " + pattern.text);
        path.steps.push_back(*found);
    }
    return path;
}

ExploredTree treeOf(const std::shared_ptr<const Model>& model, const check::Behaviour& path) {
    ExploredTree tree(explore::Vocabulary::of(model));
    NodeId last = ExploredTree::start;
    for (const explore::Step& step : path.steps)
        last = tree.step(last, step);
    if (path.loopTo)
        tree.setLoop(last, {.to = static_cast<NodeId>(*path.loopTo + 1), .label = path.loopLabel});
    return tree;
}

/// The solution's path, after the spec has become `text` and the exploration has been saved.
saved::SavedExploration handedIn(const lesson::Handout& handout, const Json& solution, const std::string& text) {
    const std::string path = handout.specText().path();
    Diagnostics diagnostics;
    const auto mended = Model::bind(Spec::load(path, {.unsavedText = {{path, text}}}, diagnostics),
                                    handout.model->options(), diagnostics);
    ExploredTree tree = treeOf(handout.model, behaviourOf(handout.model, solution));
    explore::Stepper stepper(mended);
    tree.adopt(explore::Vocabulary::of(mended), explore::replayTree(tree, stepper));
    return saved::readExploration(Source("work.tlastep", saved::writeExploration({.tree = tree})));
}

void listLessons() {
    QTest::addColumn<bool>("unused");
    for (const std::string& module : courseModules())
        QTest::newRow(module.c_str());
}

} // namespace

class CourseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theIndexListsEveryLesson() {
        const std::vector<std::string> modules = courseModules();
        QCOMPARE(QDir(courseFolder().c_str()).entryList({"*.lesson"}).size(), std::ssize(modules));
        QVERIFY(modules.size() >= 20);
        QVERIFY(std::ranges::count_if(modules, [](const std::string& module) {
                    return test::contains(Source::read(courseFolder() / (module + ".tla"))->text(), "--algorithm");
                }) >= 6);
    }

    void theStoredSolutionMeetsEachGoal_data() { listLessons(); }

    void theStoredSolutionMeetsEachGoal() {
        const auto handout = handoutOfRow();
        const Json solutions = readJsonFile(test::projectFolder() / "tests/lesson/solutions.json");
        const std::vector<Goal>& goals = handout->lesson.goals;
        QVERIFY(solutions.find(handout->lesson.module));
        const std::vector<Json>& own = solutions.find(handout->lesson.module)->items;
        QCOMPARE(own.size(), goals.size());
        std::string text = handout->specText().text();
        for (std::size_t index = 0; index < goals.size(); ++index) {
            if (goals[index].isAboutPath())
                walk(*handout, goals[index], own[index]);
            else
                write(*handout, goals[index], own[index], text);
        }
        // What is handed in at the end still meets the earlier goals.
        for (std::size_t index = 0; index + 1 < goals.size(); ++index) {
            const Goal& goal = goals[index];
            const lesson::Grade grade =
                goal.isAboutPath() ? lesson::gradePaths(*handout, goal, handedIn(*handout, own[index], text).tree)
                                   : gradeText(*handout, goal, text);
            QVERIFY2(grade.isMet, (goal.task + " " + grade.remark).c_str());
        }
    }

    void theUntouchedSpecAndNoStepsSolveNothing_data() { listLessons(); }

    void theUntouchedSpecAndNoStepsSolveNothing() {
        const auto handout = handoutOfRow();
        for (Goal goal : handout->lesson.goals) {
            if (goal.isAboutPath())
                continue;
            const lesson::Grade untouched = gradeText(*handout, goal, handout->specText().text());
            QVERIFY(!untouched.isMet);
            QVERIFY2(!test::contains(untouched.remark, "cannot be checked"), untouched.remark.c_str());
            if (goal.kind != Goal::Kind::Mend)
                continue;
            QVERIFY(!gradeText(*handout, goal, withNoSteps(*handout)).isMet);
            // It fails for what it does, even where the goal does not let Next be edited at all.
            goal.keep.clear();
            const std::string remark = gradeText(*handout, goal, withNoSteps(*handout)).remark;
            QVERIFY2(test::contains(remark, "must be possible") || test::contains(remark, "deadlock"), remark.c_str());
        }
    }

    void thePictureDrawsAndItsClicksNameSteps_data() { listLessons(); }

    void thePictureDrawsAndItsClicksNameSteps() {
        const auto handout = handoutOfRow();
        Diagnostics diagnostics;
        const auto spec = Spec::load(courseFolder() / handout->lesson.pictureName(), {}, diagnostics);
        lesson::throwFirstError(diagnostics);
        explore::Stepper stepper(Model::bind(spec, handout->model->options(), diagnostics));
        std::optional<explore::Step> step = stepper.randomStep(0);
        std::size_t clickable = 0;
        for (std::uint64_t seed = 1; step && seed <= 8; step = stepper.randomStep(seed++)) {
            stepper.goToState(step->state);
            const render::Picture picture = render::pictureOf(stepper.evaluate("AnimView"));
            QVERIFY2(picture.omissions.empty(), picture.omissions.empty() ? "" : picture.omissions.begin()->c_str());
            for (const explore::Step& next : stepper.nextSteps(100))
                clickable += std::ranges::count_if(
                    picture.targets, [&](const auto& target) { return render::namesStep(target.pattern, next); });
        }
        QVERIFY(clickable > 0);
    }

private:
    static void walk(const lesson::Handout& handout, const Goal& goal, const Json& solution) {
        const auto model = handout.model->twin();
        check::Behaviour path = behaviourOf(model, solution);
        const lesson::Grade grade = lesson::gradePaths(handout, goal, treeOf(model, path));
        QVERIFY2(grade.isMet && !grade.isOfEarlierText, (goal.task + " " + grade.remark).c_str());
        if (!std::exchange(path.loopTo, std::nullopt))
            path.steps.pop_back();
        QVERIFY2(!lesson::gradePaths(handout, goal, treeOf(model, path)).isMet, goal.task.c_str());
    }

    static void write(const lesson::Handout& handout, const Goal& goal, const Json& solution, std::string& text) {
        if (const Json* wrong = solution.find("wrong")) {
            for (const Json& attempt : wrong->items) {
                const lesson::Grade grade = gradeText(handout, goal, edited(text, attempt));
                QVERIFY(!grade.isMet);
                VERIFY_CONTAINS(grade.remark, attempt.find("remark")->text);
            }
        }
        text = edited(text, solution);
        const lesson::Grade grade = gradeText(handout, goal, text);
        QVERIFY2(grade.isMet, grade.remark.c_str());
    }
};

TLASTEP_TEST(CourseTest)
#include "course_test.moc"
