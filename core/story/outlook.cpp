#include "core/story/outlook.h"

#include "core/story/touches.h"

namespace tlastep::story {

std::vector<Outlook::Held> messagesIn(const Cast& cast, const std::vector<std::string>& variables, const State& state) {
    std::vector<Outlook::Held> held;
    for (std::size_t channel = 0; channel < cast.channels.size() && cast.channels[channel].isUsed; ++channel) {
        const Carrier& carrier = cast.channels[channel].carrier;
        const auto slot = static_cast<std::size_t>(std::ranges::find(variables, carrier.variable) - variables.begin());
        for (Move& move : movesBetween(carrier, Value(), slot < state.size() ? state[slot] : Value()))
            held.push_back({channel, std::move(move.box), move.content, static_cast<std::size_t>(move.count)});
    }
    return held;
}

Outlook outlookOf(std::shared_ptr<const Cast> cast, const std::vector<std::string>& variables, const State& state,
                  std::size_t level, const explore::ActionList& actions, explore::Stepper* stepper) {
    Outlook outlook{.cast = cast, .messages = messagesIn(*cast, variables, state)};
    MessageTracker tracker(cast->carriers(), variables, state);
    DeedReader reader(stepper);
    ActorFinder finder(*cast, variables);
    for (const explore::Action& action : actions.actions) {
        for (const explore::Step& step : action.steps) {
            Deed deed = reader.deedOf(step, state, level, false);
            // Reading costs two more walks, so only a step that shows nothing else is read.
            const auto casting = cast->actions.find(deed.action);
            if (casting != cast->actions.end() &&
                (casting->second.readsMessages || casting->second.role.by == Role::By::Entries))
                deed = reader.deedOf(step, state, level);
            const std::vector<Receipt> receipts = tracker.receiptsOf(deed);
            outlook.steps.push_back({&step, cast->indexOf(finder.actorOf(deed, state, receipts, tracker.traffic())),
                                     cast->roleOf(deed).isFault()});
            for (const Receipt& receipt : receipts) {
                const Message& message = tracker.traffic().messages[receipt.message];
                const auto held = std::ranges::find_if(outlook.messages, [&](const Outlook::Held& each) {
                    return each.channel == message.carrier && each.content == message.content &&
                           each.box == message.box;
                });
                if (held != outlook.messages.end() && std::ranges::count(held->takers, &step) == 0)
                    held->takers.push_back(&step);
            }
        }
    }
    return outlook;
}

} // namespace tlastep::story
