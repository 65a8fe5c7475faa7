#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "app/cli/search_report.h"
#include "core/explore/proposal.h"

namespace tlastep::cli {
namespace {

class Propose : public Command {
public:
    Propose() : Command("propose", "Guess a model for a spec that has none") {}

    void declare(Arguments& arguments) override {
        arguments.required("SPEC", "", model_.spec, "A .tla file; its .cfg is not read");
        model_.declareLibraries(arguments);
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        const auto spec = model_.loadSpec();
        check::RunOptions options;
        SearchReport::attach(options, json);
        const auto [form, obstacle] = explore::propose(spec, model::readForm(*spec, nullptr), options.stop);
        const model::FormConfig config = model::configOf(form, *spec);
        std::string text;
        Json guesses = Json::object();
        for (const model::FormConstant& constant : form.constants) {
            if (constant.guess.empty())
                continue;
            text += "\\* " + constant.name + " is a guess: " + constant.guess + ".\n";
            guesses.add(constant.name, constant.guess);
        }
        for (const auto& [name, expression] : config.expressions)
            text += "CONSTANT " + name + " = " + expression + '\n';
        if (json)
            printJson(Json::object({{"result", obstacle.empty() ? "success" : "no step"},
                                    {"config", text + config.text},
                                    {"guesses", guesses},
                                    {"obstacle", obstacle}}));
        else
            printResult(text + config.text);
        if (!obstacle.empty())
            printNotice("warning: these values reach no first step: " + obstacle + '\n');
        return obstacle.empty() ? status::success : status::answerIsNo;
    }

private:
    ModelArguments model_;
};

} // namespace

std::unique_ptr<Command> proposeCommand() {
    return std::make_unique<Propose>();
}

} // namespace tlastep::cli
