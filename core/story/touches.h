// Whose entries a step reads and writes, and from that and a Cast, who takes it.
#pragma once

#include "core/story/cast.h"

namespace tlastep::story {

struct Touch {
    Table table;
    /// Empty for the table as a whole, or for a variable that is none.
    std::string key;
    bool isWritten = false;
    /// The key is an element of a set, and no index.
    bool isElement = false;
    /// It is in a box that may turn out to be a channel.
    bool isInBox = false;
    std::string innerKey;
    /// That which has the key. No value where a box of messages stands for a table.
    Value function;

    bool writesSharedState() const { return isWritten && (key.empty() || isElement); }
};

class TouchReader {
public:
    /// What is in a box of `boxes` is no entry of a table. What is in `channels` is left out, but for the box that a
    /// step takes a message from. A string is a field's name unless it is one of `indices`.
    TouchReader(std::vector<Carrier> boxes, std::vector<Carrier> channels, const Names& indices)
        : boxes_(std::move(boxes)), channels_(std::move(channels)), indices_(indices) {}

    /// The receipts are of `traffic`, which follows the `channels`.
    std::vector<Touch> touchesOf(const Deed& deed, const State& before, const std::vector<std::string>& variables,
                                 std::span<const Receipt> receipts, const Traffic& traffic);

private:
    Touch touchAt(const explore::StatePlace& place, const std::string& variable, Value whole);

    std::vector<Carrier> boxes_;
    std::vector<Carrier> channels_;
    const Names& indices_;
    ValueTexts texts_;
};

/// The one of `ids` whose entries are written, or if none are, read. Empty unless there is just one.
std::string soleKeyOf(const std::vector<Touch>& touches, const Names& ids);

class ActorFinder {
public:
    ActorFinder(const Cast& cast, const std::vector<std::string>& variables)
        : cast_(cast), variables_(variables), touches_({}, cast.carriers(), cast.ids) {}

    /// An id, or nothing for nobody.
    std::string actorOf(const Deed& deed, const State& before, std::span<const Receipt> receipts,
                        const Traffic& traffic);

private:
    const Cast& cast_;
    const std::vector<std::string>& variables_;
    TouchReader touches_;
    ValueTexts texts_;
};

} // namespace tlastep::story
