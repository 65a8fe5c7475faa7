// An Explanation as rows, each a link to its source.
#pragma once

#include "core/explore/explanation.h"
#include "ui/rows/row_model.h"

namespace tlastep {

struct SourceLinks {
    std::function<void(const Place&)> show;
    std::function<void(const Place&)> edit;
};

using SharedExplanation = std::shared_ptr<const explore::Explanation>;

/// The error with its call chain, if there is one, and the formula with the cause first.
Rows explanationRows(const SharedExplanation& root, const SourceLinks& links);
/// A step's choices, its conjuncts in the order of the text, and what it reads and changes.
Rows stepRows(const SharedExplanation& root, const SourceLinks& links);

} // namespace tlastep
