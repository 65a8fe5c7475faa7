#include "core/pluscal/comparison.h"

#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"

#include <algorithm>
#include <map>

namespace tlastep::pluscal {
namespace {

using syntax::Syntax;
using syntax::SyntaxKind;
using Trees = std::vector<const Syntax*>;

constexpr std::string_view moduleLine = "---- MODULE Translation ----\n";

Stretch stretchOf(Span span) {
    constexpr auto skipped = static_cast<std::uint32_t>(moduleLine.size());
    return {span.begin - skipped, span.end - skipped};
}

struct Units {
    explicit Units(std::string_view text) : source("", std::string(moduleLine).append(text) + "\n====\n") {
        Diagnostics ignored;
        file = syntax::parseModules(source, ignored);
        for (const Syntax& unit : file.modules.front().children) {
            if (unit.kind == SyntaxKind::OperatorDefinition || unit.kind == SyntaxKind::FunctionDefinition)
                definitions.push_back(byName.try_emplace(unit.text, &unit).first->second);
            if (unit.kind == SyntaxKind::Variables || unit.kind == SyntaxKind::Constants)
                for (const Syntax& declared : unit.children)
                    declarations.emplace(declared.text, &declared);
        }
    }

    const Syntax* find(const std::string& name) const {
        const auto found = byName.find(name);
        return found == byName.end() ? nullptr : found->second;
    }

    Source source;
    syntax::ParsedFile file;
    Trees definitions;
    std::map<std::string, const Syntax*> byName;
    std::map<std::string, const Syntax*> declarations;
};

bool isOperator(const Syntax& tree, std::string_view symbol) {
    return tree.kind == SyntaxKind::Operator && tree.text == symbol;
}

std::string_view junctionOf(const Syntax& tree) {
    if (tree.kind == SyntaxKind::Conjunction || isOperator(tree, "/\\"))
        return "/\\";
    return tree.kind == SyntaxKind::Disjunction || isOperator(tree, "\\/") ? "\\/" : "";
}

void addItems(const Syntax& tree, std::string_view junction, Trees& items) {
    if (junction.empty() || junctionOf(tree) != junction)
        return items.push_back(&tree);
    for (const Syntax& child : tree.children)
        addItems(child, junction, items);
}

/// The items of a junction however it is bracketed, and otherwise the children.
Trees partsOf(const Syntax& tree) {
    Trees parts;
    for (const Syntax& child : tree.children)
        addItems(child, junctionOf(tree), parts);
    return parts;
}

const Syntax& withoutLoneBullet(const Syntax& tree) {
    return !junctionOf(tree).empty() && tree.children.size() == 1 ? withoutLoneBullet(tree.children[0]) : tree;
}

std::string rootTextOf(const Syntax& tree) {
    return !junctionOf(tree).empty() ? std::string(junctionOf(tree))
           : tree.kind == SyntaxKind::Operator
               ? tree.text
               : std::to_string(static_cast<int>(tree.kind)) + syntax::quoteString(tree.text);
}

/// A text that two trees share when they differ only as the translators' versions do.
std::string essenceOf(const Syntax& whole) {
    const Syntax& tree = withoutLoneBullet(whole);
    // An edit above the algorithm moves its assertions.
    if (tree.kind == SyntaxKind::String && tree.text.starts_with("Failure of assertion at "))
        return "assertion";
    if (isOperator(tree, "=") && isOperator(tree.children[0], "'") && tree.children[1].kind == SyntaxKind::Name &&
        essenceOf(tree.children[0].children[0]) == essenceOf(tree.children[1]))
        return "(UNCHANGED " + essenceOf(tree.children[1]) + ")";
    const bool keeps = isOperator(tree, "UNCHANGED") && tree.children[0].kind == SyntaxKind::Tuple;
    std::vector<std::string> items;
    for (const Syntax* part : partsOf(keeps ? tree.children[0] : tree))
        items.push_back(essenceOf(*part));
    if (keeps)
        std::ranges::sort(items);
    std::string text = "(" + rootTextOf(tree);
    for (const std::string& item : items)
        text += ' ' + item;
    return text + ')';
}

/// Of two trees with one essence.
void pairUp(const Syntax& stored, const Syntax& given, std::vector<Counterpart>& pairs) {
    pairs.push_back({stretchOf(stored.span), stretchOf(given.span)});
    if (stored.textSpan.source && given.textSpan.source && stored.textSpan.end > stored.textSpan.begin)
        pairs.push_back({stretchOf(stored.textSpan), stretchOf(given.textSpan)});
    const auto width = [](const Syntax& child) { return junctionOf(child).empty() ? 0 : partsOf(child).size(); };
    if (rootTextOf(stored) == rootTextOf(given) && stored.children.size() == given.children.size() &&
        (junctionOf(stored).empty() || std::ranges::equal(stored.children, given.children, {}, width, width))) {
        for (std::size_t index = 0; index < stored.children.size(); ++index)
            pairUp(stored.children[index], given.children[index], pairs);
        return;
    }
    if (&withoutLoneBullet(stored) != &stored || &withoutLoneBullet(given) != &given)
        return pairUp(withoutLoneBullet(stored), withoutLoneBullet(given), pairs);
    const Trees left = partsOf(stored);
    const Trees right = partsOf(given);
    for (std::size_t index = 0;
         rootTextOf(stored) == rootTextOf(given) && left.size() == right.size() && index < left.size(); ++index)
        pairUp(*left[index], *right[index], pairs);
}

/// Adds the conjuncts, or larger parts, of `one` that `other` lacks.
void findOwnParts(const Syntax& one, const Syntax& other, Trees& own) {
    const Syntax& left = withoutLoneBullet(one);
    const Syntax& right = withoutLoneBullet(other);
    const bool isJunction = !junctionOf(left).empty();
    const bool holdsStatements = left.kind == SyntaxKind::OperatorDefinition || left.kind == SyntaxKind::If ||
                                 left.kind == SyntaxKind::Exists || left.kind == SyntaxKind::Let;
    if (rootTextOf(left) != rootTextOf(right) || !(isJunction || holdsStatements))
        return own.push_back(&left);
    const auto without = [](Trees parts, const Trees& others) {
        std::vector<std::string> known(others.size());
        std::ranges::transform(others, known.begin(), [](const Syntax* part) { return essenceOf(*part); });
        std::erase_if(parts, [&](const Syntax* part) { return std::ranges::count(known, essenceOf(*part)) > 0; });
        return parts;
    };
    const Trees onlyLeft = without(partsOf(left), partsOf(right));
    const Trees onlyRight = without(partsOf(right), partsOf(left));
    for (std::size_t index = 0; index < onlyLeft.size(); ++index)
        onlyLeft.size() == onlyRight.size() ? findOwnParts(*onlyLeft[index], *onlyRight[index], own)
                                            : own.push_back(onlyLeft[index]);
}

Difference::Side sideOf(const Syntax* definition, const Syntax* other) {
    if (!definition)
        return {};
    Trees own{definition};
    if (other) {
        own.clear();
        findOwnParts(*definition, *other, own);
    }
    Difference::Side side{std::string(definition->span.text())};
    for (const Syntax* part : own)
        side.parts.emplace_back(part->span.begin - definition->span.begin, part->span.end - definition->span.begin);
    return side;
}

} // namespace

Comparison compareTranslations(std::string_view storedText, std::string_view givenText) {
    const Units stored(storedText);
    const Units given(givenText);
    // Older translators wrote `Terminating` into `Next`.
    const bool isOlder = given.find("Terminating") && !stored.find("Terminating");
    const auto matters = [&](const std::string& name) {
        return name != "vars" && name != "Termination" && !(isOlder && (name == "Next" || name == "Terminating"));
    };
    Comparison comparison;
    for (const Syntax* ours : given.definitions) {
        const Syntax* theirs = stored.find(ours->text);
        if (theirs && essenceOf(*theirs) == essenceOf(*ours))
            pairUp(*theirs, *ours, comparison.counterparts);
        else if (matters(ours->text))
            comparison.differences.push_back({ours->text, sideOf(theirs, ours), sideOf(ours, theirs)});
        else if (theirs)
            comparison.counterparts.push_back({stretchOf(theirs->span), stretchOf(ours->span)});
    }
    for (const Syntax* theirs : stored.definitions)
        if (!given.find(theirs->text) && matters(theirs->text))
            comparison.additions.push_back({theirs->text, sideOf(theirs, nullptr)});
    for (const auto& [name, theirs] : stored.declarations)
        if (const auto ours = given.declarations.find(name); ours != given.declarations.end())
            pairUp(*theirs, *ours->second, comparison.counterparts);
    return comparison;
}

} // namespace tlastep::pluscal
