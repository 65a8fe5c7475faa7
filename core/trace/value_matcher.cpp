#include "core/trace/value_matcher.h"

#include "core/base/function_ref.h"
#include "core/trace/itf_dialects.h"
#include "core/trace/log_text.h"
#include "core/trace/trace_builder.h"
#include "core/value/read.h"

#include <algorithm>

namespace tlastep::trace {
namespace {

/// Whether each of `size` things on one side fits its own one on the other. The two orders are mostly the same, so the
/// search for each starts after the last one found.
bool pairUp(std::size_t size, FunctionRef<bool(std::size_t, std::size_t)> fits) {
    std::vector<bool> taken(size);
    std::size_t other = 0;
    for (std::size_t one = 0; one < size; ++one) {
        std::size_t tried = 0;
        for (; tried < size && (taken[other] || !fits(one, other)); ++tried)
            other = (other + 1) % size;
        if (tried == size)
            return false;
        taken[other] = true;
    }
    return true;
}

/// Apalache's values of an uninterpreted type are strings such as "p1_OF_PROC".
bool namesModelValue(std::string_view shown, std::string_view name) {
    return shown.starts_with(name) && shown.substr(name.size()).starts_with("_OF_");
}

/// What a variant with no content holds, in the versions of Apalache and Quint.
bool isUnit(Value value) {
    const Value tag = fieldOf(value, "tag");
    if (tag && value.size() == 1)
        return tag.isString() && tag.text() == "UNIT";
    return value.isString() && (value.text() == "U_OF_UNIT" || value.text() == "u_OF_UNIT");
}

} // namespace

bool ValueMatcher::matches(Value real, Value shown) {
    const bool isItf = format_ == Trace::Format::Itf;
    switch (real.kind()) {
    case ValueKind::Boolean:
        return real == shown;
    case ValueKind::Integer:
        return shown.kind() == ValueKind::Integer && real.asInteger() == shown.asInteger();
    case ValueKind::String:
        if (isItf && shown.isModelValue())
            return real.text() == std::string(apalacheModelValuePrefix).append(shown.text());
        return shown.isString() && real.text() == shown.text();
    case ValueKind::ModelValue:
        if (shown.isString() && (isItf || format_ == Trace::Format::TlcJson))
            return real.text() == shown.text() || (isItf && namesModelValue(shown.text(), real.text()));
        return shown.isModelValue() && real.text() == shown.text();
    case ValueKind::Set:
    case ValueKind::Function:
        break;
    }
    const Pair pair(real.word(), shown.word());
    if (const auto found = known_.find(pair); found != known_.end())
        return found->second;
    constexpr std::size_t mostKnown = 1'000'000;
    if (known_.size() >= mostKnown)
        known_.clear();
    const bool same = collectionsMatch(real, shown) || (isItf ? variantsMatch(real, shown) : subsetsMatch(real, shown));
    return known_[pair] = same;
}

bool ValueMatcher::collectionsMatch(Value real, Value shown) {
    const bool sameShape = shown.is(real.object().shape) ||
                           (format_ == Trace::Format::TlcJson && real.is(Shape::Set) && shown.isSequence());
    const bool isExplicit = real.is(Shape::Set) || real.isSequence() || real.is(Shape::Function);
    if (!sameShape || !isExplicit || real.size() != shown.size())
        return false;
    const auto itemsMatch = [&](std::size_t i, std::size_t k) { return matches(real.items()[i], shown.items()[k]); };
    if (real.is(Shape::Set))
        return pairUp(real.size(), itemsMatch);
    if (real.is(Shape::Function))
        return pairUp(real.size(), [&](std::size_t i, std::size_t k) {
            return keysMatch(real.keyAt(i), shown.keyAt(k)) && itemsMatch(i, k);
        });
    for (std::size_t i = 0; i < real.size(); ++i)
        if (!itemsMatch(i, i))
            return false;
    return true;
}

/// ITF has `[tag |-> "A", value |-> 1]` for what the module Variants now makes `[A |-> 1]`.
bool ValueMatcher::variantsMatch(Value real, Value shown) {
    const Value tag = fieldOf(shown, "tag");
    const Value content = fieldOf(shown, "value");
    if (!tag || !content || !tag.isString() || shown.size() != 2 || !real.is(Shape::Function))
        return false;
    const Value realTag = fieldOf(real, "tag");
    const Value realContent = real.size() == 1                                       ? fieldOf(real, tag.text())
                              : real.size() == 2 && realTag && matches(realTag, tag) ? fieldOf(real, "value")
                                                                                     : Value();
    return realContent && (matches(realContent, content) ||
                           (isUnit(realContent) && (isUnit(content) || (content.isSequence() && content.size() == 0))));
}

/// TLC prints `kSubset(k, S)` as `SUBSET S` once S has seven elements.
bool ValueMatcher::subsetsMatch(Value real, Value shown) {
    const auto isSetOfSets = [](Value set) {
        return set.is(Shape::Set) && set.size() > 0 &&
               std::ranges::all_of(set.items(), [](Value item) { return item.is(Shape::Set); });
    };
    constexpr std::size_t fewestUnlisted = 1U << 7U;
    if (format_ == Trace::Format::TlcJson || !shown.is(Shape::Set) || shown.size() < fewestUnlisted ||
        !isSetOfSets(real) || !isSetOfSets(shown))
        return false;
    const std::size_t baseSize = shown.items().back().size();
    if (baseSize >= 32 || shown.size() != std::size_t{1} << baseSize)
        return false;
    const std::size_t size = real.items().front().size();
    const auto first = std::ranges::lower_bound(shown.items(), size, {}, &Value::size);
    const std::span<const Value> ofOneSize(first, std::ranges::upper_bound(shown.items(), size, {}, &Value::size));
    return ofOneSize.size() == real.size() &&
           pairUp(real.size(), [&](std::size_t i, std::size_t k) { return matches(real.items()[i], ofOneSize[k]); });
}

bool ValueMatcher::keysMatch(Value real, Value shown) {
    // In TLC's text, the blanks around a field's name cannot be told from the layout.
    const bool isText = format_ == Trace::Format::TlcText || format_ == Trace::Format::TlcModule;
    if (isText && real.isString() && shown.isString() && trimBlanks(real.text()) == shown.text())
        return true;
    if (format_ != Trace::Format::TlcJson || !shown.isString() || real.isString() || real.isModelValue())
        return matches(real, shown);
    const auto [entry, isNew] = keys_.emplace(shown.word(), shown);
    if (isNew) {
        try {
            entry->second = value::readValue(shown.text(), keyStore_);
        } catch (const Failure&) {
            // A key that is no value's text stays a string.
        }
    }
    return matches(real, entry->second);
}

} // namespace tlastep::trace
