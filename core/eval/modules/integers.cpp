// Naturals and Integers, on 64 bits with overflow reported.
#include "core/eval/modules/standard.h"

#include "core/platform/phrase.h"

#include <array>
#include <fmt/core.h>

namespace tlastep::eval {

namespace {

struct Operands {
    explicit Operands(const Call& call) : left(value::integerOf(call[0])), right(value::integerOf(call[1])) {}

    [[noreturn]] void refuse(std::string_view symbol, fmt::format_string<std::string> reason) const {
        fail(phrase(reason, fmt::format("{} {} {}", left, symbol, right)));
    }
    Value unless(bool overflows, std::string_view symbol, const std::int64_t& result) const {
        if (overflows)
            refuse(symbol, marked("{} overflows a 64-bit integer"));
        return value::makeInteger(result);
    }

    std::int64_t left;
    std::int64_t right;
};

Value add(const Call& call) {
    const Operands both(call);
    std::int64_t sum = 0;
    return both.unless(__builtin_add_overflow(both.left, both.right, &sum), "+", sum);
}

Value subtract(const Call& call) {
    const Operands both(call);
    std::int64_t difference = 0;
    return both.unless(__builtin_sub_overflow(both.left, both.right, &difference), "-", difference);
}

Value multiply(const Call& call) {
    const Operands both(call);
    std::int64_t product = 0;
    return both.unless(__builtin_mul_overflow(both.left, both.right, &product), "*", product);
}

Value power(const Call& call) {
    const Operands both(call);
    if (both.right < 0 || (both.left == 0 && both.right == 0))
        both.refuse("^", marked("{} is not defined"));
    std::int64_t result = 1;
    bool overflows = false;
    for (std::int64_t base = both.left, exponent = both.right; exponent > 0 && !overflows; exponent /= 2) {
        overflows = exponent % 2 == 1 && __builtin_mul_overflow(result, base, &result);
        overflows = overflows || (exponent > 1 && __builtin_mul_overflow(base, base, &base));
    }
    return both.unless(overflows, "^", result);
}

Value divide(const Call& call) {
    const Operands both(call);
    if (both.right == 0)
        both.refuse("\\div", marked("{} divides by zero"));
    std::int64_t quotient = 0;
    if (both.right == -1)
        return both.unless(__builtin_sub_overflow(0, both.left, &quotient), "\\div", quotient);
    const bool roundsUp = both.left % both.right != 0 && (both.left < 0) != (both.right < 0);
    return value::makeInteger(both.left / both.right - (roundsUp ? 1 : 0));
}

Value modulo(const Call& call) {
    const Operands both(call);
    if (both.right <= 0)
        both.refuse("%", marked("{} is not defined: the right side must be positive"));
    const std::int64_t rest = both.left % both.right;
    return value::makeInteger(rest < 0 ? rest + both.right : rest);
}

Value negate(const Call& call) {
    std::int64_t negative = 0;
    if (__builtin_sub_overflow(0, value::integerOf(call[0]), &negative))
        fail(phrase("-({}) overflows a 64-bit integer", value::integerOf(call[0])));
    return value::makeInteger(negative);
}

template <class Compare>
Value compareIntegers(const Call& call) {
    const Operands both(call);
    return Value::boolean(Compare()(both.left, both.right));
}

Value range(const Call& call) {
    const Operands both(call);
    return value::makeRange(both.left, both.right);
}

constexpr std::array integerTable = std::to_array<Native>({
    {"Naturals", "Nat", 0, [](const Call&) { return value::makeSymbolicSet(Shape::Naturals); }},
    {"Naturals", "+", 2, add},
    {"Naturals", "-", 2, subtract},
    {"Naturals", "*", 2, multiply},
    {"Naturals", "^", 2, power},
    {"Naturals", "\\div", 2, divide},
    {"Naturals", "%", 2, modulo},
    {"Naturals", "<", 2, compareIntegers<std::less<>>},
    {"Naturals", "<=", 2, compareIntegers<std::less_equal<>>},
    {"Naturals", ">", 2, compareIntegers<std::greater<>>},
    {"Naturals", ">=", 2, compareIntegers<std::greater_equal<>>},
    {"Naturals", "..", 2, range},
    {"Integers", "Int", 0, [](const Call&) { return value::makeSymbolicSet(Shape::Integers); }},
    {"Integers", "-.", 1, negate},
});

} // namespace

Natives integerNatives() {
    return integerTable;
}

} // namespace tlastep::eval
