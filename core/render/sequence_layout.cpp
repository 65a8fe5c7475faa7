#include "core/render/sequence_layout.h"

#include "core/platform/phrase.h"
#include "core/text/utf8.h"
#include "core/text/words.h"

#include <cmath>

namespace tlastep::render {
namespace {

using Kind = Figure::Kind;
using By = story::Role::By;

constexpr double dotRadius = 4.5;
constexpr double labelScale = 0.85;
constexpr double margin = 8;
constexpr std::size_t longestName = 16;
constexpr std::size_t longestLabel = 36;

double lengthOf(std::string_view text) {
    return static_cast<double>(text::countCodePoints(text));
}

Figure box(Ink ink, double left, double top, double right, double bottom) {
    return {Kind::Area, ink, {{left, top}, {right, top}, {right, bottom}, {left, bottom}}};
}

Figure words(std::string text, Ink ink, Point start, bool isBold = false) {
    return {.kind = Kind::Text, .ink = ink, .points = {start}, .text = std::move(text), .isBold = isBold};
}

/// The point that lies so far before `to`, and so far to one side.
Point before(Point from, Point to, double back, double aside = 0) {
    const double length = std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
    const double x = (to.x - from.x) / length;
    const double y = (to.y - from.y) / length;
    return {to.x - x * back - y * aside, to.y - y * back + x * aside};
}

Figure arrowhead(Point from, Point tip, Ink ink) {
    return {Kind::Area, ink, {tip, before(from, tip, 9, 3.5), before(from, tip, 9, -3.5)}};
}

} // namespace

SequenceLayout::SequenceLayout(const Sequence& sequence, SequenceMetrics metrics)
    : sequence_(sequence), metrics_(metrics) {
    const double character = metrics.characterWidth;
    rowHeight_ = std::ceil(metrics.isRoomy ? 2 * metrics.lineHeight + 6 : metrics.lineHeight + 8);
    double name = 2;
    for (const Sequence::Lifeline& lifeline : sequence.lifelines())
        name = std::max(name, lengthOf(text::cutTo(lifeline.name, longestName)));
    const double count = std::max(static_cast<double>(sequence.lifelines().size()), 1.0);
    const double narrowest = (name + 1.5) * character;
    const bool talks = !sequence.story().cast->carriers().empty();
    numbersEnd_ = 2 * margin + (lengthOf(std::to_string(sequence.story().path.stateCount)) + 0.5) * character;
    gap_ = std::max(narrowest, std::min((talks ? 28 : 7) * character,
                                        (metrics.width * 0.46 - numbersEnd_) / std::max(count - 0.5, 1.0)));
    const double border = std::max(narrowest / 2, talks ? 4 * character : 0);
    firstX_ = numbersEnd_ + 2 * character + border;
    textX_ = firstX_ + (count - 1) * gap_ + border + character;
    width_ = std::max(metrics.width, textX_ + 44 * character);
    for (story::Sentence& sentence : sequence.ending().sentences()) {
        if (sequence.ending().loop)
            std::erase(sentence.text, '`');
        using Tone = story::Sentence::Kind;
        const bool isFault =
            epilogue_.empty() && (sequence.ending().violation || !sequence.ending().violated().empty());
        for (std::string& line :
             text::wrapped(sentence.text, static_cast<std::size_t>((metrics.width - 4 * margin) / character)))
            epilogue_.emplace_back(std::move(line), isFault || sentence.kind == Tone::Bad ? Ink::Bad
                                                    : sentence.kind == Tone::Mend         ? Ink::Accent
                                                                                          : Ink::Plain);
    }
}

double SequenceLayout::headerHeight() const {
    return std::ceil(metrics_.lineHeight + 6);
}

double SequenceLayout::height() const {
    return static_cast<double>(sequence_.rows().size()) * rowHeight_ +
           static_cast<double>(epilogue_.size()) * metrics_.lineHeight + margin;
}

double SequenceLayout::xOf(std::size_t lifeline) const {
    return std::round(firstX_ + static_cast<double>(lifeline) * gap_);
}

std::optional<std::size_t> SequenceLayout::lifelineAt(double x) const {
    const double nearest = std::round((x - firstX_) / gap_);
    if (nearest < 0 || nearest >= static_cast<double>(sequence_.lifelines().size()) || x >= textX_)
        return {};
    return static_cast<std::size_t>(nearest);
}

std::size_t SequenceLayout::columnsFrom(double x) const {
    return static_cast<std::size_t>(std::max((width_ - margin - x) / metrics_.characterWidth, 0.0));
}

std::vector<Figure> SequenceLayout::header() const {
    std::vector<Figure> figures{box(Ink::Paper, 0, 0, width_, headerHeight()),
                                {Kind::Line, Ink::Faint, {{0, headerHeight() - 0.5}, {width_, headerHeight() - 0.5}}}};
    for (std::size_t index = 0; index < sequence_.lifelines().size(); ++index) {
        const Sequence::Lifeline& lifeline = sequence_.lifelines()[index];
        const std::string name = text::cutTo(lifeline.name, longestName);
        figures.push_back(words(name, lifeline.id.empty() ? Ink::Muted : Ink::Plain,
                                {xOf(index) - lengthOf(name) * metrics_.characterWidth / 2, headerHeight() / 2},
                                !lifeline.id.empty()));
    }
    return figures;
}

Point SequenceLayout::anchorOf(std::size_t row) const {
    if (const std::optional<std::size_t> lifeline = sequence_.rows()[row].lifeline)
        return {xOf(*lifeline), yOf(row)};
    const auto latest = [](const Sequence::Arrow& arrow) { return arrow.to.value_or(arrow.from.value_or(0)); };
    const auto arrow = std::ranges::lower_bound(sequence_.arrows(), row, {}, latest);
    const bool arrives = arrow != sequence_.arrows().end() && arrow->to == row;
    const std::optional<std::size_t> sender =
        arrives && arrow->from ? sequence_.rows()[*arrow->from].lifeline : std::nullopt;
    const std::optional<std::size_t> receiver = arrives ? arrow->towards : std::nullopt;
    // Just short of the lifeline that the message was for; where that is unknown, close to its sender's.
    const std::size_t near = receiver.value_or(sender.value_or(0));
    const bool isOnLeft = sender && receiver && sender != receiver ? *sender < *receiver : near > 0;
    return {xOf(near) + (isOnLeft ? -gap_ : gap_) * (receiver && sequence_.lifelines().size() > 1 ? 0.4 : 0.15),
            yOf(row)};
}

std::vector<Figure> SequenceLayout::figures(double top, double bottom, const SequenceSelection& selection) const {
    // An arrow from far above to far below is one of very many, and says nothing here.
    constexpr std::size_t reach = 60;
    const std::size_t count = sequence_.rows().size();
    const auto rowAt = [&](double y) {
        return std::min(static_cast<std::size_t>(std::max(y / rowHeight_, 0.0)), count);
    };
    const std::size_t first = rowAt(top - rowHeight_);
    const std::size_t end = rowAt(bottom + 2 * rowHeight_);
    std::vector<Figure> figures;
    for (std::size_t row = first; row < end; ++row)
        addBand(row, selection, figures);
    for (std::size_t lifeline = 0; lifeline < sequence_.lifelines().size(); ++lifeline)
        figures.push_back({.ink = Ink::Faint,
                           .points = {{xOf(lifeline), static_cast<double>(first) * rowHeight_},
                                      {xOf(lifeline), static_cast<double>(end) * rowHeight_}},
                           .size = 2});
    addLoop(figures);
    const auto isNear = [&](std::optional<std::size_t> row) {
        return row && *row + reach >= first && *row < end + reach;
    };
    std::vector<Figure> labels;
    for (const Sequence::Arrow& arrow : sequence_.arrows()) {
        const std::size_t start = arrow.from.value_or(arrow.to.value_or(0));
        if (start < end && arrow.to.value_or(start) >= first && (isNear(arrow.from) || isNear(arrow.to)))
            addArrow(arrow, selection, figures, labels);
    }
    std::ranges::move(labels, std::back_inserter(figures));
    for (std::size_t row = first; row < end; ++row) {
        addMark(row, figures);
        addTexts(row, selection, figures);
    }
    double y = static_cast<double>(count) * rowHeight_ + margin / 2 - metrics_.lineHeight / 2;
    for (const auto& [line, ink] : end == count ? epilogue_ : decltype(epilogue_)())
        figures.push_back(words(line, ink, {2 * margin, y += metrics_.lineHeight}));
    return figures;
}

void SequenceLayout::addBand(std::size_t row, const SequenceSelection& selection, std::vector<Figure>& figures) const {
    const Sequence::Row& shown = sequence_.rows()[row];
    const story::Bearing bearing =
        shown.step < selection.bearings.size() ? selection.bearings[shown.step] : story::Bearing::None;
    const Ink ink = shown.step == selection.step        ? Ink::Selected
                    : !sequence_.faultOf(shown).empty() ? Ink::Violation
                    : bearing == story::Bearing::Cause  ? Ink::Cause
                    : bearing == story::Bearing::Effect ? Ink::Effect
                                                        : Ink::Paper;
    const double right = ink == Ink::Cause || ink == Ink::Effect ? numbersEnd_ + 2.5 * metrics_.characterWidth : width_;
    if (ink != Ink::Paper)
        figures.push_back(box(ink, 0, yOf(row) - rowHeight_ / 2, right, yOf(row) + rowHeight_ / 2));
    if (shown.step == selection.step || bearing != story::Bearing::None)
        figures.push_back(words(shown.step == selection.step       ? "▶"
                                : bearing == story::Bearing::Cause ? "▲"
                                                                   : "▼",
                                shown.step == selection.step       ? Ink::Accent
                                : bearing == story::Bearing::Cause ? Ink::Warning
                                                                   : Ink::Good,
                                {numbersEnd_ + metrics_.characterWidth / 2, yOf(row)}));
}

void SequenceLayout::addLoop(std::vector<Figure>& figures) const {
    const std::optional<std::size_t> loopTo = sequence_.story().path.loopTo;
    if (!loopTo)
        return;
    const double from = yOf(sequence_.rows().size() - 1);
    const Point tip{2 * margin + 1, yOf(sequence_.rowFrom(*loopTo))};
    figures.push_back({Kind::Line, Ink::Accent, {{numbersEnd_, from}, {4, from}, {4, tip.y}, {tip.x - 4, tip.y}}, 2});
    figures.push_back(arrowhead({4, tip.y}, tip, Ink::Accent));
}

void SequenceLayout::addArrow(const Sequence::Arrow& arrow, const SequenceSelection& selection,
                              std::vector<Figure>& lines, std::vector<Figure>& labels) const {
    const auto stepOf = [this](std::optional<std::size_t> row) {
        return row ? std::optional(sequence_.rows()[*row].step) : std::nullopt;
    };
    const auto isDimmed = [this](std::optional<std::size_t> row) { return row && sequence_.rows()[*row].isDimmed; };
    const bool isSelected =
        selection.step && (stepOf(arrow.from) == selection.step || stepOf(arrow.to) == selection.step);
    const bool isLost = arrow.to && sequence_.roleAt(sequence_.rows()[*arrow.to]) == By::Loses;
    const Ink ink = isDimmed(arrow.from) || isDimmed(arrow.to) ? Ink::Faint
                    : isLost                                   ? Ink::Bad
                    : isSelected                               ? Ink::Accent
                                                               : Ink::Muted;
    const double stub = std::min(gap_ * 0.45, 4 * metrics_.characterWidth);
    Figure line{.ink = ink, .size = isSelected ? 2.0 : 1.0, .isDashed = !arrow.to || arrow.onlyReads};
    if (!arrow.to) {
        const Point from = anchorOf(arrow.from.value());
        const double distance = arrow.towards ? xOf(*arrow.towards) - from.x : 0;
        const Point end{from.x + (distance == 0 ? stub : std::copysign(stub, distance) + distance * 0.08),
                        from.y + rowHeight_ * 0.22};
        line.points = {from, before(from, end, 3)};
        lines.push_back(std::move(line));
        lines.push_back({Kind::Ring, ink, {end}, 3});
        return;
    }
    const Point to = anchorOf(*arrow.to);
    Point from = arrow.from ? anchorOf(*arrow.from) : Point{to.x - stub, to.y - rowHeight_ * 0.6};
    line.points = {from};
    if (from.x == to.x) {
        line.points.push_back({from.x + stub / 2, from.y + rowHeight_ * 0.3});
        line.points.push_back(from = {from.x + stub / 2, to.y - rowHeight_ * 0.3});
    }
    const Point tip = before(from, to, dotRadius + 1);
    line.points.push_back(before(from, tip, 4));
    lines.push_back(std::move(line));
    lines.push_back(arrowhead(from, tip, ink));
    addLabel(sequence_.story().nameOf(arrow.message), from, to, ink == Ink::Muted ? Ink::Plain : ink, labels);
}

// Each label is in the band above its receiver, where only the arrows to that step have theirs.
void SequenceLayout::addLabel(const std::string& name, Point from, Point to, Ink ink,
                              std::vector<Figure>& labels) const {
    const double character = metrics_.characterWidth * labelScale;
    const double leftmost = numbersEnd_ + 2 * metrics_.characterWidth;
    const double rightmost = textX_ - margin;
    const std::string shown =
        text::cutTo(name, std::min(longestLabel, static_cast<std::size_t>((rightmost - leftmost) / character)));
    const double length = lengthOf(shown) * character;
    const double y = to.y - rowHeight_ / 2;
    const double onArrow = to.x + (from.x - to.x) * (rowHeight_ / 2) / std::max(to.y - from.y, rowHeight_ / 2);
    const double wanted =
        from.x < to.x ? std::min(onArrow - length / 2, to.x - 12 - length) : std::max(onArrow - length / 2, to.x + 12);
    const double left = std::max(std::min(wanted, rightmost - length), leftmost);
    for (auto other = labels.rbegin();
         other != labels.rend() && (other->kind != Kind::Text || other->points.front().y == y); ++other)
        if (const double start = other->points.front().x;
            other->kind == Kind::Text && start < left + length && left < start + lengthOf(other->text) * character)
            return;
    const double half = metrics_.lineHeight * labelScale / 2 - 1;
    labels.push_back(box(Ink::Paper, left - 2, y - half, left + length + 2, y + half));
    labels.push_back({Kind::Text, ink, {{left, y}}, labelScale, shown});
}

void SequenceLayout::addMark(std::size_t row, std::vector<Figure>& figures) const {
    const Sequence::Row& shown = sequence_.rows()[row];
    const Point at = anchorOf(row);
    const auto inked = [&](Ink ink) { return shown.isDimmed ? Ink::Faint : ink; };
    if (shown.lifeline) {
        figures.push_back(
            {Kind::Disc, inked(sequence_.faultOf(shown).empty() ? Ink::Accent : Ink::Bad), {at}, dotRadius});
    } else if (sequence_.roleAt(shown) == By::Loses) {
        for (const double slant : {-dotRadius, dotRadius})
            figures.push_back(
                {Kind::Line, inked(Ink::Bad), {{at.x - dotRadius, at.y - slant}, {at.x + dotRadius, at.y + slant}}, 2});
    } else if (sequence_.roleAt(shown) == By::Duplicates) {
        for (const double shift : {-2.5, 2.5})
            figures.push_back({Kind::Ring, inked(Ink::Warning), {{at.x + shift, at.y}}, dotRadius});
    }
}

void SequenceLayout::addTexts(std::size_t row, const SequenceSelection& selection, std::vector<Figure>& figures) const {
    const Sequence::Row& shown = sequence_.rows()[row];
    const double character = metrics_.characterWidth;
    const std::string number = sequence_.numberOf(shown);
    figures.push_back(words(number, Ink::Muted, {numbersEnd_ - lengthOf(number) * character, yOf(row)}));
    const std::string detail = sequence_.detailOf(shown);
    const bool hasTwoLines = metrics_.isRoomy && !detail.empty();
    Point next{textX_, yOf(row) - (hasTwoLines ? metrics_.lineHeight / 2 : 0)};
    const auto add = [&](const std::string& whole, Ink ink, bool isBold, std::size_t reserved) {
        const std::size_t room = columnsFrom(next.x);
        std::string cut = text::cutTo(whole, room - std::min(reserved, room / 2));
        if (cut.empty())
            return;
        const Point start = std::exchange(next, {next.x + (lengthOf(cut) + 2) * character, next.y});
        figures.push_back(words(std::move(cut), ink, start, isBold));
    };
    const std::string fault = sequence_.faultOf(shown);
    const std::string note = sequence_.noteOf(shown);
    const bool closesLoop = number.empty();
    add(sequence_.captionOf(shown),
        shown.isDimmed ? Ink::Muted
        : closesLoop   ? Ink::Accent
                       : Ink::Plain,
        shown.step == selection.step || (hasTwoLines && !shown.isDimmed),
        fault.empty() && note.empty() ? 0 : text::countCodePoints(fault + note) + 2);
    add(fault, Ink::Bad, true, 0);
    add(note, Ink::Accent, false, 0);
    if (hasTwoLines)
        next = {textX_, next.y + metrics_.lineHeight};
    add(shown.isDimmed ? phrase("does not matter") : detail, Ink::Muted, false, 0);
}

} // namespace tlastep::render
