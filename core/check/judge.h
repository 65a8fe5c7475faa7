// What one behaviour, such as a trace that was read from a log, does to a model's formulas.
#pragma once

#include "core/check/result.h"

namespace tlastep::check {

struct Judgement {
    /// The invariant or property that it breaks first. Empty if there is none.
    std::string violated;
    /// For a lasso or a stuttering end: whether it satisfies the specification's fairness, without which it is no
    /// behaviour of the specification. None if it has no loop or that cannot be told.
    std::optional<bool> fair;
    /// The conjuncts that it breaks, as `SF_vars(Enter(c1))`.
    std::vector<std::string> brokenFairness;
    /// Sentences: that it is unfair, or why something could not be told.
    std::vector<std::string> warnings;
};

/// Under a SYMMETRY or a VIEW, the last step may lead only to a state that is taken for the loop's first.
bool closesExactly(const std::shared_ptr<const Model>& model, const Behaviour& lasso, const std::stop_token& stop);

/// The behaviour's steps must be steps of the model, from an initial state. Throws only Stopped. Needs a DeepThread.
Judgement judge(const std::shared_ptr<const Model>& model, const Behaviour& behaviour,
                const std::stop_token& stop = {});

} // namespace tlastep::check
