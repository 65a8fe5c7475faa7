// Bags: functions from elements to how many copies there are.
#include "core/eval/modules/standard.h"

#include "core/platform/phrase.h"

#include <array>

namespace tlastep::eval {

namespace {

using Copies = std::vector<std::pair<Value, std::int64_t>>;

void addCopies(Copies& copies, Value bag) {
    const Value table = value::explicitFunction(bag);
    for (std::size_t index = 0; index < table.size(); ++index)
        copies.emplace_back(table.keyAt(index), value::integerOf(table.items()[index]));
}

std::int64_t checkedSum(std::int64_t left, std::int64_t right) {
    if (__builtin_add_overflow(left, right, &left))
        fail(phrase("the number of copies in a bag overflows a 64-bit integer"));
    return left;
}

Value makeBag(Copies copies) {
    std::ranges::stable_sort(
        copies, [](const auto& left, const auto& right) { return value::compare(left.first, right.first) < 0; });
    std::vector<std::pair<Value, Value>> pairs;
    for (const auto& [element, count] : copies) {
        if (!pairs.empty() && value::equal(pairs.back().first, element))
            pairs.back().second = value::makeInteger(checkedSum(pairs.back().second.asInteger(), count));
        else
            pairs.emplace_back(element, value::makeInteger(count));
    }
    return value::makeFunction(std::move(pairs));
}

Copies copiesOf(Value bag) {
    Copies copies;
    addCopies(copies, bag);
    return copies;
}

std::int64_t copiesIn(Value element, Value bag) {
    const Value count = value::tryApply(bag, element);
    return count ? value::integerOf(count) : 0;
}

Value isBag(const Call& call) {
    const auto isCount = [](Value count) { return count.kind() == ValueKind::Integer && count.asInteger() > 0; };
    return Value::boolean(call[0].kind() == ValueKind::Function &&
                          std::ranges::all_of(value::explicitFunction(call[0]).items(), isCount));
}

Value fromSet(const Call& call) {
    value::Object& bag = value::allocateFunction(value::explicitSet(call[0]));
    std::fill_n(bag.items(), bag.size, Value::small(1));
    return Value::temporary(&bag);
}

Value size(const Call& call) {
    std::int64_t total = 0;
    for (const Value count : value::explicitFunction(call[0]).items())
        total = checkedSum(total, value::integerOf(count));
    return value::makeInteger(total);
}

Value addBags(const Call& call) {
    Copies copies = copiesOf(call[0]);
    addCopies(copies, call[1]);
    return makeBag(std::move(copies));
}

Value subtractBags(const Call& call) {
    Copies copies = copiesOf(call[0]);
    const Value removed = value::explicitFunction(call[1]);
    for (auto& [element, count] : copies)
        count -= std::clamp<std::int64_t>(copiesIn(element, removed), 0, std::max<std::int64_t>(count, 0));
    std::erase_if(copies, [](const auto& entry) { return entry.second <= 0; });
    return makeBag(std::move(copies));
}

Value isSubBag(const Call& call) {
    const auto fits = [&](const auto& entry) { return entry.second <= copiesIn(entry.first, call[1]); };
    return Value::boolean(std::ranges::all_of(copiesOf(call[0]), fits));
}

Value unionOfBags(const Call& call) {
    Copies copies;
    for (const Value bag : value::explicitSet(call[0]).items())
        addCopies(copies, bag);
    return makeBag(std::move(copies));
}

Value subBags(const Call& call) {
    const Copies whole = copiesOf(call[0]);
    value::ValueList choices(whole.size());
    for (const auto& entry : whole)
        choices.add(value::makeRange(0, entry.second));
    value::ValueList bags;
    for (const Value counts : value::explicitSet(value::makeSymbolicSet(Shape::Product, {choices.toTuple()})).items()) {
        Copies part;
        for (std::size_t index = 0; index < whole.size(); ++index) {
            if (const std::int64_t count = counts.items()[index].asInteger(); count > 0)
                part.emplace_back(whole[index].first, count);
        }
        bags.add(makeBag(std::move(part)));
    }
    return bags.toSet();
}

Value mapBag(const Call& call) {
    Copies copies = copiesOf(call[1]);
    for (auto& entry : copies)
        entry.first = call.invoke(0, {entry.first});
    return makeBag(std::move(copies));
}

constexpr std::array bagTable = std::to_array<Native>({
    {"Bags", "EmptyBag", 0, [](const Call&) { return value::makeTuple({}); }},
    {"Bags", "IsABag", 1, isBag},
    {"Bags", "SetToBag", 1, fromSet},
    {"Bags", "BagToSet", 1, [](const Call& call) { return value::domainOf(call[0]); }},
    {"Bags", "BagIn", 2, [](const Call& call) { return Value::boolean(copiesIn(call[0], call[1]) > 0); }},
    {"Bags", "CopiesIn", 2, [](const Call& call) { return value::makeInteger(copiesIn(call[0], call[1])); }},
    {"Bags", "BagCardinality", 1, size},
    {"Bags", "(+)", 2, addBags, Purity::Costly},
    {"Bags", "(-)", 2, subtractBags, Purity::Costly},
    {"Bags", "\\sqsubseteq", 2, isSubBag},
    {"Bags", "BagUnion", 1, unionOfBags, Purity::Costly},
    {"Bags", "SubBag", 1, subBags, Purity::Costly},
    {"Bags", "BagOfAll", 2, mapBag, Purity::Costly},
});

} // namespace

Natives bagNatives() {
    return bagTable;
}

} // namespace tlastep::eval
