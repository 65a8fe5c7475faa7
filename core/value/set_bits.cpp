#include "core/value/set_bits.h"

#include "core/base/hash.h"
#include "core/text/diagnostic.h"
#include "core/value/object_words.h"
#include "core/value/order.h"

namespace tlastep::value {

namespace {

bool isRecordOrTuple(Value element) {
    return element.is(Shape::Function) || element.is(Shape::Tuple);
}

} // namespace

const SetBits::Listed* SetBits::find(Value element) const {
    if (!isRecordOrTuple(element))
        return nullptr;
    const Object& object = element.object();
    // Where a part is temporary, it matches no interned object.
    const auto hash =
        element.isStable() ? object.hash : static_cast<std::uint32_t>(hashOfWords(object, object.items()));
    for (std::size_t at = hash % index_.size(); index_[at].element; at = (at + 1) % index_.size()) {
        const Listed& listed = index_[at];
        if (listed.element == element ||
            (listed.hash == hash && holdsWords(listed.element.object(), object, object.items())))
            return &listed;
    }
    return nullptr;
}

SetBits::Mask SetBits::learn(Value set) {
    Mask mask = 0;
    for (const Value element : set.items()) {
        const Listed* const listed = find(element);
        // Listing an element moves the others' bits.
        if (!listed && list(element))
            return learn(set);
        if (!listed || listed->number == refused) {
            mask = 0;
            break;
        }
        mask |= Mask{1} << listed->number;
    }
    sets_[set.object().hash % sets_.size()] = {set, mask};
    return mask;
}

bool SetBits::list(Value element) {
    if (elements_.size() == width || 2 * indexed_ == index_.size() || !isRecordOrTuple(element) ||
        element.object().holdsSymbolic)
        return false;
    std::uint32_t number = 0;
    try {
        for (const Value other : elements_)
            number += compare(other, element) < 0 ? 1 : 0;
    } catch (const Failure&) {
        number = refused;
    }
    if (number != refused) {
        elements_.insert(elements_.begin() + number, element);
        for (Listed& listed : index_)
            listed.number += listed.number >= number && listed.number != refused ? 1 : 0;
        sets_ = {};
        supersets_ = {};
        splits_ = {};
    }
    std::size_t at = element.object().hash % index_.size();
    while (index_[at].element)
        at = (at + 1) % index_.size();
    index_[at] = {element, element.object().hash, number};
    ++indexed_;
    return true;
}

const SetBits::Split& SetBits::splitBy(Value field, Value wanted) {
    KnownSplit& known = splits_[base::mixHash(field.word(), wanted.word()) % splits_.size()];
    if (known.field == field && known.wanted == wanted) [[likely]]
        return known.split;
    known = {field, wanted};
    for (std::size_t number = 0; number < elements_.size(); ++number) {
        const Value record = elements_[number];
        for (std::size_t index = 0; record.is(Shape::Function) && index < record.size(); ++index) {
            const Value held = record.items()[index];
            if (record.keyAt(index) == field && (held == wanted || areLikeImmediates(held, wanted)))
                (held == wanted ? known.split.same : known.split.other) |= Mask{1} << number;
        }
    }
    return known.split;
}

SetBits::Mask& SetBits::foundIn(Value set) {
    KnownSet& known = supersets_[set.object().hash % supersets_.size()];
    if (known.set != set)
        known = {set};
    return known.mask;
}

Value SetBits::setOf(Mask mask) const {
    Object& set = allocateObject(Shape::Set, countOf(mask));
    Value* next = set.items();
    for (std::size_t base = 0; mask != 0; base += 64, mask >>= 64U) {
        for (auto half = static_cast<std::uint64_t>(mask); half != 0; half &= half - 1)
            *next++ = elements_[base + static_cast<std::size_t>(std::countr_zero(half))];
    }
    return Value::temporary(&set);
}

} // namespace tlastep::value
