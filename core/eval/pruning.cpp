#include "core/eval/pruning.h"

#include "core/value/deferred.h"
#include "core/value/functions.h"

namespace tlastep::eval {

namespace {

constexpr std::uint64_t longestSide = 4096;

/// An element as one choice for each key. A subset chooses between FALSE and TRUE for each element of its base.
class Chooser final : public value::Rule {
public:
    explicit Chooser(Value set) : isSubset_(set.is(Shape::Subsets)) {
        const value::Object& parts = set.object();
        keys_ = value::explicitSet(parts.shape == Shape::Product ? value::domainOf(parts[0]) : parts[0]);
        if (parts.shape == Shape::Product) {
            for (const Value side : parts[0].items())
                options_.push_back(value::explicitSet(side));
        } else {
            options_.assign(keys_.size(), isSubset_
                                              ? value::makeSet(std::array{Value::boolean(false), Value::boolean(true)})
                                              : value::explicitSet(parts[1]));
        }
        choices_.assign(keys_.size(), open);
    }

    Value lazyElement() const {
        return value::Deferred::make(isSubset_ ? Shape::Filter : Shape::LazyFunction, keys_, *this);
    }
    Value apply(Value key) const override {
        const std::size_t index = value::findElement(keys_.object(), key);
        TLASTEP_ASSERT_ALWAYS(index != value::notFound, "a rule is applied only within its domain");
        if (choices_[index] == open) {
            choices_[index] = 0;
            decided_.push_back(index);
        }
        return options_[index].items()[choices_[index]];
    }
    std::string_view text() const override { return "..."; }

    /// To the next option of the last key that has one. False after the last of all.
    bool advance(std::size_t keeping = 0) {
        for (; decided_.size() > keeping; decided_.pop_back()) {
            std::size_t& choice = choices_[decided_.back()];
            if (++choice < options_[decided_.back()].size())
                return true;
            choice = open;
        }
        return false;
    }

    /// Adds every element that agrees with the choices so far. False if that makes more than `most`.
    bool addCompletions(value::ValueList& elements, std::size_t most) {
        const std::size_t decided = decided_.size();
        do {
            if (elements.size() == most)
                return false;
            value::Workspace::current().poll();
            elements.add(isSubset_ ? value::explicitSet(lazyElement()) : value::explicitFunction(lazyElement()));
        } while (advance(decided));
        return true;
    }

private:
    static constexpr std::size_t open = SIZE_MAX;

    bool isSubset_;
    Value keys_;
    std::vector<Value> options_;
    mutable std::vector<std::size_t> choices_;
    /// In the order in which they were asked for.
    mutable std::vector<std::size_t> decided_;
};

} // namespace

bool mayBePruned(Value set) {
    constexpr std::uint64_t fewest = 64;
    if (!set.is(Shape::Subsets) && !set.is(Shape::FunctionSet) && !set.is(Shape::Product))
        return false;
    // Listing a lazy side could fail, or have effects.
    const auto isPlain = [](Value side) {
        return (side.is(Shape::Set) || side.isStable() || side.is(Shape::Range) || mayBePruned(side) ||
                (side.is(Shape::Subsets) && side.object()[0].is(Shape::Set))) &&
               value::sizeBound(side) <= longestSide;
    };
    return std::ranges::all_of((set.is(Shape::Product) ? set.object()[0] : set).items(), isPlain) &&
           value::sizeBound(set) >= fewest;
}

Value prunedSet(Value set, Probe probe) {
    constexpr std::uint64_t mostKept = 1'000'000;
    // A probe costs as much as a few elements do.
    const std::uint64_t budget = value::sizeBound(set) / 3;
    Chooser chooser(set);
    value::ValueList kept;
    value::Sweep sweep;
    for (std::uint64_t probes = 1; probes <= budget; ++probes) {
        value::Workspace::current().poll();
        const bool passes = probe(chooser.lazyElement());
        sweep.drop();
        if (passes && !chooser.addCompletions(kept, std::min(2 * budget, mostKept)))
            break;
        if (passes)
            sweep.keep();
        if (!chooser.advance())
            return kept.toSet();
    }
    return {};
}

bool forEachOfFitSize(Value subsets, Probe probe, FunctionRef<bool(Value)> visit) {
    const Value base = value::explicitSet(subsets.object()[0]);
    const auto turn = [&](Value subset) { return visit(subset) ? value::Turn::Drop : value::Turn::Stop; };
    for (std::size_t size = 0; size <= base.size(); ++size) {
        if (probe(value::makeSet(base.items().first(size))) &&
            !value::forEachElement(value::makeSubsetsOfSize(base, static_cast<std::int64_t>(size)), turn))
            return false;
    }
    return true;
}

} // namespace tlastep::eval
