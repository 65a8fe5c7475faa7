// Why a lasso breaks a temporal property, and why the specification's fairness allows it all the same.
#pragma once

#include "core/check/result.h"

namespace tlastep::story {

struct Sentence {
    /// With a Bad one the loop is no behaviour of the specification; a Mend would make it none.
    enum class Kind { Verdict, Fairness, Bad, Mend };

    Kind kind = Kind::Verdict;
    std::string text;
    /// The index of the state, and the place in the spec, that it is about.
    std::optional<std::size_t> step;
    Place place;
};

struct FairnessStatus {
    /// `Disabled` is somewhere in the loop for weak fairness, and everywhere in it for strong.
    enum class Kind { Taken, Disabled, Broken };

    /// `WF_vars(Enter(c1))`
    std::string formula;
    Kind kind = Kind::Taken;
    Sentence reason;
};

struct LoopAccount {
    /// The first that the lasso breaks; empty if it breaks none.
    std::string property;
    std::vector<explore::Choice> instance;
    /// The index of the state from which it waits in vain.
    std::optional<std::size_t> waitsFrom;
    /// In the order of the specification.
    std::vector<FairnessStatus> fairness;
    /// What goes wrong, the fairness that bears on that, and what would rule the lasso out.
    std::vector<Sentence> sentences;
};

/// `lasso` has a loop, and its steps are the model's. Throws only Stopped. Needs a DeepThread.
LoopAccount accountOf(const std::shared_ptr<const Model>& model, const check::Behaviour& lasso,
                      const std::stop_token& stop = {});

} // namespace tlastep::story
