#include "core/model/compiled_model.h"

#include "core/platform/phrase.h"
#include "core/semantics/walk.h"

namespace tlastep::model {

const Expr& CompiledModel::expression(const std::string& text) const {
    const std::lock_guard lock(textMutex);
    const Expr*& expr = expressions[text];
    if (!expr) {
        std::vector<std::string> words;
        expr = &extensions.front().resolve(extensions.front().parse("<expression>", text, words));
        rank(words);
    }
    return *expr;
}

semantics::SpecExtension& CompiledModel::newExtension() const {
    const std::lock_guard lock(textMutex);
    return extensions.emplace_back(*spec, modelValues);
}

void CompiledModel::rank(const std::vector<std::string>& words) const {
    for (const std::string& word : words)
        program->store().string(word);
}

std::unique_ptr<eval::Context> CompiledModel::newContext() const {
    auto context = std::make_unique<eval::Context>(*program, variables);
    context->facts->checksDeadlock = checksDeadlock;
    return context;
}

void CompiledModel::forEachReachable(const std::vector<const Expr*>& roots,
                                     FunctionRef<bool(const Expr&)> visit) const {
    const auto meaning = [this](const Expr& reference) -> const Symbol& { return program->meaning(reference); };
    semantics::forEachReachable(roots, meaning, visit);
}

std::optional<Diagnostic> checkAssumption(eval::Context& context, const Formula& assumption) {
    const value::Workspace::Use use(context.workspace);
    context.enterState({}, 0);
    if (context.holds(context.program.compile(*assumption.expr)))
        return {};
    return Diagnostic::at(assumption.span, Fault::Evaluation,
                          assumption.name.empty() ? phrase("this assumption is false")
                                                  : phrase("the assumption {} is false", assumption.name));
}

} // namespace tlastep::model
