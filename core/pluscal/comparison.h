// A stored translation beside ours, as trees. Layout, the order of variables and the places in assertions' messages
// make no difference, since the translators' versions differ in those.
#pragma once

#include "core/text/source.h"

namespace tlastep::pluscal {

/// Offsets in a text.
using Stretch = std::pair<std::uint32_t, std::uint32_t>;

struct Difference {
    struct Side {
        /// The whole definition. Empty if this side has none of the name.
        std::string text;
        /// The parts of it that the other side lacks.
        std::vector<Stretch> parts;
    };

    std::string name;
    Side stored;
    Side given;
};

/// A node of the stored translation, and the one of ours that it equals.
struct Counterpart {
    Stretch stored;
    Stretch given;
};

struct Comparison {
    /// Our definitions that the stored translation lacks or has otherwise. Any one makes it stale.
    std::vector<Difference> differences;
    /// Those that only it has.
    std::vector<Difference> additions;
    /// If it is not stale: each before those that it holds.
    std::vector<Counterpart> counterparts;
};

Comparison compareTranslations(std::string_view stored, std::string_view given);

} // namespace tlastep::pluscal
