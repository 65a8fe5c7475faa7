#include "core/pluscal/stored.h"

#include "core/platform/phrase.h"
#include "core/syntax/lexer.h"

#include <algorithm>
#include <fmt/core.h>
#include <zlib.h>

namespace tlastep::pluscal {
namespace {

constexpr std::size_t nowhere = std::string::npos;
constexpr std::string_view openingWords = "BEGIN TRANSLATION";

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

Span spanOf(const Source* source, std::size_t begin, std::size_t end) {
    return {source, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// The end of the comment of the module that holds the algorithm, or nowhere.
std::size_t endOfComment(Span algorithm) {
    const std::string& text = algorithm.source->text();
    syntax::Lexer lexer(text, std::min(syntax::findModuleHeader(text), text.size()));
    syntax::Token token = lexer.next();
    while (token.end < algorithm.end && token.kind != syntax::TokenKind::End &&
           token.kind != syntax::TokenKind::ModuleEnd)
        token = lexer.next();
    const bool holdsIt =
        token.kind == syntax::TokenKind::Comment && token.begin <= algorithm.begin && token.text.starts_with("(*");
    return holdsIt && lexer.openComments() == 0 ? token.end : nowhere;
}

/// The official tools take the CRC of the lines, without their ends, to tell whether they were edited. Their checksum
/// of the algorithm is of a dump of their own tree, so ours has the form that asks for none.
std::string checksumsOf(std::string translation) {
    std::erase(translation, '\n');
    const std::vector<Bytef> bytes(translation.begin(), translation.end());
    return fmt::format(R"( (chksum(pcal) \in STRING /\ chksum(tla) = "{:x}"))", crc32_z(0, bytes.data(), bytes.size()));
}

/// What follows the first marker's words and is no checksum.
std::string remarkIn(std::string rest) {
    if (const std::size_t first = rest.find("ksum("); first != nowhere) {
        const std::size_t open = rest.rfind('(', first);
        const std::size_t close = rest.find(')', rest.find(')', rest.rfind("ksum(")) + 1);
        rest.erase(open == nowhere ? 0 : open, close == nowhere ? nowhere : close + 1 - (open == nowhere ? 0 : open));
    }
    const std::size_t begin = rest.find_first_not_of(" \t\n");
    return begin == nowhere || rest.find("PCal-") != nowhere ? "\n" : " " + rest.substr(begin);
}

} // namespace

std::optional<Span> storedLines(Span algorithm) {
    const std::string& text = algorithm.source->text();
    const std::size_t first = findMarker(text, openingWords, 0);
    if (first == nowhere)
        return {};
    const std::size_t second = findMarker(text, "END TRANSLATION", nextLine(text, first));
    const Span place = spanOf(algorithm.source, first, first + openingWords.size());
    if (second == nowhere)
        throw Failure(place, Fault::Spec, phrase("this translation has no end"),
                      phrase("Put a line `\\* END TRANSLATION` after it."));
    if (first < algorithm.end && second > algorithm.begin)
        throw Failure(place, Fault::Spec, phrase("the algorithm is between the markers of its translation"),
                      phrase("Move it above them."));
    return spanOf(algorithm.source, nextLine(text, first), text.rfind('\n', second) + 1);
}

bool holdsText(Span lines) {
    syntax::Lexer lexer(lines.text());
    syntax::Token token = lexer.next();
    while (token.kind == syntax::TokenKind::Comment)
        token = lexer.next();
    return token.kind != syntax::TokenKind::End;
}

bool isInComment(Span algorithm) {
    return endOfComment(algorithm) != nowhere;
}

Splice fileWith(const Translation& translation) {
    const std::string& text = translation.algorithm.source->text();
    std::string before = checksumsOf(translation.text);
    std::string after;
    Span replaced;
    if (const std::optional<Span> lines = storedLines(translation.algorithm)) {
        replaced = spanOf(nullptr, findMarker(text, openingWords, 0) + openingWords.size(), lines->end);
        before += remarkIn(text.substr(replaced.begin, lines->begin - replaced.begin));
    } else {
        const std::size_t comment = endOfComment(translation.algorithm);
        if (comment == nowhere)
            throw Failure(translation.algorithm, Fault::Spec,
                          phrase("the algorithm is not in a comment of a module, so its translation has no place"),
                          phrase("Put it between `(*` and `*)`, after the MODULE line."));
        const std::size_t rest = std::min(text.find_first_not_of(" \t", comment), text.size());
        const std::size_t at = text[rest] == '\n' ? rest : comment;
        replaced = spanOf(nullptr, at, at);
        before = fmt::format("\n\\* {}{}\n", openingWords, before);
        after = text[at] == '\n' ? "\\* END TRANSLATION" : "\\* END TRANSLATION\n";
    }
    const Span added = spanOf(nullptr, replaced.begin + before.size(),
                              replaced.begin + before.size() + translation.text.size() + after.size());
    return {text.substr(0, replaced.begin) + before + translation.text + after + text.substr(replaced.end),
            replaced.begin, replaced.end, added.end, added.begin};
}

} // namespace tlastep::pluscal
