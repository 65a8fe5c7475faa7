#include "core/check/search/admission.h"

namespace tlastep::check {

namespace {

constexpr std::size_t lookAhead = 8;
/// Fewer are not worth waking the workers for.
constexpr std::size_t fewestShared = 256;

} // namespace

void Admission::admitAlone(ExpansionOutput& output) {
    const std::vector<std::uint32_t>& words = output.candidates;
    for (std::size_t at = 0; at < words.size(); at += width()) {
        if (at + lookAhead * width() < words.size())
            table_.prefetchSlot(words[at + lookAhead * width()]);
        const StateNumber number = table_.add(words[at], &words[at + candidateHeader]);
        if (words[at + 1] != noState)
            output.edges[words[at + 1]].target = number;
    }
}

template <class Visit>
void Admission::forEachCandidate(std::span<ExpansionOutput> outputs, const Visit& visit) {
    pool_.run(outputs.size(), [&, width = width()](unsigned, std::size_t share) {
        const std::vector<std::uint32_t>& words = outputs[share].candidates;
        std::uint32_t ordinal = shares_[share].firstOrdinal;
        for (std::size_t at = 0; at < words.size(); at += width)
            visit(share, ordinal++, std::span(words).subspan(at));
    });
}

void Admission::admit(std::span<ExpansionOutput> outputs) {
    std::size_t count = 0;
    shares_.clear();
    for (const ExpansionOutput& output : outputs)
        shares_.push_back(
            {static_cast<std::uint32_t>(std::exchange(count, count + output.candidates.size() / width())), 0});
    if (pool_.size() == 1 || outputs.size() == 1 || count < fewestShared) {
        for (ExpansionOutput& output : outputs)
            admitAlone(output);
        return;
    }
    using Words = std::span<const std::uint32_t>;
    table_.beginBatch(count, pool_);
    claims_.resize(std::max(claims_.size(), count));
    forEachCandidate(outputs, [&](std::size_t, std::uint32_t ordinal, Words words) {
        if (lookAhead * width() < words.size())
            table_.prefetchSlot(words[lookAhead * width()]);
        claims_[ordinal].slot = table_.claim(words[0], &words[candidateHeader], ordinal);
    });
    forEachCandidate(outputs, [&](std::size_t share, std::uint32_t ordinal, Words) {
        claims_[ordinal].winner = table_.winnerAt(claims_[ordinal].slot);
        shares_[share].next += claims_[ordinal].winner == ordinal ? 1 : 0;
    });
    auto end = static_cast<StateNumber>(table_.size());
    for (Share& share : shares_)
        end += std::exchange(share.next, end);
    forEachCandidate(outputs, [&](std::size_t share, std::uint32_t ordinal, Words words) {
        if (Claim& claim = claims_[ordinal]; claim.winner == ordinal)
            table_.settle(claim.slot, &words[candidateHeader], claim.number = shares_[share].next++);
    });
    table_.endBatch(end - table_.size());
    if (std::ranges::all_of(outputs, [](const ExpansionOutput& output) { return output.edges.empty(); }))
        return;
    forEachCandidate(outputs, [&](std::size_t share, std::uint32_t ordinal, Words words) {
        if (words[1] != noState)
            outputs[share].edges[words[1]].target = claims_[claims_[ordinal].winner].number;
    });
}

} // namespace tlastep::check
