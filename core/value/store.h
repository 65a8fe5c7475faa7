// The values that last: one copy of each, shared by all threads. An interned object holds only stable words, so it is
// hashed and compared without following a pointer. Every value of a state also has a 32-bit id, which makes a stored
// state a short vector that is compared exactly.
//
// The store also ranks strings and model values by their first appearance. Values of two stores must not meet, except
// through adopt().
#pragma once

#include "core/platform/region.h"
#include "core/value/value.h"

#include <cstring>
#include <memory>

namespace tlastep::value {

using ValueId = std::uint32_t;
/// No store has so many large integers.
inline constexpr ValueId noValueId = ~ValueId{0};

/// For the few ids of a state, quicker than a call of memcpy.
inline void copyIds(const ValueId* from, std::size_t count, ValueId* to) {
    constexpr std::size_t together = 4;
    if (count < together) {
        for (std::size_t index = 0; index < together - 1; ++index) {
            if (index < count)
                to[index] = from[index];
        }
        return;
    }
    for (std::size_t index = 0; index + together < count; index += together)
        std::memcpy(to + index, from + index, together * sizeof(ValueId));
    std::memcpy(to + count - together, from + count - together, together * sizeof(ValueId));
}

inline bool areSameIds(const ValueId* left, const ValueId* right, std::size_t count) {
    const auto pairAt = [](const ValueId* ids) {
        std::uint64_t pair = 0;
        std::memcpy(&pair, ids, sizeof pair);
        return pair;
    };
    std::uint64_t difference = count % 2 == 1 ? left[count - 1] ^ right[count - 1] : 0;
    for (std::size_t index = 0; index + 1 < count; index += 2)
        difference |= pairAt(left + index) ^ pairAt(right + index);
    return difference == 0;
}

class ValueStore {
public:
    ValueStore();
    ValueStore(const ValueStore&) = delete;
    ValueStore& operator=(const ValueStore&) = delete;
    ~ValueStore();

    Value string(std::string_view text);
    /// As in TLC, a name such as `K_a` has the type `K`.
    Value modelValue(std::string_view name);

    /// The form that a value has in a state, with symbolic sets and lazy functions expanded. Needs a Workspace, and
    /// throws a Failure for a value that is infinite.
    Value intern(Value value) { return isReady(value) ? value : internExplicit(value); }
    /// A lasting copy in which symbolic sets stay symbolic. No value if it holds code, which cannot be kept.
    Value keep(Value value) { return value.isStable() ? value : keepObject(value); }
    /// This store's copy of an interned value of another store.
    Value adopt(Value foreign);
    State adopt(const State& foreign);

    ValueId idOf(Value value) {
        TLASTEP_ASSERT(value.isStable() && isReady(value), "only what this store's intern() gave has an id");
        if (value.isObject())
            return static_cast<ValueId>((value.word() - explicit_.base()) >> 2U);
        if (value.isSmallInteger() && value.asSmall() >= -idIntegerBound && value.asSmall() < idIntegerBound)
            return static_cast<ValueId>(value.asSmall()) << idKindBits | integerId;
        if (value.isBoolean())
            return (value.asBoolean() ? 1U : 0U) << idKindBits | listedId;
        if (value.isSmallInteger())
            return idOfLargeInteger(value);
        return value.rank() << idKindBits | (value.isString() ? stringId : modelValueId);
    }
    Value fromId(ValueId id) const {
        if ((id & 1U) == 0)
            return objectWithId(id);
        const bool isInteger = (id & ((1U << idKindBits) - 1)) == integerId;
        return isInteger ? Value::small(static_cast<std::int32_t>(id) >> idKindBits) : listedFromId(id);
    }

    State stateOf(std::span<const ValueId> ids) const;
    void addIds(std::span<const Value> state, std::vector<ValueId>& ids);

    std::size_t bytesUsed() const;

private:
    // An even id is an object's offset in the region. The low bits of an odd one say what the rest is.
    static constexpr unsigned idKindBits = 3;
    static constexpr ValueId integerId = 1;
    static constexpr ValueId stringId = 3;
    static constexpr ValueId modelValueId = 5;
    /// FALSE, TRUE, and then the integers that are too large to be their own id.
    static constexpr ValueId listedId = 7;
    static constexpr std::int64_t idIntegerBound = 1 << 28;

    bool isReady(Value value) const { return !value.isObject() || value.word() - explicit_.base() < explicit_.size(); }
    Value objectWithId(ValueId id) const { return Value::fromWord(explicit_.base() + (std::uint64_t{id} << 2U) + 1); }
    ValueId idOfLargeInteger(Value number);
    Value listedFromId(ValueId id) const;
    Value internExplicit(Value value);
    Value keepObject(Value value);
    template <class Convert>
    Value internWith(const Object& object, Convert convert);
    Value findOrAdd(const Object& header, const Value* words);
    Value findOrAddShared(const Object& header, const Value* words, std::uint64_t hash);

    /// Holds the explicit objects, and only those.
    platform::Region explicit_;
    struct Tables;
    std::unique_ptr<Tables> tables_;
};

} // namespace tlastep::value
