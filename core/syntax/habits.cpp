#include "core/syntax/habits.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <cctype>

namespace tlastep::syntax {
namespace {

/// The tokens around the one that was not expected, by their distance from it.
struct Surroundings {
    std::span<const PlacedToken> tokens;
    std::ptrdiff_t position;

    const PlacedToken& operator[](std::ptrdiff_t distance) const {
        static const PlacedToken none;
        const std::ptrdiff_t index = position + distance;
        return index < 0 || index >= std::ssize(tokens) ? none : tokens[static_cast<std::size_t>(index)];
    }
};

bool isSpelled(const Token& token, std::initializer_list<std::string_view> spellings) {
    return std::ranges::find(spellings, token.text) != spellings.end();
}

std::string mendForForeignWord(const Token& word) {
    if (word.kind != TokenKind::Identifier)
        return {};
    std::string capitals(word.text);
    for (char& letter : capitals)
        letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    if (isSpelled(Lexer(capitals).next(), {"IF", "THEN", "ELSE", "LET", "CASE", "CHOOSE", "EXCEPT", "UNCHANGED",
                                           "DOMAIN", "SUBSET", "VARIABLE", "CONSTANT", "EXTENDS", "ASSUME"}))
        return phrase("TLA+ writes this word in capitals: `{}`.", capitals);
    if (capitals == "ELIF" || capitals == "ELSIF" || capitals == "ELSEIF")
        return phrase("Write `ELSE IF` in place of `{}`.", word.text);
    if (isSpelled(word, {"def", "function", "return"}))
        return phrase("A definition needs no `{}`: write `Double(n) == 2 * n`.", word.text);
    if (isSpelled(word, {"for", "while", "forall", "exists"}))
        return phrase("TLA+ has no loops. `\\A i \\in S : P` says that P holds for every i, and `\\E i \\in S : P` for "
                      "some i.");
    if (word.text == "import")
        return phrase("Name the module after `EXTENDS`, straight below the header.");
    if (isSpelled(word, {"var", "int", "bool", "boolean"}))
        return phrase("A variable has no type. Declare it with `VARIABLE x`, and give it its first value in Init.");
    return {};
}

std::string mendInDeclarations(const Surroundings& at) {
    std::ptrdiff_t start = -1;
    while (at[start].kind == TokenKind::Identifier || at[start].is(","))
        --start;
    if (at[start].is("VARIABLE") && isSpelled(at[0], {"=", ":=", ":", "\\in"}))
        return phrase("VARIABLE only names it. Give it its first value in Init, as in `Init == {} = 0`.", at[-1].text);
    if (isSpelled(at[start], {"VARIABLE", "CONSTANT", "EXTENDS"}) && at[-1].kind == TokenKind::Identifier &&
        at[0].kind == TokenKind::Identifier && at[0].column > at[start].column)
        return phrase("Put a comma between `{}` and `{}`.", at[-1].text, at[0].text);
    return {};
}

std::string mendInBrackets(const Surroundings& at) {
    std::ptrdiff_t open = -1;
    while (at[open].openBrackets >= at[0].openBrackets)
        --open;
    if (at[open].is("(") && at[open - 1].kind == TokenKind::Identifier && at[0].is(")") && open == -1)
        return phrase("A definition with no parameters is written without parentheses.");
    if (at[open].is("(") && at[open - 1].kind != TokenKind::Identifier && at[0].is(","))
        return phrase("A tuple is written <<1, 2>>. Conditions are joined with `/\\`.");
    if (at[open].is("{") && at[open + 2].is(":"))
        return phrase("Braces make a set. A record is written [a |-> 1, b |-> 2].");
    if (at[open].is("[") && at[0].is(",") && open == -2)
        return phrase("A sequence is written <<1, 2, 3>>, and a set {{1, 2, 3}}.");
    return {};
}

std::string mendForSymbol(const Surroundings& at) {
    const bool touchesPrevious = at[-1].end == at[0].begin;
    if (isSpelled(at[0], {"//", "#"}) || (at[0].is("/") && at[1].is("*")) || (at[-1].is("/") && at[0].is("*")) ||
        (isSpelled(at[-2], {"//", "#"}) && at[0].kind == TokenKind::Identifier && !at[0].startsLine))
        return phrase("A comment begins with `\\*`, or stands between `(*` and `*)`.");
    if (at[0].is("=") && touchesPrevious && isSpelled(at[-1], {"+", "-", "*", "/"}))
        return phrase("TLA+ has no `{0}=`. An action gives the next value, as in x' = x {0} 1.", at[-1].text);
    if (at[0].is("<>") && !at[0].startsLine)
        return phrase("For \"not equal\", write `#` or `/=`.");
    if (at[0].is("\\") && at[-1].is("\\"))
        return phrase("\"And\" is written `/\\`, and \"or\" `\\/`.");
    if (at[0].is("(") && at[-2].is("."))
        return phrase("A value has no methods. Pass it to an operator, as in Append(s, 1) or Len(s).");
    if (at[0].is(",") && at[-2].is("UNCHANGED"))
        return phrase("Several variables go in a tuple, as in UNCHANGED <<x, y>>.");
    return {};
}

std::string mendForWanted(std::string_view wanted) {
    const auto wants = [wanted](std::string_view quoted) { return wanted.starts_with(quoted); };
    if (wants("`THEN`"))
        return phrase("Write `IF c THEN a ELSE b`, with no colon and no braces.");
    if (wants("`ELSE`"))
        return phrase("Every IF has an ELSE. In an action, `ELSE UNCHANGED x` leaves x as it is. In a condition, `ELSE "
                      "TRUE` asks for nothing.");
    if (wants("`!`"))
        return phrase("Each change begins with `!`, as in [f EXCEPT ![k] = v].");
    if (wants("`:`"))
        return phrase("A colon comes before the condition, as in `\\A i \\in S : i > 0`.");
    return {};
}

} // namespace

std::string mendForHabit(std::span<const PlacedToken> tokens, std::size_t position, std::string_view wanted) {
    const Surroundings at{tokens, static_cast<std::ptrdiff_t>(position)};
    for (const std::string& mend : {mendInDeclarations(at), mendForSymbol(at), mendForForeignWord(at[0]),
                                    at[0].startsLine ? "" : mendForForeignWord(at[-1]),
                                    at[0].openBrackets > 0 ? mendInBrackets(at) : "", mendForWanted(wanted)})
        if (!mend.empty())
            return mend;
    if (at[0].openBrackets > 0)
        return {};
    if (at[0].is(",") && !at[-1].is(",") && at[-1].kind != TokenKind::Keyword)
        return phrase("Conditions are joined with `/\\` for \"and\", or `\\/` for \"or\", and not with a comma.");
    const std::ptrdiff_t afterHead = at[1].is("(") ? at[1].closesAfter + 2 : 1;
    if (at[0].startsLine && at[0].kind == TokenKind::Identifier && isSpelled(at[afterHead], {":", "{"}))
        return phrase("A definition is written `{} == …`, with no colon and no braces.", at[0].text);
    return {};
}

std::string mendForDangling(const Token& token) {
    if (token.is("++") || token.is("--"))
        return phrase("An action gives the next value, as in x' = x {} 1.", token.text.front());
    return token.is("[]") ? phrase("The empty sequence is written <<>>, and the empty set {{}}.") : "";
}

std::string mendForCharacter(std::string_view character) {
    if (character == ";")
        return phrase("Join two conditions with `/\\`. At the end of a definition, write nothing.");
    return character == "?" ? phrase("For `c ? a : b`, write `IF c THEN a ELSE b`.") : "";
}

} // namespace tlastep::syntax
