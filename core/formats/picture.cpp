#include "core/formats/picture.h"

#include "core/explore/diff.h"
#include "core/syntax/diagnostic.h"
#include "core/value/print.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

namespace tlastep {
namespace {

using Attributes = std::map<std::string, std::string>;

constexpr int deepestElement = 100;
constexpr std::size_t longestPicture = std::size_t{16} << 20U;

const std::set<std::string_view> drawnElements{"circle",         "defs",           "ellipse", "g",        "line",
                                               "linearGradient", "path",           "polygon", "polyline", "rect",
                                               "stop",           "radialGradient", "text",    "tspan"};

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char character : text) {
        if (character == '<' || character == '>' || character == '&' || character == '"')
            escaped += fmt::format("&#{};", static_cast<int>(character));
        else
            escaped += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
    }
    return escaped;
}

std::string bareText(Value value) {
    return !value ? "" : value.isString() ? std::string(value.text()) : toText(value, 2000);
}

Value fieldOf(Value record, std::string_view name) {
    for (std::size_t index = 0; record.is(Shape::Function) && index < record.size(); ++index)
        if (record.keyAt(index).isString() && record.keyAt(index).text() == name)
            return record.items()[index];
    return {};
}

std::string trimmed(std::string_view text) {
    const std::size_t begin = text.find_first_not_of(' ');
    return begin == std::string_view::npos ? ""
                                           : std::string(text.substr(begin, text.find_last_not_of(' ') - begin + 1));
}

/// With the declarations of `style` as attributes of their own, so that one check covers both.
Attributes attributesOf(Value element) {
    Attributes attributes;
    const Value given = fieldOf(element, "attrs");
    for (std::size_t index = 0; given && given.is(Shape::Function) && index < given.size(); ++index) {
        std::string name = bareText(given.keyAt(index));
        // A record's field cannot have a hyphen in its name.
        std::replace(name.begin(), name.end(), '_', '-');
        attributes[name] = bareText(given.items()[index]);
    }
    const std::string style = std::exchange(attributes["style"], "");
    for (std::size_t begin = 0; begin < style.size();) {
        const std::size_t end = std::min(style.find(';', begin), style.size());
        if (const std::size_t colon = style.find(':', begin); colon < end)
            attributes[trimmed(style.substr(begin, colon - begin))] = trimmed(style.substr(colon + 1, end - colon - 1));
        begin = end + 1;
    }
    attributes.erase("style");
    // Not every renderer takes a list of fonts, and the system finds a like one for the first.
    if (const auto fonts = attributes.find("font-family"); fonts != attributes.end())
        fonts->second = fonts->second.substr(0, fonts->second.find(','));
    return attributes;
}

bool isHarmless(const std::string& name, std::string value) {
    const auto isNamePart = [](char character) {
        return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '-';
    };
    if (name.empty() || std::isalpha(static_cast<unsigned char>(name.front())) == 0 ||
        !std::all_of(name.begin(), name.end(), isNamePart) || name == "href" || name == "style" ||
        name.starts_with("on") || name.starts_with("xml"))
        return false;
    std::transform(value.begin(), value.end(), value.begin(),
                   [](unsigned char character) { return std::tolower(character); });
    const std::size_t link = value.rfind("url(");
    return link == std::string::npos || (link == 0 && value.starts_with("url(#"));
}

bool isHidden(const Attributes& attributes) {
    const auto valueOf = [&](const char* name) { return attributes.contains(name) ? attributes.at(name) : "false"; };
    return (valueOf("hidden") != "false" && valueOf("hidden") != "visible" && valueOf("hidden") != "FALSE") ||
           valueOf("visibility") == "hidden" || valueOf("display") == "none";
}

void writeOpening(std::string& svg, std::string_view name, const Attributes& attributes) {
    svg += fmt::format("<{}", name);
    for (const auto& [attribute, value] : attributes)
        if (isHarmless(attribute, value))
            svg += fmt::format(" {}=\"{}\"", attribute, xmlText(value));
    svg += '>';
}

/// The words of an image's file name, a line each.
std::vector<std::string> captionOf(std::string link) {
    if (link.starts_with("data:"))
        return {"image"};
    link = link.substr(0, link.find_first_of("?#"));
    link = link.substr(link.rfind('/') + 1);
    link = link.substr(0, link.rfind('.'));
    std::vector<std::string> words(1);
    for (const char character : link) {
        if (character == '-' || character == '_')
            words.emplace_back();
        else if (words.back().size() < 12 && std::isalnum(static_cast<unsigned char>(character)) != 0)
            words.back() += character;
    }
    words.resize(std::min<std::size_t>(words.size(), 3));
    return words;
}

void writeImageTile(std::string& svg, Attributes attributes) {
    const auto number = [&](const char* name) { return std::strtod(attributes[name].c_str(), nullptr); };
    const double left = number("x");
    const double top = number("y");
    const double width = number("width");
    const double height = number("height");
    const std::string link = attributes[attributes.contains("href") ? "href" : "xlink:href"];
    const std::vector<std::string> words = captionOf(link);
    unsigned shade = 0;
    std::size_t longest = 4;
    for (const std::string& word : words) {
        longest = std::max(longest, word.size());
        for (const char character : word)
            shade = shade * 31 + static_cast<unsigned char>(character);
    }
    static constexpr std::array fills{"#dbe9fb", "#dff2df", "#fdeccf", "#f1e0f7", "#fbdede", "#d8f1f0"};
    constexpr double largestCaption = 10;
    const double size = std::min({1.45 * width / static_cast<double>(longest),
                                  height / (1.2 * static_cast<double>(words.size()) + 0.5), largestCaption});

    writeOpening(svg, "g", attributes);
    svg += fmt::format(
        R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}" fill-opacity="0.6" stroke="#6b7480" stroke-width="0.5"/>)",
        left, top, width, height, std::min(width, height) / 6, fills[shade % fills.size()]);
    // A large image is usually a backdrop, whose caption should keep out of the way.
    const double middle = top + std::min(height / 2, 2 * largestCaption);
    double baseline = middle - size * (0.6 * static_cast<double>(words.size()) - 0.95);
    for (const std::string& word : words) {
        // Scaled, because a renderer may round a font's size to whole units.
        svg += fmt::format(R"svg(<text transform="translate({} {}) scale({})" font-size="20" text-anchor="middle" )svg"
                           R"(fill="#1f2328" stroke="none">{}</text>)",
                           left + width / 2, baseline, size / 20, word);
        baseline += 1.2 * size;
    }
    svg += "</g>";
}

void writeElement(std::string& svg, Value element, int depth) {
    if (depth > deepestElement || svg.size() > longestPicture)
        throw Failure(Fault::Limit, fmt::format("a picture may be {} elements deep and {} MiB long at most",
                                                deepestElement, longestPicture >> 20U));
    if (!isCollection(element))
        throw Failure(Fault::Evaluation, "expected an element of the SVG module, but got " + describe(element));
    if (!fieldOf(element, "name")) {
        for (const Value item : element.items())
            writeElement(svg, item, depth + 1);
        return;
    }
    const Attributes attributes = attributesOf(element);
    std::string name = bareText(fieldOf(element, "name"));
    name = name == "svg" || name == "a" ? "g" : name;
    if (isHidden(attributes))
        return;
    if (name == "image")
        writeImageTile(svg, attributes);
    if (!drawnElements.contains(name))
        return;
    writeOpening(svg, name, attributes);
    svg += xmlText(bareText(fieldOf(element, "innerText")));
    if (const Value children = fieldOf(element, "children"))
        writeElement(svg, children, depth + 1);
    svg += fmt::format("</{}>", name);
}

} // namespace

std::string pictureToSvg(Value picture) {
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg"><g font-family="sans-serif" font-size="14">)";
    writeElement(svg, picture, 0);
    return svg + "</g></svg>";
}

} // namespace tlastep
