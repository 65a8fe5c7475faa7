#include "core/eval/modules/library.h"

namespace tlastep::eval {
namespace {

Value foldBag(const Call& call) {
    const Value bag = value::explicitFunction(call[2]);
    Value result = call[1];
    for (std::size_t i = 0; i < bag.size(); ++i) {
        const std::int64_t copies = value::integerOf(bag.items()[i]);
        if (copies <= 0)
            value::failExpected("a bag, whose counts are positive", bag);
        for (std::int64_t copy = 0; copy < copies; ++copy)
            result = call.invoke(0, {result, bag.keyAt(i)});
    }
    return result;
}

constexpr Native bagsExtTable[] = {{"BagsExt", "FoldBag", 3, foldBag, Purity::Costly}};

} // namespace

Natives bagsExtNatives() {
    return bagsExtTable;
}

} // namespace tlastep::eval
