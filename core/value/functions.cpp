#include "core/value/functions.h"

#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/deferred.h"
#include "core/value/order.h"
#include "core/value/scalars.h"

namespace tlastep::value {

namespace {

bool isOneToN(Value set) {
    const std::span<const Value> keys = set.items();
    // Sorted and distinct, so the ends decide.
    return keys.empty() ||
           (keys.front() == Value::small(1) && keys.back() == Value::small(static_cast<std::int64_t>(keys.size())));
}

std::string mendForMissingKey(Value function, Value key) {
    if (function.isSequence() && key == Value::small(0))
        return phrase("Sequences and tuples start at 1: the first element of s is s[1], and the last is s[Len(s)].");
    if (function.isSequence() && function.size() > 0 && key.kind() != ValueKind::Integer)
        return phrase("Its keys are the numbers from 1 to {}.", function.size());
    const auto isSpeltAlike = [key](Value other) { return other.isModelValue() && other.text() == key.text(); };
    if (key.isString() && function.is(Shape::Function) &&
        std::ranges::any_of(function.object().domain().items(), isSpeltAlike))
        return phrase(
            "The key {0} is a value of the model, and not the string \"{0}\". Speak of the keys with `\\A k \\in "
            "DOMAIN f : …` or `\\E`. To name this one, declare `CONSTANT {0}`, and set {0} = {0} in the model.",
            key.text());
    return {};
}

} // namespace

Value makeTuple(std::span<const Value> values) {
    checkElementCount(values.size());
    Object& tuple = allocateObject(Shape::Tuple, values.size());
    std::ranges::copy(values, tuple.items());
    return Value::temporary(&tuple);
}

Object& allocateFunction(Value domain) {
    TLASTEP_ASSERT(domain.is(Shape::Set), "the domain of an explicit function is an explicit set");
    if (isOneToN(domain))
        return allocateObject(Shape::Tuple, domain.size());
    Object& function = allocateObject(Shape::Function, domain.size(), 1);
    function[function.size] = domain;
    return function;
}

Object& copyFunction(const Object& function) {
    const std::size_t words = function.wordCount();
    Object& copy = allocateObject(function.shape, function.size, words - function.size);
    std::copy_n(function.items(), words, copy.items());
    return copy;
}

Value makeFunction(std::vector<std::pair<Value, Value>> pairs) {
    std::ranges::stable_sort(pairs,
                             [](const auto& left, const auto& right) { return compare(left.first, right.first) < 0; });
    const auto sameKey = [](const auto& left, const auto& right) { return compare(left.first, right.first) == 0; };
    pairs.erase(std::unique(pairs.begin(), pairs.end(), sameKey), pairs.end());
    ValueList keys(pairs.size());
    for (const auto& pair : pairs)
        keys.add(pair.first);
    Object& function = allocateFunction(keys.toSortedSet());
    for (std::size_t index = 0; index < pairs.size(); ++index)
        function[index] = pairs[index].second;
    return Value::temporary(&function);
}

Value domainOf(Value function) {
    if (function.is(Shape::Function))
        return function.object().domain();
    if (function.is(Shape::Tuple))
        return makeRange(1, static_cast<std::int64_t>(function.size()));
    while (function.is(Shape::LazyUpdate))
        function = function.object()[0];
    if (!function.is(Shape::LazyFunction))
        failExpected("a function", function);
    return Deferred(function).domain();
}

std::size_t findKey(const Object& function, Value key) {
    if (function.shape == Shape::Function)
        return findElement(function.domain().object(), key);
    TLASTEP_ASSERT(function.shape == Shape::Tuple, "keys have positions only in an explicit function");
    const auto index = static_cast<std::size_t>(key.asSmall() - 1);
    return key.isSmallInteger() && index < function.size ? index : notFound;
}

Value tryApply(Value function, Value key) {
    if (function.is(Shape::Tuple) || function.is(Shape::Function)) {
        const std::size_t index = findKey(function.object(), key);
        return index == notFound ? Value() : function.object()[index];
    }
    for (; function.is(Shape::LazyUpdate); function = function.object()[0]) {
        if (equal(function.object()[1], key))
            return function.object()[2];
    }
    if (!function.is(Shape::LazyFunction))
        failExpected("a function, a sequence or a record", function);
    const Deferred lazy(function);
    if (lazy.expansion())
        return tryApply(lazy.expansion(), key);
    return contains(lazy.domain(), key) ? lazy.rule().apply(key) : Value();
}

Value applyFunction(Value function, Value key) {
    if (const Value found = tryApply(function, key))
        return found;
    constexpr std::size_t keyLength = 100;
    if (function.isRecord() && key.isString())
        throw Failure(Fault::Evaluation, phrase("there is no field {} in {}", key.text(), describe(function)));
    throw Failure({}, Fault::Evaluation,
                  phrase("{} is not in the domain of {}", toText(key, keyLength), describe(function)),
                  mendForMissingKey(function, key));
}

Value withValueAt(Value function, Value key, Value value) {
    if (function.is(Shape::Tuple) || function.is(Shape::Function)) {
        Object& copy = copyFunction(function.object());
        const std::size_t index = findKey(copy, key);
        TLASTEP_ASSERT(index != notFound, "the caller has checked that the key is in the domain");
        copy[index] = value;
        return Value::temporary(&copy);
    }
    Object& update = allocateObject(Shape::LazyUpdate, 3);
    std::ranges::copy(std::initializer_list<Value>{function, key, value}, update.items());
    return Value::temporary(&update);
}

Value expandFunction(Value function) {
    const bool remembers = function.is(Shape::LazyFunction);
    if (remembers && Deferred(function).expansion())
        return Deferred(function).expansion();
    const Value domain = explicitSet(domainOf(function));
    Object& table = allocateFunction(domain);
    for (std::size_t index = 0; index < domain.size(); ++index)
        table[index] = applyFunction(function, domain.items()[index]);
    return remembers ? Deferred(function).remember(Value::temporary(&table)) : Value::temporary(&table);
}

std::span<const Value> sequenceOf(Value value) {
    const Value function = !value.isSequence() && value.kind() == ValueKind::Function ? explicitFunction(value) : value;
    if (!function.isSequence())
        failExpected("a sequence", value);
    return function.items();
}

Value expandUpTo(Value value, std::uint64_t limit) {
    if (!value.isObject() || value.is(Shape::WideInteger) || (value.isStable() && !value.object().holdsSymbolic))
        return value;
    Workspace::current().checkStack();
    const bool isSet = value.kind() == ValueKind::Set;
    constexpr std::uint64_t longRange = 1000;
    if (value.object().shape > Shape::Function &&
        sizeBound(isSet ? value : domainOf(value)) > (value.is(Shape::Range) ? std::min(limit, longRange) : limit))
        return value;
    Object& copy = copyFunction((isSet ? explicitSet(value) : explicitFunction(value)).object());
    for (std::size_t index = 0; index < copy.wordCount(); ++index)
        copy[index] = expandUpTo(copy[index], limit);
    return Value::temporary(&copy);
}

} // namespace tlastep::value
