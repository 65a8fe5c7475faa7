#include "core/eval/modules/library.h"

namespace tlastep {
namespace {

Value isInjective(const Call& call) {
    const std::span<const Value> values = explicitFunction(call[0]).items();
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
