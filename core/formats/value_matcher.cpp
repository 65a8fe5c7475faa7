#include "core/formats/value_matcher.h"

#include "core/base/function_ref.h"
#include "core/value/read.h"

namespace tlastep {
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

} // namespace

bool ValueMatcher::matches(Value real, Value shown) {
    const bool isJson = format_ == Trace::Format::TlcJson || format_ == Trace::Format::Itf;
    switch (real.kind()) {
    case ValueKind::Boolean:
        return real == shown;
    case ValueKind::Integer:
        return shown.kind() == ValueKind::Integer && real.asInteger() == shown.asInteger();
    case ValueKind::String:
        return shown.isString() && real.text() == shown.text();
    case ValueKind::ModelValue:
        return (shown.isModelValue() || (isJson && shown.isString())) && real.text() == shown.text();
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
    const bool same = collectionsMatch(real, shown);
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

bool ValueMatcher::keysMatch(Value real, Value shown) {
    if (format_ != Trace::Format::TlcJson || !shown.isString() || real.isString() || real.isModelValue())
        return matches(real, shown);
    const auto [entry, isNew] = keys_.emplace(shown.word(), shown);
    if (isNew) {
        try {
            entry->second = readValue(shown.text(), keyStore_);
        } catch (const Failure&) {
            // A key that is no value's text stays a string.
        }
    }
    return matches(real, entry->second);
}

} // namespace tlastep
