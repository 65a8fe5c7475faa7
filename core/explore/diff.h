// What changed between two values of one store, down to the leaves. The parts of a set or function are lined up with
// their counterparts, so that a view can mark each one, and a sequence's append or removal is one change and not a
// shift of every element. Only interned values are read, so any thread may call these with no Workspace.
#pragma once

#include "core/explore/step.h"

#include <string>

namespace tlastep::explore {

/// An element of a set or an entry of a function. `before` is no value for an added part, `now` for a removed one.
struct Part {
    /// The key in a function, or the element itself.
    Value key;
    Value before;
    Value now;

    bool changed() const { return before != now; }
};

/// An explicit set or function.
bool isCollection(Value value);
/// As Part::key.
inline Value keyOf(Value collection, std::size_t index) {
    return collection.is(Shape::Set) ? collection.items()[index] : collection.keyAt(index);
}
/// Two explicit sets or two explicit functions, whose parts can be lined up.
bool areAlike(Value before, Value now);

/// The parts of `now` and those that only `before` has, in the order for people. The two must be alike.
std::vector<Part> alignParts(Value before, Value now);

/// `[r1]` or `.field`: how a path goes on to this key of `function`.
std::string pathStep(Value function, Value key);

/// The part that `keys` lead to, or no value. In a set, a key leads to itself if it is an element.
Value partAt(Value value, std::span<const Value> keys);

struct Change {
    enum class Kind { Replaced, Added, Appended, Removed };

    Kind kind = Kind::Replaced;
    /// `rmState[r1]`. For an element of a set or sequence, the path of the collection.
    std::string path;
    /// The same, with a summary for each long key.
    std::string shortPath;
    /// For partAt().
    std::vector<Value> keys;
    /// What the step calls the element that is added or removed, if it has a name for it.
    std::string elementName;
    Value before;
    Value now;
};

/// At most `limit` changes, with paths that start with `name`.
std::vector<Change> changesBetween(const std::string& name, Value before, Value now, std::size_t limit);
std::vector<Change> changesBetween(const std::vector<std::string>& variables, const State& before, const State& now,
                                   std::size_t limit);

/// Where two states that do not follow each other differ, key by key: `before` is what the one has at `path`, and `now`
/// what the other has. For a set, `path` is the set's and only one of them has a value.
std::vector<Change> differencesBetween(const std::vector<std::string>& variables, const State& one, const State& other,
                                       std::size_t limit);

/// The changes without their text. With an empty `before`, each variable as a whole.
std::vector<StatePlace> placesWritten(const State& before, const State& now);

/// Where a long key or element is one that the step chose, puts its name: `messages[m]`.
void useNamesOf(const Route& route, std::vector<Change>& changes);

/// `x: 1 → 2`, `set: + 3`, `queue: append 3` or `set: − 3`, with a summary for each value of more than `valueLength`
/// bytes.
std::string changeText(const Change& change, std::size_t valueLength = 80);

} // namespace tlastep::explore
