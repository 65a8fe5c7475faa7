#include "core/syntax/parser.h"

#include "core/platform/phrase.h"
#include "core/syntax/grammar.h"

#include <algorithm>
#include <iterator>
#include <unordered_map>

namespace tlastep::syntax {
namespace {

Span restOf(const Source& source, std::size_t begin) {
    return {&source, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(source.text().size())};
}

struct ParsedModule {
    Syntax tree;
    std::vector<std::string> names;
    std::vector<std::string> strings;
    Diagnostics diagnostics;
    std::size_t end = 0;
};

ParsedModule parseOne(Span span, TokenStream::Extent extent, Syntax (Grammar::*rule)()) {
    ParsedModule parsed{.tree = {.span = span, .textSpan = {span.source, span.begin, span.begin}}};
    TokenStream tokens(span, extent, Fault::Spec, parsed.diagnostics);
    try {
        Grammar grammar(tokens);
        parsed.tree = (grammar.*rule)();
    } catch (const Failure& limit) {
        parsed.diagnostics.push_back(limit.diagnostic);
    }
    tokens.collectWords(parsed.names, parsed.strings);
    parsed.end = tokens.endOffset();
    std::stable_sort(parsed.diagnostics.begin(), parsed.diagnostics.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.place.line < b.place.line; });
    return parsed;
}

} // namespace

bool hasModuleHeader(const Source& source) {
    return findModuleHeader(source.text()) != std::string_view::npos;
}

ParsedFile parseModules(const Source& source, Diagnostics& diagnostics) {
    std::vector<ParsedModule> modules;
    std::unordered_map<std::string, int> modulesThatMention;
    for (std::size_t begin = findModuleHeader(source.text()); begin != std::string_view::npos;
         begin = findModuleHeader(source.text(), modules.back().end)) {
        modules.push_back(parseOne(restOf(source, begin), TokenStream::Extent::OneModule, &Grammar::module));
        for (const std::string& name : modules.back().names)
            ++modulesThatMention[name];
    }
    if (modules.empty())
        diagnostics.push_back(Diagnostic::at(
            {&source, 0, 0}, Fault::Spec, phrase("there is no module here: one begins with `---- MODULE Name ----`")));

    ParsedFile file;
    for (ParsedModule& module : modules) {
        // Any text may follow the first module, so a broken module there matters only if another one names it.
        if (!file.modules.empty() && text::hasErrors(module.diagnostics) && modulesThatMention[module.tree.text] < 2)
            continue;
        file.modules.push_back(std::move(module.tree));
        std::move(module.diagnostics.begin(), module.diagnostics.end(), std::back_inserter(diagnostics));
        std::ranges::move(module.names, std::back_inserter(file.names));
        std::ranges::move(module.strings, std::back_inserter(file.strings));
    }
    return file;
}

ParsedFile parseScratch(const Source& source, Diagnostics& diagnostics) {
    ParsedModule parsed = parseOne(restOf(source, 0), TokenStream::Extent::WholeSpan, &Grammar::scratch);
    std::move(parsed.diagnostics.begin(), parsed.diagnostics.end(), std::back_inserter(diagnostics));
    ParsedFile file{.names = std::move(parsed.names), .strings = std::move(parsed.strings)};
    file.modules.push_back(std::move(parsed.tree));
    return file;
}

std::optional<Syntax> parseExpression(Span span, Diagnostics& diagnostics, std::vector<std::string>* words) {
    Diagnostics found;
    TokenStream tokens(span, TokenStream::Extent::WholeSpan, Fault::Spec, found);
    std::optional<Syntax> expression;
    try {
        expression = Grammar(tokens).expression();
        if (!tokens.at(TokenKind::End))
            tokens.failExpecting("an operator or the end of the expression");
    } catch (const Failure& failure) {
        if (!text::hasErrors(found))
            found.push_back(failure.diagnostic);
    }
    if (words) {
        std::vector<std::string> strings;
        tokens.collectWords(*words, strings);
        std::ranges::move(strings, std::back_inserter(*words));
    }
    if (text::hasErrors(found))
        expression.reset();
    std::move(found.begin(), found.end(), std::back_inserter(diagnostics));
    return expression;
}

} // namespace tlastep::syntax
