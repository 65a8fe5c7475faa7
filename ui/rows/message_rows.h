// The messages that a state holds, by channel, each with the steps that can take it.
#pragma once

#include "core/story/outlook.h"
#include "ui/rows/value_rows.h"

namespace tlastep {

struct StateCast {
    /// Null for the plain tree.
    std::shared_ptr<const story::Cast> cast;
    /// Null unless it is of this state and this cast.
    std::shared_ptr<const story::Outlook> outlook;
    std::function<void(const explore::Step&)> take;
};

/// Whether the channel's rows stand for all of its variable.
bool isWholeVariable(const story::Channel& channel);

void addMessageRows(Rows& rows, const StateCast& cast, const explore::Snapshot& now, const State& before,
                    const SharedValueStyle& style);

} // namespace tlastep
