#include "core/model/form.h"

#include "core/model/form_module.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/config.h"
#include "core/syntax/lexer.h"
#include "core/syntax/one_line.h"
#include "core/syntax/parser.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/platform/phrase.h"
#include "core/semantics/resolution.h"
#include <algorithm>
#include <set>

namespace tlastep::model {
namespace {

using Names = std::set<std::string>;

/// The units of ModelForm::definitions.
struct OwnUnits {
    explicit OwnUnits(const ModelForm& form)
        : source("Definitions", form.definitions), file(syntax::parseScratch(source, diagnostics)) {}

    Source source;
    Diagnostics diagnostics;
    syntax::ParsedFile file;
};

Names namesOf(const Spec& spec, const ModelForm& form = {}) {
    Names names;
    for (const OwnUnits own(form); const syntax::Syntax& module : own.file.modules)
        for (const syntax::Syntax& unit : module.children)
            names.insert(unit.text);
    for (const semantics::VisibleName& name : spec.names())
        names.insert(name.name);
    return names;
}

/// A constant's text with its syntax tree, which points into it.
struct Parsed {
    explicit Parsed(const FormConstant& constant)
        : source(constant.name, constant.kind == FormConstant::Kind::ModelValueSet && !constant.text.starts_with('{')
                                    ? "{" + constant.text + "}"
                                    : constant.text),
          tree(syntax::parseExpression({&source, 0, static_cast<std::uint32_t>(source.text().size())}, diagnostics)) {}

    Source source;
    Diagnostics diagnostics;
    std::optional<syntax::Syntax> tree;
};

bool isBareName(const syntax::Syntax& tree) {
    return tree.kind == syntax::SyntaxKind::Name && tree.children.empty() && tree.text != "TRUE" &&
           tree.text != "FALSE" && tree.text != "BOOLEAN" && tree.text != "STRING";
}

bool isSetOfNames(const syntax::Syntax& tree) {
    return tree.kind == syntax::SyntaxKind::Set && !tree.children.empty() &&
           std::all_of(tree.children.begin(), tree.children.end(), isBareName);
}

/// Whether TLC reads this in a `.cfg`, where every name is a model value. `defined` are the names that are not.
bool isConfigLiteral(const syntax::Syntax& tree, const Names& defined) {
    if (tree.kind == syntax::SyntaxKind::Set)
        return std::all_of(tree.children.begin(), tree.children.end(),
                           [&](const syntax::Syntax& element) { return isConfigLiteral(element, defined); });
    if (tree.kind == syntax::SyntaxKind::Name)
        return tree.text == "TRUE" || tree.text == "FALSE" || (isBareName(tree) && !defined.contains(tree.text));
    // A .cfg file has no escapes.
    if (tree.kind == syntax::SyntaxKind::String)
        return tree.span.text().find('\\') == std::string_view::npos;
    return tree.kind == syntax::SyntaxKind::Number && tree.span.text() == tree.text;
}

void collectNames(const syntax::Syntax& tree, Names& names) {
    if (tree.kind == syntax::SyntaxKind::Name && tree.text != "TRUE" && tree.text != "FALSE")
        names.insert(tree.text);
    for (const syntax::Syntax& child : tree.children)
        collectNames(child, names);
}

std::string literalText(const syntax::Syntax& tree) {
    if (tree.kind != syntax::SyntaxKind::Set)
        return tree.kind == syntax::SyntaxKind::String ? std::string(tree.span.text()) : tree.text;
    std::vector<std::string> elements;
    std::transform(tree.children.begin(), tree.children.end(), std::back_inserter(elements), literalText);
    return fmt::format("{{{}}}", fmt::join(elements, ", "));
}

/// A config's value as the expression that means the same.
std::string expressionText(const syntax::Syntax& value) {
    if (value.kind == syntax::SyntaxKind::String)
        return syntax::quoteString(value.text);
    if (value.kind != syntax::SyntaxKind::Set || value.span.text().find('\\') == std::string_view::npos)
        return syntax::oneLine(value.span);
    std::vector<std::string> elements;
    std::ranges::transform(value.children, std::back_inserter(elements), expressionText);
    return fmt::format("{{{}}}", fmt::join(elements, ", "));
}

void readConstant(FormConstant& field, const syntax::ConfigConstant& given, const Spec& spec) {
    if (given.replacement) {
        const auto value = formValue(spec, field.name, given.replacement->text);
        field.text = value ? value->text() : given.replacement->text;
    } else if (given.value && isBareName(*given.value) && given.value->text == field.name) {
        field.kind = FormConstant::Kind::ModelValue;
    } else if (given.value && isSetOfNames(*given.value)) {
        const std::string set = literalText(*given.value);
        field.kind = FormConstant::Kind::ModelValueSet;
        field.text = set.substr(1, set.size() - 2);
    } else if (given.value) {
        field.text = expressionText(*given.value);
    }
}

std::string statementOf(const syntax::ConfigConstant& constant) {
    std::vector<std::string> arguments;
    for (const syntax::Syntax& argument : constant.arguments)
        arguments.push_back(syntax::oneLine(argument.span));
    return fmt::format("CONSTANT {}{} {} {}{}\n", constant.name.text,
                       arguments.empty() ? "" : fmt::format("({})", fmt::join(arguments, ", ")),
                       constant.replacement ? "<-" : "=", constant.module ? "[" + constant.module->text + "]" : "",
                       constant.replacement ? constant.replacement->text
                       : constant.value     ? syntax::oneLine(constant.value->span)
                                            : "");
}

void readConfig(ModelForm& form, const syntax::Config& config, const Spec& spec) {
    form.specification = config.specification.value_or(syntax::ConfigName{}).text;
    form.init = config.init.value_or(syntax::ConfigName{}).text;
    form.next = config.next.value_or(syntax::ConfigName{}).text;
    form.checkDeadlock = config.checkDeadlock;
    for (const syntax::ConfigName& name : config.invariants)
        form.invariants.push_back(name.text);
    for (const syntax::ConfigName& name : config.properties)
        form.properties.push_back(name.text);

    for (const syntax::ConfigConstant& given : config.constants) {
        if (const auto row =
                given.module || !given.arguments.empty() ? std::nullopt : replacementRow(form, spec, given.name.text))
            form.constants.push_back(*row);
        const auto field = std::find_if(form.constants.begin(), form.constants.end(),
                                        [&](const FormConstant& constant) { return constant.name == given.name.text; });
        if (field != form.constants.end() && !given.module && given.arguments.empty())
            readConstant(*field, given, spec);
        else
            form.otherStatements += statementOf(given);
        if (field != form.constants.end() && !given.arguments.empty())
            form.constants.erase(field);
    }
    for (const auto& [keyword, name] : {std::pair{"SYMMETRY", &config.symmetry},
                                        {"VIEW", &config.view},
                                        {"ALIAS", &config.alias},
                                        {"_PERIODIC", &config.periodic},
                                        {"_RL_REWARD", &config.reward}})
        if (*name)
            form.others[keyword] = {(*name)->text};
    for (const auto& [keyword, names] : {std::pair{"CONSTRAINT", &config.constraints},
                                         {"ACTION_CONSTRAINT", &config.actionConstraints},
                                         {"POSTCONDITION", &config.postconditions},
                                         {"_POSSIBLE", &config.possible}})
        for (const syntax::ConfigName& name : *names)
            form.others[keyword].push_back(name.text);
}

/// The root's definition that `replaced` gives the constant, if it can take the new expression with no other effect.
std::optional<std::string> reusableDefinition(const ModelForm& form, const Spec& spec, const Source& replaced,
                                              const std::string& constant, const Names& used) {
    Diagnostics ignored;
    for (const syntax::ConfigConstant& given : syntax::parseConfig(replaced, ignored).constants) {
        if (given.name.text != constant || !given.replacement)
            continue;
        const std::string& definition = given.replacement->text;
        const auto body = formValue(spec, constant, definition);
        const auto mentionsIt = [&](const std::string& text) { return text.find(definition) != std::string::npos; };
        const auto isUsedTooEarly = [&](const semantics::VisibleName& name) {
            return used.contains(name.name) && name.declaration.source == body->source &&
                   name.declaration.begin > body->begin;
        };
        const auto namesIt = [&](const auto& entry) { return std::ranges::count(entry.second, definition) > 0; };
        if (body && !mentionsIt(form.otherStatements + form.definitions) &&
            std::ranges::none_of(form.others, namesIt) &&
            std::ranges::none_of(form.constants, mentionsIt, &FormConstant::text) &&
            std::ranges::none_of(spec.names(), isUsedTooEarly))
            return definition;
    }
    return std::nullopt;
}

} // namespace

ModelForm readForm(const Spec& spec, const Source* config, const ConstantExpressions& expressions) {
    ModelForm form;
    std::vector<semantics::VisibleName> names = spec.names();
    std::stable_sort(names.begin(), names.end(),
                     [](const semantics::VisibleName& left, const semantics::VisibleName& right) {
                         return left.declaration.begin < right.declaration.begin;
                     });
    for (const semantics::VisibleName& name : names)
        if (name.kind == semantics::NameKind::Constant && !name.builtIn)
            form.constants.push_back({.name = name.name,
                                      .kind = pluscal::partOf(name.declaration).isGenerated()
                                                  ? FormConstant::Kind::ModelValue
                                                  : FormConstant::Kind::Expression,
                                      .arity = name.arity});

    if (config != nullptr) {
        Diagnostics ignored;
        readConfig(form, syntax::parseConfig(*config, ignored), spec);
    }
    if (form.specification.empty() && form.init.empty() && form.next.empty()) {
        const Names defined = namesOf(spec);
        const auto ifDefined = [&](const std::string& name) { return defined.contains(name) ? name : ""; };
        form.specification = ifDefined("Spec");
        form.init = form.specification.empty() ? ifDefined("Init") : "";
        form.next = form.specification.empty() ? ifDefined("Next") : "";
    }
    for (const auto& [name, expression] : expressions) {
        if (const auto row = replacementRow(form, spec, name))
            form.constants.push_back(*row);
        for (FormConstant& constant : form.constants)
            if (constant.name == name)
                constant = {
                    .name = name, .text = expression, .arity = constant.arity, .isDefinition = constant.isDefinition};
    }
    return form;
}

bool ModelForm::needsOwnModule() const {
    return definitions.find_first_not_of(" \n") != std::string::npos ||
           std::ranges::any_of(constants, &FormConstant::isSymmetric);
}

std::optional<FormConstant> replacementRow(const ModelForm& form, const Spec& spec, const std::string& name) {
    const Symbol* symbol = spec.resolved().find(name);
    if (!symbol || symbol->kind != semantics::NameKind::Definition ||
        std::ranges::count(form.constants, name, &FormConstant::name) > 0)
        return {};
    return FormConstant{.name = name, .arity = symbol->arity, .isDefinition = true};
}

std::string numberedNames(const std::string& stem, std::size_t count) {
    std::string names;
    for (std::size_t number = 1; number <= count && !stem.empty(); ++number)
        names += fmt::format("{}{}{}", number > 1 ? ", " : "", stem, number);
    return names;
}

std::optional<std::pair<std::string, std::size_t>> stemAndCountOf(const std::string& names) {
    std::string stem = names.substr(0, std::max<std::size_t>(std::min(names.find(','), names.size()), 1) - 1);
    const auto count = static_cast<std::size_t>(std::ranges::count(names, ',')) + 1;
    return !stem.empty() && numberedNames(stem, count) == names ? std::optional(std::pair(std::move(stem), count))
                                                                : std::nullopt;
}

std::string formProblem(const ModelForm& form, const Spec& spec) {
    for (const FormConstant& constant : form.constants) {
        if (constant.kind == FormConstant::Kind::ModelValue || (constant.isDefinition && constant.isBlank()))
            continue;
        if (constant.isBlank())
            return phrase("{} needs a value.", constant.name);
        const Parsed parsed(constant);
        if (!parsed.tree || text::hasErrors(parsed.diagnostics))
            return fmt::format("{}: {}", constant.name,
                               parsed.diagnostics.empty() ? phrase("this is no expression")
                                                          : parsed.diagnostics[0].message);
        if (constant.isSymmetric && form.others.contains("SYMMETRY"))
            return phrase("{} is marked as symmetric, and the model names a SYMMETRY too. Keep one of them.",
                          constant.name);
        if (constant.kind == FormConstant::Kind::ModelValueSet && !isSetOfNames(*parsed.tree))
            return phrase("{} needs names with commas between them, such as a, b, c.", constant.name);
    }
    if (const OwnUnits own(form); form.needsOwnModule() && text::hasErrors(own.diagnostics))
        return phrase("Definitions, line {}: {}", own.diagnostics[0].place.line, own.diagnostics[0].message);
    const std::vector<semantics::VisibleName> names = spec.names();
    const bool hasVariables = std::any_of(names.begin(), names.end(), [](const semantics::VisibleName& name) {
        return name.kind == semantics::NameKind::Variable;
    });
    if (hasVariables && form.specification.empty() && (form.init.empty() || form.next.empty()))
        return phrase("Choose a specification, or an initial predicate and a next-state action.");
    return {};
}

FormConfig configOf(const ModelForm& form, const Spec& spec) {
    const Names defined = namesOf(spec, form);
    const auto isReplacement = [&](const FormConstant& constant, const std::string& name) {
        const Symbol* symbol = spec.resolved().find(name);
        return !symbol ? defined.contains(name) || constant.arity > 0
                       : symbol->kind == semantics::NameKind::Definition && symbol->arity == constant.arity &&
                             (constant.arity > 0 || constant.isDefinition || !symbol->builtIn);
    };
    FormConfig config;
    const auto state = [&](std::string_view keyword, const std::string& text) {
        if (!text.empty())
            config.text += fmt::format("{} {}\n", keyword, text);
    };
    for (const FormConstant& constant : form.constants) {
        const Parsed parsed(constant);
        if (constant.kind == FormConstant::Kind::ModelValue)
            state("CONSTANT", constant.name + " = " + constant.name);
        else if (!parsed.tree)
            continue;
        else if (constant.arity == 0 &&
                 (constant.kind == FormConstant::Kind::ModelValueSet || isConfigLiteral(*parsed.tree, defined)))
            state("CONSTANT", constant.name + " = " + literalText(*parsed.tree));
        else if (isBareName(*parsed.tree) && isReplacement(constant, parsed.tree->text))
            state("CONSTANT", constant.name + " <- " + parsed.tree->text);
        else
            config.expressions.emplace_back(constant.name, constant.text);
    }
    state("SPECIFICATION", form.specification);
    state("INIT", form.specification.empty() ? form.init : "");
    state("NEXT", form.specification.empty() ? form.next : "");
    for (const std::string& name : form.invariants)
        state("INVARIANT", name);
    for (const std::string& name : form.properties)
        state("PROPERTY", name);
    state("CHECK_DEADLOCK", form.checkDeadlock ? "" : "FALSE");
    for (const auto& [keyword, names] : form.others)
        for (const std::string& name : names)
            state(keyword, name);
    config.text +=
        form.otherStatements + (form.otherStatements.empty() || form.otherStatements.ends_with('\n') ? "" : "\n");
    return config;
}

TlcModel tlcModelOf(const ModelForm& form, const Spec& spec, const std::string& moduleName, const Source* replaced) {
    const FormConfig config = configOf(form, spec);
    if (config.expressions.empty() && !form.needsOwnModule())
        return {.config = config.text};

    const Names defined = namesOf(spec, form);
    Names modelValues;
    for (const FormConstant& constant : form.constants)
        if (const Parsed parsed(constant); parsed.tree && (constant.kind == FormConstant::Kind::ModelValueSet ||
                                                           isConfigLiteral(*parsed.tree, defined)))
            collectNames(*parsed.tree, modelValues);

    const bool editsRoot = moduleName == spec.name();
    TlcModel model{.config = config.text};
    FormModule needs{.units = form.definitions};
    Names used;
    for (const OwnUnits own(form); const syntax::Syntax& module : own.file.modules)
        collectNames(module, used);
    const auto unusedName = [&defined](std::string name) {
        while (defined.contains(name))
            name += '_';
        return name;
    };
    std::vector<std::string> permutations;
    for (const FormConstant& constant : form.constants)
        if (constant.isSymmetric)
            permutations.push_back("Permutations(" + constant.name + ")");
    if (!permutations.empty()) {
        needs.definitions.emplace_back(unusedName("Symmetry"), fmt::format("{}", fmt::join(permutations, " \\cup ")));
        model.config += "SYMMETRY " + needs.definitions.back().first + '\n';
    }
    for (const auto& [name, expression] : config.expressions) {
        Names usedHere;
        if (const Parsed parsed({.name = name, .text = expression}); parsed.tree)
            collectNames(*parsed.tree, usedHere);
        std::string definition = unusedName(name + "Value");
        if (editsRoot && replaced != nullptr)
            definition = reusableDefinition(form, spec, *replaced, name, usedHere).value_or(definition);
        std::string parameters;
        for (std::size_t index = std::ranges::find(form.constants, name, &FormConstant::name)->arity; index > 0;
             --index)
            parameters.insert(0, fmt::format("{}{}", index > 1 ? ", " : "(", unusedName(fmt::format("any{}", index))));
        needs.definitions.emplace_back(definition + parameters + (parameters.empty() ? "" : ")"), expression);
        model.config += fmt::format("CONSTANT {} <- {}\n", name, definition);
        used.merge(usedHere);
    }
    // A module can mention a model value only as a constant that stands for itself.
    for (const std::string& name : used) {
        if (!modelValues.contains(name) || defined.contains(name))
            continue;
        needs.modelValues.push_back(name);
        model.config += fmt::format("CONSTANT {0} = {0}\n", name);
    }
    // The expressions may use the standard operators, as far as those would not clash with the spec's own.
    for (const auto& [module, base, sign] : {std::tuple{"Integers", "Naturals", "+"},
                                             {"Sequences", "Sequences", "Len"},
                                             {"FiniteSets", "FiniteSets", "Cardinality"},
                                             {"TLC", "TLC", "@@"}})
        if (!spec.extends(module) && (!defined.contains(sign) || spec.extends(base)))
            needs.standardModules.emplace_back(module);
    model.module = editsRoot ? editedFormModule(spec, needs) : newFormModule(moduleName, spec, needs);
    return model;
}

} // namespace tlastep::model
