#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "core/eval/program.h"
#include "core/lesson/goals.h"
#include "core/platform/terminal.h"
#include "core/saved/exploration.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::cli {
namespace {

/// What a student hands in.
struct HandIn {
    std::shared_ptr<const Source> spec;
    std::optional<saved::SavedExploration> exploration;
};

HandIn readHandIn(const std::string& file) {
    const auto source = readSource(file, Fault::Input);
    if (!file.ends_with(".tlastep"))
        return {.spec = source};
    saved::SavedExploration saved = saved::readExploration(*source);
    const auto carried = std::ranges::find(saved.files, saved.spec, &saved::SavedExploration::File::path);
    if (carried == saved.files.end())
        throw Failure({source.get(), 0, 0}, Fault::Input, "this exploration does not hold the text of a spec");
    auto spec = std::make_shared<const Source>(carried->path, carried->text);
    return {std::move(spec), std::move(saved)};
}

lesson::Grade gradeOf(const lesson::Handout& handout, const lesson::Goal& goal, const HandIn& work) {
    if (!goal.isAboutPath())
        return lesson::gradeSpec(handout, goal, *work.spec, platform::interruptToken());
    if (!work.exploration)
        return {.remark = "This goal is met by steps, which only a saved exploration holds."};
    return lesson::gradePaths(handout, goal, work.exploration->tree, platform::interruptToken());
}

class LessonCommand : public Command {
public:
    LessonCommand() : Command("lesson", "Say which goals of a lesson a student's copy meets") {}

    void declare(Arguments& arguments) override {
        arguments.required("LESSON", "", lesson_, "A .lesson file, or a folder that has one");
        arguments.optional("COPY", "", copy_, "The student's .tlastep file or spec; with none, the lesson's own spec");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        const auto handout = lesson::Handout::load(lesson::lessonFileAt(lesson_));
        const HandIn work = readHandIn(copy_.empty() ? handout->specText().path() : copy_);
        const eval::Program::Quiet quiet;
        Json goals = Json::array();
        std::string report;
        std::size_t met = 0;
        for (const lesson::Goal& goal : handout->lesson.goals) {
            const lesson::Grade grade = gradeOf(*handout, goal, work);
            met += grade.isMet ? 1 : 0;
            goals.add(Json::object({{"kind", lesson::nameOf(goal.kind)},
                                    {"task", goal.task},
                                    {"met", grade.isMet},
                                    {"remark", grade.remark}}));
            report += fmt::format("{:>2}. {:<9}{}\n", goals.items.size(), grade.isMet ? "met" : "not met", goal.task);
            if (!grade.remark.empty())
                report += fmt::format("{:13}{}\n", "", grade.remark);
        }
        const bool isSolved = met == goals.items.size();
        if (json)
            printJson(Json::object({{"result", isSolved ? "solved" : "unsolved"},
                                    {"title", handout->lesson.title},
                                    {"met", met},
                                    {"goals", goals}}));
        else
            printResult(fmt::format("{}{}: {} of {} met.\n", report, handout->lesson.title, met,
                                    counted(goals.items.size(), "goal")));
        return isSolved ? status::success : status::answerIsNo;
    }

private:
    std::string lesson_;
    std::string copy_;
};

} // namespace

std::unique_ptr<Command> lessonCommand() {
    return std::make_unique<LessonCommand>();
}

} // namespace tlastep::cli
