// The parts of a state that steps put elements into and take them out of, known by their shape alone. Which of them
// carry messages is decided in guess.h.
#pragma once

#include "core/story/path.h"

#include <set>

namespace tlastep::story {

using Names = std::set<std::string, std::less<>>;

struct Carrier {
    /// A bag is a function to counts. A count stands for messages that have no content.
    enum class Form { Set, Bag, Queue, Count };

    std::string variable;
    /// The way from the variable to one box of elements: a field's name, or nothing for any key.
    std::vector<std::string> way;
    Form form = Form::Set;
    /// Each process fills its own box, and somebody else empties it.
    bool isOutbox = false;

    /// `msgs`, `inbox[·]`, `net.queue`.
    std::string name() const;
    std::size_t indexCount() const;
    /// Whether these keys of the variable lead to a box, into one, or to a function of boxes and nothing else.
    bool holds(std::span<const Value> keys) const;

    bool operator==(const Carrier&) const = default;
};

/// Copies of one element that come into a box or, with a negative count, leave it.
struct Move {
    std::vector<Value> box;
    /// No value for a Count.
    Value content;
    std::int64_t count = 0;
};

/// All that change in these paths. A string is a field's name unless it is one of `indices`.
std::vector<Carrier> carriersIn(std::span<const Path* const> paths, const Names& indices);

/// Between two values of the carrier's variable. With no value `before`, all that it holds.
std::vector<Move> movesBetween(const Carrier& carrier, Value before, Value now);

} // namespace tlastep::story
