#include "core/pluscal/phrase.h"

#include "core/text/utf8.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

using syntax::TokenKind;

/// Where a word stood, and where it has come to.
struct Shift {
    std::size_t from = 0;
    std::size_t to = 0;
};

Block spelled(const Phrase& phrase, std::size_t index, Spelling spell) {
    const Word& word = phrase.words[index];
    if (!word.argument)
        return phrase.isReference(index) ? spell(word.text()) : word.text();
    const Block argument = write(*word.argument, spell);
    return word.argument->words.size() == 1 ? argument : "(" + argument + ")";
}

bool bindsLoosely(const syntax::Token& token) {
    constexpr int precedenceOfEquals = 5;
    return token.kind == TokenKind::Keyword || (token.op && token.op->low <= precedenceOfEquals);
}

} // namespace

bool Phrase::isReference(std::size_t index) const {
    if (words[index].token.kind != TokenKind::Identifier)
        return false;
    if (index == 0)
        return true;
    const Word& before = words[index - 1];
    const bool namesField = (before.is("[") || before.is(",")) && index + 1 < words.size() &&
                            (words[index + 1].is("|->") || words[index + 1].is(":"));
    return !before.is(".") && !namesField;
}

int bracketDepthChange(const syntax::Token& token) {
    if (token.kind != TokenKind::Punctuation)
        return 0;
    if (token.is("(") || token.is("[") || token.is("{") || token.is("<<"))
        return 1;
    return token.is(")") || token.text.starts_with("]") || token.is("}") || token.text.starts_with(">>") ? -1 : 0;
}

Block nameFor(const std::string& name, Span written) {
    return Block(name).marked({Mark::Role::Word, written, written.begin});
}

// A line begins as far from the word above it as it did, and no two words of a line come closer. So each line's first
// word stays left of, under or right of every bullet that is open.
Block write(const Phrase& phrase, Spelling spell) {
    if (phrase.empty())
        return {};
    const std::size_t edge = std::ranges::min_element(phrase.words, {}, &Word::column)->column;
    const bool isOneLine = phrase.words.front().line == phrase.words.back().line;
    std::vector<Shift> above{{edge, 0}};
    Block block = "";
    for (std::size_t index = 0; index < phrase.words.size(); ++index) {
        const Word& word = phrase.words[index];
        const Word* before = index > 0 ? &phrase.words[index - 1] : nullptr;
        if (before && before->line != word.line) {
            if (word.line > before->line + 1)
                block.addBelow("");
            block.addBelow("");
        } else if (before) {
            block += std::string(word.column - before->column - text::countCodePoints(before->span.text()), ' ');
        }
        while (above.back().from > word.column)
            above.pop_back();
        const std::size_t least = isOneLine ? 0 : above.back().to + word.column - above.back().from;
        block += std::string(least - std::min(least, block.end()), ' ');
        above.push_back({word.column, block.end()});
        block += spelled(phrase, index, spell).marked({Mark::Role::Word, word.span, phrase.words.front().span.begin});
    }
    return block;
}

Block writeOperand(const Phrase& phrase, Spelling spell) {
    int depth = 0;
    for (const Word& word : phrase.words) {
        depth += bracketDepthChange(word.token);
        if (depth == 0 && bindsLoosely(word.token))
            return "(" + write(phrase, spell) + ")";
    }
    return write(phrase, spell);
}

} // namespace tlastep::pluscal
