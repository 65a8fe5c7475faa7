// From a module that runs an algorithm back to the file as it was written. The module has either our translation, put
// in where the stored one is or would be, or a stored one that equals ours as a tree.
#pragma once

#include "core/pluscal/comparison.h"
#include "core/pluscal/nest.h"
#include "core/pluscal/stored.h"

namespace tlastep::pluscal {

/// What a stretch of a module is, in its algorithm. All is null for one that is not of a translation.
struct Part {
    /// The expression of the algorithm that it is, if it is one.
    Span expression;
    /// The innermost mark that it is the whole of, and the innermost of each role that holds it.
    const Mark* filled = nullptr;
    const Mark* statement = nullptr;
    const Mark* branch = nullptr;
    const Mark* action = nullptr;
    const Mark* nearest = nullptr;

    /// The translation made it, and the algorithm has no expression for it.
    bool isGenerated() const { return nearest && !expression.source; }
    /// Part of a step or of Init that the algorithm has no words for, such as `pc' = "Done"`.
    bool isPlumbing() const { return action && !expression.source && !(filled && filled == statement); }
};

class SourceMap final : public text::Origins {
public:
    /// For the text of `splice`.
    SourceMap(std::shared_ptr<const Source> file, Translation translation, const Splice& splice);
    /// For the file's own text, whose translation is at `stored`.
    SourceMap(std::shared_ptr<const Source> file, Translation translation, Span stored, const Comparison& comparison);

    text::Origin of(std::uint32_t begin, std::uint32_t end) const override;
    Part partOf(std::uint32_t begin, std::uint32_t end) const;
    /// Where the file has this name: in the algorithm, in its own text, in both or nowhere.
    std::vector<Span> namesAt(std::uint32_t begin, std::uint32_t end) const;

    const Outline& outline() const { return outline_; }
    bool isStored() const { return isStored_; }

private:
    struct Pair {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        Stretch given;
    };
    /// In our translation.
    struct Found {
        Stretch stretch;
        bool isExact = true;
    };

    static std::vector<Pair> pairsOf(const Comparison& comparison, std::uint32_t start);
    std::optional<Found> find(std::uint32_t begin, std::uint32_t end) const;
    Span expressionAt(Stretch stretch) const;
    Span inFile(std::uint32_t begin, std::uint32_t end) const;

    std::shared_ptr<const Source> file_;
    Outline outline_;
    bool isStored_ = false;
    /// With no text.
    Splice splice_;
    Nest<Piece> pieces_;
    Nest<Pair> pairs_;
};

/// Null for a text that runs no algorithm.
const SourceMap* mapOf(const Source* source);
Part partOf(Span span);
/// For programs: the line in the translation if that is in the file, and otherwise the one that people are shown.
int storedLineOf(Span span);

} // namespace tlastep::pluscal
