// Checked access to Booleans, integers and strings, and integers of the full 64 bits.
#pragma once

#include "core/value/print.h"
#include "core/value/workspace.h"

namespace tlastep::value {

inline Value makeInteger(std::int64_t number) {
    if (Value::isSmall(number)) [[likely]]
        return Value::small(number);
    Object& wide = allocateObject(Shape::WideInteger, 1);
    wide[0] = Value::fromWord(static_cast<std::uint64_t>(number));
    return Value::temporary(&wide);
}

inline Value makeCount(std::size_t count) {
    return makeInteger(static_cast<std::int64_t>(count));
}

inline std::int64_t integerOf(Value value) {
    if (!value.isSmallInteger() && !value.is(Shape::WideInteger)) [[unlikely]]
        failExpected("an integer", value);
    return value.asInteger();
}

inline bool booleanOf(Value value) {
    if (!value.isBoolean()) [[unlikely]]
        failExpected("TRUE or FALSE", value);
    return value.asBoolean();
}

inline std::string_view stringOf(Value value) {
    if (!value.isString())
        failExpected("a string", value);
    return value.text();
}

} // namespace tlastep::value
