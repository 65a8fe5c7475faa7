#include "core/syntax/tree.h"

#include "core/syntax/lexer.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace tlastep::syntax {
namespace {

// clang-format off
constexpr std::string_view kindNames[] = {
    "Module", "Extends", "Constants", "Variables", "Recursive", "Declaration", "Placeholder", "OperatorDefinition",
    "FunctionDefinition", "ModuleDefinition", "Instance", "Substitution", "Assumption", "Theorem", "AssumeProve",
    "Number", "Decimal", "String", "Name", "Operator", "Selection", "Selector", "Label", "Lambda", "Conjunction",
    "Disjunction", "Product", "If", "Case", "Let", "Bound", "Unbounded", "TuplePattern", "Forall", "Exists",
    "TemporalForall", "TemporalExists", "Choose", "Set", "SetFilter", "SetMap", "Tuple", "Function", "FunctionSet",
    "Application", "Record", "RecordSet", "Field", "Except", "Update", "Square", "Angle", "WeakFairness",
    "StrongFairness",
};
// clang-format on
static_assert(std::size(kindNames) == static_cast<std::size_t>(SyntaxKind::StrongFairness) + 1);

} // namespace

std::string printTree(const Syntax& tree) {
    // Past this depth the indentation stops growing, or a long chain would print in quadratic space.
    constexpr std::size_t deepestIndent = 200;
    std::string text;
    std::vector<std::pair<const Syntax*, std::size_t>> pending{{&tree, 0}};
    while (!pending.empty()) {
        const auto [node, depth] = pending.back();
        pending.pop_back();
        text.append(2 * std::min(depth, deepestIndent), ' ');
        text += kindNames[static_cast<std::size_t>(node->kind)];
        if (node->kind == SyntaxKind::String)
            text += ' ' + quoteString(node->text);
        else if (!node->text.empty())
            text += ' ' + node->text;
        text += node->local ? " (local)\n" : "\n";
        for (auto child = node->children.rbegin(); child != node->children.rend(); ++child)
            pending.emplace_back(&*child, depth + 1);
    }
    return text;
}

} // namespace tlastep::syntax
