#include "core/explore/route_fit.h"

#include <algorithm>

namespace tlastep::explore {

namespace {

template <class Item>
bool has(const std::vector<Item>& items, const Item& item) {
    return std::ranges::find(items, item) != items.end();
}

Fit fitOfNames(const Route& taken, const Route& offered) {
    // Which of the definitions on the way gives the name can change with an edit elsewhere.
    if (taken.name == offered.name || (has(offered.definitions, taken.name) && has(taken.definitions, offered.name)))
        return Fit::Yes;
    return taken.body == offered.body ? Fit::IfSameState : Fit::No;
}

/// Drops the choices that both have by name, and returns whether their values agree.
bool dropCommon(std::vector<Choice>& taken, std::vector<Choice>& offered) {
    for (auto old = taken.begin(); old != taken.end();) {
        const auto same = std::ranges::find(offered, old->name, &Choice::name);
        if (same == offered.end()) {
            ++old;
            continue;
        }
        if (same->value != old->value)
            return false;
        offered.erase(same);
        old = taken.erase(old);
    }
    return true;
}

bool hasValuesOf(const std::vector<Choice>& all, const std::vector<Choice>& some) {
    auto next = some.begin();
    for (const Choice& choice : all)
        next += next != some.end() && next->value == choice.value ? 1 : 0;
    return next == some.end();
}

std::vector<Choice> ownValues(const Route& route) {
    std::vector<Choice> values = route.arguments;
    values.insert(values.end(), route.choices.begin(), route.choices.end());
    return values;
}

Fit fitOfValues(const Route& taken, const Route& offered, bool isComplete) {
    std::vector<Choice> oldOuter = taken.outerChoices;
    std::vector<Choice> newOuter = offered.outerChoices;
    std::vector<Choice> old = ownValues(taken);
    std::vector<Choice> now = ownValues(offered);
    if (!dropCommon(oldOuter, newOuter) || !dropCommon(old, now))
        return Fit::No;
    // What is left has been renamed, added or removed.
    if (hasValuesOf(now, old))
        return Fit::Yes;
    return !isComplete || hasValuesOf(old, now) ? Fit::IfSameState : Fit::No;
}

std::size_t overlap(const Fork& one, const Fork& other) {
    return static_cast<std::size_t>(
        std::ranges::count_if(one.branches, [&](std::uint32_t branch) { return has(other.branches, branch); }));
}

/// Where the disjunct that is taken stands, in a run of those that the other fork does not have.
struct Gap {
    /// The disjunct before the run, which both have.
    std::optional<std::uint32_t> after;
    std::size_t size = 0;
    std::size_t offset = 0;
};

Gap gapAround(const Fork& fork, const Fork& other) {
    std::size_t begin = fork.taken;
    std::size_t end = fork.taken;
    while (begin > 0 && !has(other.branches, fork.branches[begin - 1]))
        --begin;
    while (end < fork.branches.size() && !has(other.branches, fork.branches[end]))
        ++end;
    return {begin > 0 ? std::optional(fork.branches[begin - 1]) : std::nullopt, end - begin, fork.taken - begin};
}

Fit fitOfFork(const Fork& taken, const Fork& offered) {
    const std::uint32_t old = taken.branches[taken.taken];
    const std::uint32_t now = offered.branches[offered.taken];
    if (old == now)
        return Fit::Yes;
    if (has(offered.branches, old) || has(taken.branches, now))
        return Fit::No;
    // One that was edited is where it was. One that is new elsewhere is another.
    const Gap oldGap = gapAround(taken, offered);
    const Gap newGap = gapAround(offered, taken);
    if (oldGap.after != newGap.after || oldGap.size != newGap.size)
        return Fit::IfSameState;
    return oldGap.offset == newGap.offset ? Fit::Yes : Fit::No;
}

Fit fitOfForks(const Route& taken, const Route& offered) {
    std::vector<Fork> rest = offered.forks;
    Fit fit = Fit::Yes;
    for (const Fork& old : taken.forks) {
        const auto kinship = [&](const Fork& fork) {
            return std::tuple(fork.branches[fork.taken] == old.branches[old.taken], overlap(old, fork),
                              fork.branches.size() == old.branches.size());
        };
        const auto same = std::ranges::max_element(rest, {}, kinship);
        if (same == rest.end() || (overlap(old, *same) == 0 && same->branches.size() != old.branches.size())) {
            fit = std::min(fit, Fit::IfSameState);
            continue;
        }
        fit = std::min(fit, fitOfFork(old, *same));
        rest.erase(same);
    }
    for (const Fork& added : rest) {
        // The whole of the old body may have become one disjunct.
        const bool hasBody = has(added.branches, taken.body);
        fit = std::min(fit, !hasBody                                    ? Fit::IfSameState
                            : added.branches[added.taken] == taken.body ? Fit::Yes
                                                                        : Fit::No);
    }
    return fit;
}

} // namespace

Fit fitOf(const Route& taken, const Route& offered) {
    const Fit name = fitOfNames(taken, offered);
    return name == Fit::No ? name : std::min({name, fitOfValues(taken, offered, true), fitOfForks(taken, offered)});
}

bool mayBeginWith(const Route& taken, const Route& heading) {
    // The call that will give the name may be still to come, and then the heading's values are another definition's.
    const auto own = std::ranges::find(heading.definitions, heading.name);
    const bool isNamedLater = heading.name != taken.name &&
                              std::find(own, heading.definitions.end(), taken.name) != heading.definitions.end();
    return (isNamedLater || (fitOfNames(taken, heading) != Fit::No && fitOfValues(taken, heading, false) != Fit::No)) &&
           std::ranges::all_of(heading.forks, [&](const Fork& fork) { return mayTake(taken, fork); });
}

bool mayChoose(const Route& taken, const Choice& choice) {
    return std::ranges::count(taken.choices, choice.name, &Choice::name) == 0 || has(taken.choices, choice) ||
           has(taken.outerChoices, choice) || std::ranges::count(taken.arguments, choice.value, &Choice::value) > 0;
}

bool mayTake(const Route& taken, const Fork& fork) {
    const std::uint32_t branch = fork.branches[fork.taken];
    return std::ranges::any_of(taken.forks, [&](const Fork& old) { return old.branches[old.taken] == branch; }) ||
           std::ranges::none_of(taken.forks, [&](const Fork& old) { return has(old.branches, branch); });
}

} // namespace tlastep::explore
