#include "core/semantics/suggestions.h"

#include "core/platform/phrase.h"
#include "core/semantics/builtin_modules.h"
#include "core/syntax/parser.h"
#include "core/text/spelling.h"

#include <algorithm>
#include <array>
#include <map>

namespace tlastep::semantics {

namespace {

constexpr std::array<std::string_view, 8> standardModules = {"Naturals", "Integers", "Sequences", "FiniteSets",
                                                             "TLC",      "Bags",     "Reals",     "RealTime"};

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
    const std::string_view best = text::likeliestMeant(name, known);
    return best.empty() ? "" : phrase("; did you mean {}?", best);
}

std::string suggestModule(std::string_view name) {
    static const auto definedIn = definingModules();
    const auto found = definedIn.find(name);
    if (found == definedIn.end())
        return "";
    return phrase("; it is defined in the module {}, so add that to EXTENDS", found->second);
}

bool isStandardModule(std::string_view module) {
    return std::ranges::count(standardModules, module) > 0;
}

} // namespace tlastep::semantics
