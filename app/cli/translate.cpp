#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "core/pluscal/comparison.h"
#include "core/pluscal/parser.h"
#include "core/pluscal/stored.h"
#include "core/text/text_file.h"

namespace tlastep::cli {
namespace {

class Translate : public Command {
public:
    Translate() : Command("translate", "Write a PlusCal algorithm's translation into its file") {}

    void declare(Arguments& arguments) override {
        arguments.required("SPEC", "", model_.spec, "A .tla file with an algorithm");
        arguments.flag("--stdout", toOutput_, "Print the translated file, and leave it as it is");
        arguments.flag("--check", checks_, "Write nothing, and exit 3 if the translation is stale or missing");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        if (checks_ && toOutput_)
            throw UsageError("--check and --stdout cannot be used together");
        const auto source = readSource(model_.specPath(), Fault::Spec);
        const std::optional<Span> opening = pluscal::findAlgorithm(*source);
        if (!opening)
            throw Failure({source.get()}, Fault::Spec, "the file has no PlusCal algorithm",
                          "One begins with `--algorithm`, in a comment.");
        Diagnostics errors;
        const std::optional<pluscal::Translation> translation = pluscal::translate(*opening, errors);
        if (!translation)
            throw Rejected{std::move(errors)};
        if (checks_)
            return check(*translation);

        const std::string text = pluscal::fileWith(*translation).text;
        if (!toOutput_ && text != source->text())
            text::writeFileAtomically(model_.specPath(), text::encodeText(text, source->format()));
        Json report = reportOf("success");
        if (toOutput_)
            report.add("text", text);
        if (json)
            printJson(report);
        else if (toOutput_)
            printResult(text);
        return status::success;
    }

private:
    static Json reportOf(const char* result) {
        return Json::object({{"result", result}, {"errors", Json::array()}, {"warnings", toJson(warningsSoFar())}});
    }

    int check(const pluscal::Translation& translation) const {
        const Span stored = pluscal::storedLines(translation.algorithm).value_or(Span());
        const bool isMissing = !pluscal::holdsText(stored);
        const std::vector<pluscal::Difference> differences =
            pluscal::compareTranslations(stored.text(), translation.text).differences;
        if (json)
            printJson(reportOf(isMissing ? "missing" : differences.empty() ? "current" : "stale"));
        else if (isMissing || differences.empty())
            printResult(isMissing ? "There is no translation.\n" : "The translation is current.\n");
        else
            printResult("The translation is stale: `" + differences.front().name +
                        "` is not what the algorithm gives.\n");
        return differences.empty() ? status::success : status::answerIsNo;
    }

    ModelArguments model_;
    bool toOutput_ = false;
    bool checks_ = false;
};

} // namespace

std::unique_ptr<Command> translateCommand() {
    return std::make_unique<Translate>();
}

} // namespace tlastep::cli
