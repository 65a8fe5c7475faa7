#include "core/pluscal/stored.h"

#include "core/pluscal/parser.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

using syntax::Syntax;
using syntax::SyntaxKind;
constexpr std::size_t nowhere = std::string::npos;

/// The offset of the marker's words, in a line that is all a `\*` comment.
std::size_t findMarker(const std::string& text, std::string_view words, std::size_t from) {
    for (std::size_t at = text.find(words, from); at != nowhere; at = text.find(words, at + 1)) {
        const std::size_t line = text.rfind('\n', at) + 1;
        const std::string_view before = std::string_view(text).substr(line, at - line);
        if (before.find_first_not_of(" \t\\*") == nowhere && before.find("\\*") != nowhere)
            return at;
    }
    return nowhere;
}

std::size_t nextLine(const std::string& text, std::size_t offset) {
    const std::size_t end = text.find('\n', offset);
    return end == nowhere ? text.size() : end + 1;
}

struct Markers {
    /// After the words of the first, after its line, and at the line of the second.
    std::size_t afterWords = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
};

std::optional<Markers> markersOf(Span algorithm) {
    constexpr std::string_view opening = "BEGIN TRANSLATION";
    const std::string& text = algorithm.source->text();
    const std::size_t first = findMarker(text, opening, 0);
    if (first == nowhere)
        return {};
    const std::size_t second = findMarker(text, "END TRANSLATION", nextLine(text, first));
    const Span place{algorithm.source, static_cast<std::uint32_t>(first),
                     static_cast<std::uint32_t>(first + opening.size())};
    if (second == nowhere)
        throw Failure(place, Fault::Spec, "this translation has no end", "Put a line `\\* END TRANSLATION` after it.");
    if (first < algorithm.end && second > algorithm.begin)
        throw Failure(place, Fault::Spec, "the algorithm is between the markers of its translation",
                      "Move it above them.");
    return Markers{place.end, nextLine(text, first), text.rfind('\n', second) + 1};
}

std::string storedText(Span algorithm) {
    const std::optional<Markers> markers = markersOf(algorithm);
    return markers ? algorithm.source->text().substr(markers->begin, markers->end - markers->begin) : "";
}

/// The end of the comment of the module that holds the algorithm.
std::size_t endOfComment(Span algorithm) {
    const std::string& text = algorithm.source->text();
    syntax::Lexer lexer(text, std::min(syntax::findModuleHeader(text), text.size()));
    syntax::Token token = lexer.next();
    while (token.end < algorithm.end && token.kind != syntax::TokenKind::End &&
           token.kind != syntax::TokenKind::ModuleEnd)
        token = lexer.next();
    if (token.kind != syntax::TokenKind::Comment || token.begin > algorithm.begin || lexer.openComments() > 0)
        throw Failure(algorithm, Fault::Spec,
                      "the algorithm is not in a comment of a module, so its translation has no place",
                      "Put it between `(*` and `*)`, after the MODULE line.");
    return token.end;
}

bool isOperator(const Syntax& tree, std::string_view symbol) {
    return tree.kind == SyntaxKind::Operator && tree.text == symbol;
}

/// A text that two trees share when they differ only as the translators' versions do.
class Essence {
public:
    explicit Essence(const std::string& units) : source_("", "---- MODULE Translation ----\n" + units + "\n====\n") {
        Diagnostics ignored;
        file_ = syntax::parseModules(source_, ignored);
        for (const Syntax& unit : file_.modules.front().children)
            if (unit.kind == SyntaxKind::OperatorDefinition || unit.kind == SyntaxKind::FunctionDefinition)
                definitions.emplace_back(unit.text, &unit);
    }

    std::string of(const std::string& name) const {
        const Syntax* definition = find(name);
        return definition ? of(*definition) : "";
    }

    std::vector<std::pair<std::string, const Syntax*>> definitions;

private:
    const Syntax* find(const std::string& name) const {
        const auto found = std::ranges::find_if(definitions, [&](const auto& each) { return each.first == name; });
        return found == definitions.end() ? nullptr : found->second;
    }

    static std::string_view junctionOf(const Syntax& tree) {
        if (tree.kind == SyntaxKind::Conjunction || isOperator(tree, "/\\"))
            return "/\\";
        return tree.kind == SyntaxKind::Disjunction || isOperator(tree, "\\/") ? "\\/" : "";
    }

    void addItems(const Syntax& tree, std::string_view junction, std::vector<std::string>& items) const {
        if (junctionOf(tree) != junction)
            return items.push_back(of(tree));
        for (const Syntax& child : tree.children)
            addItems(child, junction, items);
    }

    std::string of(const Syntax& tree) const {
        const std::string_view junction = junctionOf(tree);
        std::vector<std::string> items;
        if (!junction.empty()) {
            addItems(tree, junction, items);
            if (items.size() == 1)
                return items[0];
        } else if (isOperator(tree, "UNCHANGED") && tree.children[0].kind == SyntaxKind::Tuple) {
            for (const Syntax& variable : tree.children[0].children)
                items.push_back(of(variable));
            std::ranges::sort(items);
        } else if (isOperator(tree, "=") && isOperator(tree.children[0], "'") &&
                   tree.children[1].kind == SyntaxKind::Name &&
                   of(tree.children[0].children[0]) == of(tree.children[1])) {
            return "(UNCHANGED " + of(tree.children[1]) + ")";
        } else {
            for (const Syntax& child : tree.children)
                items.push_back(of(child));
        }
        // An edit above the algorithm moves its assertions.
        if (tree.kind == SyntaxKind::String && tree.text.starts_with("Failure of assertion at "))
            return "assertion";
        std::string text = "(" + (!junction.empty() ? std::string(junction)
                                  : tree.kind == SyntaxKind::Operator
                                      ? tree.text
                                      : std::to_string(static_cast<int>(tree.kind)) + syntax::quoteString(tree.text));
        for (const std::string& item : items)
            text += ' ' + item;
        return text + ')';
    }

    Source source_;
    syntax::ParsedFile file_;
};

} // namespace

std::string fileWith(const Translation& translation) {
    const std::string& text = translation.algorithm.source->text();
    const std::optional<Markers> markers = markersOf(translation.algorithm);
    if (!markers) {
        const std::size_t comment = endOfComment(translation.algorithm);
        const std::size_t rest = std::min(text.find_first_not_of(" \t", comment), text.size());
        const std::size_t at = text[rest] == '\n' ? rest : comment;
        return text.substr(0, at) + "\n\\* BEGIN TRANSLATION\n" + translation.text + "\\* END TRANSLATION" +
               (text[at] == '\n' ? "" : "\n") + text.substr(at);
    }
    // The old checksums would tell the official tools that the translation was edited.
    std::string opening = text.substr(markers->afterWords, markers->begin - markers->afterWords);
    if (opening.find("chksum(") != nowhere || opening.find("PCal-") != nowhere)
        opening = "\n";
    return text.substr(0, markers->afterWords) + opening + translation.text + text.substr(markers->end);
}

Stored compareWithStored(const Translation& translation) {
    const Essence stored(storedText(translation.algorithm));
    if (stored.definitions.empty())
        return {Freshness::Missing};
    const Essence wanted(translation.text);
    // Older translators wrote `Terminating` into `Next`.
    const bool isOlder = !wanted.of("Terminating").empty() && stored.of("Terminating").empty();
    for (const auto& definition : wanted.definitions) {
        const std::string& name = definition.first;
        const bool matters =
            name != "vars" && name != "Termination" && !(isOlder && (name == "Next" || name == "Terminating"));
        if (matters && wanted.of(name) != stored.of(name))
            return {Freshness::Stale, name};
    }
    return {};
}

std::optional<Diagnostic> stalenessWarning(const Source& source) {
    const std::optional<Span> opening = findAlgorithm(source);
    if (!opening)
        return {};
    try {
        if (Essence(storedText(*opening)).definitions.empty())
            return {};
        Diagnostics errors;
        const std::optional<Translation> translation = translate(*opening, errors);
        if (!translation)
            throw Failure(errors.front());
        const Stored stored = compareWithStored(*translation);
        if (stored.freshness != Freshness::Stale)
            return {};
        return Diagnostic::at(*opening, Fault::Spec,
                              "the translation in the file is what runs, and its `" + stored.difference +
                                  "` is not what this algorithm gives",
                              Severity::Warning)
            .withHint("`tlastep-cli translate` replaces the translation, with any edits that were made to it by hand.");
    } catch (const Failure& failure) {
        Diagnostic warning = failure.diagnostic;
        warning.severity = Severity::Warning;
        warning.message =
            "the translation in the file is what runs, and the algorithm cannot be translated: " + warning.message;
        return warning;
    }
}

} // namespace tlastep::pluscal
