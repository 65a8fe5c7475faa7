// The story of one state: the messages that it holds, and for each step that it offers, who would take it and what they
// would receive.
#pragma once

#include "core/story/cast.h"

namespace tlastep::story {

struct Outlook {
    struct Offered {
        const explore::Step* step = nullptr;
        /// Among the cast's.
        std::optional<std::size_t> actor;
        bool isNetworks = false;
    };

    /// The equal messages of one box.
    struct Held {
        std::size_t channel = 0;
        std::vector<Value> box;
        /// No value where there is only a count.
        Value content;
        std::size_t copies = 1;
        std::vector<const explore::Step*> takers;
    };

    std::shared_ptr<const Cast> cast;
    /// In the order of the list, whose steps these point to.
    std::vector<Offered> steps;
    std::vector<Held> messages;
};

/// `actions` are those of `state`, which is at this level. The Stepper is null with no model, and otherwise it is
/// moved. Throws only Stopped. Needs a DeepThread.
Outlook outlookOf(std::shared_ptr<const Cast> cast, const std::vector<std::string>& variables, const State& state,
                  std::size_t level, const explore::ActionList& actions, explore::Stepper* stepper);

/// The messages alone, with no takers. Any thread may ask.
std::vector<Outlook::Held> messagesIn(const Cast& cast, const std::vector<std::string>& variables, const State& state);

} // namespace tlastep::story
