#include "core/eval/context.h"

#include "core/base/hash.h"
#include "core/eval/mends.h"
#include "core/eval/procedure.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"
#include "core/value/fingerprint.h"

#include <fmt/format.h>

namespace tlastep::eval {

Context::Context(Program& program, std::vector<std::string> variableNames) : program(program), store(program.store()) {
    workspace.strict = program.settings().strict;
    setVariables(std::move(variableNames));
}

Context::~Context() = default;

void Context::setVariables(std::vector<std::string> names) {
    variableNames_ = std::move(names);
    variableCount_ = variableNames_.size();
    // The spare words keep the states of two workers out of one cache line.
    constexpr std::size_t spare = 8;
    current_.assign(statePrefix + variableCount_ + spare, Value());
    partial_ = current_;
    enterState({}, 0);
}

Value* Context::openState(Value* storage, std::int64_t level) {
    Value* state = storage + statePrefix;
    std::fill_n(state, variableCount_, Value());
    state[-2] = Value::small(level);
    restamp(state);
    return state;
}

void Context::enterState(std::span<const Value> state, std::size_t level) {
    Value* values = openState(current_.data(), static_cast<std::int64_t>(level));
    std::ranges::copy(state, values);
    variables = values;
    multiplicity = 1;
    recursionDepth = openTables = 0;
    ownVariables = nullptr;
    inEnabled = expandingConstant = false;
    randomState = drawsByState ? 0 : randomState;
    clearNext();
}

void Context::enterStored(const value::ValueId* state, std::size_t level) {
    enterState({}, level);
    for (std::size_t index = 0; index < variableCount_; ++index)
        current_[statePrefix + index] = store.fromId(state[index]);
}

void Context::enterNoState() {
    enterState({}, 0);
    variables = next = openState(partial_.data(), 0);
}

void Context::clearNext() {
    next = openState(partial_.data(), levelOf(variables) + 1);
    unassigned = variableCount_;
}

void Context::setNext(std::span<const Value> state) {
    std::ranges::copy(state, next);
    restamp(next);
    unassigned = variableCount_ - state.size();
}

void Context::setNextStored(const value::ValueId* state) {
    for (std::size_t index = 0; index < variableCount_; ++index)
        next[index] = store.fromId(state[index]);
    restamp(next);
    unassigned = 0;
}

Value Context::evaluate(const Procedure& expression) {
    return expression.enter(nullptr, 0, [&](const Code& code, Frame frame) { return code.value->get(*this, frame); });
}

bool Context::holds(const Procedure& predicate) {
    return predicate.enter(nullptr, 0, [&](const Code& code, Frame frame) { return code.value->test(*this, frame); });
}

bool Context::run(const Procedure& action, Continuation reached) {
    return action.enter(nullptr, 0,
                        [&](const Code& code, Frame frame) { return code.step->run(*this, frame, reached); });
}

void Context::internNext() {
    for (std::size_t index = 0; index < variableCount_; ++index) {
        if (!next[index] || (next[index] == variables[index] && variables != next))
            continue;
        try {
            next[index] = store.intern(next[index]);
        } catch (Failure& failure) {
            if (failure.diagnostic.place.line == 0)
                failure.diagnostic.message =
                    phrase("the value of {} cannot be part of a state: {}", variableNames_[index], failure.what());
            throw;
        }
    }
}

std::span<const Value> Context::completeNext(Span action, std::string_view name) {
    if (unassigned > 0)
        failUnassigned(action, name);
    try {
        internNext();
    } catch (Failure& failure) {
        locate(failure, action);
        throw;
    }
    return {next, variableCount_};
}

std::span<const Value> Context::completeStep() {
    const Site& action = program.actions()[site];
    if (unassigned > 0)
        failUnassigned(action.span(), action.name(), action.owner);
    return completeNext(action.span(), {});
}

void Context::failUnassigned(Span action, std::string_view name, const Symbol* owner) const {
    const bool initial = variables == next;
    std::vector<std::string> open;
    std::string hint;
    for (std::size_t index = 0; index < variableCount_; ++index) {
        if (next[index])
            continue;
        open.push_back(variableNames_[index]);
        if (owner && hint.empty())
            hint = mendForUnassigned(*owner, index, program);
    }
    const std::string listed = fmt::to_string(fmt::join(open, ", "));
    if (initial)
        throw Failure(action, Fault::Evaluation, phrase("{} gives no value to {}", name, listed));
    throw Failure(action, Fault::Evaluation,
                  phrase("the action {} gives no next value to {}; if it is to stay the same, add UNCHANGED {}", name,
                         listed, open.size() == 1 ? listed : "<<" + listed + ">>"),
                  std::move(hint));
}

std::uint64_t Context::random() {
    if (randomState == 0 && drawsByState) {
        const Value* const state = current_.data() + statePrefix;
        randomState = base::mixHash(static_cast<std::uint64_t>(levelOf(state)), 0);
        for (const Value value : std::span(state, variableCount_))
            randomState = base::mixHash(randomState, value ? value::fingerprintOf(value) : 0);
    }
    ++randomState;
    return base::mixHash(base::mixHash(randomState, 1), randomState);
}

void Context::growMeters(std::size_t cache) {
    meterCount_ = 2 * cache + 16;
    meters_.resize(meterCount_);
}

std::optional<Diagnostic> attempt(Context& context, FunctionRef<void()> work) {
    const RestorableContext before = context;
    try {
        work();
        return {};
    } catch (Failure& failure) {
        if (failure.diagnostic.fault != Fault::Evaluation)
            throw;
        static_cast<RestorableContext&>(context) = before;
        return std::move(failure.diagnostic);
    }
}

} // namespace tlastep::eval
