// What Why shows of a path: the account of its loop, and where a value came from.
#pragma once

#include "ui/rows/row_model.h"
#include "ui/workbench/queries/storyteller.h"

namespace tlastep {

struct StoryLinks {
    std::function<void(NodeId)> goTo;
    std::function<void(const Place&)> show;
};

/// The sentences, and then each fairness condition with its status.
Rows loopRows(const ToldStory& told, const StoryLinks& links);
/// The step that wrote the place as it is in the state with index `step`. Beneath each step is what that one read.
Rows originRows(const ToldStory& told, const explore::StatePlace& place, std::size_t step, const StoryLinks& links);

} // namespace tlastep
