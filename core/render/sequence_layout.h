// Where everything in a sequence diagram goes, as plain figures for whoever draws. Text is in a font of fixed width.
// Only the rows that are asked for are laid out.
#pragma once

#include "core/render/sequence.h"
#include "core/story/causes.h"

namespace tlastep::render {

/// A meaning, which the drawing gives a colour.
enum class Ink { Plain, Muted, Faint, Accent, Bad, Warning, Good, Paper, Selected, Cause, Effect, Violation };

struct Point {
    double x = 0;
    double y = 0;
};

struct Figure {
    /// A line through the points, the area within them, a disc or a ring about one, or text that starts at one, on
    /// whose height it is centred.
    enum class Kind { Line, Area, Disc, Ring, Text };

    Kind kind = Kind::Line;
    Ink ink = Ink::Plain;
    std::vector<Point> points;
    /// A line's width, a radius, or the scale of text.
    double size = 1;
    std::string text;
    bool isDashed = false;
    bool isBold = false;
};

struct SequenceMetrics {
    double characterWidth = 8;
    double lineHeight = 17;
    /// The diagram grows beyond it only if its lifelines must.
    double width = 1240;
    /// A step's changes have a line of their own.
    bool isRoomy = true;
};

/// The step that a person has selected, and how the others bear on it.
struct SequenceSelection {
    std::optional<std::size_t> step;
    std::span<const story::Bearing> bearings;
};

class SequenceLayout {
public:
    /// The sequence must outlive it.
    SequenceLayout(const Sequence& sequence, SequenceMetrics metrics);

    double width() const { return width_; }
    double rowHeight() const { return rowHeight_; }
    double headerHeight() const;
    /// Of the rows and the sentences after them, which start at 0.
    double height() const;
    double xOf(std::size_t lifeline) const;
    std::optional<std::size_t> lifelineAt(double x) const;

    /// The lifelines' names, from 0 to headerHeight().
    std::vector<Figure> header() const;
    /// All that shows between these heights, in the order of drawing.
    std::vector<Figure> figures(double top, double bottom, const SequenceSelection& selection = {}) const;

private:
    double yOf(std::size_t row) const { return (static_cast<double>(row) + 0.5) * rowHeight_; }
    /// Where a row's step is drawn, be it on a lifeline or between them.
    Point anchorOf(std::size_t row) const;
    std::size_t columnsFrom(double x) const;
    void addBand(std::size_t row, const SequenceSelection& selection, std::vector<Figure>& figures) const;
    void addArrow(const Sequence::Arrow& arrow, const SequenceSelection& selection, std::vector<Figure>& lines,
                  std::vector<Figure>& labels) const;
    void addLabel(const std::string& name, Point from, Point to, Ink ink, std::vector<Figure>& labels) const;
    void addMark(std::size_t row, std::vector<Figure>& figures) const;
    void addTexts(std::size_t row, const SequenceSelection& selection, std::vector<Figure>& figures) const;
    void addLoop(std::vector<Figure>& figures) const;

    const Sequence& sequence_;
    SequenceMetrics metrics_;
    double rowHeight_ = 0;
    double numbersEnd_ = 0;
    double firstX_ = 0;
    double gap_ = 0;
    double textX_ = 0;
    double width_ = 0;
    /// The ending's sentences, wrapped.
    std::vector<std::pair<std::string, Ink>> epilogue_;
};

} // namespace tlastep::render
