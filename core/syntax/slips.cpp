#include "core/syntax/slips.h"

#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::syntax {

namespace {

using Tokens = std::span<const PlacedToken>;

bool isJunction(const Token& token) {
    return token.is("/\\") || token.is("\\/");
}

bool endsExpression(const Token& token) {
    return token.kind == TokenKind::Identifier || token.kind == TokenKind::Number || token.kind == TokenKind::String ||
           token.is("'") || token.is(")") || token.is("]") || token.is("}") || token.is(">>");
}

/// The tokens since the last `==`.
Tokens lastDefinition(Tokens tokens) {
    const auto found = std::find_if(tokens.rbegin(), tokens.rend(), [](const Token& token) { return token.is("=="); });
    return tokens.last(static_cast<std::size_t>(found - tokens.rbegin()));
}

/// The innermost bracket that is still open at the last token.
const PlacedToken* openBracket(Tokens tokens) {
    const auto found = std::find_if(tokens.rbegin(), tokens.rend(), [&](const PlacedToken& token) {
        return token.openBrackets < tokens.back().openBrackets;
    });
    return found == tokens.rend() ? nullptr : &*found;
}

/// A `/\` or `\/` that heads a line and is read as an infix operator, a few columns from a bullet of its kind.
std::string misalignedBullet(Tokens tokens, const Source& source, std::uint32_t nearby = 2) {
    std::vector<const PlacedToken*> bullets;
    for (const PlacedToken& token : tokens) {
        if (!isJunction(token))
            continue;
        const auto isWithin = [&token](std::uint32_t columns) {
            return [&token, columns](const PlacedToken* bullet) {
                return bullet->op == token.op &&
                       std::max(bullet->column, token.column) - std::min(bullet->column, token.column) <= columns;
            };
        };
        if (&token == tokens.data() || !endsExpression((&token)[-1]) || std::ranges::any_of(bullets, isWithin(0))) {
            bullets.push_back(&token);
            continue;
        }
        const auto meant = std::find_if(bullets.rbegin(), bullets.rend(), isWithin(nearby));
        if (token.startsLine && meant != bullets.rend())
            return phrase("The `{}` on line {} is not aligned with the one on line {}. The bullets of one list "
                          "must stand in the same column: move it to column {}.",
                          token.text, source.place(token.begin, token.end).line,
                          source.place((*meant)->begin, (*meant)->end).line, (*meant)->column + 1);
    }
    return {};
}

std::string mendInSquareBrackets(Tokens inside) {
    const PlacedToken& found = inside.back();
    const auto has = [&](std::string_view symbol) {
        return std::ranges::any_of(inside, [&](const PlacedToken& token) {
            return token.openBrackets == found.openBrackets && token.is(symbol);
        });
    };
    if (has("EXCEPT"))
        return found.is("->") || found.is("|->")
                   ? phrase("An EXCEPT gives the new value with `=`, as in [f EXCEPT ![k] = v].")
                   : "";
    if (has("\\in") && !has("|->") && (found.is("->") || found.is(":")))
        return phrase(
            "Write `|->`, as in [x \\in S |-> e]. With `->`, [S -> T] is the set of all functions from S to T.");
    const bool namesField = inside.size() > 2 && inside[0].kind == TokenKind::Identifier;
    if (found.is("->") || (namesField && (inside[1].is("=") || (inside[1].is("->") && found.is(",")))))
        return phrase("A record is written with `|->`, as in [a |-> 1, b |-> 2].");
    return {};
}

/// The conjunction at the last token, in parentheses, if it is all on one line.
std::string bracketedConjunction(Tokens tokens, const Source& source) {
    const PlacedToken& last = tokens.back();
    const auto divides = [](const Token& token) {
        return token.kind == TokenKind::Keyword || token.is("\\/") || token.is("==") || token.is("=>") ||
               token.is(":") || token.is(",");
    };
    const PlacedToken* first = &last;
    while (first != tokens.data() && !first->startsLine && first[-1].openBrackets >= last.openBrackets &&
           (first[-1].openBrackets > last.openBrackets || !divides(first[-1])))
        --first;
    std::uint32_t end = first == &last ? last.end : (&last)[-1].end;
    if (last.is("/\\")) {
        Lexer lexer(std::string_view(source.text()).substr(0, source.text().find('\n', last.end)), last.end);
        int depth = 0;
        end = 0;
        for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
            depth += token.is("(") || token.is("[") || token.is("{") || token.is("<<");
            depth -= token.is(")") || token.is("]") || token.is("]_") || token.is("}") || token.is(">>");
            if (depth < 0 || token.kind == TokenKind::Comment || token.is(";") || token.text == "then" ||
                token.text == "do" || (depth == 0 && divides(token)))
                break;
            end = depth == 0 && endsExpression(token) ? token.end : 0;
        }
    }
    const std::string run = end > first->begin ? source.text().substr(first->begin, end - first->begin) : "";
    return isJunction(*first) || run.find("/\\") == std::string::npos ? "" : '(' + run + ')';
}

} // namespace

std::string mendForUnknown(std::string_view symbol) {
    if (symbol == "&&" || symbol == "&" || symbol == "and" || symbol == "AND")
        return phrase("For \"and\", write `/\\` in place of `{}`.", symbol);
    if (symbol == "||" || symbol == "or" || symbol == "OR")
        return phrase("For \"or\", write `\\/` in place of `{}`.", symbol);
    if (symbol == "|")
        return phrase("For \"or\", write `\\/`. For \"such that\", write a colon, as in {{x \\in S : x > 0}}.");
    if (symbol == "!" || symbol == "not" || symbol == "NOT")
        return phrase("For \"not\", write `~` in place of `{}`.", symbol);
    return {};
}

std::string mendForUnexpected(Tokens tokens, const PlacedToken& next, const Source& source) {
    const PlacedToken& found = tokens.back();
    if (found.is("'")) {
        const std::string_view rest = std::string_view(source.text()).substr(found.end);
        const std::size_t end = rest.find_first_of("'\n");
        if (end != std::string_view::npos && rest[end] == '\'')
            return phrase("A string takes double quotes: write \"{}\". A single quote is the prime, as in x'.",
                          rest.substr(0, end));
    }
    if (found.text == "not" && next.text == "in")
        return phrase("For \"not in\", write `\\notin`.");
    const bool afterOperand = tokens.size() > 1 && endsExpression(tokens[tokens.size() - 2]);
    if (std::string mend = mendForUnknown(found.text); !mend.empty() && !(found.is("!") && afterOperand))
        if (next.kind != TokenKind::End && !next.is("[") && !next.is("."))
            return mend;
    if (afterOperand && !found.startsLine && tokens[tokens.size() - 2].kind == TokenKind::Identifier)
        if (std::string mend = mendForUnknown(tokens[tokens.size() - 2].text); !mend.empty())
            return mend;
    if (const PlacedToken* bracket = openBracket(tokens); bracket && bracket->is("["))
        return mendInSquareBrackets({bracket + 1, &found + 1});
    return {};
}

std::string mendForConflict(Tokens tokens, const Source& source) {
    const Tokens definition = lastDefinition(tokens);
    if (const Token& last = tokens.back(); last.is("<") || last.is("<=") || last.is(">") || last.is(">="))
        return phrase("Comparisons do not chain. Join them with `/\\`, as in 0 <= x /\\ x <= 3.");
    if (!isJunction(tokens.back()))
        return {};
    // The text does not parse, so a bullet that is further off is a likely cause too.
    constexpr std::uint32_t farthest = 6;
    std::string mend = misalignedBullet(definition, source);
    if (mend.empty())
        mend = misalignedBullet(definition, source, farthest);
    if (!mend.empty())
        return mend;
    const std::string bracketed = bracketedConjunction(definition, source);
    return bracketed.empty() ? phrase("Write `(a /\\ b) \\/ c` or `a /\\ (b \\/ c)`.")
                             : phrase("To keep the \"and\" together, write `{}`.", bracketed);
}

const PlacedToken* swallowerOf(Tokens item) {
    const PlacedToken& bullet = item.front();
    const PlacedToken& last = item.back();
    if (!last.startsLine || last.op != bullet.op || last.column != bullet.column + 1 ||
        !endsExpression(item[item.size() - 2]))
        return nullptr;
    const auto found = std::ranges::find_if(item, [&](const PlacedToken& token) {
        return token.openBrackets == bullet.openBrackets && (token.is("=>") || token.is("<=>") || token.is("ELSE"));
    });
    return found == item.end() || last.openBrackets != bullet.openBrackets ? nullptr : &*found;
}

std::string mendForMisalignment(Span text) {
    if (!text.source)
        return {};
    Diagnostics ignored;
    const TokenStream stream(text, TokenStream::Extent::WholeSpan, Fault::Spec, ignored);
    return misalignedBullet(stream.tokens(), *text.source);
}

} // namespace tlastep::syntax
