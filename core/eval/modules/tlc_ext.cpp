// TLCExt.
#include "core/base/hash.h"
#include "core/eval/modules/standard.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"

#include <array>

namespace tlastep::eval {

namespace {

// The wording of an error is tlastep's own, so any error counts as the expected one.
Value assertError(const Call& call) {
    const RestorableContext before = call.context;
    value::stringOf(call[0]);
    try {
        call.context.store.intern(call.invoke(1));
    } catch (const Failure& failure) {
        if (failure.diagnostic.fault == Fault::Limit)
            throw;
        static_cast<RestorableContext&>(call.context) = before;
        return Value::boolean(true);
    }
    return Value::boolean(false);
}

Value getOrDefault(const Call& call) {
    const Value value = registerValue(call, call[0]);
    return value ? value : call[1];
}

Value trace(const Call& call) {
    Context& context = call.context;
    if (!context.path)
        fail(phrase("Trace has a value only while checking or simulating"));
    value::ValueList states;
    for (const State& state : context.path())
        states.add(stateRecord(context, state));
    if (context.variables == context.next && context.unassigned == 0)
        states.add(stateRecord(context, {context.next, context.variableCount()}));
    return states.toTuple();
}

Value counterExample(const Call& call) {
    if (call.context.counterExample)
        return call.context.counterExample;
    return call.record({{"state", value::makeSet({})}, {"action", value::makeSet({})}});
}

Value toTrace(const Call& call) {
    value::ValueList states;
    for (const Value numbered : value::explicitSet(value::applyFunction(call[0], call.string("state"))).items())
        states.add(value::applyFunction(numbered, Value::small(2)));
    return states.toTuple();
}

Value defer(const Call& call) {
    attempt(call.context, [&call] { call.invoke(0); });
    return Value::boolean(true);
}

Value fingerprint(const Call& call) {
    const std::string text = value::toText(call.context.store.intern(call[0]));
    std::uint64_t hash = text.size();
    for (const char character : text)
        hash = base::mixHash(hash, static_cast<unsigned char>(character));
    return Value::small(static_cast<std::int32_t>(hash));
}

Value evaluateDefinition(const Call& call) {
    Program& program = call.context.program;
    const Expr* definition = program.settings().definition(value::stringOf(call[0]));
    if (!definition)
        fail(phrase("there is no definition without parameters by the name of {}", value::toText(call[0])));
    return call.context.evaluate(program.compile(*definition));
}

constexpr std::array tlcExtTable = std::to_array<Native>({
    {"TLCExt", "AssertError", 2, assertError, Purity::Pure, 0b10},
    {"TLCExt", "TLCGetOrDefault", 2, getOrDefault, Purity::AsksRun},
    {"TLCExt", "Trace", 0, trace, Purity::AsksRun},
    {"TLCExt", "CounterExample", 0, counterExample, Purity::AsksRun},
    {"TLCExt", "ToTrace", 1, toTrace},
    {"TLCExt", "TLCModelValue", 1,
     [](const Call& call) { return call.context.store.modelValue(value::stringOf(call[0])); }},
    {"TLCExt", "TLCDefer", 1, defer, Purity::Pure, 0b1},
    // TLC asks at the terminal whether to take a step that fails the condition. Here every step is taken.
    {"TLCExt", "PickSuccessor", 1, [](const Call&) { return Value::boolean(true); }, Purity::Pure, 0b1},
    {"TLCExt", "TLCCache", 2, [](const Call& call) { return call[0]; }, Purity::Costly, 0b10},
    {"TLCExt", "TLCFP", 1, fingerprint, Purity::Costly},
    {"TLCExt", "TLCEvalDefinition", 1, evaluateDefinition, Purity::AsksRun},
});

} // namespace

Value stateRecord(Context& context, std::span<const Value> state) {
    std::vector<std::pair<Value, Value>> fields;
    for (std::size_t index = 0; index < state.size(); ++index)
        fields.emplace_back(context.store.string(context.variableNames()[index]), state[index]);
    return value::makeFunction(std::move(fields));
}

Natives tlcExtNatives() {
    return tlcExtTable;
}

} // namespace tlastep::eval
