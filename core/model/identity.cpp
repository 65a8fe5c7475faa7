#include "core/model/identity.h"

#include "core/eval/native.h"
#include "core/eval/node.h"
#include "core/model/symmetric_sets.h"
#include "core/platform/phrase.h"

#include <fmt/format.h>
#include <numeric>

namespace tlastep::model {

namespace {

std::vector<std::uint64_t> wordsOf(const std::vector<Value>& values) {
    std::vector<std::uint64_t> words(values.size());
    std::ranges::transform(values, words.begin(), &Value::word);
    return words;
}

/// Up to so many permutations, looking up the remembered images of each variable is quicker than labelling.
constexpr std::size_t mostTried = 100;

Permutation withSwap(Permutation permutation, Value one, Value other) {
    std::swap(permutation[one.rank()], permutation[other.rank()]);
    return permutation;
}

/// Into the largest sets whose swaps leave each of `fixed` as it is.
std::vector<std::vector<Value>> splitBy(eval::Context& context, const std::vector<Value>& set,
                                        const std::vector<Value>& fixed, const Permutation& unchanged) {
    std::vector<std::vector<Value>> parts;
    for (const Value member : set) {
        const auto part = std::ranges::find_if(parts, [&](const std::vector<Value>& each) {
            const value::Workspace::Use use(context.workspace);
            context.workspace.poll();
            const Permutation swap = withSwap(unchanged, each.front(), member);
            return std::ranges::all_of(fixed, [&](Value value) { return renamed(context, value, swap) == value; });
        });
        (part == parts.end() ? parts.emplace_back() : *part).push_back(member);
    }
    return parts;
}

/// Every permutation within the sets, with `unchanged` first.
std::vector<Permutation> groupOf(const std::vector<std::vector<Value>>& sets, const Permutation& unchanged) {
    std::vector<Permutation> group = {unchanged};
    for (const std::vector<Value>& set : sets) {
        for (std::size_t last = 1; last < set.size(); ++last) {
            const std::size_t fixing = group.size();
            for (std::size_t index = 0; index < last * fixing; ++index)
                group.push_back(withSwap(group[index % fixing], set[index / fixing], set[last]));
        }
    }
    return group;
}

/// The larger, the more values the variable is likely to take. What starts empty will grow.
unsigned weightOf(Value first) {
    constexpr unsigned heaviest = 1U << 16U;
    return !first.isObject() ? 0 : first.size() == 0 ? heaviest : first.object().depth;
}

} // namespace

Identity::Identity(const CompiledModel& compiled, eval::Context& context, const Distinctions* distinctions)
    : variableCount_(compiled.variables.size()) {
    if (distinctions)
        projection_ = distinctions->variables;
    else if (compiled.view.expr)
        view_ = &compiled.program->compile(*compiled.view.expr);
    if (!compiled.symmetry.expr || (distinctions && !distinctions->fixed))
        return;
    const value::Workspace::Use use(context.workspace);
    context.enterState({}, 0);
    if (eval::at(compiled.symmetry.span,
                 [&] { return useLabelling(context, symmetricSetsOf(compiled, context), distinctions); }))
        return;
    eval::at(compiled.symmetry.span, [&] {
        generateGroup(value::explicitSet(
            context.store.intern(context.evaluate(compiled.program->compile(*compiled.symmetry.expr)))));
    });
    if (distinctions)
        keepThoseThatFix(context, *distinctions->fixed);
    if (permutations_.size() == 1)
        permutations_.clear();
}

bool Identity::useLabelling(eval::Context& context, std::vector<std::vector<Value>> sets,
                            const Distinctions* distinctions) {
    constexpr double largestListed = 720;
    double order = 1;
    Permutation unchanged;
    for (const std::vector<Value>& set : sets) {
        for (std::size_t index = 0; index < set.size(); ++index) {
            order *= static_cast<double>(index + 1);
            unchanged.resize(std::max<std::size_t>(unchanged.size(), set[index].rank() + 1));
            unchanged[set[index].rank()] = set[index];
        }
    }
    if (order <= mostTried || view_)
        return false;
    if (distinctions && distinctions->fixed)
        for (const std::vector<Value>& whole : std::exchange(sets, {}))
            std::ranges::move(splitBy(context, whole, *distinctions->fixed, unchanged), std::back_inserter(sets));
    listsGroup_ = order <= largestListed;
    permutations_ = listsGroup_ ? groupOf(sets, unchanged) : std::vector<Permutation>(1, unchanged);
    constexpr std::size_t largestWithAllSwaps = 16;
    for (const std::vector<Value>& set : sets)
        for (std::size_t last = 1; last < set.size() && !listsGroup_; ++last)
            for (std::size_t first = set.size() <= largestWithAllSwaps ? 0 : last - 1; first < last; ++first)
                permutations_.push_back(withSwap(unchanged, set[first], set[last]));
    if (permutations_.size() == 1)
        permutations_.clear();
    else
        labelling_.emplace(sets);
    return true;
}

void Identity::keepThoseThatFix(eval::Context& context, const std::vector<Value>& values) {
    std::vector<Permutation> kept;
    for (std::size_t index = 0; index < permutations_.size(); ++index) {
        const value::Workspace::Use use(context.workspace);
        context.workspace.poll();
        if (std::ranges::all_of(values, [&](Value value) { return imageUnder(context, index, value) == value; }))
            kept.push_back(permutations_[index]);
    }
    permutations_ = std::move(kept);
}

std::string Identity::describePermutation(std::size_t permutation) const {
    std::vector<std::string> moves;
    for (const Value value : permutations_.front()) {
        if (const Value image = value ? permutations_[permutation][value.rank()] : value; image != value)
            moves.push_back(phrase("{} to {}", value.text(), image.text()));
    }
    return fmt::to_string(fmt::join(moves, ", "));
}

void Identity::generateGroup(Value generators) {
    Permutation unchanged;
    for (const Value generator : generators.items()) {
        const bool permutes = generator.kind() == ValueKind::Function &&
                              std::ranges::all_of(generator.items(), &Value::isModelValue) &&
                              value::equal(value::makeSet(generator.items()), value::domainOf(generator));
        if (!permutes)
            eval::fail(phrase("a symmetry must be a set of permutations of model values, and has {}",
                              value::describe(generator)));
        for (const Value moved : generator.items()) {
            unchanged.resize(std::max<std::size_t>(unchanged.size(), moved.rank() + 1));
            unchanged[moved.rank()] = moved;
        }
    }
    constexpr std::size_t largestGroup = 500'000;
    std::set<std::vector<std::uint64_t>> seen = {wordsOf(unchanged)};
    permutations_ = {unchanged};
    // A generator that is in the group so far adds nothing, which is true of nearly all of Permutations(S).
    std::vector<Value> needed;
    const auto followedBy = [](Permutation first, Value generator) {
        for (Value& value : first) {
            if (const Value image = value ? value::tryApply(generator, value) : Value())
                value = image;
        }
        return first;
    };
    for (const Value generator : generators.items()) {
        if (seen.contains(wordsOf(followedBy(unchanged, generator))))
            continue;
        needed.push_back(generator);
        for (std::size_t index = 0; index < permutations_.size(); ++index) {
            value::Workspace::current().poll();
            for (const Value each : needed) {
                if (Permutation product = followedBy(permutations_[index], each); seen.insert(wordsOf(product)).second)
                    permutations_.push_back(std::move(product));
            }
            if (permutations_.size() > largestGroup)
                throw Failure(Fault::Limit,
                              phrase("the symmetry has more than the limit of {} permutations", largestGroup));
        }
    }
}

// Any order gives one image for each class. Only a view can tell which, and then it has to be the order of values.
const std::vector<std::size_t>& Identity::orderOfVariables(std::span<const Value> state) const {
    std::call_once(isOrdered_, [&] {
        order_.resize(state.size());
        std::iota(order_.begin(), order_.end(), 0);
        if (!view_)
            std::ranges::stable_sort(order_, {}, [state](std::size_t variable) { return weightOf(state[variable]); });
        // So many go before labelling is thought of.
        constexpr unsigned light = 3;
        lightCount_ =
            static_cast<std::size_t>(std::ranges::count_if(state, [](Value each) { return weightOf(each) <= light; }));
        lightCount_ = std::min(lightCount_, state.size() - 1);
    });
    return order_;
}

// Each variable in turn keeps only the permutations that make it least, so the later ones try few. How many are left is
// the same for all states of a class, and so is giving up.
bool Identity::writeLeastImage(eval::Context& context, Scratch& scratch, std::span<const Value> state,
                               Value* least) const {
    if (scratch.order.empty())
        scratch.order = orderOfVariables(state);
    std::size_t count = permutations_.size();
    scratch.candidates.resize(count);
    std::uint32_t* const candidates = scratch.candidates.data();
    std::iota(candidates, candidates + count, 0);
    for (std::size_t position = 0; position < state.size(); ++position) {
        if (labelling_ && position >= lightCount_ && count > mostTried)
            return false;
        const Value value = state[scratch.order[position]];
        Value& best = least[scratch.order[position]] = value;
        if ((count == 1 && candidates[0] == 0) || (!value.isObject() && !value.isModelValue()))
            continue;
        const Images::Row row = images_.rowOf(scratch.recent, value);
        std::size_t kept = 0;
        for (const std::uint32_t permutation : std::span(candidates, count)) {
            const Value found = images_.imageOf(context, scratch.recent, value, row, permutation);
            if (kept == 0 || (view_ ? value::compare(found, best) < 0 : found.word() < best.word())) {
                best = found;
                kept = 0;
            }
            candidates[kept] = permutation;
            kept += found == best ? 1 : 0;
        }
        count = kept;
    }
    return true;
}

void Identity::compute(eval::Context& context, std::span<const Value> state, std::size_t level, Value* identity) const {
    Scratch scratch{Images::Recent(4)};
    compute(context, scratch, state, level, identity);
}

void Identity::compute(eval::Context& context, Scratch& scratch, const value::ValueId* state, std::size_t level,
                       value::ValueId* identity) const {
    scratch.values.resize(variableCount_ + width());
    Value* const values = scratch.values.data();
    for (std::size_t index = 0; index < variableCount_; ++index)
        values[index] = context.store.fromId(state[index]);
    compute(context, scratch, {values, variableCount_}, level, values + variableCount_);
    for (std::size_t index = 0; index < width(); ++index) {
        const Value value = values[variableCount_ + index];
        identity[index] = value == values[index] ? state[index] : context.store.idOf(value);
    }
}

void Identity::compute(eval::Context& context, Scratch& scratch, std::span<const Value> state, std::size_t level,
                       Value* identity) const {
    if (projection_) {
        auto* const kept = static_cast<Value*>(context.workspace.allocate(projection_->size() * sizeof(Value)));
        std::ranges::transform(*projection_, kept, [state](std::size_t variable) { return state[variable]; });
        state = {kept, projection_->size()};
    }
    if (!permutations_.empty() && !state.empty()) {
        auto* const least = view_ ? static_cast<Value*>(context.workspace.allocate(state.size_bytes())) : identity;
        const bool strict = std::exchange(context.workspace.strict, false);
        if (!listsGroup_ || !writeLeastImage(context, scratch, state, least))
            std::ranges::transform(state, least,
                                   [&context, &renaming = labelling_->canonicalRenaming(state)](Value value) {
                                       return renamed(context, value, renaming);
                                   });
        context.workspace.strict = strict;
        state = {least, state.size()};
    } else if (!view_) {
        std::ranges::copy(state, identity);
    }
    if (view_) {
        context.enterState(state, level);
        *identity = context.store.intern(context.evaluate(*view_));
    }
}

} // namespace tlastep::model
