#include "core/explore/state_text.h"

#include "core/platform/phrase.h"

namespace tlastep::explore {

namespace {

/// On the right of `x = ...` a name is a model value first, even if the spec has a variable or definition of that name.
const Expr& resolveConjunct(semantics::SpecExtension& extension, const syntax::Syntax& syntax) {
    const bool isOperator = syntax.kind == syntax::SyntaxKind::Operator;
    if (isOperator && syntax.text == "=")
        return extension.newExpr(Op::Equal, syntax.span,
                                 {&extension.resolve(syntax.children[0]), &extension.resolveValue(syntax.children[1])});
    if (syntax.kind != syntax::SyntaxKind::Conjunction && !(isOperator && syntax.text == "/\\"))
        return extension.resolve(syntax);
    Expr& all = extension.newExpr(Op::And, syntax.span);
    for (const syntax::Syntax& part : syntax.children)
        all.operands.push_back(&resolveConjunct(extension, part));
    return all;
}

} // namespace

State readState(const model::CompiledModel& compiled, semantics::SpecExtension& extension, eval::Context& context,
                const std::string& text) {
    std::vector<std::string> words;
    const Expr& predicate = resolveConjunct(extension, extension.parse("<state>", text, words));
    compiled.rank(words);
    std::optional<State> found;
    context.enterNoState();
    context.run(compiled.program->compile(predicate, eval::Mode::Init), [&] {
        const std::span<const Value> values = context.completeNext(predicate.span, phrase("the state's text"));
        if (found && !std::ranges::equal(*found, values))
            throw Failure(predicate.span, Fault::Evaluation, phrase("this describes more than one state"));
        found.emplace(values.begin(), values.end());
        return true;
    });
    if (!found)
        throw Failure(predicate.span, Fault::Evaluation, phrase("no state satisfies this"));
    return *found;
}

} // namespace tlastep::explore
