// Small choices for property tests, drawn through RapidCheck so that they are seeded and shrink.
#pragma once

#include <rapidcheck.h>

namespace tlastep::test {

inline std::size_t below(std::size_t bound) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, bound));
}

template <std::size_t size>
const char* oneOf(const char* const (&texts)[size]) {
    return texts[below(size)];
}

} // namespace tlastep::test
