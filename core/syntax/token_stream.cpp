#include "core/syntax/token_stream.h"

#include "core/platform/phrase.h"
#include "core/syntax/bad_characters.h"
#include "core/syntax/habits.h"
#include "core/syntax/slips.h"
#include "core/text/utf8.h"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <unordered_set>
#include <utility>

namespace tlastep::syntax {
namespace {

constexpr std::size_t mostErrors = 50;

bool isOneOf(const Token& token, std::initializer_list<std::string_view> symbols) {
    return std::any_of(symbols.begin(), symbols.end(), [&](std::string_view symbol) { return token.is(symbol); });
}

bool isName(const Token& token) {
    return token.kind == TokenKind::Identifier;
}

} // namespace

TokenStream::TokenStream(Span span, Extent extent, Fault fault, Diagnostics& diagnostics)
    : source_(span.source), fault_(fault), diagnostics_(diagnostics) {
    read(span, extent);
    measureColumns();
    matchBrackets();
}

void TokenStream::read(Span span, Extent extent) {
    Lexer lexer(std::string_view(source_->text()).substr(0, span.end), span.begin);
    std::unordered_set<std::string_view> reported;
    std::uint32_t end = span.end;
    int openModules = 0;
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        if (lexer.openComments() > 0)
            token = {TokenKind::Invalid, token.begin, token.begin + 2, token.text.substr(0, 2)};
        // A word in another script is one mistake, not one for each letter.
        const bool continuesMistake =
            !tokens_.empty() && tokens_.back().kind == TokenKind::Invalid && tokens_.back().end == token.begin;
        if (token.kind == TokenKind::Invalid && !continuesMistake && reported.insert(token.text).second)
            reportInvalid(token);
        if (token.kind == TokenKind::Comment || (token.kind == TokenKind::Invalid && isInvisibleCharacter(token.text)))
            continue;
        if (token.is("MODULE") && !tokens_.empty() && tokens_.back().kind == TokenKind::Separator)
            ++openModules;
        tokens_.push_back({token});
        if (token.kind == TokenKind::ModuleEnd && --openModules <= 0 && extent == Extent::OneModule) {
            end = token.end;
            break;
        }
    }
    tokens_.push_back({{TokenKind::End, end, end}});
}

void TokenStream::reportInvalid(const Token& token) {
    if (errors_++ < mostErrors)
        diagnostics_.push_back(Diagnostic::at(spanOf(token), fault_, explainInvalidToken(token.text))
                                   .withHint(mendForCharacter(token.text)));
}

void TokenStream::measureColumns() {
    const std::string& text = source_->text();
    const std::size_t first = tokens_.front().begin;
    std::size_t offset = first == 0 ? 0 : text.rfind('\n', first - 1) + 1;
    std::uint32_t column = 0;
    std::uint32_t narrowColumn = 0;
    for (PlacedToken& token : tokens_) {
        token.startsLine = &token == tokens_.data();
        for (; offset < token.begin; ++offset) {
            if (text[offset] == '\n') {
                column = narrowColumn = 0;
                token.startsLine = true;
            } else if (!text::isContinuationByte(text[offset])) {
                column += text[offset] == '\t' ? 8 - column % 8 : 1;
                narrowColumn += text[offset] == '\t' ? 4 - narrowColumn % 4 : 1;
            }
        }
        token.column = column;
        token.narrowColumn = narrowColumn;
    }
}

void TokenStream::matchBrackets() {
    std::vector<PlacedToken*> open;
    for (PlacedToken& token : tokens_) {
        token.openBrackets = static_cast<std::uint32_t>(open.size());
        if (token.kind != TokenKind::Punctuation)
            continue;
        if (isOneOf(token, {"(", "[", "{", "<<"})) {
            open.push_back(&token);
        } else if (!open.empty() && isOneOf(token, {")", "]", "]_", "}", ">>", ">>_"})) {
            open.back()->closesAfter = static_cast<std::uint32_t>(&token - open.back());
            open.pop_back();
        }
    }
}

const PlacedToken& TokenStream::ahead(std::size_t distance) const {
    return tokens_[std::min(position_ + distance, tokens_.size() - 1)];
}

const PlacedToken& TokenStream::advance() {
    const PlacedToken& token = ahead(0);
    warnIfTabsDecide(token);
    warnIfSwallowed(token);
    if (token.kind != TokenKind::End)
        ++position_;
    return token;
}

bool TokenStream::accept(std::string_view symbol) {
    if (!at(symbol))
        return false;
    advance();
    return true;
}

const PlacedToken& TokenStream::expect(std::string_view symbol) {
    if (!at(symbol))
        failExpecting(fmt::format("`{}`", symbol));
    return advance();
}

const PlacedToken& TokenStream::expectClosing(std::string_view symbol, const Token& opening) {
    if (!at(symbol))
        failExpecting(
            phrase("`{}` to go with the `{}` on line {}", symbol, opening.text, spanOf(opening).place().line));
    return advance();
}

void TokenStream::treatAsIdentifier(std::size_t distance) {
    PlacedToken& token = tokens_[std::min(position_ + distance, tokens_.size() - 1)];
    const std::string_view written = spanOf(token).text();
    if ((token.kind == TokenKind::Keyword || token.kind == TokenKind::Operator) && written[0] >= 'A' &&
        written[0] <= 'Z')
        static_cast<Token&>(token) = {TokenKind::Identifier, token.begin, token.end, written};
}

const PlacedToken* TokenStream::setFence(const PlacedToken* bullet) {
    return std::exchange(fence_, bullet);
}

bool TokenStream::atNextBullet() {
    const PlacedToken& token = ahead(0);
    if (token.op)
        warnIfTabsDecide(token);
    return token.op == fence_->op && token.column == fence_->column;
}

void TokenStream::warnIfTabsDecide(const PlacedToken& token) {
    if (!fence_ || !token.startsLine || warnedOfTabs_ ||
        (token.column <=> fence_->column) == (token.narrowColumn <=> fence_->narrowColumn))
        return;
    warnedOfTabs_ = true;
    diagnostics_.push_back(Diagnostic::at(
        spanOf(token), fault_,
        phrase("tabs make the bulleted list on line {} ambiguous: whether this line belongs to it depends on "
               "their width, which is taken as 8, as in TLC; indent with spaces",
               spanOf(*fence_).place().line),
        Severity::Warning));
}

void TokenStream::warnIfSwallowed(const PlacedToken& token) {
    const PlacedToken* swallower = fence_ && fence_ < &token ? swallowerOf({fence_, &token + 1}) : nullptr;
    if (!swallower)
        return;
    diagnostics_.push_back(
        Diagnostic::at(spanOf(token), fault_,
                       phrase("this `{}` is not aligned with the one on line {}, so it belongs to the `{}` on "
                              "line {} and not to the list",
                              token.text, spanOf(*fence_).place().line, swallower->text,
                              spanOf(*swallower).place().line),
                       Severity::Warning)
            .withHint(phrase("Move it to column {}, or indent it further if that is meant.", fence_->column + 1)));
}

bool TokenStream::definitionStartsAt(std::size_t distance) const {
    const PlacedToken& first = ahead(distance);
    const PlacedToken& second = ahead(distance + 1);
    if (first.op)
        return first.op->fixity == Fixity::Prefix && isName(second) && ahead(distance + 2).is("==");
    if (!isName(first))
        return false;
    if (second.is("(") || second.is("["))
        return ahead(distance + 2 + second.closesAfter).is("==");
    if (second.op && second.op->fixity == Fixity::Infix)
        return isName(ahead(distance + 2)) && ahead(distance + 3).is("==");
    return second.op ? second.op->fixity == Fixity::Postfix && ahead(distance + 2).is("==") : second.is("==");
}

bool TokenStream::expressionStartsAt(std::size_t distance) const {
    const PlacedToken& token = ahead(distance);
    if (isFenced(token) || definitionStartsAt(distance))
        return false;
    return isName(token) || token.kind == TokenKind::Number || token.kind == TokenKind::String || token.op ||
           isOneOf(token,
                   {"(", "[", "{", "<<", "IF", "CASE", "LET", "CHOOSE", "\\A", "\\E", "\\AA", "\\EE", "WF_", "SF_"});
}

bool TokenStream::unitStartsAt(std::size_t distance) const {
    const PlacedToken& token = ahead(distance);
    return token.kind == TokenKind::End || token.kind == TokenKind::Separator || token.kind == TokenKind::ModuleEnd ||
           definitionStartsAt(distance) ||
           isOneOf(token, {"EXTENDS", "CONSTANT", "VARIABLE", "RECURSIVE", "LOCAL", "INSTANCE", "ASSUME", "ASSUMPTION",
                           "THEOREM", "USE", "HIDE"});
}

Span TokenStream::spanFrom(const Token& first) const {
    return {source_, first.begin, std::max(first.begin, previous().end)};
}

void TokenStream::fail(Span span, std::string message, std::string hint) const {
    throw Failure(span, fault_, std::move(message), std::move(hint));
}

void TokenStream::failAtConflict(std::string message) const {
    // `&&` binds tighter than the comparisons on its two sides, which then seem to be at fault.
    for (std::size_t index = position_; index > 0 && !isOneOf(tokens_[index], {"==", "/\\", "\\/"}); --index) {
        const Token& token = tokens_[index];
        if (!isOneOf(token, {"&&", "||", "&", "|"}))
            continue;
        const auto definesIt = [&](const PlacedToken& each) {
            return each.op == token.op && &each + 2 < &tokens_.back() && (&each)[2].is("==");
        };
        if (std::ranges::none_of(tokens_, definesIt))
            fail(spanOf(token), phrase("`{}` does not join conditions in TLA+", token.text),
                 mendForUnknown(token.text));
        break;
    }
    fail(spanOf(ahead(0)), std::move(message), mendForConflict(tokens().first(position_ + 1), *source_));
}

std::string TokenStream::describe(const Token& token) const {
    constexpr std::size_t longest = 40;
    if (token.kind == TokenKind::End)
        return phrase("the end of the text");
    if (token.kind == TokenKind::ModuleEnd)
        return phrase("the end of the module");
    const std::string_view written = spanOf(token).text();
    const std::string_view shown = written.substr(0, text::skipCodePoints(written, longest));
    return fmt::format("`{}{}`", shown, shown.size() < written.size() ? "…" : "");
}

void TokenStream::failExpecting(std::string_view expected) const {
    const std::string_view what = translated(expected);
    const PlacedToken& found = ahead(0);
    if (found.is("!") && ahead(1).is("="))
        fail({source_, found.begin, ahead(1).end}, phrase("`!=` is not TLA+"),
             phrase("For \"not equal\", write `#` or `/=`."));
    if (found.kind == TokenKind::Identifier && found.text == "in")
        fail(spanOf(found), phrase("`in` is a plain name in TLA+"),
             phrase("Write `\\in` for membership, or `IN` after a LET."));
    if ((!found.startsLine || position_ == 0) && (found.is("==") || definitionStartsAt(0))) {
        std::size_t distance = 0;
        while (!ahead(distance).is("=="))
            ++distance;
        // An operator that ends a line and the next line's `B ==` look like the head of a definition.
        if (distance > 1 && ahead(distance - 1).startsLine && ahead(distance - 2).op) {
            const Token& dangling = ahead(distance - 2);
            fail(spanOf(dangling), phrase("expected an expression after {}", describe(dangling)),
                 mendForDangling(dangling));
        }
        fail(spanOf(ahead(distance)), phrase("`==` makes a definition, which cannot stand here"),
             phrase("To compare, write `=`."));
    }
    const std::string habit = mendForHabit(tokens(), position_, what);
    // What is missing belongs to the unit before, so that is where the mark goes.
    if (position_ > 0 && unitStartsAt(0) && (found.startsLine || found.kind == TokenKind::End))
        fail(spanOf(previous()), phrase("expected {} after {}", what, describe(previous())),
             previous().is("==") && found.column > 0 && definitionStartsAt(0) ? phrase("To compare, write `=`.")
             : previous().op && !previous().is("'")                           ? mendForDangling(previous())
                                                                              : habit);
    if (isFenced(found))
        fail(spanOf(found),
             phrase("expected {}, but {} ends the list item, because it is not right of the `{}` on line {}", what,
                    describe(found), fence_->text, spanOf(*fence_).place().line),
             phrase("All of an item must stand right of its bullet: indent this line past column {}.",
                    fence_->column + 1));
    const std::string slip = mendForUnexpected(tokens().first(position_ + 1), ahead(1), *source_);
    fail(spanOf(found),
         phrase("expected {}, but found {}{}", what,
                found.kind == TokenKind::Keyword ? phrase("the reserved word ") : "", describe(found)),
         slip.empty() ? habit : slip);
}

void TokenStream::report(const Diagnostic& error, std::size_t start) {
    const auto first = tokens_.begin() + static_cast<std::ptrdiff_t>(start);
    const auto last = tokens_.begin() + static_cast<std::ptrdiff_t>(position_);
    const bool follows =
        std::any_of(first, last + 1, [](const Token& token) { return token.kind == TokenKind::Invalid; });
    if (error.fault == Fault::Limit || (!follows && errors_++ < mostErrors))
        diagnostics_.push_back(error);
}

bool TokenStream::hasTooManyErrors() const {
    return errors_ >= mostErrors;
}

void TokenStream::collectWords(std::vector<std::string>& names, std::vector<std::string>& strings) const {
    std::unordered_set<std::string_view> seen;
    for (const Token& token : tokens_) {
        if (token.kind == TokenKind::String && seen.insert(token.text).second)
            strings.push_back(unquoteString(token.text));
        else if (isName(token) && token.text != "@" && seen.insert(token.text).second)
            names.emplace_back(token.text);
    }
}

} // namespace tlastep::syntax
