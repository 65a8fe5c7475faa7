#include "core/value/kind_mends.h"

#include "core/platform/phrase.h"

namespace tlastep::value {

std::string mendForKind(std::string_view expected, Value found) {
    const bool wantsNumber = expected == "an integer";
    const bool wantsSequence = expected == "a sequence";
    if (found.kind() == ValueKind::Set && (wantsNumber || wantsSequence))
        return phrase(
            "The size of a set S is Cardinality(S), from the module FiniteSets. S \\cup {{e}} adds an element, "
            "and S \\ {{e}} removes one. A sequence is written <<a, b>>.");
    if (found.isSequence() && wantsNumber)
        return phrase(
            "The length of a sequence s is Len(s), and Append(s, e) adds to it. Both are in the module Sequences.");
    if (found.isSequence() && expected == "a set")
        return phrase("The length of a sequence s is Len(s), and the set of its items is {{s[i] : i \\in DOMAIN s}}.");
    if (found.kind() != ValueKind::Function && expected == "a set")
        return phrase("The set of one element e is written {{e}}, and that of the numbers up to n is 1..n.");
    if (found.kind() != ValueKind::Function && wantsSequence)
        return phrase("The sequence of one item e is written <<e>>, and the empty one is <<>>.");
    return {};
}

} // namespace tlastep::value
