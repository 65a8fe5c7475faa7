#include "app/cli/commands.h"
#include "app/cli/search_report.h"

namespace tlastep::cli {
namespace {

class Find : public Command {
public:
    Find() : Command("find", "Find a shortest path to a state that satisfies a goal") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        arguments.required("--goal", "EXPR", goal_, "A predicate of a state, or with primes of a step");
        limits_.declare(arguments);
        report_.declare(arguments, json);
    }

    int run() override {
        const auto model = model_.load(json);
        return report_.print(model, check::findPath(*model, goal_, limits_.options()), json);
    }

private:
    ModelArguments model_;
    SearchLimits limits_;
    SearchReport report_{.seeksGoal = true};
    std::string goal_;
};

} // namespace

std::unique_ptr<Command> findCommand() {
    return std::make_unique<Find>();
}

} // namespace tlastep::cli
