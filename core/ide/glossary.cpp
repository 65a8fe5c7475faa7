#include "core/ide/glossary.h"

#include "core/platform/phrase.h"
#include "core/pluscal/line_lexer.h"
#include "core/syntax/spellings.h"

#include <algorithm>

namespace tlastep::ide {
namespace {

using syntax::Token;
using syntax::TokenKind;

constexpr std::pair<std::string_view, std::string_view> files[] = {
#include "embedded/glossary.inc"
};

/// Takes what comes before `separator`, and that too, off the front of `text`.
std::string_view takeUntil(std::string_view& text, std::string_view separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + separator.size(), text.size()));
    return taken;
}

GlossaryEntry readEntry(std::string_view lines, Dialect dialect, std::string_view topic) {
    GlossaryEntry entry{.dialect = dialect, .topic = translated(topic)};
    for (std::string_view terms = takeUntil(lines, "\n"); !terms.empty();) {
        const std::string_view term = entry.terms.emplace_back(takeUntil(terms, " "));
        if (dialect == Dialect::Tla)
            for (const std::string_view other : syntax::fixedSpellings())
                if (other != term && syntax::Lexer(other).next().text == term)
                    entry.terms.push_back(other);
    }
    entry.module = takeUntil(lines, "\n");
    entry.title = translated(takeUntil(entry.module, " | "));
    entry.meaning = translated(takeUntil(lines, "\n"));
    entry.example = lines.substr(0, lines.find_last_not_of('\n') + 1);
    return entry;
}

std::vector<GlossaryEntry> readGlossary() {
    constexpr std::string_view heading = "Topic: ";
    std::vector<GlossaryEntry> entries;
    for (auto [name, text] : files) {
        const Dialect dialect = name == "config"    ? Dialect::Config
                                : name == "pluscal" ? Dialect::PlusCal
                                                    : Dialect::Tla;
        std::string_view topic;
        while (!text.empty()) {
            const std::string_view block = takeUntil(text, "\n\n");
            if (block.starts_with(heading))
                topic = block.substr(heading.size());
            else if (!topic.empty())
                entries.push_back(readEntry(block, dialect, topic));
        }
    }
    std::ranges::stable_sort(entries, {}, &GlossaryEntry::dialect);
    return entries;
}

const GlossaryEntry* find(std::string_view term, Dialect dialect) {
    for (const GlossaryEntry& entry : glossary())
        if (entry.dialect == dialect && std::ranges::count(entry.terms, term) > 0)
            return &entry;
    return dialect == Dialect::PlusCal ? find(term, Dialect::Tla) : nullptr;
}

bool endsExpression(const Token& token) {
    return token.kind == TokenKind::Identifier || token.kind == TokenKind::Number || token.kind == TokenKind::String ||
           token.is(")") || token.is("]") || token.is("}") || token.is(">>") ||
           (token.op != nullptr && token.op->fixity == syntax::Fixity::Postfix);
}

/// Some symbols have several meanings, which their neighbours tell apart. `after` is the rest of the line.
std::string_view termOf(const Token& token, const Token& before, std::string_view after, Dialect dialect) {
    const Token next = syntax::Lexer(after).next();
    if (token.kind == TokenKind::Identifier && (before.is(".") || next.is("|->")))
        return {};
    if (token.kind == TokenKind::Separator || token.kind == TokenKind::ModuleEnd)
        return "MODULE";
    if (token.kind == TokenKind::ProofStep)
        return "<1>";
    if (token.is("[]") && endsExpression(before))
        return "CASE";
    const bool marksLabel = before.is(":") && before.end == token.begin && !after.starts_with(next.text);
    if (dialect == Dialect::PlusCal && (token.is("+") || token.is("-")) &&
        (before.is("fair") || marksLabel || (before.is(":") && after.empty())))
        return "fair";
    return token.is("-") && !endsExpression(before) ? "-." : token.text;
}

} // namespace

const std::vector<GlossaryEntry>& glossary() {
    static const std::vector<GlossaryEntry> entries = readGlossary();
    return entries;
}

GlossaryHit glossaryAt(std::string_view text, std::size_t offset, bool isConfig) {
    // What stands before a module is prose.
    const std::size_t header = isConfig ? std::string_view::npos : syntax::findModuleHeader(text);
    std::size_t lineBegin = header == std::string_view::npos ? 0 : header;
    Token before;
    for (int state = 0; lineBegin <= offset && lineBegin < text.size();) {
        const std::string_view line = text.substr(lineBegin, text.find('\n', lineBegin) - lineBegin);
        pluscal::LineLexer lexer(line, state, !isConfig);
        for (;;) {
            const bool wasInAlgorithm = lexer.isInAlgorithm();
            const Token token = lexer.next();
            if (token.kind == TokenKind::End)
                break;
            if (lineBegin + token.begin <= offset && offset < lineBegin + token.end) {
                if (token.kind == TokenKind::Comment)
                    return {};
                const Dialect dialect = isConfig ? Dialect::Config : wasInAlgorithm ? Dialect::PlusCal : Dialect::Tla;
                return {find(termOf(token, before, line.substr(token.end), dialect), dialect),
                        line.substr(token.begin, token.end - token.begin)};
            }
            if (token.kind != TokenKind::Comment)
                before = token;
        }
        state = lexer.state();
        lineBegin += line.size() + 1;
    }
    return {};
}

} // namespace tlastep::ide
