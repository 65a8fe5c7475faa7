// A value at the size of a caption. One that is too long is summed up between ⟨ and ⟩, by what marks it out. Only
// lasting values are read, so any thread may call these with no Workspace.
#pragma once

#include "core/explore/step.h"

#include <string>

namespace tlastep::explore {

inline constexpr std::size_t longestWholeValue = 32;

/// `⟨AppendEntries n1→n2 term 2⟩` for a message. With `details`, those are shown too. A kind of message
/// that is part of `known`, such as the name of the action that handles it, is left out.
std::string summaryOf(Value value, std::size_t longestWhole = longestWholeValue,
                      const std::vector<std::string>& details = {}, std::string_view known = {});

/// The same for an arrow, which shows its two ends, given as text: `AppendEntries term 2`. A short one has more fields.
std::string messageName(Value message, std::vector<std::string> ends = {});

/// The keys that lead to one part in which two values differ. Empty if they differ as wholes.
std::vector<Value> firstDifference(Value one, Value other);
/// `term 2`, `log[1] "a"` or `with 3`. Empty where the value has no such part.
std::string detailAt(Value value, const std::vector<Value>& keys);
/// `without 3`, for a value that has no such part.
std::string absenceAt(Value value, const std::vector<Value>& keys);
/// `.log[1]` or ` ∋ 3`, with a summary for each long key.
std::string shortPath(Value value, std::span<const Value> keys);
/// `log[n2]`, `msgs ∋ 3`, `DOMAIN f`.
std::string placeText(const std::vector<std::string>& variables, const State& state, const StatePlace& place);

struct FootprintText {
    std::vector<std::string> reads;
    std::vector<std::string> writes;
};

FootprintText textOf(const Footprint& footprint, const std::vector<std::string>& variables, const State& before,
                     const State& now);

} // namespace tlastep::explore
