#include "app/cli/commands.h"
#include "app/cli/search_report.h"
#include "core/check/check.h"

#include <random>

namespace tlastep::cli {
namespace {

class Simulate : public Command {
public:
    Simulate() : Command("simulate", "Check random behaviours") {}

    void declare(Arguments& arguments) override {
        options_.seed = std::random_device()();
        model_.declare(arguments);
        model_.declareDeadlock(arguments);
        limits_.declareMemory(arguments);
        arguments.number("--depth", depth_, "States in each behaviour; by default " + std::to_string(depth_));
        arguments.number("--runs", options_.runs, "How many behaviours; by default " + std::to_string(options_.runs));
        arguments.number("--seed", options_.seed, "Repeat an earlier simulation; by default a new one", 0, INT64_MAX);
        report_.declare(arguments, json);
    }

    int run() override {
        const auto model = model_.load(json);
        options_.depth = depth_;
        options_.maxMemoryBytes = limits_.maxMemory;
        SearchReport::attach(options_, true);
        return report_.print(model, check::simulate(*model, options_), json, options_.seed);
    }

private:
    ModelArguments model_;
    SearchReport report_;
    SearchLimits limits_;
    check::SimulateOptions options_;
    std::uint64_t depth_ = options_.depth;
};

} // namespace

std::unique_ptr<Command> simulateCommand() {
    return std::make_unique<Simulate>();
}

} // namespace tlastep::cli
