#include "core/export/tlc_data.h"

#include "core/check/check.h"
#include "core/eval/native.h"
#include "core/model/compiled_model.h"

namespace tlastep {
namespace {

/// For each operator that reads a file, the argument that names it.
const std::map<std::string_view, std::size_t> fileArguments{{"CSVRead", 2},         {"CSVRecords", 0},
                                                            {"JsonDeserialize", 0}, {"ndJsonDeserialize", 0},
                                                            {"Deserialize", 0},     {"IODeserialize", 0}};

class NeedFinder {
public:
    NeedFinder(const Model& model, const RunOptions& options) : options_(options) {
        ModelOptions listening = model.options();
        listening.print = listening.notify = [](const std::string&) {};
        listening.allowWrites = false;
        listening.reads = [this](std::string_view name, const std::filesystem::path& path) {
            const std::lock_guard lock(mutex_);
            needs_.files.emplace(name, path);
        };
        model_ = model.twin(std::move(listening));
    }

    ModelNeeds find(double seconds) {
        const CompiledModel& parts = model_->parts();
        std::vector<const Expr*> roots;
        for (const Symbol& symbol : parts.spec->resolution.symbols)
            if (!symbol.builtIn && symbol.body != nullptr)
                roots.push_back(symbol.body);
        for (const Formula& assumption : parts.assumptions)
            roots.push_back(assumption.expr);
        parts.forEachReachable(roots, [this](const Expr& expr) {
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
        const Native* native = Analysis::nativeFor(model_->parts().program->meaning(expr));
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
        Program& program = *model_->parts().program;
        if (const Uses uses = program.uses(name); !uses.free.empty() || uses.readsState())
            return false;
        const std::unique_ptr<Context> context = model_->parts().newContext();
        context->workspace.stop = options_.stop;
        const Workspace::Use use(context->workspace);
        context->enterState({}, 0);
        try {
            Call(*context).pathToRead(stringOf(context->evaluate(program.compile(name))));
            return true;
        } catch (const Failure&) {
            // The search tells whether the model ever comes to this name.
            return false;
        }
    }

    /// One that ends in a violation has read all that TLC needs to find it too.
    bool searchEndsWithin(double seconds) const {
        const std::stop_source enough;
        const std::stop_callback passOn(options_.stop, [&enough] { enough.request_stop(); });
        CheckOptions search{options_};
        search.stop = enough.get_token();
        search.progress = [&](const Progress& figures) {
            if (figures.seconds >= seconds)
                enough.request_stop();
        };
        const Outcome outcome = check(*model_, search).outcome;
        throwIfStopped(options_.stop);
        return outcome != Outcome::Stopped && outcome != Outcome::Error;
    }

    const RunOptions& options_;
    std::mutex mutex_;
    ModelNeeds needs_;
    std::shared_ptr<const Model> model_;
};

} // namespace

ModelNeeds needsOf(const Model& model, const RunOptions& options, double seconds) {
    return NeedFinder(model, options).find(seconds);
}

} // namespace tlastep
