#include "core/lesson/definitions.h"

#include <algorithm>

namespace tlastep::lesson {
namespace {

using syntax::Syntax;
using syntax::SyntaxKind;

void collectNames(const Syntax& tree, SyntaxKind kind, Names& names) {
    if (tree.kind == kind)
        names.insert(tree.text);
    for (const Syntax& child : tree.children)
        collectNames(child, kind, names);
}

bool isSameTree(const Syntax& one, const Syntax& other) {
    return one.kind == other.kind && one.text == other.text &&
           std::ranges::equal(one.children, other.children, isSameTree);
}

} // namespace

Definitions::Definitions(const semantics::ModuleFile& file) {
    Diagnostics none;
    parsed_ = syntax::parseModules(file.parsed(), none);
    if (parsed_.modules.empty())
        parsed_ = syntax::parseScratch(file.parsed(), none);
    for (const Syntax& unit : parsed_.modules.front().children) {
        if (unit.kind == SyntaxKind::Variables || unit.kind == SyntaxKind::Constants) {
            for (const Syntax& declaration : unit.children)
                byName_[declaration.text] = &declaration;
        } else if (unit.kind == SyntaxKind::OperatorDefinition || unit.kind == SyntaxKind::FunctionDefinition ||
                   unit.kind == SyntaxKind::ModuleDefinition) {
            byName_[unit.text] = &unit;
        }
    }
}

Names Definitions::reachedFrom(const Names& roots, const Names& boundary) const {
    Names reached;
    std::vector<std::string> open(roots.begin(), roots.end());
    while (!open.empty()) {
        const std::string name = std::move(open.back());
        open.pop_back();
        const auto found = byName_.find(name);
        if (found == byName_.end() || boundary.contains(name) || !reached.insert(name).second)
            continue;
        Names used;
        collectNames(*found->second, SyntaxKind::Name, used);
        collectNames(*found->second, SyntaxKind::Operator, used);
        open.insert(open.end(), used.begin(), used.end());
        // Those of a standard module too, since a copy could give `<=` a meaning of its own.
        collectNames(*found->second, SyntaxKind::Operator, used = {});
        std::ranges::copy_if(used, std::inserter(reached, reached.end()),
                             [&](const std::string& symbol) { return !byName_.contains(symbol); });
    }
    return reached;
}

std::string Definitions::firstChanged(const Names& names, const Definitions& other) const {
    for (const std::string& name : names) {
        const auto ours = byName_.find(name);
        const auto theirs = other.byName_.find(name);
        const bool isHere = ours != byName_.end();
        if (isHere != (theirs != other.byName_.end()) || (isHere && !isSameTree(*ours->second, *theirs->second)))
            return name;
    }
    return {};
}

Names namesIn(const std::string& formula) {
    const Source source("<lesson>", formula);
    Diagnostics none;
    Names names;
    if (const auto tree = syntax::parseExpression({&source, 0, static_cast<std::uint32_t>(formula.size())}, none))
        for (const SyntaxKind kind : {SyntaxKind::Name, SyntaxKind::Operator})
            collectNames(*tree, kind, names);
    return names;
}

} // namespace tlastep::lesson
