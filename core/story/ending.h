// How a story ends: in a violation, with the steps that matter to it, or in a loop.
#pragma once

#include "core/story/liveness.h"
#include "core/story/slice.h"

namespace tlastep::story {

struct Ending {
    std::optional<Violation> violation;
    std::optional<Slice> slice;
    std::optional<LoopAccount> loop;

    /// The name of the invariant or property that is broken, if one is.
    std::string violated() const;
    std::vector<Sentence> sentences() const;
};

/// The first violation from the state with index `from` on. Both throw only Stopped, and need a DeepThread.
Ending endingOf(const std::shared_ptr<const Model>& model, const Story& story, std::size_t from,
                std::chrono::milliseconds limit, const std::stop_token& stop = {});

/// How long the search for the steps that matter goes on, unless somebody says otherwise.
inline constexpr std::chrono::seconds usualSliceTime(3);

struct Tale {
    Story story;
    Ending ending;
};

/// All at once. With no model there is no ending, and the values are the vocabulary's.
Tale taleOf(const std::shared_ptr<const Model>& model, std::shared_ptr<const explore::Vocabulary> vocabulary,
            check::Behaviour behaviour, const Corrections& corrections, std::chrono::milliseconds limit,
            const std::stop_token& stop = {});

} // namespace tlastep::story
