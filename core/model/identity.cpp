#include "core/model/identity.h"

#include "core/base/hash.h"
#include "core/eval/native.h"
#include "core/eval/node.h"

#include "core/model/symmetric_sets.h"
#include "core/platform/phrase.h"
#include <fmt/format.h>

namespace tlastep::model {

namespace {

Value imageOfModelValue(const std::vector<Value>& permutation, Value value) {
    const Value image = value.rank() < permutation.size() ? permutation[value.rank()] : Value();
    return image ? image : value;
}

std::vector<std::uint64_t> wordsOf(const std::vector<Value>& values) {
    std::vector<std::uint64_t> words(values.size());
    std::ranges::transform(values, words.begin(), &Value::word);
    return words;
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
    return context.store.intern(value.isSequence() ? items.toTuple() : items.toSet());
}

bool isMovedBy(const Permutation& permutation, Value value) {
    if (!value.isObject() || value.is(Shape::WideInteger))
        return value.isModelValue() && imageOfModelValue(permutation, value) != value;
    return std::ranges::any_of(std::span(value.object().items(), value.object().wordCount()),
                               [&](Value part) { return isMovedBy(permutation, part); });
}

Value renamed(eval::Context& context, Value value, const Permutation& permutation) {
    if (!isMovedBy(permutation, value))
        return value;
    return value.isModelValue()
               ? imageOfModelValue(permutation, value)
               : permuted(context, value, [&](Value part) { return renamed(context, part, permutation); });
}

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
    remembersImages_ = true;
}

bool Identity::useLabelling(eval::Context& context, std::vector<std::vector<Value>> sets,
                            const Distinctions* distinctions) {
    // Up to here, looking up the remembered images of each variable is quicker.
    constexpr double largestListed = 100;
    double order = 1;
    Permutation unchanged;
    for (const std::vector<Value>& set : sets) {
        for (std::size_t index = 0; index < set.size(); ++index) {
            order *= static_cast<double>(index + 1);
            unchanged.resize(std::max<std::size_t>(unchanged.size(), set[index].rank() + 1));
            unchanged[set[index].rank()] = set[index];
        }
    }
    if (order <= largestListed || view_)
        return false;
    if (distinctions && distinctions->fixed)
        for (const std::vector<Value>& whole : std::exchange(sets, {}))
            std::ranges::move(splitBy(context, whole, *distinctions->fixed, unchanged), std::back_inserter(sets));
    permutations_ = {unchanged};
    constexpr std::size_t largestWithAllSwaps = 16;
    for (const std::vector<Value>& set : sets)
        for (std::size_t last = 1; last < set.size(); ++last)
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
        if (const Value image = value ? imageOfModelValue(permutations_[permutation], value) : value; image != value)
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

std::atomic<Value>* Identity::imagesOf(Value value) const {
    constexpr std::size_t mostBytes = std::size_t{256} << 20U;
    if (!value.isObject() || !remembersImages_)
        return nullptr;
    const std::uint64_t hash = base::mixHash(value.word(), 0);
    const auto matches = [value](const Images& entry) { return entry.original == value; };
    const Images* entry = images_.find(hash, matches);
    if (!entry && images_.bytesUsed() < mostBytes)
        entry = images_.add(hash, matches, sizeof(Images) + permutations_.size() * sizeof(Value),
                            [value](Images& fresh) { fresh.original = value; });
    return entry ? reinterpret_cast<std::atomic<Value>*>(const_cast<Images*>(entry) + 1) : nullptr;
}

Value Identity::image(eval::Context& context, Value value, std::size_t permutation, std::atomic<Value>* known) const {
    if (!value.isObject() || permutation == 0)
        return value.isModelValue() ? imageOfModelValue(permutations_[permutation], value) : value;
    Value found = known ? known[permutation].load(std::memory_order_acquire) : Value();
    if (!found) {
        found = permuted(context, value, [&](Value part) { return image(context, part, permutation, imagesOf(part)); });
        if (known)
            known[permutation].store(found, std::memory_order_release);
    }
    return found;
}

// Each variable in turn keeps only the permutations that make it least, so the later ones try few.
void Identity::writeLeastImage(eval::Context& context, std::span<const Value> state, Value* least) const {
    auto* const candidates =
        static_cast<std::size_t*>(context.workspace.allocate(permutations_.size() * sizeof(std::size_t)));
    std::size_t count = permutations_.size();
    for (std::size_t index = 0; index < count; ++index)
        candidates[index] = index;
    // Any order gives one image for each class. Only a view can tell which, and then it has to be the order of values.
    const auto less = [this](Value left, Value right) {
        return view_ ? value::compare(left, right) < 0 : left.word() < right.word();
    };
    for (const Value value : state) {
        std::atomic<Value>* const known = imagesOf(value);
        Value best;
        std::size_t kept = 0;
        for (const std::size_t permutation : std::span(candidates, count)) {
            const Value found = image(context, value, permutation, known);
            if (!best || less(found, best)) {
                best = found;
                kept = 0;
            }
            if (found == best)
                candidates[kept++] = permutation;
        }
        count = kept;
        *least++ = best;
    }
}

void Identity::compute(eval::Context& context, std::span<const Value> state, std::size_t level, Value* identity) const {
    if (projection_) {
        auto* const kept = static_cast<Value*>(context.workspace.allocate(projection_->size() * sizeof(Value)));
        std::ranges::transform(*projection_, kept, [state](std::size_t variable) { return state[variable]; });
        state = {kept, projection_->size()};
    }
    if (!permutations_.empty()) {
        auto* const least = view_ ? static_cast<Value*>(context.workspace.allocate(state.size_bytes())) : identity;
        const bool strict = std::exchange(context.workspace.strict, false);
        if (labelling_)
            std::ranges::transform(state, least,
                                   [&context, &renaming = labelling_->canonicalRenaming(state)](Value value) {
                                       return renamed(context, value, renaming);
                                   });
        else
            writeLeastImage(context, state, least);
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
