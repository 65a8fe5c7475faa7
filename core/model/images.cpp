#include "core/model/images.h"

#include "core/base/hash.h"
#include "core/value/functions.h"
#include "core/value/order.h"

namespace tlastep::model {

namespace {

Value imageOfModelValue(const std::vector<Value>& permutation, Value value) {
    const Value image = value.rank() < permutation.size() ? permutation[value.rank()] : Value();
    return image ? image : value;
}

/// An object with each of its parts replaced.
template <class Image>
Value permuted(eval::Context& context, Value value, Image imageOf) {
    if (value.is(Shape::WideInteger))
        return value;
    if (value.is(Shape::Function)) {
        const Value domain = imageOf(value.object().domain());
        value::Object& function = value::allocateFunction(domain);
        for (std::size_t index = 0; index < value.size(); ++index)
            function[value::findElement(domain.object(), imageOf(value.keyAt(index)))] = imageOf(value.items()[index]);
        return context.store.intern(Value::temporary(&function));
    }
    value::ValueList items(value.size());
    for (const Value item : value.items())
        items.add(imageOf(item));
    if (value.isSequence())
        return context.store.intern(items.toTuple());
    std::ranges::sort(items.items(), [](Value left, Value right) { return value::compareElements(left, right) < 0; });
    return context.store.intern(items.toSortedSet());
}

bool isMovedBy(const Permutation& permutation, Value value) {
    if (!value.isObject() || value.is(Shape::WideInteger))
        return value.isModelValue() && imageOfModelValue(permutation, value) != value;
    return std::ranges::any_of(std::span(value.object().items(), value.object().wordCount()),
                               [&](Value part) { return isMovedBy(permutation, part); });
}

/// Whether it is likely to be one of few, as a record or a function on the processes is.
bool isSmall(Value value) {
    constexpr std::size_t mostItems = 12;
    const Value keys = value.is(Shape::Function) ? value.object().domain() : value;
    return value.size() <= mostItems && (value.isSequence() || keys.object().depth == 1);
}

} // namespace

Value renamed(eval::Context& context, Value value, const Permutation& permutation) {
    if (!isMovedBy(permutation, value))
        return value;
    return value.isModelValue()
               ? imageOfModelValue(permutation, value)
               : permuted(context, value, [&](Value part) { return renamed(context, part, permutation); });
}

Images::Row Images::sharedRowOf(Value value) const {
    constexpr std::size_t shortRow = 24;
    const bool isShort = permutations_.size() <= shortRow;
    if (!isShort && !isSmall(value))
        return nullptr;
    const std::uint64_t hash = base::mixHash(value.word(), 0);
    const auto matches = [value](const Header& entry) { return entry.original == value; };
    const Header* entry = rows_.find(hash, matches);
    if (!entry && rows_.bytesUsed() < std::size_t{isShort ? 256U : 64U} << 20U)
        entry = rows_.add(hash, matches, sizeof(Header) + permutations_.size() * sizeof(Value),
                          [value](Header& fresh) { fresh.original = value; });
    return entry ? reinterpret_cast<Row>(const_cast<Header*>(entry) + 1) : nullptr;
}

Value Images::makeImage(eval::Context& context, Recent& recent, Value value, Row row, std::size_t permutation) const {
    if (!value.isObject())
        return value.isModelValue() ? imageOfModelValue(permutations_[permutation], value) : value;
    Recent::Image* const latest = row ? nullptr : &recent.entry(recent.images_, value.word() * 1021 + permutation);
    if (latest && latest->original == value && latest->permutation == permutation)
        return latest->image;
    const Value image = permuted(
        context, value, [&](Value part) { return imageOf(context, recent, part, rowOf(recent, part), permutation); });
    if (latest)
        *latest = {value, permutation, image};
    else
        row[permutation].store(image, std::memory_order_release);
    return image;
}

} // namespace tlastep::model
