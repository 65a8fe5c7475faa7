// Values in TLA+ notation, as TLC writes them, and in the words of an error message.
#pragma once

#include "core/value/value.h"

#include <string>

namespace tlastep::value {

/// With strings in alphabetical order. Text beyond `maxLength` bytes is cut and ends in an ellipsis, at little cost.
/// Symbolic sets are written symbolically, so no Workspace is needed.
std::string toText(Value value, std::size_t maxLength = std::string::npos);

/// In the order of evaluation, as TLC's ToString has it.
std::string toTextInValueOrder(Value value);

/// `/\ x = 1`, a line for each variable that has a value.
std::string writeState(const std::vector<std::string>& variables, const State& state);

/// `the set {1, 2}`, cut to a length that suits a message.
std::string describe(Value value);

/// Throws an evaluation Failure: "expected a set, but got the integer 3".
[[noreturn]] void failExpected(std::string_view expected, Value found);

} // namespace tlastep::value
