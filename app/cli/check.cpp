#include "core/check/check.h"
#include "app/cli/commands.h"
#include "app/cli/search_report.h"

namespace tlastep::cli {
namespace {

class Check : public Command {
public:
    Check() : Command("check", "Check assumptions, invariants, deadlock and properties in every reachable state") {}

    void declare(Arguments& arguments) override {
        model_.declare(arguments);
        model_.declareChecks(arguments);
        arguments.flag("--continue", goesOn_, "Search on after a violation, and report each violated formula once");
        limits_.declare(arguments);
        report_.declare(arguments, json);
    }

    int run() override {
        const auto model = model_.load(json);
        if (goesOn_)
            return report_.print(model, check::ask(*model, {.goesOn = true}, limits_.options()), json);
        return report_.print(model, check::check(*model, limits_.options()), json);
    }

private:
    ModelArguments model_;
    SearchReport report_;
    SearchLimits limits_;
    bool goesOn_ = false;
};

} // namespace

std::unique_ptr<Command> checkCommand() {
    return std::make_unique<Check>();
}

} // namespace tlastep::cli
