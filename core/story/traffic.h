// Follows each element of some carriers along a path, from the step that put it there to each step that takes or reads
// it. Of equal elements in one box, the oldest goes first.
#pragma once

#include "core/story/carrier.h"

#include <deque>
#include <map>

namespace tlastep::story {

struct Receipt {
    /// In the order of how sure it is that the step is about this message.
    enum class Kind { Witnesses, Reads, Removes };

    std::size_t message = 0;
    std::size_t step = 0;
    Kind kind = Kind::Reads;
};

struct Message {
    std::size_t carrier = 0;
    std::vector<Value> box;
    Value content;
    /// 0 for one that the initial state has.
    std::size_t sentAt = 0;
    /// An equal message that was in the box when this one came.
    std::optional<std::size_t> twin;
    std::vector<Receipt> receipts;

    bool isRemoved() const;
};

struct Exchange {
    std::vector<std::size_t> sent;
    std::vector<Receipt> received;
};

struct Traffic {
    std::vector<Message> messages;
    /// One for each deed.
    std::vector<Exchange> steps;
};

class MessageTracker {
public:
    MessageTracker(std::vector<Carrier> carriers, const std::vector<std::string>& variables, const State& first);

    /// What a step from the last state would receive.
    std::vector<Receipt> receiptsOf(const Deed& deed);
    void advance(const Deed& deed);

    const Traffic& traffic() const { return traffic_; }
    Traffic finish() { return std::move(traffic_); }

private:
    /// The equal messages of one box.
    struct Pile {
        std::deque<std::size_t> present;
        std::size_t last = 0;
    };
    using Key = std::tuple<std::size_t, std::uint64_t, std::vector<std::uint64_t>>;

    static Key keyOf(std::size_t carrier, std::span<const Value> box, Value content);
    void put(std::size_t carrier, const Move& move);
    void addReceipts(std::size_t carrier, const Deed& deed, const std::vector<Move>& moves,
                     std::vector<Receipt>& receipts);
    void addElementsRead(std::size_t carrier, const Deed& deed, const std::vector<Move>& moves,
                         std::vector<Receipt>& receipts);
    /// The one box with this content that the step reads.
    const Pile* pileRead(std::size_t carrier, Value content, const Deed& deed) const;
    void addOnce(std::size_t message, Receipt::Kind kind, std::vector<Receipt>& receipts) const;
    std::vector<Move> movesOf(std::size_t carrier, const State& now) const;

    std::vector<Carrier> carriers_;
    /// Of each carrier's variable, or beyond the state if it has none such.
    std::vector<std::size_t> slots_;
    State state_;
    Traffic traffic_;
    std::map<Key, Pile> piles_;
    ValueTexts texts_;
    std::unordered_map<std::string_view, Value> contentByText_;
};

/// `stop` throws Stopped.
Traffic traceMessages(const Path& path, std::vector<Carrier> carriers, const std::stop_token& stop = {});

} // namespace tlastep::story
