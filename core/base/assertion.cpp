#include "core/base/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace tlastep::base {

void failAssertion(const char* condition, const char* message, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: internal error: %s (%s)\n", file, line, message, condition);
    std::abort();
}

} // namespace tlastep::base
