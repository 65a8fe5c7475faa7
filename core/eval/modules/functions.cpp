#include "core/eval/modules/library.h"

namespace tlastep {
namespace {

Value isInjective(const Call& call) {
    // TLC takes a set of records, `[a: S, b: T]`, for the function from its fields to their sets.
    const bool isSetOfRecords = call[0].is(Shape::Product) && !call[0].object()[0].isSequence();
    const std::span<const Value> values = explicitFunction(isSetOfRecords ? call[0].object()[0] : call[0]).items();
    return Value::boolean(makeSet(values).size() == values.size());
}

constexpr Native natives[] = {
    {"Functions", "IsInjective", 1, isInjective},
    {"Functions", "FoldFunction", 3, [](const Call& call) { return foldValues(call, call[2], domainOf(call[2])); },
     Purity::Costly},
    {"Functions", "FoldFunctionOnSet", 4, [](const Call& call) { return foldValues(call, call[2], call[3]); },
     Purity::Costly},
};

} // namespace

Value foldValues(const Call& call, Value function, Value keys) {
    if (function.kind() != ValueKind::Function)
        failExpected("a function", function);
    Value result = call[1];
    forEachElement(keys, [&](Value key) {
        result = call.invoke(0, {applyFunction(function, key), result});
        return result.isStable() ? Turn::Drop : Turn::Keep;
    });
    return result;
}

Natives functionsNatives() {
    return natives;
}

} // namespace tlastep
