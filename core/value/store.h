// The values that last: one copy of each, shared by all threads. An interned object holds only stable words, so it is
// hashed and compared without following a pointer. Every stable value also has a 32-bit id, which makes a stored state
// a short vector that is compared exactly.
//
// The store also ranks strings and model values by their first appearance. Values of two stores must not meet, except
// through adopt().
#pragma once

#include "core/value/value.h"

#include <memory>

namespace tlastep {

using ValueId = std::uint32_t;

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
    Value intern(Value value) {
        const bool ready = value.isStable() && (!value.isObject() || !value.object().holdsSymbolic);
        return ready ? value : internExplicit(value);
    }
    /// A lasting copy in which symbolic sets stay symbolic. No value if it holds code, which cannot be kept.
    Value keep(Value value) { return value.isStable() ? value : keepObject(value); }
    /// This store's copy of an interned value of another store.
    Value adopt(Value foreign);
    State adopt(const State& foreign);

    /// `value` must be stable.
    ValueId idOf(Value value) {
        if (value.isObject())
            return value.object().id;
        if (value.isSmallInteger() && value.asSmall() >= -idIntegerBound && value.asSmall() < idIntegerBound)
            return static_cast<ValueId>(value.asSmall()) << 2U | integerId;
        if (value.isBoolean())
            return (value.asBoolean() ? 4U : 0U) | booleanId;
        return value.isSmallInteger() ? idOfLargeInteger(value) : idOfSymbol(value);
    }
    Value fromId(ValueId id) const;

    std::size_t bytesUsed() const;

private:
    // The low two bits of an id.
    static constexpr ValueId objectId = 0;
    static constexpr ValueId integerId = 1;
    static constexpr ValueId symbolId = 2;
    static constexpr ValueId booleanId = 3;
    static constexpr std::int64_t idIntegerBound = 1 << 29;

    static ValueId idOfSymbol(Value symbol) { return symbol.rank() << 3U | (symbol.isString() ? 0U : 4U) | symbolId; }
    ValueId idOfLargeInteger(Value number);
    Value internExplicit(Value value);
    Value keepObject(Value value);
    template <class Convert>
    Value internWith(const Object& object, Convert convert);
    Value findOrAdd(const Object& header, const Value* words);

    struct Tables;
    std::unique_ptr<Tables> tables_;
};

} // namespace tlastep
