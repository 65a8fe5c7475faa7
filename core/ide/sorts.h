// TLA+ has no types, but how a name is used says much of its value: that it is a set of numbers, or a record with these
// fields. This infers that by unification. It never fails, and uses that disagree leave a sort with several traits, so
// a sort is good for a suggestion and for nothing that must be true.
#pragma once

#include "core/semantics/expr.h"

#include <deque>
#include <set>
#include <unordered_map>

namespace tlastep::ide {

class Sorts {
public:
    using Id = std::size_t;
    enum Trait : unsigned { Boolean = 1, Number = 2, Text = 4, Set = 8, Function = 16, Sequence = 32, Tuple = 64 };

    struct Sort {
        unsigned traits = 0;
        /// A set's elements, or a function's keys.
        std::optional<Id> element;
        std::optional<Id> range;
        /// A tuple's are called by their numbers.
        std::map<std::string, Id> fields;
        /// A string that it is compared with.
        std::string example;
    };

    /// Needs a DeepThread.
    explicit Sorts(const Spec& spec);

    /// One for each use of the definition that the name is in. None for a name that nothing has met.
    std::vector<Id> of(const Symbol& symbol) const;
    const Sort& operator[](Id id) const { return sorts_[root(id)]; }
    /// The same for all that were found to be of one sort.
    Id root(Id id) const;
    /// Whether it is known to be something else than this.
    bool excludes(const Symbol& symbol, unsigned traits) const;

    /// A constant such as `Nil` that is only stored and compared. It stands in for many sorts, and so joins none.
    bool isMarker(const Symbol& constant) const { return !examined_.contains(&constant); }

private:
    class Inference;

    std::deque<Sort> sorts_;
    mutable std::vector<Id> parents_;
    std::unordered_map<const Symbol*, std::vector<Id>> ofSymbol_;
    std::set<const Symbol*> examined_;
};

} // namespace tlastep::ide
