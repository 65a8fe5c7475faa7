#include "core/pluscal/open_blocks.h"

#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::pluscal {

bool OpenBlocks::accept(std::string_view keyword) {
    if (!words_.at(keyword))
        return false;
    const bool followsElse =
        keyword == "if" && words_.previous().is("else") && words_.previous().line == words_.peek().line;
    blocks_.push_back({&words_.advance(), followsElse});
    return true;
}

void OpenBlocks::close() {
    const Opened block = blocks_.back();
    blocks_.pop_back();
    const std::string keyword = block.keyword->text();
    if (words_.at("end") && words_.peek(1).is(keyword)) {
        noteIfTaken(block);
        words_.moveTo(words_.position() + 2);
        return;
    }
    if (keyword == "define")
        throw Failure(unclosed(block));
    // Going on after an error may have passed over a block's beginning or its end.
    const auto isItsEnd = [&](const Word& first, const Word& second) { return first.is("end") && second.is(keyword); };
    if (words_.hasErrors() && (words_.at("end") || words_.atEnd() ||
                               std::adjacent_find(block.keyword, &words_.peek(), isItsEnd) != &words_.peek()))
        return;
    if (words_.at("else") || words_.at("elsif") || words_.at("or")) {
        const bool hasOwner = std::ranges::any_of(
            blocks_, [&](const Opened& outer) { return outer.keyword->is(words_.at("or") ? "either" : "if"); });
        if (!hasOwner || !words_.previous().is(";"))
            words_.failExpecting(
                phrase("`end {}`", keyword),
                phrase("`else` and `elsif` go before the one `end if`, and `or` before `end either`."));
    }
    const auto endsHere = [&](const Opened& outer) { return words_.peek(1).is(outer.keyword->text()); };
    if (words_.at("end") && std::ranges::none_of(blocks_, endsHere))
        throw Failure(words_.peek().span, Fault::Spec,
                      phrase("this `end` closes the `{}` on line {}", keyword, block.keyword->line),
                      phrase("Write `end {};`, or remove it if it is one too many.", keyword));
    words_.report(unclosed(block));
}

void OpenBlocks::noteIfTaken(const Opened& inner) {
    if (blocks_.empty() || !blocks_.back().keyword->is(inner.keyword->text()))
        return;
    Opened& outer = blocks_.back();
    const std::uint32_t column = words_.peek().column;
    if (inner.followsElse || (column <= outer.keyword->column && column < inner.keyword->column)) {
        outer.taker = inner.taker ? inner.taker : inner.keyword;
        outer.takerFollowsElse = inner.taker ? inner.takerFollowsElse : inner.followsElse;
    }
}

Diagnostic OpenBlocks::unclosed(const Opened& block) const {
    const Word& opening = block.taker ? *block.taker : *block.keyword;
    std::string hint = phrase("Write `end {};` after its last statement.", opening.text());
    if (block.takerFollowsElse)
        hint = phrase("Write `elsif` in place of `else if`, which opens a second `if`.");
    else if (opening.is("define"))
        hint = phrase("Write `end define;` after the last definition, and no `;` between definitions.");
    return Diagnostic::at(words_.peek().span, Fault::Spec,
                          phrase("the `{0}` on line {1} has no `end {0}` before this", opening.text(), opening.line))
        .withHint(std::move(hint));
}

} // namespace tlastep::pluscal
