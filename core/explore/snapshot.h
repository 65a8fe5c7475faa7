// A state that can be read by itself: it knows its variables' names and keeps its values alive. The explored tree holds
// these, because its states may come from the model in use, from one before an edit, or from a file with no model.
#pragma once

#include "core/model/model.h"
#include "core/value/value.h"

#include <memory>
#include <optional>
#include <string>

namespace tlastep::explore {

struct Vocabulary {
    std::vector<std::string> variables;
    /// The Model or ValueStore that the values live in.
    std::shared_ptr<const void> owner;

    static std::shared_ptr<const Vocabulary> of(const std::shared_ptr<const Model>& model);
};

struct Snapshot {
    std::shared_ptr<const Vocabulary> vocabulary;
    State state;

    explicit operator bool() const { return vocabulary != nullptr; }
};

/// The same values in `model`'s store and order, with no value for a variable that the snapshot lacks.
State translate(const Snapshot& snapshot, const Model& model);

bool isComplete(const State& state);

/// For the states of one store.
struct StateHash {
    std::uint64_t operator()(const State& state) const;
};

} // namespace tlastep::explore
