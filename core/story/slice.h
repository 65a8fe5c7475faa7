// The steps that matter to a violation. They are found by walking back from the places that decide it, and proved by
// taking them again in the model, each with its own choices. Then every step that this replay can do without is
// dropped.
#pragma once

#include "core/story/story.h"
#include "core/story/violation.h"

#include <chrono>

namespace tlastep::story {

struct Slice {
    /// For each deed.
    std::vector<bool> matters;
    /// The behaviour that those steps make, which ends in the same violation.
    std::vector<explore::Step> steps;
    /// Otherwise the time ran out, and some of them may not be needed.
    bool isMinimal = true;

    /// `6 of the 9 steps matter.`
    std::string text() const;
};

/// Throws only Stopped. Needs a DeepThread.
Slice sliceOf(const std::shared_ptr<const Model>& model, const Story& story, const Violation& violation,
              std::chrono::milliseconds limit, const std::stop_token& stop = {});

} // namespace tlastep::story
