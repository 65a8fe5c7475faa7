#include "core/eval/modules/library.h"

namespace tlastep::eval {
namespace {

Value isInjective(const Call& call) {
    // TLC takes a set of records, `[a: S, b: T]`, for the function from its fields to their sets.
    const bool isSetOfRecords = call[0].is(Shape::Product) && !call[0].object()[0].isSequence();
    const std::span<const Value> values =
        value::explicitFunction(isSetOfRecords ? call[0].object()[0] : call[0]).items();
    return Value::boolean(value::makeSet(values).size() == values.size());
}

constexpr Native functionsTable[] = {
    {"Functions", "IsInjective", 1, isInjective},
    {"Functions", "FoldFunction", 3,
     [](const Call& call) { return foldValues(call, call[2], value::domainOf(call[2])); }, Purity::Costly},
    {"Functions", "FoldFunctionOnSet", 4, [](const Call& call) { return foldValues(call, call[2], call[3]); },
     Purity::Costly},
};

} // namespace

Value foldValues(const Call& call, Value function, Value keys) {
    if (function.kind() != ValueKind::Function)
        value::failExpected("a function", function);
    Value result = call[1];
    value::forEachElement(keys, [&](Value key) {
        result = call.invoke(0, {value::applyFunction(function, key), result});
        return result.isStable() ? value::Turn::Drop : value::Turn::Keep;
    });
    return result;
}

Natives functionsNatives() {
    return functionsTable;
}

} // namespace tlastep::eval
