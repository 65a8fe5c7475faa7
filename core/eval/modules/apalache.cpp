#include "core/eval/modules/library.h"

namespace tlastep::eval {
namespace {

Value foldOver(const Call& call, std::span<const Value> elements) {
    Value result = call[1];
    for (const Value element : elements)
        result = call.invoke(0, {result, element});
    return result;
}

constexpr Native apalacheTable[] = {
    {"Apalache", "ApaFoldSeqLeft", 3, [](const Call& call) { return foldOver(call, value::sequenceOf(call[2])); },
     Purity::Costly},
    {"Apalache", "ApaFoldSet", 3, [](const Call& call) { return foldOver(call, value::explicitSet(call[2]).items()); },
     Purity::Costly},
};

} // namespace

Natives apalacheNatives() {
    return apalacheTable;
}

} // namespace tlastep::eval
