// Whether a model's value is the one that a trace shows, though the two live in different stores and the trace's format
// may have lost types. Answers are remembered, so a value that stays the same along a trace is compared once.
#pragma once

#include "core/trace/trace.h"

#include <unordered_map>

namespace tlastep::trace {

class ValueMatcher {
public:
    explicit ValueMatcher(const Trace& trace) : format_(trace.format) {}

    /// Both are interned.
    bool matches(Value real, Value shown);

private:
    using Pair = std::pair<std::uint64_t, std::uint64_t>;
    struct PairHash {
        std::size_t operator()(const Pair& pair) const { return pair.first * 0x9E3779B97F4A7C15U ^ pair.second; }
    };

    bool collectionsMatch(Value real, Value shown);
    bool variantsMatch(Value real, Value shown);
    bool subsetsMatch(Value real, Value shown);
    bool keysMatch(Value real, Value shown);

    Trace::Format format_;
    std::unordered_map<Pair, bool, PairHash> known_;
    /// TLC's JSON has each key of a function as text. These are the values of those texts.
    value::ValueStore keyStore_;
    std::unordered_map<std::uint64_t, Value> keys_;
};

} // namespace tlastep::trace
