#include "core/ide/outline.h"

#include "core/platform/phrase.h"
#include "core/semantics/resolution.h"
#include "core/syntax/lexer.h"

#include <algorithm>

namespace tlastep::ide {
namespace {

using semantics::Level;
using semantics::NameKind;
using syntax::Token;
using syntax::TokenKind;

std::string kindOf(const Symbol& symbol) {
    if (symbol.kind != NameKind::Definition)
        return symbol.kind == NameKind::Variable   ? phrase("variable")
               : symbol.kind == NameKind::Constant ? phrase("constant")
                                                   : phrase("instance");
    if (symbol.origin->kind == syntax::SyntaxKind::Theorem || symbol.origin->kind == syntax::SyntaxKind::Assumption)
        return symbol.origin->kind == syntax::SyntaxKind::Theorem ? phrase("theorem") : phrase("assumption");
    return symbol.level == Level::Action     ? phrase("action")
           : symbol.level == Level::Temporal ? phrase("temporal formula")
                                             : phrase("definition");
}

std::string titleOf(const Symbol& symbol) {
    std::string title = symbol.name;
    for (std::size_t index = 0; index < symbol.arity; ++index)
        title += (index == 0 ? "(" : ", ") + (index < symbol.parameters.size() ? symbol.parameters[index]->name : "_");
    return symbol.arity > 0 ? title + ")" : title;
}

std::string_view trimmed(std::string_view text, std::string_view what) {
    text.remove_prefix(std::min(text.find_first_not_of(what), text.size()));
    return text.substr(0, text.find_last_not_of(what) + 1);
}

/// Without the marks of comments and the frames that are drawn with them.
std::string proseOf(std::string_view comments) {
    std::string prose;
    while (!comments.empty()) {
        std::string_view line = comments.substr(0, comments.find('\n'));
        comments.remove_prefix(std::min(line.size() + 1, comments.size()));
        line = trimmed(line, " \t");
        if (line.starts_with("\\*") || line.starts_with("(*"))
            line.remove_prefix(2);
        if (line.ends_with("*)"))
            line.remove_suffix(1);
        line = trimmed(line, " \t*");
        if (line.find_first_not_of("-=) ") != std::string_view::npos)
            prose.append(line) += '\n';
        else if (!prose.empty() && !prose.ends_with("\n\n"))
            prose += '\n';
    }
    return std::string(trimmed(prose, "\n"));
}

class CommentFinder {
public:
    explicit CommentFinder(Span name) : text_(name.source->text()) {
        const std::size_t header = syntax::findModuleHeader(text_);
        read(header < name.begin ? header : 0, name);
        // An algorithm is itself in a comment.
        if (at_ < tokens_.size() && tokens_[at_].kind == TokenKind::Comment)
            read(tokens_[at_].begin + 2, name);
    }

    std::string find() const {
        if (at_ >= tokens_.size())
            return {};
        std::size_t first = at_;
        while (first > 0 && breaksBefore(first) == 0)
            --first;
        std::size_t next = at_ + 1;
        while (next < tokens_.size() && breaksBefore(next) == 0 && !isComment(next))
            ++next;
        const bool isBeside = isComment(next) && breaksBefore(next) == 0;
        const bool opensBody = tokens_[next - 1].is("==");
        if (isBeside && !opensBody)
            return proseOf(runFrom(next));
        const std::string above = proseOf(commentAbove(first));
        const bool isBelow =
            isComment(next) &&
            (opensBody || (above.empty() && breaksBefore(next) == 1 && columnOf(next) > columnOf(first)));
        const std::string below = isBelow ? proseOf(runFrom(next)) : "";
        return above + (above.empty() || below.empty() ? "" : "\n\n") + below;
    }

private:
    /// Of the line that begins with this token. One blank line may lie between.
    std::string_view commentAbove(std::size_t first) const {
        std::size_t top = first;
        while (top > 0 && isComment(top - 1) && breaksBefore(top) <= (top == first ? 2 : 1) &&
               breaksBefore(top - 1) > 0)
            --top;
        // One that is indented further, or closer to what comes before, belongs to that.
        if (top == first || columnOf(top) > columnOf(first) + 1 || breaksBefore(top) < breaksBefore(first))
            return {};
        return between(top, first - 1);
    }

    void read(std::size_t start, Span name) {
        constexpr std::size_t lookAhead = 200;
        tokens_.clear();
        at_ = SIZE_MAX;
        syntax::Lexer lexer(text_, start);
        for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
            if (at_ == SIZE_MAX && token.end > name.begin)
                at_ = tokens_.size();
            tokens_.push_back(token);
            if (at_ != SIZE_MAX && tokens_.size() > at_ + lookAhead)
                return;
        }
    }

    bool isComment(std::size_t index) const {
        return index < tokens_.size() && tokens_[index].kind == TokenKind::Comment;
    }

    std::ptrdiff_t breaksBefore(std::size_t index) const {
        return index == 0
                   ? 2
                   : std::count(text_.begin() + tokens_[index - 1].end, text_.begin() + tokens_[index].begin, '\n');
    }

    std::size_t columnOf(std::size_t index) const {
        return tokens_[index].begin - (text_.rfind('\n', tokens_[index].begin) + 1);
    }

    std::string_view between(std::size_t first, std::size_t last) const {
        return text_.substr(tokens_[first].begin, tokens_[last].end - tokens_[first].begin);
    }

    std::string_view runFrom(std::size_t first) const {
        std::size_t last = first;
        while (isComment(last + 1) && breaksBefore(last + 1) <= 1 && columnOf(last + 1) == columnOf(first))
            ++last;
        return between(first, last);
    }

    std::string_view text_;
    std::vector<Token> tokens_;
    std::size_t at_ = SIZE_MAX;
};

} // namespace

std::vector<OutlineEntry> outlineOf(const Spec& spec) {
    // What an instance with parameters defines is local too, but is a unit of its module.
    std::set<const syntax::Syntax*> inLets;
    const auto& symbols = spec.resolved().resolution.symbols;
    for (const Symbol& symbol : symbols)
        if (symbol.local && symbol.instancePath.empty())
            inLets.insert(symbol.origin);
    std::vector<OutlineEntry> outline;
    for (const semantics::ModuleFile& file : spec.files()) {
        std::map<std::uint32_t, const Symbol*> own;
        for (const Symbol& symbol : symbols)
            if (!file.builtIn && symbol.span.source == &file.parsed() && !symbol.hidden &&
                !inLets.contains(symbol.origin) && symbol.kind != NameKind::Bound && symbol.kind != NameKind::Parameter)
                own.emplace(symbol.extent.begin, &symbol);
        const auto first = std::ssize(outline);
        std::uint32_t end = 0;
        for (const auto& [begin, symbol] : own) {
            const bool isNamed = !file.algorithm || symbol->span.written().text() == symbol->name;
            if (begin >= end && isNamed)
                outline.push_back({titleOf(*symbol), kindOf(*symbol), file.module, symbol->span.place()});
            end = std::max(end, symbol->extent.end);
        }
        std::stable_sort(
            outline.begin() + first, outline.end(),
            [](const OutlineEntry& left, const OutlineEntry& right) { return left.place.line < right.place.line; });
    }
    return outline;
}

std::string titleOf(const Spec& spec, const semantics::Reference& name) {
    for (const Symbol& symbol : spec.resolved().resolution.symbols)
        if (symbol.span.source == name.declaration.source && symbol.span.begin == name.declaration.begin &&
            !symbol.hidden && syntax::isIdentifier(symbol.name))
            return titleOf(symbol);
    return std::string(name.span.text());
}

std::string commentOn(Span declaration) {
    return declaration.source ? CommentFinder(declaration.written()).find() : "";
}

} // namespace tlastep::ide
