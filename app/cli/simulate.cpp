#include "app/cli/commands.h"
#include "app/cli/search_report.h"
#include "core/check/check.h"

namespace tlastep::cli {
namespace {

class Simulate : public Command {
public:
    Simulate() : Command("simulate", "Check random behaviours") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        model_.declareChecks(arguments);
        limits_.declareResources(arguments);
        simulation_.declare(arguments);
        report_.declare(arguments, json);
    }

    int run() override {
        const auto model = model_.load(json);
        const check::SimulateOptions options = simulation_.options(limits_);
        return report_.print(model, check::simulate(*model, options), json, options.seed);
    }

private:
    ModelArguments model_;
    SearchReport report_;
    SearchLimits limits_;
    SimulationArguments simulation_;
};

} // namespace

std::unique_ptr<Command> simulateCommand() {
    return std::make_unique<Simulate>();
}

} // namespace tlastep::cli
