// Small sets of records or tuples as bits. One thread lists the elements that it meets in interned sets, in their
// order, up to the width of a mask. A set of listed elements is then a mask, in which a search is one bit, and a test
// of a field is made for all elements at once.
//
// An element is listed only if it compares with every other without an error. So the search that a mask stands in for
// would have met none, and ends where the bits say.
#pragma once

#include "core/value/workspace.h"

#include <array>
#include <bit>
#include <optional>

namespace tlastep::value {

class SetBits {
public:
    __extension__ using Mask = unsigned __int128;

    /// 0 unless the set is interned, long enough to gain, and has only listed elements.
    Mask maskOf(Value set) {
        if (set.tag() != Value::Tag::Interned || set.size() < shortestSet)
            return 0;
        const KnownSet& known = sets_[set.object().hash % sets_.size()];
        return known.set == set ? known.mask : learn(set);
    }

    /// Where an element is in a set, or would go.
    struct Place {
        std::size_t index;
        bool isThere;
        /// The interned equal of the element.
        Value element;
    };
    /// None if the bits cannot tell.
    std::optional<Place> placeIn(Value set, Value element) {
        const Mask mask = element.isObject() ? maskOf(set) : 0;
        const Listed* const listed = mask != 0 ? find(element) : nullptr;
        if (!listed || listed->number == refused)
            return {};
        const Mask bit = Mask{1} << listed->number;
        return Place{countOf(mask & (bit - 1)), (mask & bit) != 0, listed->element};
    }

    /// The elements whose field is this very word, and those where it is another of the same kind.
    struct Split {
        Mask same = 0;
        Mask other = 0;
    };
    const Split& splitBy(Value field, Value wanted);
    /// The elements that have been found in an interned set of any shape. The caller adds to it.
    Mask& foundIn(Value set);

    /// Needs a Workspace.
    Value setOf(Mask mask) const;

private:
    static constexpr std::size_t width = 128;
    static constexpr std::size_t shortestSet = 5;
    static constexpr std::uint32_t refused = width;

    struct Listed {
        Value element;
        std::uint32_t hash = 0;
        std::uint32_t number = refused;
    };
    struct KnownSet {
        Value set;
        Mask mask = 0;
    };
    struct KnownSplit {
        Value field;
        Value wanted;
        Split split;
    };

    static std::size_t countOf(Mask mask) {
        const int count =
            std::popcount(static_cast<std::uint64_t>(mask)) + std::popcount(static_cast<std::uint64_t>(mask >> 64U));
        return static_cast<std::size_t>(count);
    }
    const Listed* find(Value element) const;
    Mask learn(Value set);
    /// Returns false if there is no room to note the element.
    bool list(Value element);

    std::vector<Value> elements_;
    /// By their hashes, with those that were refused. It stays at most half full.
    std::array<Listed, 4 * width> index_{};
    std::size_t indexed_ = 0;
    std::array<KnownSet, 256> sets_{};
    std::array<KnownSet, 16> supersets_{};
    std::array<KnownSplit, 256> splits_{};
};

/// As the calling thread's SetBits tell it, if it has any.
inline std::optional<SetBits::Place> placeByBits(Value set, Value element) {
    const Workspace* const workspace = element.isObject() ? Workspace::currentIfAny() : nullptr;
    return workspace && workspace->setBits() ? workspace->setBits()->placeIn(set, element) : std::nullopt;
}

} // namespace tlastep::value
