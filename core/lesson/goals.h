// Which of a lesson's goals a student's work meets. Both functions need a DeepThread, and throw only Stopped.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/lesson/handout.h"

#include <stop_token>

namespace tlastep::lesson {

/// Of one search for a goal, so that a spec with no end of states gets an answer.
inline constexpr std::uint64_t mostStates = 200'000;

struct Grade {
    bool isMet = false;
    /// The path that meets it is one of the handout, which the student's edits have since changed or cut off.
    bool isOfEarlierText = false;
    /// Why it is not met, in sentences. Empty where there is only the task to repeat.
    std::string remark;
};

/// For a goal that isAboutPath(). Only the paths that are behaviours of the handout count.
Grade gradePaths(const Handout& handout, const Goal& goal, const ExploredTree& tree, const std::stop_token& stop = {});

/// For any other. `copy` is the student's spec; the model and every other module are the handout's.
Grade gradeSpec(const Handout& handout, const Goal& goal, const Source& copy, const std::stop_token& stop = {});

} // namespace tlastep::lesson
