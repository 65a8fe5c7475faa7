#include "core/render/sequence_files.h"

#include "core/render/sequence_layout.h"
#include "core/render/xml_text.h"
#include "core/text/utf8.h"
#include "core/text/words.h"

#include <fmt/format.h>

namespace tlastep::render {
namespace {

using By = story::Role::By;

constexpr double fontSize = 13;

/// In the order of Ink.
constexpr std::array colours{"#1f2328", "#656d76", "#c8ccd2", "#0b5cc4", "#c92a2a", "#9a5b00",
                             "#1a7f37", "#ffffff", "#dde8f7", "#fff4db", "#e4f1e7", "#f9e6e6"};

std::string svgOf(const Figure& figure) {
    const char* colour = colours.at(static_cast<std::size_t>(figure.ink));
    const auto [x, y] = figure.points.front();
    std::string points;
    for (const Point& point : figure.points)
        points += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    switch (figure.kind) {
    case Figure::Kind::Line:
        return fmt::format(R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>)", points, colour,
                           figure.size, figure.isDashed ? R"( stroke-dasharray="4 3")" : "");
    case Figure::Kind::Area:
        return fmt::format(R"(<polygon points="{}" fill="{}"/>)", points, colour);
    case Figure::Kind::Disc:
    case Figure::Kind::Ring:
        return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}" stroke="{}"/>)", x, y, figure.size,
                           figure.kind == Figure::Kind::Disc ? colour : "none", colour);
    case Figure::Kind::Text:
        break;
    }
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}" font-size="{:.1f}"{}>{}</text>)", x,
                       y + fontSize * figure.size * 0.35, colour, fontSize * figure.size,
                       figure.isBold ? R"( font-weight="bold")" : "", xmlText(figure.text));
}

std::string writeSvg(const Sequence& sequence, bool standsAlone) {
    const SequenceLayout layout(sequence, {.characterWidth = fontSize * 0.605});
    const double height = layout.headerHeight() + layout.height();
    std::string svg = fmt::format(R"(<svg{2} width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
                                  R"(font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" xml:space="preserve">)"
                                  "\n"
                                  R"(<rect width="100%" height="100%" fill="#ffffff"/>)"
                                  "\n",
                                  layout.width(), height, standsAlone ? R"( xmlns="http://www.w3.org/2000/svg")" : "");
    for (const Figure& figure : layout.header())
        svg += svgOf(figure) + '\n';
    svg += fmt::format("<g transform=\"translate(0 {})\">\n", layout.headerHeight());
    for (const Figure& figure : layout.figures(0, layout.height()))
        svg += svgOf(figure) + '\n';
    double top = -layout.rowHeight();
    for (const Sequence::Row& row : sequence.rows())
        svg += fmt::format(
            R"(<rect data-step="{}" y="{}" width="100%" height="{}" fill="#0b5cc4" fill-opacity="0"><title>{}</title></rect>)"
            "\n",
            row.step, top += layout.rowHeight(), layout.rowHeight(), xmlText(sequence.descriptionOf(row)));
    return svg + "</g>\n</svg>\n";
}

/// The forms of a language of sequence diagrams.
struct Dialect {
    const char* opening;
    const char* participant;
    const char* note;
    const char* taken;
    const char* read;
    const char* lost;
    const char* closing;
    /// For a character that is no letter or digit, by its code.
    const char* escape;
    std::string_view harmless;
};

constexpr Dialect mermaid{
    "sequenceDiagram\n", "participant p{} as {}\n", "Note over {}: {}\n", "->>", "-->>", "-x", "", "#{};",
    " ,.()=+_'/"};
constexpr Dialect plantUml{"@startuml\n",
                           "participant \"{1}\" as p{0}\n",
                           "note over {} : {}\n",
                           "->",
                           "-->",
                           "->x",
                           "@enduml\n",
                           "<U+{:04X}>",
                           " ,()+:;{}"};

class DiagramWriter {
public:
    DiagramWriter(const Sequence& sequence, const Dialect& dialect)
        : sequence_(sequence), dialect_(dialect), text_(dialect.opening) {}

    std::string write() {
        const std::vector<Sequence::Lifeline>& lifelines = sequence_.lifelines();
        for (std::size_t index = 0; index < std::max<std::size_t>(lifelines.size(), 1); ++index)
            text_ += fmt::format(
                fmt::runtime(dialect_.participant), index,
                escaped(lifelines.empty() || lifelines[index].name.empty() ? "steps" : lifelines[index].name));
        const std::optional<std::size_t> loopTo = sequence_.story().path.loopTo;
        auto arrow = sequence_.arrows().begin();
        for (std::size_t row = 0; row < sequence_.rows().size(); ++row) {
            if (loopTo && row == sequence_.rowFrom(*loopTo + 1))
                text_ += "loop for ever\n";
            for (; arrow != sequence_.arrows().end() && arrow->to.value_or(arrow->from.value_or(0)) == row; ++arrow)
                addArrow(*arrow);
            const Sequence::Row& shown = sequence_.rows()[row];
            addNote(shown.lifeline,
                    {sequence_.numberOf(shown) + " " + sequence_.captionOf(shown), sequence_.faultOf(shown),
                     sequence_.noteOf(shown), shown.isDimmed ? "does not matter" : sequence_.detailOf(shown)});
        }
        text_ += loopTo ? "end\n" : "";
        for (const story::Sentence& sentence : sequence_.ending().sentences())
            addNote({}, {sentence.text});
        return text_ + dialect_.closing;
    }

private:
    std::string escaped(std::string_view text) const {
        std::string safe;
        for (const char character : text) {
            const bool isPlain = text::isHighByte(character) ||
                                 std::isalnum(static_cast<unsigned char>(character)) != 0 ||
                                 dialect_.harmless.find(character) != std::string_view::npos;
            safe += isPlain ? std::string(1, character)
                            : fmt::format(fmt::runtime(dialect_.escape), std::max<int>(character, ' '));
        }
        return safe;
    }

    void addNote(std::optional<std::size_t> lifeline, const std::vector<std::string>& parts) {
        constexpr std::size_t lineLength = 48;
        std::vector<std::string> lines;
        for (const std::string& part : parts)
            for (const std::string& line : text::wrapped(part, lifeline ? lineLength : 2 * lineLength))
                lines.push_back(escaped(line));
        const std::size_t count = sequence_.lifelines().size();
        text_ += fmt::format(fmt::runtime(dialect_.note),
                             lifeline || count < 2 ? fmt::format("p{}", lifeline.value_or(0))
                                                   : fmt::format("p0, p{}", count - 1),
                             fmt::join(lines, &dialect_ == &mermaid ? "<br/>" : "\\n"));
    }

    // Neither language lets an arrow span steps, so it stands where it arrives and says where it is from.
    void addArrow(const Sequence::Arrow& arrow) {
        const std::size_t origin = sequence_.story().originOf(arrow.message);
        const std::size_t senderRow = sequence_.rowFrom(origin);
        if (!arrow.to || senderRow >= sequence_.rows().size() || sequence_.rows()[senderRow].step != origin)
            return;
        const Sequence::Row& receiver = sequence_.rows()[*arrow.to];
        const std::optional<std::size_t> from = sequence_.rows()[senderRow].lifeline;
        const bool isLost = sequence_.roleAt(receiver) == By::Loses;
        if (from && (receiver.lifeline || isLost))
            text_ += fmt::format(
                "p{} {} p{}: {}\n", *from,
                isLost            ? dialect_.lost
                : arrow.onlyReads ? dialect_.read
                                  : dialect_.taken,
                receiver.lifeline.value_or(arrow.towards.value_or(*from)),
                escaped(fmt::format("{} (sent in {})", sequence_.story().nameOf(arrow.message), origin + 1)));
    }

    const Sequence& sequence_;
    const Dialect& dialect_;
    std::string text_;
};

} // namespace

std::string writeSequence(const Sequence& sequence, SequenceFormat format) {
    if (format == SequenceFormat::Svg || format == SequenceFormat::SvgInPage)
        return writeSvg(sequence, format == SequenceFormat::Svg);
    return DiagramWriter(sequence, format == SequenceFormat::Mermaid ? mermaid : plantUml).write();
}

} // namespace tlastep::render
