// The sets that might be processes, and for each action what speaks for one of its givens being the one that takes it.
#pragma once

#include "core/story/evidence.h"

namespace tlastep::story {

/// What speaks for one of an action's givens being its process.
struct Claim {
    std::string given;
    std::vector<Table> read;
    std::vector<Table> written;
    /// Otherwise it is only tested for being in a set.
    bool hasEntries = false;
    /// It is an argument, and the second key of what is written.
    bool isInnerKey = false;
    std::size_t score = 0;
    /// The troupes whose tables those are.
    std::set<std::size_t> troupes;
};

struct Claims {
    /// Those with tables come first.
    std::vector<Troupe> troupes;
    std::map<std::string, std::vector<Claim>> byAction;
};

Claims claimsIn(Evidence& evidence, const Corrections& corrections);

/// Those of an action's givens that are no set or function.
std::vector<std::string> givenNamesOf(const Occurrences& steps);

inline bool isNearlyAll(std::size_t some, std::size_t all) {
    return some * 10 >= all * 9;
}

} // namespace tlastep::story
