// One path as a story: who takes each step, and which messages pass between the steps.
#pragma once

#include "core/explore/diff.h"
#include "core/story/sample.h"

namespace tlastep::story {

struct Scene {
    /// Among the cast's.
    std::optional<std::size_t> actor;
    Role::By by = Role::By::Nobody;
};

struct Story {
    enum class Fate { InFlight, Received, Lost };

    Path path;
    std::shared_ptr<const Cast> cast;
    Traffic traffic;
    /// One for each deed.
    std::vector<Scene> scenes;

    /// The step that sent it, or the message that it is a duplicate of. 0 for one that was always there.
    std::size_t originOf(std::size_t message) const;
    /// The origins of what the step takes or reads, in order, without the initial state.
    std::vector<std::size_t> sendersTo(std::size_t step) const;
    Fate fateOf(std::size_t message) const;
    /// `RequestVote term 2`
    std::string nameOf(std::size_t message) const;
    /// Among the cast's actors.
    std::optional<std::size_t> destinationOf(std::size_t message) const;
    bool isInChannel(const explore::StatePlace& place) const;
    /// Whether it is an algorithm's `pc` or `stack`, for which the captions speak.
    bool isControl(std::size_t variable) const;
    /// At most `limit` changes of the step, without those of the channels and of the control variables.
    std::vector<explore::Change> changesOf(std::size_t step, std::size_t limit) const;
};

/// Throws only Stopped.
Story tellStory(Path path, const Sample& sample, const Corrections& corrections, const std::stop_token& stop = {});

} // namespace tlastep::story
