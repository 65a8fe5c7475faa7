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
        arguments.number("--workers", workers_, "How many threads search; by default one for each core", 1,
                         mostWorkers);
        arguments.size("--max-memory", maxMemory_, "Stop at this much memory, such as 512M or 4G");
        report_.declare(arguments, json);
    }

    int run() override {
        const auto model = model_.load(json);
        CheckOptions options;
        options.workers = static_cast<unsigned>(workers_);
        options.maxMemoryBytes = maxMemory_;
        SearchReport::attach(options, false);
        return report_.print(model, check(*model, options), json);
    }

private:
    static constexpr std::uint64_t mostWorkers = 256;

    ModelArguments model_;
    SearchReport report_;
    std::uint64_t workers_ = 0;
    std::uint64_t maxMemory_ = 0;
};

} // namespace

std::unique_ptr<Command> checkCommand() {
    return std::make_unique<Check>();
}

} // namespace tlastep::cli
