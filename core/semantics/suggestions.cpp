#include "core/semantics/suggestions.h"

#include "core/semantics/builtin_modules.h"
#include "core/syntax/parser.h"

#include <algorithm>
#include <array>
#include <map>

namespace tlastep::semantics {

namespace {

constexpr std::array<std::string_view, 8> standardModules = {"Naturals", "Integers", "Sequences", "FiniteSets",
                                                             "TLC",      "Bags",     "Reals",     "RealTime"};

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

std::map<std::string, std::string_view, std::less<>> definingModules() {
    std::vector<std::string_view> modules(standardModules.begin(), standardModules.end());
    std::ranges::copy(builtinModuleNames(), std::back_inserter(modules));
    std::map<std::string, std::string_view, std::less<>> definedIn;
    for (const std::string_view module : modules) {
        const Source source("", std::string(builtinModuleText(module).value_or("")));
        Diagnostics ignored;
        for (const syntax::Syntax& tree : syntax::parseModules(source, ignored).modules) {
            for (const syntax::Syntax& unit : tree.children) {
                if (unit.kind == syntax::SyntaxKind::OperatorDefinition && !unit.local)
                    definedIn.try_emplace(unit.text, module);
            }
        }
    }
    return definedIn;
}

} // namespace

std::string suggestSpelling(std::string_view name, const std::vector<std::string_view>& known) {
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
    return best.empty() ? "" : "; did you mean " + std::string(best) + "?";
}

std::string suggestModule(std::string_view name) {
    static const auto definedIn = definingModules();
    const auto found = definedIn.find(name);
    if (found == definedIn.end())
        return "";
    return "; it is defined in the module " + std::string(found->second) + ", so add that to EXTENDS";
}

bool isStandardModule(std::string_view module) {
    return std::ranges::count(standardModules, module) > 0;
}

} // namespace tlastep::semantics
