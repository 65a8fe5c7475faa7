#include "core/eval/program.h"

#include "core/eval/compile/compiler.h"

namespace tlastep::eval {

namespace {

thread_local int quietScopes = 0;

} // namespace

Program::Quiet::Quiet() {
    ++quietScopes;
}

Program::Quiet::~Quiet() {
    --quietScopes;
}

Program::Program(Overrides overrides, ProgramSettings settings)
    : settings_(std::move(settings)), analysis_(std::move(overrides)), splitter_(analysis_),
      fast_(std::make_unique<Compiler>(*this, Flavour::Fast)),
      observed_(std::make_unique<Compiler>(*this, Flavour::Observed)),
      inlined_(std::make_unique<Compiler>(*this, Flavour::Inlined)) {}

Program::~Program() = default;

const Procedure& Program::compile(const Expr& expr, Mode mode, Flavour flavour) {
    const std::lock_guard lock(compiling_);
    Compiler& compiler = flavour == Flavour::Fast ? *fast_ : flavour == Flavour::Observed ? *observed_ : *inlined_;
    return compiler.procedure({.body = &expr, .mode = mode});
}

const Procedure& Program::specialise(const Expr& expr, std::span<const KnownName> known, Mode mode,
                                     std::size_t variable) {
    const std::lock_guard lock(compiling_);
    Signature signature{.body = &expr, .mode = mode, .variable = variable};
    for (const auto& [name, value] : known) {
        const auto word = static_cast<std::int64_t>(value.word());
        const Expr& literal =
            literals_.try_emplace(value.word(), Expr{.op = Op::Literal, .number = word}).first->second;
        signature.parameters.push_back({name, Passing::Known, &literal});
    }
    return inlined_->procedure(signature);
}

bool Program::splits(const Expr& expr) {
    const std::lock_guard lock(compiling_);
    return splitter_.splits(expr);
}

std::optional<std::size_t> Program::choiceAmong(const std::vector<const Expr*>& conjuncts) {
    const std::lock_guard lock(compiling_);
    return splitter_.choiceAmong(conjuncts);
}

const Expr& Program::conjunctionOf(const std::vector<const Expr*>& conjuncts) {
    const std::lock_guard lock(compiling_);
    return conjunctions_.try_emplace(conjuncts, Expr{Op::And, conjuncts.front()->span, conjuncts}).first->second;
}

Uses Program::uses(const Expr& expr) {
    const std::lock_guard lock(compiling_);
    return analysis_.uses(expr);
}

bool Program::isRecursive(const Symbol& definition) {
    const std::lock_guard lock(compiling_);
    return analysis_.isRecursive(definition);
}

std::optional<VariableSet> Program::variablesIn(const Expr& expr) const {
    VariableSet variables;
    return analysis_.listVariables(expr, variables) ? std::optional(variables) : std::nullopt;
}

const std::vector<Site>& Program::listActions(const Expr& next, const Symbol& owner) {
    const std::lock_guard lock(compiling_);
    splitter_.addSites(next, owner);
    return splitter_.sites();
}

void Program::print(const std::string& line) {
    value::Workspace::current().takeTurn();
    const std::lock_guard lock(printing_);
    if (settings_.print && quietScopes == 0)
        settings_.print(line);
}

void Program::warn(Diagnostic warning) {
    const std::lock_guard lock(printing_);
    if (std::ranges::count(warnings_, warning.place, &Diagnostic::place) == 0)
        warnings_.push_back(std::move(warning));
}

Diagnostics Program::warnings() {
    const std::lock_guard lock(printing_);
    return warnings_;
}

void Program::warnIfContradicted(Span conjunct, Diagnostic warning) {
    ifContradicted_.try_emplace({conjunct.source, conjunct.begin}, std::move(warning));
}

const Diagnostic* Program::warningIfContradicted(Span conjunct) const {
    const auto found = ifContradicted_.find({conjunct.source, conjunct.begin});
    return found == ifContradicted_.end() ? nullptr : &found->second;
}

void Program::notifyOnce(const std::string& topic, const std::string& notice) {
    const std::lock_guard lock(printing_);
    if (notified_.insert(topic).second && settings_.notify)
        settings_.notify(notice);
}

} // namespace tlastep::eval
