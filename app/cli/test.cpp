#include "app/cli/commands.h"
#include "app/cli/exit_status.h"
#include "app/cli/model_arguments.h"
#include "app/cli/output.h"
#include "app/cli/test_report.h"
#include "core/check/tree_tests.h"
#include "core/eval/program.h"
#include "core/explore/tree_replay.h"
#include "core/platform/terminal.h"
#include "core/saved/exploration.h"

#include <fmt/core.h>

namespace tlastep::cli {
namespace {

class Test : public Command {
public:
    Test() : Command("test", "Replay saved explorations against the specs on disk") {}

    void declare(Arguments& arguments) override {
        arguments.repeated("FILE", "", files_, "The .tlastep files");
        model_.declareLibraries(arguments);
        arguments.flag("--translate", model_.translates, "Run a PlusCal algorithm, and not its stale translation");
        arguments.optional("--junit", "FILE", junit_, "Write the results as JUnit XML too");
        arguments.flag("--json", json, "Print one JSON object");
    }

    int run() override {
        if (files_.empty())
            throw UsageError("test takes one or more .tlastep files");
        std::vector<TestedFile> all;
        int errorStatus = status::success;
        bool hasFailure = false;
        for (const std::string& file : files_) {
            const TestedFile& tested = all.emplace_back(testOrFail(file));
            if (!tested.errors.empty() && errorStatus != status::badInput)
                errorStatus = statusOf(tested.errors);
            hasFailure = hasFailure || !tested.failures.empty();
            if (!json)
                printResult(testText(tested));
        }
        if (!junit_.empty())
            writeResult(junit_, junitXml(all));
        if (json)
            printJson(testsJson(all));
        return errorStatus != status::success ? errorStatus : hasFailure ? status::answerIsNo : status::success;
    }

private:
    TestedFile testOrFail(const std::string& file) const {
        Diagnostics errors;
        try {
            return test(file);
        } catch (const Rejected& rejected) {
            errors = rejected.diagnostics;
        } catch (const Failure& failure) {
            errors = {failure.diagnostic};
        }
        printDiagnostics(errors);
        std::erase_if(errors, [](const Diagnostic& found) { return found.severity != Severity::Error; });
        return {.file = file, .errors = std::move(errors)};
    }

    std::shared_ptr<const Model> modelOf(const saved::SavedExploration& saved,
                                         const std::filesystem::path& folder) const {
        ModelArguments arguments = model_;
        arguments.spec = (folder / saved.root).lexically_normal().string();
        if (!saved.config.empty() && !saved.form)
            arguments.config = (folder / saved.config).lexically_normal().string();
        return arguments.load(true, [&](const Spec&, model::ModelOptions& options) {
            if (saved.form) {
                options.config = std::make_shared<const Source>("<model form>", saved.form->text);
                options.constants = saved.form->expressions;
            }
        });
    }

    TestedFile test(const std::string& file) const {
        using Kind = check::TestVerdict::Kind;
        const auto source = readSource(file, Fault::Input);
        saved::SavedExploration saved = saved::readExploration(*source);
        ExploredTree& tree = saved.tree;
        if (saved.spec.empty() || tree.size() == 1)
            throw Failure({source.get(), 0, 0}, Fault::Input,
                          saved.spec.empty() ? "this exploration has no spec to test"
                                             : "this exploration has no step to test");
        const auto model = modelOf(saved, std::filesystem::path(file).parent_path());
        if (!model->hasBehaviour())
            throw Failure({source.get(), 0, 0}, Fault::Config, "the model has no SPECIFICATION, and no INIT and NEXT");
        const eval::Program::Quiet quiet;
        explore::Stepper stepper(model);
        stepper.setStopToken(platform::interruptToken());
        acceptOrReject(stepper.checkAssumptions());
        tree.adopt(explore::Vocabulary::of(model), explore::replayTree(tree, stepper));

        TestedFile tested{.file = file, .steps = tree.size() - 1};
        for (check::TestVerdict& verdict : check::testTree(tree, model, platform::interruptToken())) {
            if (verdict.isDoubtful)
                printDiagnostics({{.severity = Severity::Warning,
                                   .message = fmt::format("node {} of {} {}", verdict.node, file, verdict.text)}});
            if (!verdict.passes && verdict.kind != Kind::Unreached)
                tested.failures.push_back({verdict.node, tree[verdict.node].level, tree[verdict.node].step().title(),
                                           verdict.kind == Kind::Lost        ? "lost"
                                           : verdict.kind == Kind::Forbidden ? "forbidden"
                                                                             : "expect",
                                           std::move(verdict.text)});
        }
        return tested;
    }

    ModelArguments model_;
    std::vector<std::string> files_;
    std::string junit_;
};

} // namespace

std::unique_ptr<Command> testCommand() {
    return std::make_unique<Test>();
}

} // namespace tlastep::cli
