// The limits that turn runaway input into a diagnostic. docs/limits.md states the same figures.
#pragma once

#include <cstddef>

namespace tlastep::limits {

/// Depth of a syntax tree, a printed value or a JSON document.
inline constexpr std::size_t nesting = 20'000;
/// Operator calls that are open at once.
inline constexpr std::size_t recursion = 50'000;
/// Elements of one set or function that is built in memory.
inline constexpr std::size_t elements = 20'000'000;
/// Elements that are looked at to count or to list the ones that pass a filter.
inline constexpr std::size_t scanned = 1'000'000'000;
/// Temporary values of one evaluation.
inline constexpr std::size_t temporaryBytes = std::size_t{2} << 30U;
/// The values that the states of one model hold, which is as far as a 32-bit id reaches.
inline constexpr std::size_t storeBytes = std::size_t{16} << 30U;

} // namespace tlastep::limits
