// The exit statuses, which follow TLC's so that scripts carry over.
#pragma once

#include "core/check/result.h"

namespace tlastep::cli {

namespace status {
inline constexpr int success = 0;
inline constexpr int badInput = 1;
inline constexpr int usage = 2;
inline constexpr int answerIsNo = 3;
inline constexpr int falseAssumption = 10;
inline constexpr int deadlock = 11;
inline constexpr int invariant = 12;
inline constexpr int property = 13;
inline constexpr int assertion = 14;
inline constexpr int evaluation = 75;
/// As a shell reports Ctrl-C.
inline constexpr int interrupted = 130;
inline constexpr int badSpec = 150;
inline constexpr int badConfig = 151;
inline constexpr int limit = 152;
} // namespace status

int statusOf(Fault fault);
/// That of the first error, or success.
int statusOf(const Diagnostics& diagnostics);
int statusOf(const check::CheckResult& result);

} // namespace tlastep::cli
