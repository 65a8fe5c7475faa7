#include "core/explore/diff.h"

#include "core/explore/summary.h"
#include "core/platform/phrase.h"
#include "core/value/order.h"
#include "core/value/print.h"

#include <algorithm>
#include <unordered_map>

namespace tlastep::explore {
namespace {

/// Below this depth a value is shown as replaced whole, which keeps the recursion fit for any thread's stack.
constexpr std::size_t deepestPath = 64;

std::vector<Part> alignByKey(Value before, Value now, bool changedOnly) {
    std::unordered_map<std::uint64_t, Value> unmatched;
    if (before != now)
        for (std::size_t index = 0; index < before.size(); ++index)
            unmatched.emplace(keyOf(before, index).word(), before.items()[index]);

    std::vector<Part> parts;
    for (std::size_t index = 0; index < now.size(); ++index) {
        Part part{.key = keyOf(now, index), .now = now.items()[index]};
        if (before == now)
            part.before = part.now;
        else if (const auto match = unmatched.extract(part.key.word()))
            part.before = match.mapped();
        if (!changedOnly || part.changed())
            parts.push_back(part);
    }
    for (const auto& [key, value] : unmatched)
        parts.push_back({.key = Value::fromWord(key), .before = value});

    const auto inOrder = [](const Part& left, const Part& right) {
        return value::compareForDisplay(left.key, right.key) < 0;
    };
    if (!std::is_sorted(parts.begin(), parts.end(), inOrder))
        std::sort(parts.begin(), parts.end(), inOrder);
    return parts;
}

/// A queue that lost its head and gained a tail, where going by position would show more than those two changes.
bool isShifted(std::span<const Value> before, std::span<const Value> now) {
    if (before.size() != now.size() || now.size() < 3 || !std::equal(before.begin() + 1, before.end(), now.begin()))
        return false;
    std::size_t differences = 0;
    for (std::size_t index = 0; index < now.size(); ++index)
        differences += before[index] != now[index] ? 1 : 0;
    return differences > 2;
}

std::vector<Part> alignSequences(std::span<const Value> before, std::span<const Value> now, bool changedOnly) {
    std::vector<Part> parts;
    const auto add = [&](std::size_t index, Value old, Value current) {
        if (!changedOnly || old != current)
            parts.push_back({Value::small(static_cast<std::int64_t>(index) + 1), old, current});
    };
    if (isShifted(before, now)) {
        add(0, before.front(), {});
        for (std::size_t index = 0; index < now.size(); ++index)
            add(index, index + 1 < now.size() ? now[index] : Value(), now[index]);
        return parts;
    }

    const std::size_t shorter = std::min(before.size(), now.size());
    std::size_t prefix = 0;
    while (prefix < shorter && before[prefix] == now[prefix])
        ++prefix;
    std::size_t suffix = 0;
    while (prefix + suffix < shorter && before[before.size() - 1 - suffix] == now[now.size() - 1 - suffix])
        ++suffix;

    const std::size_t paired = shorter - suffix;
    for (std::size_t index = 0; index < paired; ++index)
        add(index, before[index], now[index]);
    for (std::size_t index = paired; index < before.size() - suffix; ++index)
        add(index, before[index], {});
    for (std::size_t index = paired; index < now.size(); ++index)
        add(index, index < now.size() - suffix ? Value() : now[index], now[index]);
    return parts;
}

std::vector<Part> align(Value before, Value now, bool changedOnly) {
    if (before.isSequence() && now.isSequence())
        return alignSequences(before.items(), now.items(), changedOnly);
    return alignByKey(before, now, changedOnly);
}

void collect(const Change& whole, std::size_t limit, std::vector<Change>& changes) {
    if (whole.before == whole.now || changes.size() >= limit)
        return;
    if (!areAlike(whole.before, whole.now) || whole.keys.size() >= deepestPath) {
        changes.push_back(whole);
        changes.back().kind = !whole.before ? Change::Kind::Added
                              : !whole.now  ? Change::Kind::Removed
                                            : Change::Kind::Replaced;
        return;
    }
    const bool sequences = whole.before.isSequence() && whole.now.isSequence();
    for (const Part& part : align(whole.before, whole.now, true)) {
        if (changes.size() >= limit)
            return;
        Change inner{.path = whole.path,
                     .shortPath = whole.shortPath,
                     .keys = whole.keys,
                     .before = part.before,
                     .now = part.now};
        inner.keys.push_back(part.key);
        const bool appended = sequences && !part.before &&
                              (part.key.asSmall() > std::ssize(whole.before.items()) ||
                               part.key.asSmall() == std::ssize(whole.now.items()));
        if (appended) {
            inner.kind = Change::Kind::Appended;
            changes.push_back(std::move(inner));
            continue;
        }
        if (!whole.now.is(Shape::Set) && !(sequences && !part.now)) {
            inner.path += pathStep(part.now ? whole.now : whole.before, part.key);
            inner.shortPath += shortPath(part.now ? whole.now : whole.before, {&part.key, 1});
        }
        collect(inner, limit, changes);
    }
}

void collectDifferences(const Change& whole, std::size_t limit, std::vector<Change>& differences) {
    const auto isShortSequence = [](Value value) {
        return value.isSequence() && value::toText(value, longestWholeValue + 1).size() <= longestWholeValue;
    };
    if (whole.before == whole.now || differences.size() >= limit)
        return;
    if (!areAlike(whole.before, whole.now) || whole.keys.size() >= deepestPath ||
        (whole.before.size() != whole.now.size() && isShortSequence(whole.before) && isShortSequence(whole.now)))
        return differences.push_back(whole);
    for (const Part& part : alignByKey(whole.before, whole.now, true)) {
        Change inner = whole;
        inner.keys.push_back(part.key);
        inner.before = part.before;
        inner.now = part.now;
        if (whole.now.is(Shape::Set)) {
            inner.kind = part.now ? Change::Kind::Added : Change::Kind::Removed;
        } else {
            inner.path += pathStep(part.now ? whole.now : whole.before, part.key);
            inner.shortPath += shortPath(part.now ? whole.now : whole.before, {&part.key, 1});
        }
        collectDifferences(inner, limit, differences);
    }
}

void collectPlaces(StatePlace& place, Value before, Value now, std::vector<StatePlace>& places) {
    if (!areAlike(before, now) || place.keys.size() >= deepestPath)
        return places.push_back(place);
    bool changesDomain = false;
    for (const Part& part : align(before, now, true)) {
        changesDomain = changesDomain || !part.before || !part.now;
        place.keys.push_back(part.key);
        collectPlaces(place, part.before, part.now, places);
        place.keys.pop_back();
    }
    if (changesDomain && !now.is(Shape::Set))
        places.push_back({place.variable, place.keys, true});
}

} // namespace

bool isCollection(Value value) {
    return value && (value.is(Shape::Set) || value.is(Shape::Tuple) || value.is(Shape::Function));
}

bool areAlike(Value before, Value now) {
    return isCollection(before) && isCollection(now) && before.is(Shape::Set) == now.is(Shape::Set);
}

std::vector<Part> alignParts(Value before, Value now) {
    return align(before, now, false);
}

std::string pathStep(Value function, Value key) {
    if (key.isString() && function.isRecord())
        return "." + std::string(key.text());
    return "[" + value::toText(key, 200) + "]";
}

Value partAt(Value value, std::span<const Value> keys) {
    for (const Value key : keys) {
        if (!isCollection(value))
            return {};
        std::size_t index = 0;
        while (index < value.size() && keyOf(value, index) != key)
            ++index;
        value = index < value.size() ? value.items()[index] : Value();
    }
    return value;
}

std::vector<Change> changesBetween(const std::string& name, Value before, Value now, std::size_t limit) {
    std::vector<Change> changes;
    collect({.path = name, .shortPath = name, .before = before, .now = now}, limit, changes);
    return changes;
}

std::vector<Change> changesBetween(const std::vector<std::string>& variables, const State& before, const State& now,
                                   std::size_t limit) {
    std::vector<Change> changes;
    for (std::size_t index = 0; index < variables.size(); ++index)
        if (before[index] != now[index])
            collect(
                {.path = variables[index], .shortPath = variables[index], .before = before[index], .now = now[index]},
                limit, changes);
    return changes;
}

std::vector<Change> differencesBetween(const std::vector<std::string>& variables, const State& one, const State& other,
                                       std::size_t limit) {
    std::vector<Change> differences;
    for (std::size_t index = 0; index < variables.size(); ++index)
        collectDifferences(
            {.path = variables[index], .shortPath = variables[index], .before = one[index], .now = other[index]}, limit,
            differences);
    return differences;
}

std::vector<StatePlace> placesWritten(const State& before, const State& now) {
    std::vector<StatePlace> places;
    for (StatePlace place; place.variable < now.size(); ++place.variable)
        if (const Value old = before.empty() ? Value() : before[place.variable]; old != now[place.variable])
            collectPlaces(place, old, now[place.variable], places);
    return places;
}

void useNamesOf(const Route& route, std::vector<Change>& changes) {
    const auto nameOf = [&](Value value) {
        const std::string text = isCollection(value) ? value::toText(value) : "";
        const auto chosen = std::ranges::find(route.choices, text, &Choice::value);
        return text.size() > longestWholeValue && chosen != route.choices.end() ? chosen->name : "";
    };
    for (Change& change : route.choices.empty() ? std::span<Change>() : changes) {
        for (const Value key : change.keys) {
            const std::string name = nameOf(key);
            const std::string summary = name.empty() ? "" : "[" + summaryOf(key) + "]";
            if (const std::size_t at = change.shortPath.find(summary); !name.empty() && at != std::string::npos)
                change.shortPath.replace(at, summary.size(), "[" + name + "]");
        }
        if (change.kind != Change::Kind::Replaced)
            change.elementName = nameOf(change.now ? change.now : change.before);
    }
}

std::string changeText(const Change& change, std::size_t valueLength) {
    const std::string start = change.shortPath.empty() ? "" : change.shortPath + ": ";
    switch (change.kind) {
    case Change::Kind::Added:
        return start + "+ " + summaryOf(change.now, valueLength);
    case Change::Kind::Appended:
        return phrase("{}append {}", start, summaryOf(change.now, valueLength));
    case Change::Kind::Removed:
        return start + "− " + summaryOf(change.before, valueLength);
    case Change::Kind::Replaced:
        break;
    }
    return start + summaryOf(change.before, valueLength) + " → " + summaryOf(change.now, valueLength);
}

} // namespace tlastep::explore
