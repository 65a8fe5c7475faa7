#include "core/render/picture_style.h"

#include "core/platform/phrase.h"
#include "core/text/decimal.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace tlastep::render {
namespace {

/// `words` has a blank on both sides of each.
bool isAmong(std::string_view word, std::string_view words) {
    return word.find(' ') == std::string_view::npos && words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

constexpr std::string_view drawnProperties =
    // Geometry
    " id class x y x1 y1 x2 y2 cx cy r rx ry dx dy width height d points transform viewBox preserveAspectRatio href"
    // Paint
    " color display visibility overflow opacity fill fill-opacity fill-rule stroke stroke-dasharray stroke-dashoffset"
    " stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width paint-order shape-rendering"
    " clip-path clip-rule mask filter mix-blend-mode isolation marker marker-start marker-mid marker-end"
    // Text
    " font font-family font-size font-stretch font-style font-variant font-weight letter-spacing text-anchor"
    " text-decoration text-rendering baseline-shift direction unicode-bidi writing-mode xml:space xml:lang"
    " systemLanguage"
    // Markers, gradients, patterns, clips and masks
    " markerWidth markerHeight markerUnits refX refY orient offset stop-color stop-opacity fx fy fr gradientUnits"
    " gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits maskUnits"
    " maskContentUnits"
    // Filters
    " filterUnits primitiveUnits color-interpolation-filters in in2 result mode type values operator k1 k2 k3 k4"
    " stdDeviation flood-color flood-opacity radius tableValues slope intercept amplitude exponent order kernelMatrix"
    " divisor bias targetX targetY edgeMode preserveAlpha scale xChannelSelector yChannelSelector baseFrequency"
    " numOctaves seed stitchTiles lighting-color surfaceScale diffuseConstant specularConstant specularExponent"
    " azimuth elevation z pointsAtX pointsAtY pointsAtZ limitingConeAngle ";

/// These change nothing in a picture that stands still.
constexpr std::string_view inertProperties =
    " hidden xmlns xmlns:xlink version baseProfile role tabindex focusable cursor pointer-events user-select transition"
    " title ";

constexpr std::string_view drawnFunctions =
    " rgb rgba hsl hsla matrix translate translatex translatey scale scalex scaley rotate skew skewx skewy blur"
    " brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia ";

constexpr std::string_view unknownUnits = " rem ch vw vh vmin vmax ";

std::string withoutComments(std::string_view given) {
    std::string text(given);
    for (std::size_t begin = text.find("/*"); begin != std::string::npos; begin = text.find("/*", begin)) {
        const std::size_t end = text.find("*/", begin + 2);
        text.replace(begin, end == std::string::npos ? end : end + 2 - begin, " ");
    }
    return text;
}

std::string_view withoutOuterBlanks(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

/// How many numbers a list has, each with one of `units` or none. 0 if it has anything else.
std::size_t countNumbers(std::string_view text, std::string_view units) {
    for (std::size_t count = 0;; ++count) {
        text.remove_prefix(std::min(text.find_first_not_of(" ,+\t\n"), text.size()));
        if (text.empty())
            return count;
        if (!text::takeDecimal(text))
            return 0;
        const std::string_view unit = text.substr(0, text.find_first_of(" ,\t\n"));
        if (!unit.empty() && !isAmong(unit, units))
            return 0;
        text.remove_prefix(unit.size());
    }
}

/// A browser passes over an attribute that it cannot read, where librsvg would pass over its whole element.
bool isWellFormed(const std::string& name, std::string_view value) {
    constexpr std::string_view lengthUnits = " px % em ex pt pc cm mm in ";
    if (isAmong(name, " x y dx dy stdDeviation radius baseFrequency "))
        return countNumbers(value, lengthUnits) > 0;
    if (isAmong(name, " x1 y1 x2 y2 cx cy r rx ry fx fy fr width height refX refY markerWidth markerHeight offset "))
        return countNumbers(value, lengthUnits) == 1;
    if (name == "viewBox")
        return countNumbers(value, "") == 4;
    if (name == "orient")
        return isAmong(value, " auto auto-start-reverse ") || countNumbers(value, " deg rad grad ") == 1;
    if (name == "preserveAspectRatio")
        return isAmong(value.substr(0, value.find(' ')), " none xMinYMin xMidYMin xMaxYMin xMinYMid xMidYMid xMaxYMid"
                                                         " xMinYMax xMidYMax xMaxYMax ") &&
               (value.find(' ') == std::string_view::npos || value.ends_with(" meet") || value.ends_with(" slice"));
    if (name == "spreadMethod")
        return isAmong(value, " pad reflect repeat ");
    if (name.ends_with("Units"))
        return value == "userSpaceOnUse" || value == (name == "markerUnits" ? "strokeWidth" : "objectBoundingBox");
    return std::ranges::count(value, '(') == std::ranges::count(value, ')');
}

/// What in a value cannot be drawn, if anything.
std::optional<std::string> faultIn(const std::string& name, const std::string& given) {
    std::string value = given;
    std::ranges::transform(value, value.begin(), [](unsigned char character) { return std::tolower(character); });
    if (name == "href")
        return value.starts_with('#') ? std::nullopt : std::optional(phrase("a link out of the picture"));
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz-";
    for (std::size_t begin = value.find_first_of(letters); begin != std::string::npos;) {
        const std::size_t end = std::min(value.find_first_not_of(letters, begin), value.size());
        const std::string word = value.substr(begin, end - begin);
        const bool isCall = value[end] == '(';
        if (isCall && word == "url") {
            if (const std::size_t target = value.find_first_not_of(" '\"", end + 1);
                target == std::string::npos || value[target] != '#')
                return phrase("a link out of the picture");
        } else if (isCall && !isAmong(word, drawnFunctions)) {
            return phrase("{}() in {}", word, name);
        } else if (begin > 0 && std::isdigit(static_cast<unsigned char>(value[begin - 1])) != 0 &&
                   isAmong(word, unknownUnits) && name != "id" && name != "class") {
            return phrase("the unit {} in {}", word, name);
        }
        begin = value.find_first_of(letters, end);
    }
    if (value.find_first_of("\\{}") != std::string::npos || !isWellFormed(name, withoutOuterBlanks(given)))
        return fmt::format("{}=\"{}\"", name, given);
    return {};
}

} // namespace

SvgProperties readDeclarations(std::string_view text) {
    const std::string style = withoutComments(text);
    SvgProperties declarations;
    for (std::string_view rest = style; !rest.empty();) {
        const std::string_view one = rest.substr(0, rest.find(';'));
        if (const std::size_t colon = one.find(':'); colon != std::string_view::npos)
            declarations[std::string(withoutOuterBlanks(one.substr(0, colon)))] =
                withoutOuterBlanks(one.substr(colon + 1));
        rest.remove_prefix(std::min(one.size() + 1, rest.size()));
    }
    return declarations;
}

std::string writeDeclarations(const SvgProperties& declarations) {
    std::string text;
    // In the order of the alphabet a shorthand such as `font` comes before the parts that refine it.
    for (const auto& [name, value] : declarations)
        text += fmt::format("{}:{};", name, value);
    return text;
}

void keepDrawable(SvgProperties& properties, std::set<std::string>& omissions) {
    std::erase_if(properties, [&](const auto& property) {
        const auto& [name, value] = property;
        if (isAmong(name, inertProperties) || name.starts_with("data-") || name.starts_with("aria-"))
            return true;
        const auto fault = isAmong(name, drawnProperties) ? faultIn(name, value) : phrase("the attribute {}", name);
        if (fault)
            omissions.insert(*fault);
        return fault.has_value();
    });
}

std::string drawableStyleSheet(std::string_view text, std::set<std::string>& omissions) {
    const std::string sheet = withoutComments(text);
    if (sheet.find_first_of("@\\") != std::string::npos) {
        omissions.insert(phrase("a style sheet with an @ rule or an escape"));
        return {};
    }
    std::string kept;
    for (std::size_t begin = 0, open = 0; (open = sheet.find('{', begin)) != std::string::npos;) {
        const std::size_t close = std::min(sheet.find('}', open), sheet.size());
        SvgProperties declarations = readDeclarations(std::string_view(sheet).substr(open + 1, close - open - 1));
        keepDrawable(declarations, omissions);
        kept += fmt::format("{}{{{}}}", sheet.substr(begin, open - begin), writeDeclarations(declarations));
        begin = close + 1;
    }
    return kept;
}

} // namespace tlastep::render
