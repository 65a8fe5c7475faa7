#include "core/export/tlc_data.h"

#include "core/check/check.h"
#include "core/eval/native.h"
#include "core/model/compiled_model.h"

namespace tlastep::exports {
namespace {

/// For each operator that reads a file, the argument that names it.
const std::map<std::string_view, std::size_t> fileArguments{{"CSVRead", 2},         {"CSVRecords", 0},
                                                            {"JsonDeserialize", 0}, {"ndJsonDeserialize", 0},
                                                            {"Deserialize", 0},     {"IODeserialize", 0}};

class NeedFinder {
public:
    NeedFinder(const Model& model, const check::RunOptions& options) : options_(options) {
        model::ModelOptions listening = model.options();
        listening.print = listening.notify = [](const std::string&) {};
        listening.allowWrites = false;
        listening.reads = [this](std::string_view name, const std::filesystem::path& path) {
            const std::lock_guard lock(mutex_);
            needs_.files.emplace(name, path);
        };
        model_ = model.twin(std::move(listening));
    }

    ModelNeeds find(double seconds) {
        const model::CompiledModel& compiled = model_->compiled();
        std::vector<const Expr*> roots;
        for (const Symbol& symbol : compiled.spec->resolution.symbols)
            if (!symbol.builtIn && symbol.body != nullptr)
                roots.push_back(symbol.body);
        for (const model::Formula& assumption : compiled.assumptions)
            roots.push_back(assumption.expr);
        compiled.forEachReachable(roots, [this](const Expr& expr) {
            note(expr);
            return true;
        });
        if (!needs_.knowsAllFiles)
            needs_.knowsAllFiles = searchEndsWithin(seconds);
        return std::move(needs_);
    }

private:
    void note(const Expr& expr) {
        needs_.words.insert(expr.fields.begin(), expr.fields.end());
        if (expr.op == Op::String)
            needs_.words.insert(expr.text);
        if (expr.op != Op::Reference && expr.op != Op::Operator)
            return;
        const eval::Native* native = eval::Analysis::nativeFor(model_->compiled().program->meaning(expr));
        if (native == nullptr)
            return;
        needs_.readsEnvironment = needs_.readsEnvironment || native->name == "IOEnv";
        needs_.runsPrograms =
            needs_.runsPrograms || (native->module == "IOUtils" && native->name.find("Exec") != std::string_view::npos);
        if (const auto reader = fileArguments.find(native->name); reader != fileArguments.end())
            if (expr.op == Op::Operator || !noteConstantName(expr[reader->second]))
                needs_.knowsAllFiles = false;
    }

    bool noteConstantName(const Expr& name) {
        eval::Program& program = *model_->compiled().program;
        if (const eval::Uses uses = program.uses(name); !uses.free.empty() || uses.readsState())
            return false;
        const std::unique_ptr<eval::Context> context = model_->compiled().newContext();
        context->workspace.stop = options_.stop;
        const value::Workspace::Use use(context->workspace);
        context->enterState({}, 0);
        try {
            eval::Call(*context).pathToRead(value::stringOf(context->evaluate(program.compile(name))));
            return true;
        } catch (const Failure&) {
            // The search tells whether the model ever comes to this name.
            return false;
        }
    }

    /// One that ends in a violation has read all that TLC needs to find it too.
    bool searchEndsWithin(double seconds) const {
        std::stop_source enough;
        const std::stop_callback passOn(options_.stop, [&enough] { enough.request_stop(); });
        check::CheckOptions search{options_};
        search.stop = enough.get_token();
        search.progress = [&](const check::Progress& figures) {
            if (figures.seconds >= seconds)
                enough.request_stop();
        };
        const check::Outcome outcome = check::check(*model_, search).outcome;
        base::throwIfStopped(options_.stop);
        return outcome != check::Outcome::Stopped && outcome != check::Outcome::Error;
    }

    const check::RunOptions& options_;
    std::mutex mutex_;
    ModelNeeds needs_;
    std::shared_ptr<const Model> model_;
};

} // namespace

ModelNeeds needsOf(const Model& model, const check::RunOptions& options, double seconds) {
    return NeedFinder(model, options).find(seconds);
}

} // namespace tlastep::exports
