#include "core/eval/modules/library.h"

#include <bit>

namespace tlastep::eval {
namespace {

template <class Operation>
Value bitByBit(const Call& call) {
    const std::int64_t left = value::integerOf(call[0]);
    return value::makeInteger(Operation()(left, value::integerOf(call[1])));
}

Value flipped(const Call& call) {
    const std::int64_t number = value::integerOf(call[0]);
    if (number <= 0)
        return value::makeInteger(0);
    return value::makeInteger(number ^ INT64_MAX >> (std::countl_zero(static_cast<std::uint64_t>(number)) - 1));
}

Value shiftedRight(const Call& call) {
    std::int64_t number = value::integerOf(call[0]);
    const std::int64_t places = value::integerOf(call[1]);
    if (places < 0)
        value::failExpected("a natural number of places", call[1]);
    // TLC shifts zeros into the top of a 32-bit word.
    if (number < 0 && number >= INT32_MIN && places > 0)
        number = static_cast<std::uint32_t>(number);
    return value::makeInteger(number >> std::min<std::int64_t>(places, 63));
}

constexpr Native bitwiseTable[] = {
    {"Bitwise", "&", 2, bitByBit<std::bit_and<>>},  {"Bitwise", "|", 2, bitByBit<std::bit_or<>>},
    {"Bitwise", "^^", 2, bitByBit<std::bit_xor<>>}, {"Bitwise", "Not", 1, flipped},
    {"Bitwise", "shiftR", 2, shiftedRight},
};

} // namespace

Natives bitwiseNatives() {
    return bitwiseTable;
}

} // namespace tlastep::eval
