// What the code relies on, stated where it relies on it. The checks run in the sanitizer builds and wherever
// TLASTEP_ASSERTIONS is set, and cost nothing elsewhere.
#pragma once

namespace tlastep::base {

[[noreturn]] void failAssertion(const char* condition, const char* message, const char* file, int line);

} // namespace tlastep::base

#ifdef TLASTEP_ASSERTIONS
#define TLASTEP_ASSERT(condition, message)                                                                             \
    ((condition) ? void() : ::tlastep::base::failAssertion(#condition, message, __FILE__, __LINE__))
#else
#define TLASTEP_ASSERT(condition, message) static_cast<void>(sizeof(condition))
#endif
