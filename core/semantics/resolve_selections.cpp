// Names with `!`: a definition of an instance, a label, or an operand by its position.
#include "core/platform/phrase.h"
#include "core/semantics/resolver.h"
#include "core/semantics/suggestions.h"

#include <algorithm>
#include <charconv>
#include <list>
#include <utility>

namespace tlastep::semantics {

namespace {

/// The expressions from `root` down to the one with this label, not looking inside other labels.
bool findLabel(const Expr& root, const std::string& label, std::vector<const Expr*>& path) {
    path.push_back(&root);
    std::vector<const Expr*> inside = root.operands;
    for (const Binder& binder : root.binders) {
        if (binder.domain)
            inside.push_back(binder.domain);
    }
    for (const Expr* part : inside) {
        if (part->label == label) {
            path.push_back(part);
            return true;
        }
        if (part->label.empty() && findLabel(*part, label, path))
            return true;
    }
    path.pop_back();
    return false;
}

/// What `!1`, `!2`... name.
std::vector<const Expr*> numberedParts(const Expr& expr) {
    std::vector<const Expr*> parts;
    for (const Binder& binder : expr.binders) {
        if (binder.domain && (parts.empty() || parts.back() != binder.domain))
            parts.push_back(binder.domain);
    }
    for (std::size_t index = 0; expr.binders.empty() && index < expr.operands.size(); ++index)
        parts.push_back(expr[index].op == Op::Update ? expr[index].operands.back() : &expr[index]);
    return parts;
}

} // namespace

/// Walks the steps of one selection, and notes each scope that it enters so that the result can be put back in them.
class Resolver::Selection {
public:
    Selection(Resolver& resolver, const syntax::Syntax& syntax, Symbols* parameters)
        : resolver_(resolver), syntax_(syntax), parameters_(parameters) {}

    const Expr* resolve() {
        const syntax::Syntax& first = syntax_.children.front();
        const Symbol* symbol = resolver_.lookUp(first.text);
        if (!symbol)
            return resolver_.reportUnknown(first);
        bool good = enter(*symbol, first);
        for (std::size_t index = 1; good && index < syntax_.children.size(); ++index)
            good = select(syntax_.children[index]);
        if (good && instance_)
            return resolver_.call(*instance_, syntax_.children.back());
        if (good && arm_)
            good = fail(syntax_.children.back(), phrase("an arm of a CASE is no expression: add !1 or !2"));
        return good ? wrapped() : &resolver_.newExpr(Op::Invalid, syntax_.span);
    }

private:
    /// Parameters with their arguments, or a LET.
    struct Layer {
        Symbols parameters;
        std::vector<const Expr*> arguments;
        Symbols definitions;
    };

    bool fail(const syntax::Syntax& step, std::string message) {
        resolver_.error(step.span, std::move(message));
        return false;
    }

    /// In an operator, a step with no arguments gets new parameters for them.
    const syntax::Syntax& withArguments(const syntax::Syntax& step, std::size_t count) {
        if (!parameters_ || !step.children.empty())
            return step;
        return filledSteps_.emplace_back(resolver_.appliedToNewParameters(step, count, *parameters_));
    }

    bool enter(const Symbol& symbol, const syntax::Syntax& written) {
        const syntax::Syntax& step = withArguments(written, symbol.arity);
        instance_ = nullptr;
        if (&written == &syntax_.children.back() && symbol.kind != NameKind::Instance) {
            Expr& reference = resolver_.resolution_.newExpr() = *resolver_.call(symbol, step);
            reference.span = syntax_.span;
            current_ = &reference;
            return true;
        }
        std::optional<std::vector<const Expr*>> arguments = resolver_.resolveArguments(symbol, step);
        if (!arguments)
            return false;
        layers_.push_back({symbol.parameters, std::move(*arguments), symbol.localDefinitions});
        if (symbol.kind == NameKind::Instance)
            instance_ = &symbol;
        else if (!symbol.body)
            return fail(step, phrase("{} has no parts to select", step.text));
        current_ = symbol.body;
        atDefinition_ = true;
        return true;
    }

    bool select(const syntax::Syntax& step) {
        if (instance_)
            return selectMember(step);
        const bool atDefinition = std::exchange(atDefinition_, false);
        if (step.kind == syntax::SyntaxKind::Name)
            return selectNamed(step, atDefinition);
        if (step.text == ":")
            return true;
        return step.text == "(" || step.text == "@" ? selectBody(step) : selectPosition(step);
    }

    bool selectMember(const syntax::Syntax& step) {
        const auto member = instance_->members.find(step.text);
        if (member != instance_->members.end())
            return enter(*member->second, step);
        if (resolver_.module_.incomplete)
            return false;
        std::vector<std::string_view> known;
        for (const auto& entry : instance_->members)
            known.push_back(entry.first);
        return fail(step, phrase("the instance {} has no definition {}{}", instance_->name, step.text,
                                 suggestSpelling(step.text, known)));
    }

    bool selectNamed(const syntax::Syntax& step, bool atDefinition) {
        const auto defined = std::ranges::find(current_->definitions, step.text, &Symbol::name);
        if (defined != current_->definitions.end()) {
            layers_.push_back({.definitions = current_->definitions});
            return enter(**defined, step);
        }
        std::vector<const Expr*> path;
        if (atDefinition && current_->label == step.text)
            path = {current_};
        else if (!findLabel(*current_, step.text, path))
            return fail(step, phrase("there is no label or LET definition {} here", step.text));
        current_ = path.back();
        path.pop_back();
        if (!bindArguments(current_->labelParameters, step))
            return false;
        for (const Expr* outer : path) {
            if (outer->op == Op::Let)
                layers_.push_back({.definitions = outer->definitions});
            for (const Binder& binder : outer->binders) {
                const auto isGiven = [&](const Symbol* name) {
                    return std::ranges::count(current_->labelParameters, name) > 0;
                };
                if (!std::ranges::all_of(binder.names, isGiven))
                    return fail(step,
                                phrase("the label {} must have the names bound around it as parameters", step.text));
            }
        }
        return true;
    }

    bool bindArguments(const Symbols& names, const syntax::Syntax& written) {
        const syntax::Syntax& step = withArguments(written, names.size());
        if (names.size() != step.children.size())
            return fail(step, phrase("{} arguments are needed here, one for each bound name", names.size()));
        Layer& layer = layers_.emplace_back(Layer{names});
        for (const syntax::Syntax& argument : step.children)
            layer.arguments.push_back(resolver_.resolve(argument));
        return true;
    }

    bool selectBody(const syntax::Syntax& step) {
        Symbols names;
        for (const Binder& binder : current_->binders)
            names.insert(names.end(), binder.names.begin(), binder.names.end());
        if (names.empty())
            return fail(step, phrase("the selected expression binds no names"));
        current_ = current_->operands.front();
        return bindArguments(names, step);
    }

    bool selectPosition(const syntax::Syntax& step) {
        std::vector<const Expr*> parts = numberedParts(*current_);
        std::size_t position = step.text == "<<" ? 1 : 0;
        std::from_chars(step.text.data(), step.text.data() + step.text.size(), position);
        if (step.text == ">>")
            position = arm_ ? 2 : parts.size();
        if (current_->op == Op::Case && !arm_) {
            arm_ = position;
            return (position >= 1 && 2 * position <= parts.size() + 1) ||
                   fail(step, phrase("the CASE has no such arm"));
        }
        if (const std::optional<std::size_t> arm = std::exchange(arm_, {})) {
            const bool isOther = 2 * *arm > parts.size();
            parts = {isOther ? nullptr : parts[2 * *arm - 2], isOther ? parts.back() : parts[2 * *arm - 1]};
        }
        if (position == 0 || position > parts.size() || !parts[position - 1] || parts[position - 1]->op == Op::Operator)
            return fail(step, phrase("the selected expression has no part {} that has a value", step.text));
        if (current_->op == Op::Let)
            layers_.push_back({.definitions = current_->definitions});
        current_ = parts[position - 1];
        return true;
    }

    const Expr* let(Symbols definitions, const Expr* body) {
        Expr& let = resolver_.newExpr(Op::Let, syntax_.span, {body});
        let.definitions = std::move(definitions);
        return resolver_.checked(let);
    }

    const Expr* wrapped() {
        const Expr* result = current_;
        for (auto layer = layers_.rbegin(); layer != layers_.rend(); ++layer) {
            if (!layer->definitions.empty())
                result = let(layer->definitions, result);
            if (layer->parameters.empty())
                continue;
            Expr& call = resolver_.newExpr(Op::Reference, syntax_.span, layer->arguments);
            call.symbol = &resolver_.hiddenDefinition(syntax_.span, layer->parameters, result);
            result = let({call.symbol}, resolver_.checked(call));
        }
        return result;
    }

    Resolver& resolver_;
    const syntax::Syntax& syntax_;
    Symbols* parameters_;
    std::list<syntax::Syntax> filledSteps_;
    std::vector<Layer> layers_;
    const Symbol* instance_ = nullptr;
    const Expr* current_ = nullptr;
    /// `current_` is a definition's whole body, whose own label has not been named yet.
    bool atDefinition_ = false;
    /// The arm of the CASE in `current_` that has been selected.
    std::optional<std::size_t> arm_;
};

const Expr* Resolver::resolveSelection(const syntax::Syntax& syntax, Symbols* parameters) {
    return Selection(*this, syntax, parameters).resolve();
}

} // namespace tlastep::semantics
