#include "core/semantics/unknown_names.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/slips.h"

#include <algorithm>

namespace tlastep::semantics {
namespace {

/// The first node under `root` that has a child which fits.
template <class Fits>
const syntax::Syntax* parentWhere(const syntax::Syntax* root, Fits fits) {
    std::vector<const syntax::Syntax*> pending(root ? 1 : 0, root);
    while (!pending.empty()) {
        const syntax::Syntax* parent = pending.back();
        pending.pop_back();
        for (const syntax::Syntax& child : parent->children) {
            if (fits(*parent, child))
                return parent;
            pending.push_back(&child);
        }
    }
    return nullptr;
}

std::string moveBelowAlgorithm(const syntax::Syntax& use) {
    const Source* file = use.span.written().source;
    return file && file->text().find("END TRANSLATION") != std::string::npos
               ? phrase("Move this definition below the line END TRANSLATION.")
               : phrase("Move this definition below the `*)` that ends the algorithm's comment.");
}

std::optional<Explanation> explainInAlgorithm(const syntax::Syntax& use, const pluscal::Outline& outline) {
    for (const pluscal::Outline::Part& part : outline.parts) {
        const auto own = std::ranges::find(part.variables, use.text, &pluscal::Outline::Named::written);
        if (own != part.variables.end())
            return Explanation{
                phrase("; it is a variable of {}, and `define` sees only the global ones", part.written),
                moveBelowAlgorithm(use) +
                    (part.takesSelf ? ' ' + phrase("There each process p has its own, {}[p].", own->translated) : "")};
    }
    if (std::string mend = mendForProcessName(use.text, use.span); !mend.empty())
        return Explanation{phrase("; it names a process's code, and is not a value"), std::move(mend)};
    if (std::ranges::count(outline.labels, use.text, &pluscal::Outline::Named::written) > 0)
        return Explanation{phrase("; it is a label"),
                           phrase("`pc` holds a label as a string: write \"{}\".", use.text)};
    return {};
}

std::string mendForForeignName(const std::string& name, bool hasAlgorithm) {
    const auto is = [&](std::initializer_list<std::string_view> names) { return std::ranges::count(names, name) > 0; };
    if (is({"None", "null", "nil", "NULL"}))
        return phrase("TLA+ has no value for nothing. Use a string such as \"none\", or declare `CONSTANT {}`.", name);
    if (name == "range")
        return phrase("The numbers from 1 to n are written 1..n.");
    if (is({"len", "length", "size", "count", "card", "Length", "Size", "Count", "Card", "SizeOf"}))
        return phrase("Len(s) of the module Sequences measures a sequence, and Cardinality(S) of FiniteSets a set.");
    if (is({"max", "min", "abs"}))
        return phrase("Define it above its first use, as in `max(a, b) == IF a > b THEN a ELSE b`.");
    if (name == "**")
        return phrase("A power is written x ^ 2.");
    if (name == "...")
        return phrase("A range has two dots, as in 1..3.");
    if (name == "//")
        return phrase("Integers are divided with `\\div`, and a comment begins with `\\*`.");
    if (name == "vars" && !hasAlgorithm)
        return phrase("Define it above as the tuple of all the variables, as in `vars == <<x, y>>`.");
    if (is({"self", "this"}) && hasAlgorithm)
        return phrase("`self` is a process's own identifier, and is known only inside a `process`.");
    return syntax::mendForUnknown(name);
}

} // namespace

std::optional<Explanation> explainUnknown(const syntax::Syntax& use, const syntax::Syntax* module) {
    using syntax::SyntaxKind;
    const pluscal::SourceMap* map = pluscal::mapOf(use.span.source);
    if (use.kind != SyntaxKind::Name || !use.children.empty())
        return {};
    if (auto explanation = map ? explainInAlgorithm(use, map->outline()) : std::nullopt)
        return explanation;
    const auto holderOf = [&](SyntaxKind kind, std::optional<SyntaxKind> holder = {}) {
        return parentWhere(module, [&](const syntax::Syntax& parent, const syntax::Syntax& child) {
            return child.kind == kind && child.text == use.text && holder.value_or(parent.kind) == parent.kind;
        });
    };
    for (const SyntaxKind kind : {SyntaxKind::Variables, SyntaxKind::Constants}) {
        const syntax::Syntax* list = holderOf(SyntaxKind::Declaration, kind);
        if (!list || list->span.begin < use.span.begin)
            continue;
        if (map && kind == SyntaxKind::Variables)
            return Explanation{phrase("; it is a variable of the algorithm below"), moveBelowAlgorithm(use)};
        return Explanation{phrase("; it is declared only on line {}", list->span.place().line),
                           phrase("Move that declaration above this line.")};
    }
    const auto definesIt = [&](const syntax::Syntax& unit) { return unit.text == use.text; };
    if (holderOf(SyntaxKind::String) && std::ranges::none_of(module->children, definesIt))
        return Explanation{phrase("; did you mean the string \"{}\"?", use.text),
                           phrase("A string needs its quotes. A field is read as r.{0} or r[\"{0}\"].", use.text)};
    return {};
}

std::string mendForProcessName(std::string_view name, Span use) {
    const pluscal::SourceMap* map = pluscal::mapOf(use.source);
    if (!map)
        return {};
    for (const pluscal::Outline::Part& part : map->outline().parts) {
        if (part.written != name || part.identity.empty())
            continue;
        const std::string identity = part.identity.substr(0, part.identity.find_last_not_of(" \n") + 1);
        return part.kind == pluscal::Outline::Part::Kind::ProcessSet
                   ? phrase("The processes of {0} are known as `{1}`. Write one of them, or speak of them all with "
                            "`\\A p \\in {1} : …`.",
                            name, identity)
                   : phrase("Write what identifies the process, `{}`.", identity);
    }
    return {};
}

std::string mendForEarlyUse(const syntax::Syntax& use, const syntax::Syntax& definition) {
    if (!pluscal::mapOf(use.span.source))
        return {};
    if (definition.textSpan.written().text() != use.text)
        return moveBelowAlgorithm(use);
    return phrase("An algorithm sees only the definitions above its comment, and those in its `define` block.");
}

std::string mendForUndeclared(const syntax::Syntax& use, const syntax::Syntax* module, bool seemsMisspelt) {
    if (std::string mend = mendForForeignName(use.text, pluscal::mapOf(use.span.source) != nullptr); !mend.empty())
        return mend;
    if (use.kind != syntax::SyntaxKind::Name || !use.children.empty())
        return {};
    const syntax::Syntax* parent =
        parentWhere(module, [&](const syntax::Syntax&, const syntax::Syntax& child) { return &child == &use; });
    if (!parent || (seemsMisspelt && parent->kind != syntax::SyntaxKind::Set))
        return {};
    if (parent->text == "'" || parent->text == "UNCHANGED")
        return phrase("Declare it above with `VARIABLE {}`.", use.text);
    const bool isKey = parent->kind == syntax::SyntaxKind::Application && &parent->children.front() != &use;
    std::string asValue =
        phrase("For a string, write \"{0}\". For a value of the model, declare `CONSTANT {0}` above, and set "
               "{0} = {0} in the model.",
               use.text);
    if (const syntax::Syntax& function = parent->children.front(); isKey && function.kind == syntax::SyntaxKind::Name)
        return phrase("To say it of every key, write `\\A k \\in DOMAIN {0} : … {0}[k] …`; with `\\E`, of some key.",
                      function.text) +
               ' ' + asValue;
    if (isKey || parent->kind == syntax::SyntaxKind::Set)
        return asValue;
    if (parent->kind == syntax::SyntaxKind::Name)
        return phrase("To let {0} be any member of a set S, write `\\E {0} \\in S :` before this. Otherwise define or "
                      "declare it above.",
                      use.text) +
               ' ' + asValue;
    return phrase("Define it above, or declare it as a variable or a CONSTANT; a value of the model needs that too. "
                  "For a string, write \"{}\".",
                  use.text);
}

} // namespace tlastep::semantics
