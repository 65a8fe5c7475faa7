// How often a check or a simulation took each action, and what stood in the way of those that it never took.
#pragma once

#include "ui/workbench/queries/searches.h"

namespace tlastep {

struct ActionCoverage {
    model::ActionSite site;
    /// One definition may be reached from several places in the next-state relation.
    std::vector<std::size_t> sites;
    std::uint64_t count = 0;
    /// For one with no step: `never taken`, or what less is known.
    QString verdict;
    /// The guard that it never got past, if that is known, and the sentence that says so.
    std::optional<Place> guard;
    QString reason;
    /// The guard was tried in every state that can be reached.
    bool isCertain = false;
};

std::vector<ActionCoverage> coverageOf(const CheckReport& report);

} // namespace tlastep
