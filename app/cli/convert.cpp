#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/output.h"
#include "app/cli/trace_arguments.h"
#include "core/export/export.h"

namespace tlastep::cli {
namespace {

class Convert : public Command {
public:
    Convert() : Command("convert", "Write a trace in another format, with no spec") {}

    void declare(Arguments& arguments) override {
        trace_.declare(arguments, "TRACE");
        arguments.choice("--to", {"itf", "tlc", "csv", "html"}, format_, "The format to write");
        arguments.optional("-o,--output", "FILE", output_, "Write to this file, not to standard output");
    }

    int run() override {
        const trace::Trace trace = trace_.read();
        writeResult(output_, exports::exportTrace(trace, exports::exportFormatOf("trace." + format_)));
        if (!trace.damage)
            return status::success;
        printNotice(trace.damage->render());
        printNotice("note: wrote what came before it, " + counted(trace.behaviour.steps.size(), "state") + '\n');
        return status::badInput;
    }

private:
    TraceArguments trace_;
    std::string format_;
    std::string output_;
};

} // namespace

std::unique_ptr<Command> convertCommand() {
    return std::make_unique<Convert>();
}

} // namespace tlastep::cli
