// A trace matched to a model: each of its states is looked for among the real successors of the one before. That gives
// each step its action, and gives back what the file lost, be it JSON's types or the variables that an ALIAS hid. With
// a SYMMETRY or VIEW, a state that the checker would count as the same will do.
#pragma once

#include "core/check/judge.h"
#include "core/trace/trace.h"

namespace tlastep::trace {

struct Mismatch {
    struct Difference {
        std::string variable;
        std::string inTrace;
        std::string inModel;
    };

    /// The first state that does not follow, counted from 1; one past the last for a lasso's closing step.
    std::size_t state = 0;
    /// One sentence that names the nearest action.
    std::string message;
    Place place;
    /// The label of the action whose successor came nearest; empty if nothing is enabled.
    std::string nearestAction;
    std::vector<Difference> differences;
    /// Set when the spec failed to evaluate there.
    std::optional<Diagnostic> error;

    /// The message with a line for each difference.
    std::string describe() const;
};

struct Replay {
    /// The model's own states and labels, as far as the trace is a behaviour. A step that changes nothing, and that no
    /// action allows, is labelled "Stuttering".
    check::Behaviour behaviour;
    std::optional<Mismatch> mismatch;
    /// Of a trace that has no mismatch. A lasso that is not `fair` is no behaviour of the specification.
    check::Judgement judgement;
};

/// Throws only Stopped. Needs a DeepThread.
Replay replayTrace(const std::shared_ptr<const Model>& model, const Trace& trace, const std::stop_token& stop = {});

} // namespace tlastep::trace
