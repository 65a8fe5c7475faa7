#include "core/story/traffic.h"

#include "core/explore/diff.h"

namespace tlastep::story {

using ReceiptKind = Receipt::Kind;

bool Message::isRemoved() const {
    return std::ranges::count(receipts, ReceiptKind::Removes, &Receipt::kind) > 0;
}

MessageTracker::MessageTracker(std::vector<Carrier> carriers, const std::vector<std::string>& variables,
                               const State& first)
    : carriers_(std::move(carriers)), state_(first.size()) {
    traffic_.steps.emplace_back();
    for (const Carrier& carrier : carriers_)
        slots_.push_back(static_cast<std::size_t>(std::ranges::find(variables, carrier.variable) - variables.begin()));
    for (std::size_t carrier = 0; carrier < carriers_.size(); ++carrier)
        for (const Move& move : movesOf(carrier, first))
            put(carrier, move);
    state_ = first;
}

MessageTracker::Key MessageTracker::keyOf(std::size_t carrier, std::span<const Value> box, Value content) {
    std::vector<std::uint64_t> words(box.size());
    std::ranges::transform(box, words.begin(), &Value::word);
    return {carrier, content.word(), std::move(words)};
}

std::vector<Move> MessageTracker::movesOf(std::size_t carrier, const State& now) const {
    const std::size_t slot = slots_[carrier];
    return slot < now.size() ? movesBetween(carriers_[carrier], state_[slot], now[slot]) : std::vector<Move>();
}

void MessageTracker::put(std::size_t carrier, const Move& move) {
    Pile& pile = piles_[keyOf(carrier, move.box, move.content)];
    const auto twin = pile.present.empty() ? std::nullopt : std::optional(pile.present.front());
    for (std::int64_t copy = 0; copy < move.count; ++copy) {
        pile.present.push_back(pile.last = traffic_.messages.size());
        traffic_.steps.back().sent.push_back(pile.last);
        traffic_.messages.push_back({carrier, move.box, move.content, traffic_.steps.size() - 1, twin});
    }
    if (move.content)
        contentByText_.try_emplace(texts_.of(move.content), move.content);
}

void MessageTracker::addOnce(std::size_t message, ReceiptKind kind, std::vector<Receipt>& receipts) const {
    const Message& added = traffic_.messages[message];
    const auto isLike = [&](const Receipt& known) {
        const Message& other = traffic_.messages[known.message];
        return other.carrier == added.carrier && other.content == added.content;
    };
    if (std::ranges::none_of(receipts, isLike))
        receipts.push_back({message, traffic_.steps.size(), kind});
}

const MessageTracker::Pile* MessageTracker::pileRead(std::size_t carrier, Value content, const Deed& deed) const {
    const Pile* only = nullptr;
    for (auto pile = piles_.lower_bound(keyOf(carrier, {}, content));
         pile != piles_.end() && std::get<0>(pile->first) == carrier && std::get<1>(pile->first) == content.word();
         ++pile) {
        const std::vector<Value>& box = traffic_.messages[pile->second.last].box;
        const auto reachesBox = [&](const explore::StatePlace& place) {
            const auto common = static_cast<std::ptrdiff_t>(std::min(box.size(), place.keys.size()));
            const bool isOfAnother = place.keys.size() > box.size() &&
                                     carriers_[carrier].form != Carrier::Form::Queue &&
                                     place.keys[box.size()] != content;
            return place.variable == slots_[carrier] &&
                   std::equal(box.begin(), box.begin() + common, place.keys.begin()) && !isOfAnother;
        };
        // A bag may keep a key whose count is 0, and a step may still choose it.
        const bool isThere = !pile->second.present.empty() ||
                             (carriers_[carrier].form == Carrier::Form::Bag &&
                              explore::partAt(explore::partAt(state_[slots_[carrier]], box), {&content, 1}));
        if (!isThere || (deed.isObserved && std::ranges::none_of(deed.step.footprint->reads, reachesBox)))
            continue;
        if (std::exchange(only, &pile->second))
            return nullptr;
    }
    return only;
}

void MessageTracker::addElementsRead(std::size_t carrier, const Deed& deed, const std::vector<Move>& moves,
                                     std::vector<Receipt>& receipts) {
    const Carrier& shape = carriers_[carrier];
    const std::size_t depth = shape.way.size();
    for (const explore::StatePlace& place : deed.step.footprint->reads) {
        if (place.variable != slots_[carrier] || place.keys.size() <= depth || !shape.holds(place.keys))
            continue;
        const std::span keys = std::span(place.keys).first(depth + 1);
        const bool isQueue = shape.form == Carrier::Form::Queue;
        const Value content = isQueue ? explore::partAt(state_[place.variable], keys) : keys.back();
        const auto pile = piles_.find(keyOf(carrier, keys.first(depth), content));
        // To send into a bag is to read the count that is there.
        const auto isSent = [&](const Move& move) { return move.count > 0 && move.content == content; };
        if (pile != piles_.end() && !pile->second.present.empty() && (isQueue || std::ranges::none_of(moves, isSent)))
            addOnce(pile->second.present.front(), ReceiptKind::Reads, receipts);
    }
}

void MessageTracker::addReceipts(std::size_t carrier, const Deed& deed, const std::vector<Move>& moves,
                                 std::vector<Receipt>& receipts) {
    const std::size_t known = receipts.size();
    for (const Move& move : moves) {
        const auto pile = move.count < 0 ? piles_.find(keyOf(carrier, move.box, move.content)) : piles_.end();
        for (std::int64_t copy = 0;
             pile != piles_.end() && copy < std::min(-move.count, std::ssize(pile->second.present)); ++copy)
            receipts.push_back(
                {pile->second.present[static_cast<std::size_t>(copy)], traffic_.steps.size(), ReceiptKind::Removes});
    }
    const auto addRead = [&](Value content, ReceiptKind kind) {
        if (const Pile* pile = pileRead(carrier, content, deed))
            addOnce(pile->present.empty() ? pile->last : pile->present.front(), kind, receipts);
    };
    for (const explore::Choice& given : *deed.givens)
        if (const auto content = isAtomText(given.value) ? contentByText_.end() : contentByText_.find(given.value);
            content != contentByText_.end())
            addRead(content->second, ReceiptKind::Reads);
    if (receipts.size() == known)
        addElementsRead(carrier, deed, moves, receipts);
    // A guard that looks through the messages is about those that made it true, unless the step has one of its own.
    for (const auto list : {&explore::Footprint::witnesses, &explore::Footprint::filtered})
        for (const Value content :
             receipts.size() == known ? std::span(*deed.step.footprint.*list) : std::span<Value>())
            addRead(content, ReceiptKind::Witnesses);
}

std::vector<Receipt> MessageTracker::receiptsOf(const Deed& deed) {
    std::vector<Receipt> receipts;
    for (std::size_t carrier = 0; carrier < carriers_.size(); ++carrier)
        addReceipts(carrier, deed, movesOf(carrier, deed.step.state), receipts);
    return receipts;
}

void MessageTracker::advance(const Deed& deed) {
    std::vector<Receipt> receipts;
    std::vector<std::vector<Move>> moves;
    for (std::size_t carrier = 0; carrier < carriers_.size(); ++carrier)
        addReceipts(carrier, deed, moves.emplace_back(movesOf(carrier, deed.step.state)), receipts);
    for (const Receipt& receipt : receipts) {
        Message& message = traffic_.messages[receipt.message];
        message.receipts.push_back(receipt);
        if (receipt.kind == ReceiptKind::Removes)
            piles_[keyOf(message.carrier, message.box, message.content)].present.pop_front();
    }
    traffic_.steps.push_back({.received = std::move(receipts)});
    for (std::size_t carrier = 0; carrier < carriers_.size(); ++carrier)
        for (const Move& move : moves[carrier])
            if (move.count > 0)
                put(carrier, move);
    state_ = deed.step.state;
}

Traffic traceMessages(const Path& path, std::vector<Carrier> carriers, const std::stop_token& stop) {
    if (path.deeds.empty())
        return {};
    MessageTracker tracker(std::move(carriers), path.vocabulary->variables, path.stateAt(0));
    for (const Deed& deed : std::span(path.deeds).subspan(1)) {
        base::throwIfStopped(stop);
        tracker.advance(deed);
    }
    return tracker.finish();
}

} // namespace tlastep::story
