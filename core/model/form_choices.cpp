#include "core/model/form_choices.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/semantics/resolution.h"
#include "core/syntax/lexer.h"

#include <algorithm>

namespace tlastep::model {
namespace {

using ide::Sorts;
using semantics::Level;

constexpr FormKeyword keywords[] = {
    {"CONSTRAINT", marked("State constraints"), marked("The search goes no further from a state where one is false."),
     true},
    {"ACTION_CONSTRAINT", marked("Action constraints"),
     marked("The search goes no further after a step on which one is false."), true},
    {"POSTCONDITION", marked("Postconditions"), marked("Each must be true once the search has ended."), true},
    {"_POSSIBLE", marked("Possibilities"), marked("Each must be true in some state, or on some step."), true},
    {"SYMMETRY", marked("Symmetry"),
     marked("States that one of these permutations turns into each other count as one.")},
    {"VIEW", marked("View"), marked("States with the same value of this count as one.")},
    {"ALIAS", marked("Alias"), marked("A record that is shown with each state of a path.")},
    {"_PERIODIC", marked("Periodic condition"),
     marked("It is evaluated now and then, and ends the search if it is false.")},
    {"_RL_REWARD", marked("Reward"), marked("Only TLC uses this, to steer a simulation.")}};

struct Fit {
    std::string_view keyword;
    Level least;
    Level most;
    /// 0 for any.
    unsigned traits;
};

constexpr Fit keywordFits[] = {{"SPECIFICATION", Level::Temporal, Level::Temporal, 0},
                               {"INIT", Level::State, Level::State, Sorts::Boolean},
                               {"NEXT", Level::Action, Level::Action, Sorts::Boolean},
                               {"INVARIANT", Level::State, Level::State, Sorts::Boolean},
                               {"PROPERTY", Level::Temporal, Level::Temporal, 0},
                               {"CONSTRAINT", Level::State, Level::State, Sorts::Boolean},
                               {"ACTION_CONSTRAINT", Level::Action, Level::Action, Sorts::Boolean},
                               {"POSTCONDITION", Level::Constant, Level::Constant, Sorts::Boolean},
                               {"_POSSIBLE", Level::State, Level::Action, Sorts::Boolean},
                               {"SYMMETRY", Level::Constant, Level::Constant, Sorts::Set},
                               {"VIEW", Level::State, Level::State, 0},
                               {"ALIAS", Level::State, Level::Action, 0},
                               {"_PERIODIC", Level::Constant, Level::Constant, Sorts::Boolean},
                               {"_RL_REWARD", Level::Constant, Level::Action, Sorts::Number}};

/// Whether it is all of the form `x = e`. The definitions that it has on the way are added to `parts`.
bool onlyAssigns(const Expr& formula, std::set<const Symbol*>& parts) {
    if (formula.op == Op::And)
        return std::ranges::count_if(formula.operands, [&](const Expr* each) { return onlyAssigns(*each, parts); }) ==
               std::ssize(formula.operands);
    if (formula.op == Op::Reference && formula.operands.empty() && formula.symbol->body &&
        formula.level == Level::State && onlyAssigns(*formula.symbol->body, parts)) {
        parts.insert(formula.symbol);
        return true;
    }
    return formula.op == Op::Equal && formula[0].op == Op::Reference &&
           formula[0].symbol->kind == semantics::NameKind::Variable;
}

std::set<const Symbol*> initialPredicatesOf(const Spec& spec) {
    std::set<const Symbol*> parts;
    for (const auto& [name, symbol] : spec.resolved().root.visible)
        if (symbol->level == Level::Temporal && symbol->body && symbol->body->op == Op::And)
            onlyAssigns(*symbol->body, parts);
    return parts;
}

bool isFit(const Symbol& symbol, const Sorts& sorts, const Fit& fit) {
    if (symbol.builtIn || symbol.arity > 0 || symbol.level < fit.least || symbol.level > fit.most ||
        (symbol.origin && symbol.origin->kind != syntax::SyntaxKind::OperatorDefinition) ||
        (fit.traits != 0 && sorts.excludes(symbol, fit.traits)))
        return false;
    const std::vector<Sorts::Id> known = sorts.of(symbol);
    const Sorts::Sort sort = known.empty() ? Sorts::Sort() : sorts[known.front()];
    if (fit.keyword == "VIEW" || fit.keyword == "ALIAS")
        return (sort.traits & Sorts::Boolean) == 0;
    if (fit.keyword == "SYMMETRY")
        return sort.element && (sorts[*sort.element].traits & Sorts::Function) != 0;
    // Of what an algorithm's translation adds, only Termination is worth checking.
    const bool isBehaviour = fit.keyword == "SPECIFICATION" || fit.keyword == "INIT" || fit.keyword == "NEXT";
    return isBehaviour || !pluscal::partOf(symbol.span).isGenerated() || symbol.name == "Termination";
}

} // namespace

std::span<const FormKeyword> otherKeywords() {
    static const std::vector<FormKeyword> shown = [] {
        std::vector<FormKeyword> all;
        for (const FormKeyword& each : keywords)
            all.push_back({each.keyword, translated(each.title), translated(each.purpose), each.takesSeveral});
        return all;
    }();
    return shown;
}

std::vector<std::string> definitionsFor(const Spec& spec, const Sorts& sorts, std::string_view keyword) {
    const Fit* fit = std::ranges::find(keywordFits, keyword, &Fit::keyword);
    const std::set<const Symbol*> unfit =
        keyword == "INIT" || keyword == "CONSTANT" ? std::set<const Symbol*>() : initialPredicatesOf(spec);
    std::vector<std::string> found;
    for (const auto& [name, symbol] : spec.resolved().root.visible) {
        const bool isEndless = name == "Nat" || name == "Int" || name == "Seq";
        if (symbol->kind == semantics::NameKind::Definition && syntax::isIdentifier(name) && !unfit.contains(symbol) &&
            (fit == std::end(keywordFits) ? !symbol->builtIn || isEndless : isFit(*symbol, sorts, *fit)))
            found.push_back(name);
    }
    return found;
}

} // namespace tlastep::model
