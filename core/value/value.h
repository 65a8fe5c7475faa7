// A TLA+ value in one word. The low three bits are a tag; Booleans, most integers, strings and model values are
// immediate, and everything else points to an immutable Object. The tag also tells an object that lives in a Workspace
// until its next reset from one that a ValueStore has interned, so "can this word serve as a key?" reads no memory.
//
// A string or model value carries its rank, the order of its first appearance, in the top bits. Two immediates with one
// tag therefore compare as plain integers, and in TLC's order.
//
// The values in a State are interned and explicit: never symbolic, and equal exactly when their words are.
#pragma once

#include "core/base/assertion.h"

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace tlastep::value {

/// In the order that unlike kinds take where comparing them is allowed.
enum class ValueKind : std::uint8_t { ModelValue, Boolean, Integer, String, Set, Function };

/// How an object is represented, with what its items hold.
enum class Shape : std::uint8_t {
    Set,           ///< the elements, sorted
    Tuple,         ///< the values of a function whose domain is 1..n; no other shape holds such a function
    Function,      ///< the values in the order of the domain, then the domain, which is a Set
    WideInteger,   ///< an integer that needs more than 61 bits, as a raw word
    Range,         ///< lowest, highest
    Subsets,       ///< the base set
    SubsetsOfSize, ///< an explicit base set, and a size that is no more than its own
    FunctionSet,   ///< domain, range
    Product,       ///< a function from keys to sets, which makes a record set or a Cartesian product
    Sequences,     ///< the base set
    Naturals,      ///< nothing
    Integers,      ///< nothing
    Strings,       ///< nothing
    Everything,    ///< nothing; this is TLC's Any
    Union,         ///< two sets
    Intersection,  ///< two sets
    Difference,    ///< two sets
    UnionOfSets,   ///< a tuple of sets
    Filter,        ///< a Deferred whose rule is the predicate
    LazyFunction,  ///< a Deferred whose rule is the body
    LazyUpdate,    ///< a lazy function, a key, and the value there
    Frame,         ///< the evaluator's; not a value
};

struct Object;

class Value {
public:
    enum class Tag : std::uint8_t {
        Temporary,
        Interned,
        Integer,
        Boolean,
        String,
        ModelValue,
        TypedModelValue,
        Pending
    };

    /// No value: a variable that is still open, or a slot that is not filled.
    constexpr Value() = default;

    static constexpr Value fromWord(std::uint64_t word) { return Value(word); }
    static constexpr Value boolean(bool truth) { return tagged(truth ? 1 : 0, Tag::Boolean); }
    static constexpr bool isSmall(std::int64_t number) { return number >= -smallBound && number < smallBound; }
    /// makeInteger takes any number.
    static constexpr Value small(std::int64_t number) {
        TLASTEP_ASSERT(isSmall(number), "an immediate integer fits in 61 bits");
        return tagged(static_cast<std::uint64_t>(number), Tag::Integer);
    }
    static constexpr Value symbol(Tag tag, std::uint32_t rank, std::uint32_t textId) {
        TLASTEP_ASSERT(textId >> textBits == 0, "the id of a text leaves room for the rank");
        return tagged(std::uint64_t{rank} << textBits | textId, tag);
    }
    /// See Workspace::pending().
    static constexpr Value pending(std::size_t since) { return tagged(since, Tag::Pending); }
    static Value temporary(const Object* object) { return Value(reinterpret_cast<std::uintptr_t>(object)); }
    static Value interned(const Object* object) { return Value(reinterpret_cast<std::uintptr_t>(object) | 1U); }

    constexpr std::uint64_t word() const { return word_; }
    constexpr Tag tag() const { return static_cast<Tag>(word_ & 7U); }
    constexpr explicit operator bool() const { return word_ != 0; }
    /// Compares words. That is equality for the values of states; otherwise see equal() in order.h.
    constexpr bool operator==(const Value&) const = default;

    constexpr bool isObject() const { return (word_ & 6U) == 0; }
    /// Immediate or interned, so it outlives the Workspace.
    constexpr bool isStable() const { return tag() != Tag::Temporary; }
    constexpr bool isSmallInteger() const { return tag() == Tag::Integer; }
    constexpr bool isBoolean() const { return tag() == Tag::Boolean; }
    constexpr bool isString() const { return tag() == Tag::String; }
    constexpr bool isModelValue() const { return tag() >= Tag::ModelValue; }
    constexpr bool isPending() const { return tag() == Tag::Pending; }
    constexpr std::size_t pendingSince() const { return word_ >> tagBits; }
    bool is(Shape shape) const;
    ValueKind kind() const;

    constexpr bool asBoolean() const { return *this == boolean(true); }
    constexpr std::int64_t asSmall() const { return static_cast<std::int64_t>(word_) >> tagBits; }
    std::int64_t asInteger() const;
    /// Of a string or a model value.
    std::string_view text() const;
    constexpr std::uint32_t rank() const { return static_cast<std::uint32_t>(word_ >> (tagBits + textBits)); }
    constexpr std::uint32_t textId() const { return (word_ >> tagBits) & ((1U << textBits) - 1); }
    Object& object() const;

    // For an explicit set, tuple or function.
    std::size_t size() const;
    /// A set's elements, or a function's values in the order of its keys.
    std::span<const Value> items() const;
    Value keyAt(std::size_t index) const;
    bool isSequence() const { return is(Shape::Tuple); }
    /// Every key is a string that could be written as a field name.
    bool isRecord() const;

private:
    static constexpr unsigned tagBits = 3;
    static constexpr unsigned textBits = 29;
    static constexpr std::int64_t smallBound = std::int64_t{1} << 60U;

    constexpr explicit Value(std::uint64_t word) : word_(word) {}
    static constexpr Value tagged(std::uint64_t payload, Tag tag) {
        return Value(payload << tagBits | static_cast<std::uint64_t>(tag));
    }

    std::uint64_t word_ = 0;
};

/// A header, followed in memory by its items.
struct alignas(8) Object {
    Shape shape;
    // `holdsSymbolic`, `depth` and `hash` are set when the object is interned.
    bool holdsSymbolic;
    std::uint16_t depth;
    std::uint32_t size;
    std::uint32_t hash;
    /// Of a Frame.
    std::uint32_t parameterCount;

    Value* items() { return reinterpret_cast<Value*>(this + 1); }
    const Value* items() const { return reinterpret_cast<const Value*>(this + 1); }
    Value& operator[](std::size_t index) { return items()[index]; }
    Value operator[](std::size_t index) const { return items()[index]; }
    Value domain() const {
        TLASTEP_ASSERT(shape == Shape::Function, "only a Function stores its domain");
        return items()[size];
    }
    std::size_t wordCount() const { return size + (shape == Shape::Function ? 1U : 0U); }
};

/// The value of each variable, in the order of Model::variables().
using State = std::vector<Value>;

inline Object& Value::object() const {
    TLASTEP_ASSERT(isObject() && word_ != 0, "the value is there, and is not immediate");
    return *reinterpret_cast<Object*>(word_ & ~std::uint64_t{7});
}

inline bool Value::is(Shape shape) const {
    return isObject() && object().shape == shape;
}

inline ValueKind Value::kind() const {
    if (!isObject()) {
        if (isModelValue())
            return ValueKind::ModelValue;
        if (isString())
            return ValueKind::String;
        return isBoolean() ? ValueKind::Boolean : ValueKind::Integer;
    }
    switch (object().shape) {
    case Shape::WideInteger:
        return ValueKind::Integer;
    case Shape::Tuple:
    case Shape::Function:
    case Shape::LazyFunction:
    case Shape::LazyUpdate:
        return ValueKind::Function;
    default:
        return ValueKind::Set;
    }
}

inline std::int64_t Value::asInteger() const {
    TLASTEP_ASSERT(isSmallInteger() || is(Shape::WideInteger), "the caller has checked for an integer");
    return isSmallInteger() ? asSmall() : static_cast<std::int64_t>(object()[0].word());
}

inline std::size_t Value::size() const {
    return object().size;
}

inline std::span<const Value> Value::items() const {
    return {object().items(), object().size};
}

inline Value Value::keyAt(std::size_t index) const {
    TLASTEP_ASSERT(index < size(), "the index is that of an item");
    return isSequence() ? small(static_cast<std::int64_t>(index) + 1) : object().domain().object()[index];
}

} // namespace tlastep::value

namespace tlastep {
using value::Shape;
using value::State;
using value::Value;
using value::ValueKind;
} // namespace tlastep
