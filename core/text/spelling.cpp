#include "core/text/spelling.h"

#include <algorithm>
#include <cctype>

namespace tlastep::text {
namespace {

/// Insertions, deletions, changes and swaps of neighbours; a change of case is free.
std::size_t editDistance(std::string_view left, std::string_view right) {
    const auto same = [&](std::size_t row, std::size_t column) {
        return std::tolower(static_cast<unsigned char>(left[row - 1])) ==
               std::tolower(static_cast<unsigned char>(right[column - 1]));
    };
    std::vector<std::vector<std::size_t>> cost(left.size() + 1, std::vector<std::size_t>(right.size() + 1));
    for (std::size_t row = 0; row <= left.size(); ++row) {
        for (std::size_t column = 0; column <= right.size(); ++column) {
            std::size_t& best = cost[row][column];
            if (row == 0 || column == 0) {
                best = row + column;
                continue;
            }
            best = std::min({cost[row - 1][column] + 1, cost[row][column - 1] + 1,
                             cost[row - 1][column - 1] + (same(row, column) ? 0 : 1)});
            if (row > 1 && column > 1 && same(row, column - 1) && same(row - 1, column))
                best = std::min(best, cost[row - 2][column - 2] + 1);
        }
    }
    return cost.back().back();
}

} // namespace

std::string_view likeliestMeant(std::string_view name, const std::vector<std::string_view>& known) {
    constexpr std::size_t longestName = 64;
    std::string_view best;
    std::size_t bestDistance = std::min<std::size_t>(name.size() / 3, 3) + 1;
    for (const std::string_view candidate : known) {
        if (name.size() > longestName || candidate.size() > name.size() + bestDistance)
            continue;
        if (const std::size_t distance = editDistance(name, candidate); distance < bestDistance) {
            best = candidate;
            bestDistance = distance;
        }
    }
    return best;
}

} // namespace tlastep::text
