// What the code relies on, stated where it relies on it. A failure is a bug in tlastep, never in a spec, and aborts.
#pragma once

namespace tlastep::base {

[[noreturn, gnu::cold]] void failAssertion(const char* condition, const char* message, const char* file, int line);

} // namespace tlastep::base

/// Checked in every build, so it is for what runs once a batch or less, and is cheap beside the work that it guards.
#define TLASTEP_ASSERT_ALWAYS(condition, message)                                                                      \
    ((condition) ? void() : ::tlastep::base::failAssertion(#condition, message, __FILE__, __LINE__))

/// Checked in the sanitizer builds, in the core's tests and with the CMake option. Elsewhere it costs nothing.
#ifdef TLASTEP_ASSERTIONS
#define TLASTEP_ASSERT(condition, message) TLASTEP_ASSERT_ALWAYS(condition, message)
#else
#define TLASTEP_ASSERT(condition, message) static_cast<void>(sizeof(condition))
#endif
