#include "core/eval/modules/library.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tlastep::eval {
namespace {

/// The very text that TLC gives, which escapes only the brackets of a tuple. The window draws from the value instead.
void writeElement(const Call& call, Value element, std::string& text) {
    call.context.workspace.poll();
    call.context.workspace.checkStack();
    const auto field = [&](std::string_view name) { return value::applyFunction(element, call.string(name)); };
    const std::string_view tag = value::stringOf(field("name"));
    text.append("<").append(tag);
    const Value attributes = value::explicitFunction(field("attrs"));
    for (std::size_t i = 0; i < attributes.size(); ++i) {
        std::string name(value::stringOf(attributes.keyAt(i)));
        std::replace(name.begin(), name.end(), '_', '-');
        text.append(" ").append(name).append("='").append(value::stringOf(attributes.items()[i])).append("'");
    }
    text += '>';
    for (std::string_view content = value::stringOf(field("innerText")); !content.empty();) {
        const bool isBracket = content.starts_with("<<") || content.starts_with(">>");
        text += !isBracket ? content.substr(0, 1) : content[0] == '<' ? "&lt;&lt;" : "&gt;&gt;";
        content.remove_prefix(isBracket ? 2 : 1);
    }
    for (const Value child : value::explicitFunction(field("children")).items())
        writeElement(call, child, text);
    text.append("</").append(tag).append(">");
}

Value elementToString(const Call& call) {
    std::string text;
    writeElement(call, call[0], text);
    return call.string(text);
}

Value pointOnRing(const Call& call) {
    const auto number = [&](std::size_t index) {
        if (!call[index].isSmallInteger())
            value::failExpected("an integer of a picture's size", call[index]);
        return static_cast<double>(call[index].asSmall());
    };
    const double angle = number(4) == 0 ? 0 : 2 * std::numbers::pi / number(4) * number(3);
    return call.record({{"x", value::makeInteger(static_cast<std::int64_t>(number(0) + number(2) * std::cos(angle)))},
                        {"y", value::makeInteger(static_cast<std::int64_t>(number(1) + number(2) * std::sin(angle)))}});
}

constexpr Native svgTable[] = {
    {"SVG", "SVGElemToString", 1, elementToString, Purity::Costly},
    {"SVG", "NodeOfRingNetwork", 5, pointOnRing},
};

} // namespace

Natives svgNatives() {
    return svgTable;
}

} // namespace tlastep::eval
