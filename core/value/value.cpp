#include "core/value/value.h"

#include "core/value/texts.h"

#include <algorithm>

namespace tlastep::value {

namespace {

bool isLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

bool isFieldName(Value key) {
    if (!key.isString())
        return false;
    const auto isNameCharacter = [](char each) {
        return isLetter(each) || each == '_' || (each >= '0' && each <= '9');
    };
    return std::ranges::all_of(key.text(), isNameCharacter) && std::ranges::any_of(key.text(), isLetter);
}

} // namespace

std::string_view Value::text() const {
    return textWithId(textId());
}

bool Value::isRecord() const {
    return is(Shape::Function) && std::ranges::all_of(object().domain().items(), isFieldName);
}

} // namespace tlastep::value
