#include "core/eval/overrides.h"

#include <algorithm>

namespace tlastep::eval {

void Overrides::replaceName(const Symbol& target, const Symbol& replacement) {
    std::vector<Entry>& entries = byOrigin_[target.origin];
    entries.insert(entries.begin(), {target.passages, false, &replacement});
}

void Overrides::replaceBody(const Symbol& target, const Symbol& replacement) {
    // A copy in which nothing is substituted shares its body with what it is a copy of.
    const auto own = std::ranges::find_if(target.passages, &semantics::Passage::substitutes);
    std::vector<Entry>& entries = byOrigin_[target.origin];
    entries.insert(std::ranges::find_if(entries, &Entry::reachesCopies),
                   {{own, target.passages.end()}, true, &replacement});
}

const Symbol* Overrides::replacementOf(const Symbol& symbol) const {
    const auto found = symbol.origin ? byOrigin_.find(symbol.origin) : byOrigin_.end();
    if (found == byOrigin_.end())
        return nullptr;
    for (const auto& [passages, reachesCopies, replacement] : found->second) {
        const bool fits =
            reachesCopies ? passages.size() <= symbol.passages.size() : passages.size() == symbol.passages.size();
        if (fits && std::equal(passages.rbegin(), passages.rend(), symbol.passages.rbegin()))
            return replacement;
    }
    return nullptr;
}

const Symbol& Overrides::meaning(const Expr& reference) const {
    const Symbol* symbol = reference.symbol;
    // A replacement may be replaced in turn. Binding has refused cycles.
    for (const Symbol* next = exempt_.contains(&reference) ? nullptr : replacementOf(*symbol); next;
         next = replacementOf(*symbol))
        symbol = next;
    return symbol->original ? *symbol->original : *symbol;
}

} // namespace tlastep::eval
