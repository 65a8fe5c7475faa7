#include "core/pluscal/source_map.h"

namespace tlastep::pluscal {
namespace {

using Role = Mark::Role;

std::vector<Piece> outermostFirst(Translation& translation) {
    Span opening = translation.algorithm;
    opening.end = opening.begin +
                  static_cast<std::uint32_t>(std::min(opening.text().find_first_of(" \t\n"), opening.text().size()));
    translation.pieces.push_back({{Role::Rest, opening}, 0, static_cast<std::uint32_t>(translation.text.size())});
    std::ranges::reverse(translation.pieces);
    return std::move(translation.pieces);
}

} // namespace

SourceMap::SourceMap(std::shared_ptr<const Source> file, Translation translation, const Splice& splice)
    : file_(std::move(file)),
      outline_(std::move(translation.outline)), splice_{{}, splice.begin, splice.oldEnd, splice.end, splice.start},
      pieces_(outermostFirst(translation)) {}

SourceMap::SourceMap(std::shared_ptr<const Source> file, Translation translation, Span stored,
                     const Comparison& comparison)
    : file_(std::move(file)), outline_(std::move(translation.outline)), isStored_(true),
      pieces_(outermostFirst(translation)), pairs_(pairsOf(comparison, stored.begin)) {}

std::vector<SourceMap::Pair> SourceMap::pairsOf(const Comparison& comparison, std::uint32_t start) {
    std::vector<Pair> pairs;
    pairs.reserve(comparison.counterparts.size());
    for (const auto& [stored, given] : comparison.counterparts)
        pairs.push_back({start + stored.first, start + stored.second, given});
    return pairs;
}

std::optional<SourceMap::Found> SourceMap::find(std::uint32_t begin, std::uint32_t end) const {
    if (const Pair* pair = pairs_.innermost(begin, end))
        return Found{pair->given, pair->begin == begin && pair->end == end};
    if (isStored_ || begin < splice_.start || begin >= splice_.end || end > splice_.end)
        return {};
    return Found{{begin - splice_.start, end - splice_.start}};
}

Span SourceMap::inFile(std::uint32_t begin, std::uint32_t end) const {
    const auto moved = [this](std::uint32_t offset) {
        return offset >= splice_.end ? offset - splice_.end + splice_.oldEnd : std::min(offset, splice_.begin);
    };
    return {file_.get(), moved(begin), moved(end)};
}

// A macro's argument is a word of the macro, and has words of its own. Alone it is best known by those.
Span SourceMap::expressionAt(Stretch stretch) const {
    const auto [begin, end] = stretch;
    Span found;
    for (const Piece* first = pieces_.innermost(begin, begin + 1);
         first && first->begin == begin && first->role == Role::Word; first = pieces_.around(first)) {
        if (first->end == end)
            return first->origin;
        for (const Piece* last = pieces_.innermost(end - 1, end); last && last->end == end && last->role == Role::Word;
             last = pieces_.around(last))
            if (last->index == first->index && last->origin.end > first->origin.begin)
                found = {file_.get(), first->origin.begin, last->origin.end};
    }
    return found;
}

Part SourceMap::partOf(std::uint32_t begin, std::uint32_t end) const {
    const std::optional<Found> found = find(begin, end);
    if (!found)
        return {};
    Part part{.expression = found->isExact ? expressionAt(found->stretch) : Span()};
    const auto take = [](const Mark*& slot, bool fits, const Mark* mark) { slot = !slot && fits ? mark : slot; };
    for (const Piece* piece = pieces_.innermost(found->stretch.first, found->stretch.second); piece;
         piece = pieces_.around(piece)) {
        take(part.nearest, true, piece);
        take(part.filled,
             found->isExact && piece->role != Role::Word && Stretch(piece->begin, piece->end) == found->stretch, piece);
        take(part.statement, piece->role == Role::Statement, piece);
        take(part.branch, piece->role == Role::Branch, piece);
        take(part.action, piece->role == Role::Action || piece->role == Role::Init, piece);
    }
    return part;
}

text::Origin SourceMap::of(std::uint32_t begin, std::uint32_t end) const {
    const Part part = partOf(begin, end);
    if (!part.nearest)
        return {inFile(begin, end)};
    const Span call = part.statement ? part.statement->expandedAt : Span();
    if (part.expression.source)
        return {part.expression, true, call};
    return {part.nearest->origin, part.filled && part.filled == part.statement, call};
}

std::vector<Span> SourceMap::namesAt(std::uint32_t begin, std::uint32_t end) const {
    const std::optional<Found> found = find(begin, end);
    std::vector<Span> names;
    if (!found || isStored_)
        names.push_back(inFile(begin, end));
    const Piece* word =
        found && found->isExact ? pieces_.innermost(found->stretch.first, found->stretch.second) : nullptr;
    if (word && word->role == Role::Word && word->begin == found->stretch.first)
        names.push_back(word->origin);
    return names;
}

const SourceMap* mapOf(const Source* source) {
    return source && source->origins() ? dynamic_cast<const SourceMap*>(source->origins()) : nullptr;
}

Part partOf(Span span) {
    const SourceMap* map = mapOf(span.source);
    return map ? map->partOf(span.begin, span.end) : Part();
}

int storedLineOf(Span span) {
    const SourceMap* map = mapOf(span.source);
    return (map && map->isStored() ? span.literalPlace() : span.place()).line;
}

} // namespace tlastep::pluscal
