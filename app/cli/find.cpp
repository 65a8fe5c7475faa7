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
        model_.declareConstraints(arguments);
        limits_.declare(arguments);
        arguments.flag("--simulate", simulates_,
                       "Find any path, by random behaviours, where there are too many states");
        simulation_.declare(arguments);
        report_.declare(arguments, json);
    }

    int run() override {
        if (simulates_ ? limits_.maxDepth > 0 : simulation_.isAnyGiven())
            throw UsageError("--depth, --runs and --seed go with --simulate, and --max-depth without it");
        const auto model = model_.load(json);
        if (simulates_) {
            const check::SimulateOptions options = simulation_.options(limits_);
            return report_.print(model, check::findBySimulation(*model, goal_, options), json, options.seed);
        }
        return report_.print(model, check::findPath(*model, goal_, limits_.options()), json);
    }

private:
    ModelArguments model_;
    SearchLimits limits_;
    SearchReport report_{.seeksGoal = true};
    SimulationArguments simulation_;
    std::string goal_;
    bool simulates_ = false;
};

} // namespace

std::unique_ptr<Command> findCommand() {
    return std::make_unique<Find>();
}

} // namespace tlastep::cli
