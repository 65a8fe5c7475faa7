#include "core/model/constants.h"

#include "core/model/endless_uses.h"
#include "core/platform/phrase.h"
#include "core/semantics/suggestions.h"

namespace tlastep::model {

namespace {

void report(Diagnostics& diagnostics, Span span, std::string message, Severity severity = Severity::Error) {
    diagnostics.push_back(Diagnostic::at(span, Fault::Config, std::move(message), severity));
}

bool isFromOptions(const syntax::ConfigConstant& setting) {
    return setting.name.span.source->path() == constantOptionPath;
}

bool isPlainName(const syntax::Syntax& syntax) {
    return syntax.kind == syntax::SyntaxKind::Name && syntax.children.empty() &&
           !semantics::builtInOperator(syntax.text);
}

/// In a value that TLC could read, every name is a model value. In any other, only those that the spec leaves free.
void collectModelValues(const semantics::ResolvedSpec& spec, const syntax::Syntax& value, bool asTlc,
                        std::set<std::string, std::less<>>& names) {
    if (value.kind == syntax::SyntaxKind::Bound || value.kind == syntax::SyntaxKind::Selection)
        return value.kind == syntax::SyntaxKind::Bound ? collectModelValues(spec, value.children.back(), false, names)
                                                       : void();
    if (isPlainName(value) && value.text != "@" &&
        (asTlc || (!spec.find(value.text) && !spec.standardNames.contains(value.text))))
        names.insert(value.text);
    for (const syntax::Syntax& part : value.children)
        collectModelValues(spec, part, asTlc && value.kind == syntax::SyntaxKind::Set, names);
}

class ConstantBinder {
public:
    ConstantBinder(const semantics::ResolvedSpec& spec, semantics::SpecExtension& extension, Diagnostics& diagnostics)
        : spec_(spec), extension_(extension), diagnostics_(diagnostics) {}

    void bind(const syntax::ConfigConstant& setting) {
        const Symbol* target = targetOf(setting);
        if (!target)
            return;
        if (target->kind != semantics::NameKind::Constant && target->kind != semantics::NameKind::Definition)
            return report(diagnostics_, setting.name.span,
                          phrase("{} is neither a constant nor a definition", setting.name.text));
        try {
            const Symbol* replacement = setting.replacement ? named(setting, *target) : valued(setting, *target);
            if (replacement && setting.module)
                overrides_.replaceBody(*target, *replacement);
            else if (replacement)
                overrides_.replaceName(*target, *replacement);
        } catch (Failure& failure) {
            failure.diagnostic.fault = Fault::Config;
            diagnostics_.push_back(std::move(failure.diagnostic));
        }
        if (replacesItself(*target)) {
            report(diagnostics_, setting.name.span,
                   phrase("{} is replaced by itself, directly or in a cycle", setting.name.text));
            overrides_.forget(*target);
        }
    }

    eval::Overrides finish() {
        for (const auto& [setting, replacement] : redefinitions_) {
            const std::vector<const Expr*> endless = findEndlessUses(*replacement, overrides_);
            for (const Expr* use : endless)
                overrides_.exempt(*use);
            if (endless.empty())
                continue;
            const std::string& name = setting->name.text;
            diagnostics_.push_back(
                Diagnostic::at(endless.front()->span, Fault::Config,
                               phrase("{0} replaces {1} and uses it. Here that means the original {1}; TLC will "
                                      "not take it, and would call {0} for ever",
                                      replacement->name, name),
                               Severity::Warning)
                    .withHint(phrase("For TLC, give the original a second name, or write its text out in {}.",
                                     replacement->name)));
        }
        return std::move(overrides_);
    }

private:
    const Symbol* targetOf(const syntax::ConfigConstant& setting) {
        if (setting.module) {
            const auto module = spec_.resolution.firstReadings.find(setting.module->text);
            if (module != spec_.resolution.firstReadings.end()) {
                const auto found = module->second->visible.find(setting.name.text);
                if (found != module->second->visible.end() && !module->second->parameters.contains(found->first))
                    return found->second;
            }
            if (const Symbol* visible = spec_.find(setting.name.text))
                return visible;
            report(diagnostics_, setting.name.span,
                   phrase("the spec uses no module {} that defines {}", setting.module->text, setting.name.text));
            return nullptr;
        }
        // TLC lets a config give values to names that the spec does not have, which is how many list their model
        // values.
        if (setting.value && !spec_.find(setting.name.text) && !isFromOptions(setting)) {
            if (setting.value->text != setting.name.text)
                report(diagnostics_, setting.name.span, phrase("the spec has no constant {}", setting.name.text),
                       Severity::Warning);
            return nullptr;
        }
        return findForConfig(spec_, setting.name, diagnostics_);
    }

    const Symbol* named(const syntax::ConfigConstant& setting, const Symbol& target) {
        if (const auto builtIn = semantics::builtInOperator(setting.replacement->text);
            builtIn && builtIn->second == 0) {
            Symbol& definition = definitionFor(setting, target);
            const syntax::Syntax name{syntax::SyntaxKind::Name, setting.replacement->span, setting.replacement->text};
            definition.body = &extension_.resolve(name);
            return &definition;
        }
        const Symbol* replacement = findForConfig(spec_, *setting.replacement, diagnostics_);
        if (!replacement)
            return nullptr;
        const auto shape = [](const Symbol& symbol) {
            std::vector<std::size_t> arities(symbol.arity);
            std::ranges::transform(symbol.parameters, arities.begin(), &Symbol::arity);
            return arities;
        };
        if (shape(*replacement) != shape(target) || replacement->kind == semantics::NameKind::Instance)
            throw Failure(
                setting.replacement->span, Fault::Config,
                phrase("{} cannot replace {}: they do not take the same arguments", replacement->name, target.name));
        if (target.kind == semantics::NameKind::Constant && target.arity == 0 &&
            replacement->level > semantics::Level::Constant)
            throw Failure(
                setting.replacement->span, Fault::Config,
                phrase("{} cannot replace the constant {}: it depends on variables", replacement->name, target.name));
        if (target.kind == semantics::NameKind::Definition)
            redefinitions_.emplace_back(&setting, replacement->original ? replacement->original : replacement);
        return replacement;
    }

    Symbol& definitionFor(const syntax::ConfigConstant& setting, const Symbol& target) {
        Symbol& definition = extension_.newSymbol();
        definition.name = target.name;
        definition.span = definition.extent = setting.name.span;
        definition.arity = target.arity;
        // An action that the config switches off keeps its name.
        definition.hidden = target.level != semantics::Level::Action;
        while (definition.parameters.size() < target.arity) {
            Symbol& parameter = extension_.newSymbol();
            parameter.kind = semantics::NameKind::Parameter;
            definition.parameters.push_back(&parameter);
        }
        return definition;
    }

    const Symbol* valued(const syntax::ConfigConstant& setting, const Symbol& target) {
        if (!setting.arguments.empty() && setting.arguments.size() != target.arity)
            throw Failure(setting.name.span, Fault::Config, phrase("{} takes {} arguments", target.name, target.arity));
        const Expr& value = extension_.resolveValue(*setting.value);
        if (value.level > semantics::Level::Constant)
            throw Failure(value.span, Fault::Config,
                          phrase("the value of {} must not depend on variables", target.name));
        if (setting.arguments.empty()) {
            Symbol& definition = definitionFor(setting, target);
            definition.body = &value;
            return &definition;
        }
        // `Op(1, a) = 2` is one line of a table, which becomes one arm of a CASE.
        auto& [definition, table] = tables_[&target];
        if (!definition) {
            definition = &definitionFor(setting, target);
            definition->body = table = &extension_.newExpr(Op::Case, setting.name.span);
        }
        Expr& matches = extension_.newExpr(Op::And, setting.name.span);
        for (std::size_t index = 0; index < target.arity; ++index)
            matches.operands.push_back(
                &extension_.newExpr(Op::Equal, setting.name.span,
                                    {&extension_.reference(*definition->parameters[index], setting.name.span),
                                     &extension_.resolveValue(setting.arguments[index])}));
        table->operands.insert(table->operands.begin(), {&matches, &value});
        return definition;
    }

    bool replacesItself(const Symbol& target) const {
        std::set<const Symbol*> seen;
        for (const Symbol* symbol = &target; symbol; symbol = overrides_.replacementOf(*symbol)) {
            if (!seen.insert(symbol).second)
                return true;
        }
        return false;
    }

    const semantics::ResolvedSpec& spec_;
    semantics::SpecExtension& extension_;
    Diagnostics& diagnostics_;
    eval::Overrides overrides_;
    std::vector<std::pair<const syntax::ConfigConstant*, const Symbol*>> redefinitions_;
    std::map<const Symbol*, std::pair<Symbol*, Expr*>> tables_;
};

} // namespace

std::set<std::string, std::less<>> listModelValues(const semantics::ResolvedSpec& spec,
                                                   const std::vector<syntax::ConfigConstant>& constants) {
    std::set<std::string, std::less<>> names;
    for (const syntax::ConfigConstant& setting : constants) {
        for (const syntax::Syntax& argument : setting.arguments)
            collectModelValues(spec, argument, true, names);
        if (!setting.value)
            continue;
        // On the command line, `N=Limit` means the definition, if there is one.
        collectModelValues(spec, *setting.value, !isFromOptions(setting) || setting.value->text == setting.name.text,
                           names);
    }
    return names;
}

eval::Overrides bindConstants(const semantics::ResolvedSpec& spec, const std::vector<syntax::ConfigConstant>& constants,
                              semantics::SpecExtension& extension, Diagnostics& diagnostics) {
    ConstantBinder binder(spec, extension, diagnostics);
    // As in TLC, a `<-` outweighs an `=` of the same config, whichever comes first.
    for (const syntax::ConfigConstant& setting : constants) {
        const auto outweighs = [&](const syntax::ConfigConstant& other) {
            return other.replacement && other.name.text == setting.name.text && !other.module &&
                   other.name.span.source == setting.name.span.source;
        };
        if (setting.replacement || setting.module || std::ranges::none_of(constants, outweighs))
            binder.bind(setting);
    }
    return binder.finish();
}

void requireConstants(const semantics::ResolvedSpec& spec, const eval::Overrides& overrides, Diagnostics& diagnostics) {
    for (const Symbol* constant : spec.resolution.constants) {
        if (!overrides.replacementOf(*constant))
            report(diagnostics, constant->span,
                   phrase("the constant {0} has no value; give it one in the model's .cfg file, as in CONSTANT {0} {1}",
                          constant->name,
                          constant->arity == 0 ? phrase("= 3, or for a set CONSTANT {} = {{a, b}}", constant->name)
                                               : "<- SomeDefinition"));
    }
}

const Symbol* findForConfig(const semantics::ResolvedSpec& spec, const syntax::ConfigName& name,
                            Diagnostics& diagnostics) {
    if (const Symbol* symbol = spec.find(name.text))
        return symbol;
    std::vector<std::string_view> known;
    for (const auto& entry : spec.root.visible)
        known.push_back(entry.first);
    report(diagnostics, name.span,
           phrase("the module {} does not define {}{}", spec.name, name.text,
                  semantics::suggestSpelling(name.text, known)));
    return nullptr;
}

} // namespace tlastep::model
