#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "core/explore/console.h"
#include "core/platform/terminal.h"
#include "core/text/text_file.h"

namespace tlastep::cli {
namespace {

class Eval : public Command {
public:
    Eval() : Command("eval", "Print the value of a constant expression") {}

    void declare(Arguments& arguments) override {
        arguments.required("EXPR", "", expression_, "A TLA+ expression; put `--` before one that begins with a dash");
        arguments.repeated("--extends", "M,N", extends_, "More modules to have in scope");
        model_.declareEvaluation(arguments);
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        explore::Console console(model_.loadScratch(extends_, json));
        console.setStopToken(platform::interruptToken());
        explore::ConsoleReply reply = console.evaluate(text::decodeText(expression_, chosenEncoding()).text);
        acceptOrReject(std::move(reply.diagnostics));
        if (json)
            printJson(
                Json::object({{"result", "success"}, {"value", reply.output.substr(0, reply.output.rfind('\n'))}}));
        else
            printResult(reply.output);
        return status::success;
    }

private:
    ModelArguments model_;
    std::string expression_;
    std::vector<std::string> extends_;
};

} // namespace

std::unique_ptr<Command> evalCommand() {
    return std::make_unique<Eval>();
}

} // namespace tlastep::cli
