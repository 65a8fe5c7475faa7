#include "core/check/growth.h"

#include "core/platform/phrase.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace tlastep::check {
namespace {

enum class Drift { Up, Down };

/// Up: the number of its parts, and its numbers above zero. Down: how far its numbers are below zero.
double bulkOf(Value whole, Drift drift) {
    constexpr std::size_t mostParts = 100'000;
    double bulk = 0;
    std::vector<Value> parts{whole};
    for (std::size_t index = 0; index < parts.size() && index < mostParts; ++index) {
        const Value part = parts[index];
        if (part.isSmallInteger() || part.is(Shape::WideInteger))
            bulk += std::max(0.0, static_cast<double>(part.asInteger()) * (drift == Drift::Up ? 1 : -1));
        else if (part.is(Shape::Set) || part.is(Shape::Tuple) || part.is(Shape::Function))
            parts.insert(parts.end(), part.items().begin(), part.items().end());
    }
    return bulk + (drift == Drift::Up ? static_cast<double>(parts.size()) : 0);
}

std::size_t firstAtLevel(const Search& search, std::size_t level) {
    std::size_t low = 0;
    for (std::size_t high = search.size(); low < high;) {
        if (const std::size_t middle = low + (high - low) / 2; search.levelOf(middle) < level)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/// Of each variable, in some of the states of the levels from `first` to before `end`.
std::vector<double> largestBulks(const Search& search, std::size_t first, std::size_t end, std::size_t variables,
                                 Drift drift) {
    constexpr std::size_t samples = 200;
    const std::size_t begin = firstAtLevel(search, first);
    const std::size_t count = firstAtLevel(search, end) - begin;
    std::vector<double> largest(variables);
    for (std::size_t offset = 0; offset < count; offset += count / samples + 1) {
        const State state = search.state(static_cast<StateNumber>(begin + offset));
        for (std::size_t slot = 0; slot < variables; ++slot)
            largest[slot] = std::max(largest[slot], bulkOf(state[slot], drift));
    }
    return largest;
}

std::vector<std::string> drifting(const Search& search, const std::vector<std::string>& variables, Drift drift) {
    constexpr std::size_t bands = 4;
    constexpr std::size_t leastLevelsInBand = 3;
    const std::size_t levels = search.size() == 0 ? 0 : (search.levelOf(search.size() - 1) - search.levelOf(0)) / bands;
    if (levels < leastLevelsInBand)
        return {};
    std::vector<std::vector<double>> bulks;
    for (std::size_t band = 0, first = search.levelOf(0); band < bands; ++band, first += levels)
        bulks.push_back(largestBulks(search, first, first + levels, variables.size(), drift));
    std::vector<std::string> growing;
    for (std::size_t slot = 0; slot < variables.size(); ++slot) {
        const auto staysBehind = [slot](const auto& earlier, const auto& later) {
            return later[slot] <= earlier[slot];
        };
        if (std::ranges::adjacent_find(bulks, staysBehind) == bulks.end())
            growing.push_back(variables[slot]);
    }
    return growing;
}

} // namespace

std::string adviceOnGrowth(const Search& search, const std::vector<std::string>& variables) {
    const std::vector<std::string> growing = drifting(search, variables, Drift::Up);
    if (growing.empty()) {
        const std::vector<std::string> falling = drifting(search, variables, Drift::Down);
        return falling.empty() ? std::string()
                               : phrase("A guess: {} falls below zero without limit, and then the search never ends. "
                                        "Give the action that "
                                        "makes it smaller a guard that always sets a limit.",
                                        falling.front());
    }
    return plural(growing.size(),
                  "A guess: {} grows without limit, and then the search never ends. Give the action that makes it "
                  "larger a guard that sets a limit, or give the model a state constraint.",
                  "A guess: {} grow without limit, and then the search never ends. Give each action that makes them "
                  "larger a guard that sets a limit, or give the model a state constraint.",
                  fmt::format("{}", fmt::join(growing, ", ")));
}

} // namespace tlastep::check
