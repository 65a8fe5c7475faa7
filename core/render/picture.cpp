#include "core/render/picture.h"

#include "core/explore/diff.h"
#include "core/render/picture_style.h"
#include "core/text/decimal.h"
#include "core/text/diagnostic.h"
#include "core/value/print.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/platform/phrase.h"
#include "core/render/xml_text.h"
#include <algorithm>
#include <array>
#include <utility>

namespace tlastep::render {
namespace {

constexpr int deepestElement = 100;
constexpr std::size_t mostTargets = 500;
constexpr std::size_t longestPicture = std::size_t{16} << 20U;

const std::set<std::string_view> drawnElements{"circle",
                                               "clipPath",
                                               "defs",
                                               "ellipse",
                                               "feBlend",
                                               "feColorMatrix",
                                               "feComponentTransfer",
                                               "feComposite",
                                               "feConvolveMatrix",
                                               "feDiffuseLighting",
                                               "feDisplacementMap",
                                               "feDistantLight",
                                               "feFlood",
                                               "feFuncA",
                                               "feFuncB",
                                               "feFuncG",
                                               "feFuncR",
                                               "feGaussianBlur",
                                               "feMerge",
                                               "feMergeNode",
                                               "feMorphology",
                                               "feOffset",
                                               "fePointLight",
                                               "feSpecularLighting",
                                               "feSpotLight",
                                               "feTile",
                                               "feTurbulence",
                                               "filter",
                                               "g",
                                               "line",
                                               "linearGradient",
                                               "marker",
                                               "mask",
                                               "path",
                                               "pattern",
                                               "polygon",
                                               "polyline",
                                               "radialGradient",
                                               "rect",
                                               "stop",
                                               "svg",
                                               "switch",
                                               "symbol",
                                               "text",
                                               "tspan",
                                               "use"};

/// How far each baseline lies above the alphabetic one, in ems of a usual font. librsvg knows only that one.
const std::map<std::string_view, double> baselineHeights{
    {"auto", 0},           {"alphabetic", 0},          {"baseline", 0},       {"middle", 0.27},
    {"central", 0.35},     {"mathematical", 0.46},     {"hanging", 0.74},     {"text-before-edge", 0.93},
    {"before-edge", 0.93}, {"text-after-edge", -0.24}, {"after-edge", -0.24}, {"ideographic", -0.24}};

std::string bareText(Value value) {
    return !value ? "" : value.isString() ? std::string(value.text()) : value::toText(value, 2000);
}

Value fieldOf(Value record, std::string_view name) {
    for (std::size_t index = 0; record.is(Shape::Function) && index < record.size(); ++index)
        if (record.keyAt(index).isString() && record.keyAt(index).text() == name)
            return record.items()[index];
    return {};
}

/// The numbers of a list, as far as they are plain or in pixels. `whole` tells whether all of them were.
std::vector<double> numbersIn(std::string_view text, bool* whole = nullptr) {
    std::vector<double> numbers;
    for (;;) {
        text.remove_prefix(std::min(text.find_first_not_of(" ,+\t\n"), text.size()));
        const std::optional<double> number = text::takeDecimal(text);
        if (!number)
            break;
        numbers.push_back(*number);
        text.remove_prefix(text.starts_with("px") ? 2 : 0);
    }
    if (whole != nullptr)
        *whole = text.empty();
    return numbers;
}

struct SvgElement {
    explicit SvgElement(Value value) : name(bareText(fieldOf(value, "name"))) {
        const Value given = fieldOf(value, "attrs");
        for (std::size_t index = 0; given && given.is(Shape::Function) && index < given.size(); ++index) {
            std::string key = bareText(given.keyAt(index));
            // A record's field cannot have a hyphen in its name.
            std::replace(key.begin(), key.end(), '_', '-');
            attributes[key == "xlink:href" ? "href" : key] = bareText(given.items()[index]);
        }
        if (const auto text = attributes.extract("style"))
            style = readDeclarations(text.mapped());
    }

    std::string valueOf(const std::string& property, const std::string& otherwise = {}) const {
        return style.contains(property)        ? style.at(property)
               : attributes.contains(property) ? attributes.at(property)
                                               : otherwise;
    }

    std::string take(const std::string& property, const std::string& otherwise = {}) {
        std::string value = valueOf(property, otherwise);
        style.erase(property);
        attributes.erase(property);
        return value;
    }

    std::string name;
    SvgProperties attributes;
    SvgProperties style;
};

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

std::string imageTile(const SvgElement& image) {
    const auto number = [&](const char* name, double otherwise) {
        const std::vector<double> numbers = numbersIn(image.valueOf(name));
        return numbers.empty() ? otherwise : numbers.front();
    };
    const double left = number("x", 0);
    const double top = number("y", 0);
    const double width = number("width", number("height", 40));
    const double height = number("height", width);
    const std::vector<std::string> words = captionOf(image.valueOf("href"));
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

    std::string svg = fmt::format(
        R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}" fill-opacity="0.6" stroke="#6b7480" stroke-width="0.5"/>)",
        left, top, width, height, std::min(width, height) / 6, fills[shade % fills.size()]);
    // A large image is usually a backdrop, whose caption should keep out of the way.
    const double middle = top + std::min(height / 2, 2 * largestCaption);
    double baseline = middle - size * (0.6 * static_cast<double>(words.size()) - 0.95);
    for (const std::string& word : words) {
        svg += fmt::format(
            R"(<text x="{}" y="{}" font-size="{}" text-anchor="middle" fill="#1f2328" stroke="none">{}</text>)",
            left + width / 2, baseline, size, word);
        baseline += 1.2 * size;
    }
    return svg;
}

class PictureWriter {
public:
    Picture write(Value picture) {
        svg_ = R"(<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720" overflow="visible">)"
               R"(<g font-family="sans-serif" font-size="14">)";
        write(picture, {});
        return {svg_ + "</g></svg>", std::move(omissions_), std::move(targets_)};
    }

private:
    struct Surroundings {
        int depth = 0;
        bool inText = false;
        /// The baseline that is asked for, and how much of that the enclosing text has been moved already.
        double baseline = 0;
        double shifted = 0;
    };

    void write(Value value, Surroundings around) {
        if (++around.depth > deepestElement || svg_.size() > longestPicture)
            throw Failure(Fault::Limit, phrase("a picture may be {} elements deep and {} MiB long at most",
                                               deepestElement, longestPicture >> 20U));
        if (!explore::isCollection(value))
            throw Failure(Fault::Evaluation,
                          phrase("expected an element of the SVG module, but got {}", value::describe(value)));
        if (!fieldOf(value, "name")) {
            for (const Value item : value.items())
                write(item, around);
            return;
        }
        SvgElement element(value);
        const std::string text = bareText(fieldOf(value, "innerText"));
        if (const std::string hidden = element.take("hidden", "false");
            (hidden != "false" && hidden != "FALSE" && hidden != "visible") || element.name == "title" ||
            element.name == "desc" || element.name == "metadata")
            return;
        if (element.name == "textPath")
            omissions_.insert(phrase("the curve of a textPath"));
        if (element.name == "a" || element.name == "textPath") {
            element.name = around.inText ? "tspan" : "g";
            for (const char* ofLink : {"href", "target", "startOffset"})
                element.take(ofLink);
        }
        moveOrigin(element);
        const bool isTarget = !around.inText && openTarget(element);
        if (element.name == "style") {
            svg_ += fmt::format("<style>{}</style>", xmlText(drawableStyleSheet(text, omissions_)));
        } else if (element.name == "image") {
            writeImage(std::move(element));
        } else if (element.name == "feDropShadow") {
            writeShadow(std::move(element));
        } else if (drawnElements.contains(element.name)) {
            placeText(element, around);
            mendGeometry(element);
            open(element);
            svg_ += '>' + xmlText(text);
            if (const Value children = fieldOf(value, "children"))
                write(children, around);
            svg_ += fmt::format("</{}>", element.name);
        } else {
            omissions_.insert(phrase("the element {}", element.name));
        }
        svg_ += isTarget ? "</g>" : "";
    }

    bool openTarget(const SvgElement& element) {
        const std::string pattern = element.valueOf("data-step");
        if (pattern.empty())
            return false;
        if (targets_.size() == mostTargets) {
            omissions_.insert(phrase("a data-step after the first {}", mostTargets));
            return false;
        }
        targets_.push_back({fmt::format("tlastep-target-{}", targets_.size()), pattern});
        svg_ += fmt::format("<g id=\"{}\">", targets_.back().id);
        return true;
    }

    /// All of the start tag but its `>`.
    void open(SvgElement element) {
        keepDrawable(element.attributes, omissions_);
        keepDrawable(element.style, omissions_);
        if (!element.style.empty())
            element.attributes["style"] = writeDeclarations(element.style);
        svg_ += '<' + element.name;
        for (const auto& [name, value] : element.attributes)
            svg_ += fmt::format(" {}=\"{}\"", name, xmlText(value));
    }

    void moveOrigin(SvgElement& element) {
        const std::string given = element.take("transform-origin");
        const std::string transform = element.valueOf("transform");
        if (given.empty() || transform.empty())
            return;
        bool whole = false;
        const std::vector<double> origin = numbersIn(given, &whole);
        if (!whole || origin.size() != 2) {
            omissions_.insert(phrase("a transform-origin that is not two numbers"));
            return;
        }
        const bool styled = element.style.contains("transform");
        (styled ? element.style : element.attributes)["transform"] =
            fmt::format("translate({1}{0},{2}{0}) {3} translate({4}{0},{5}{0})", styled ? "px" : "", origin[0],
                        origin[1], transform, -origin[0], -origin[1]);
    }

    void placeText(SvgElement& element, Surroundings& around) {
        const bool isText = element.name == "text" || element.name == "tspan";
        for (const std::string property : {"dominant-baseline", "alignment-baseline"}) {
            const std::string given = element.take(property);
            if (const auto known = baselineHeights.find(given); known != baselineHeights.end())
                around.baseline = known->second;
            else if (!given.empty() && given != "inherit")
                omissions_.insert(fmt::format("{}: {}", property, given));
        }
        if (!isText) {
            // Only librsvg lets text inherit it.
            element.take("baseline-shift");
            return;
        }
        around.inText = true;
        if (const double shift = std::exchange(around.shifted, around.baseline) - around.baseline; shift != 0) {
            if (element.valueOf("baseline-shift").empty())
                element.attributes["baseline-shift"] = fmt::format("{:.2f}em", shift);
            else
                omissions_.insert(phrase("dominant-baseline beside baseline-shift"));
        }
        for (const char* position : {"x", "y", "dx", "dy"}) {
            const std::string given = element.valueOf(position);
            if (given.find_first_of(" ,", given.find_first_not_of(' ')) < given.find_last_not_of(' '))
                omissions_.insert(phrase("a position for each letter of a text"));
        }
    }

    static void mendGeometry(SvgElement& element) {
        // A browser draws the points before a fault, and librsvg none.
        if (element.attributes.contains("points")) {
            std::vector<double> numbers = numbersIn(element.attributes["points"]);
            numbers.resize(numbers.size() / 2 * 2);
            element.attributes["points"] = fmt::format("{}", fmt::join(numbers, " "));
        }
        // Such a one is as large as the page, and a picture has no page.
        if (element.name == "svg" &&
            (element.valueOf("width") + element.valueOf("height") + element.valueOf("viewBox")).empty())
            element.attributes.emplace("overflow", "visible");
    }

    void writeImage(SvgElement image) {
        const std::string link = image.valueOf("href");
        if (link.starts_with("data:image/png;base64,iVBORw0KGgo") || link.starts_with("data:image/jpeg;base64,/9j/")) {
            image.take("href");
            open(std::move(image));
            svg_ += fmt::format(" href=\"{}\"/>", xmlText(link));
            return;
        }
        omissions_.insert(phrase("images, since a picture loads nothing (a tile stands for each)"));
        const std::string tile = imageTile(image);
        image.name = "g";
        image.take("href");
        open(std::move(image));
        svg_ += '>' + tile + "</g>";
    }

    /// As the filter specification defines it.
    void writeShadow(SvgElement shadow) {
        const auto primitive = [&](const char* name, SvgProperties attributes) {
            SvgElement part = shadow;
            part.name = name;
            part.attributes = std::move(attributes);
            part.style.clear();
            open(std::move(part));
            svg_ += "/>";
        };
        const std::string input = shadow.valueOf("in", "SourceGraphic");
        primitive("feGaussianBlur", {{"in", input}, {"stdDeviation", shadow.valueOf("stdDeviation", "2")}});
        primitive("feOffset",
                  {{"dx", shadow.valueOf("dx", "2")}, {"dy", shadow.valueOf("dy", "2")}, {"result", "cast"}});
        primitive("feFlood", {{"flood-color", shadow.valueOf("flood-color", "black")},
                              {"flood-opacity", shadow.valueOf("flood-opacity", "1")}});
        primitive("feComposite", {{"in2", "cast"}, {"operator", "in"}, {"result", "cast"}});
        primitive("feComposite", {{"in", input}, {"in2", "cast"}, {"result", shadow.valueOf("result", "cast")}});
    }

    std::string svg_;
    std::set<std::string> omissions_;
    std::vector<Picture::Target> targets_;
};

} // namespace

Picture pictureOf(Value picture) {
    return PictureWriter().write(picture);
}

} // namespace tlastep::render
