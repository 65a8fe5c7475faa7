#include "core/story/story.h"

#include "core/explore/summary.h"
#include "core/story/guess.h"
#include "core/story/touches.h"

namespace tlastep::story {
namespace {

/// A guess looks no further along a path.
constexpr std::size_t mostEvidence = 2000;

} // namespace

std::size_t Story::originOf(std::size_t message) const {
    while (scenes[traffic.messages[message].sentAt].by == Role::By::Duplicates && traffic.messages[message].twin)
        message = *traffic.messages[message].twin;
    return traffic.messages[message].sentAt;
}

std::vector<std::size_t> Story::sendersTo(std::size_t step) const {
    std::set<std::size_t> senders;
    for (const Receipt& receipt : traffic.steps[step].received)
        senders.insert(originOf(receipt.message));
    return {senders.upper_bound(0), senders.end()};
}

Story::Fate Story::fateOf(std::size_t message) const {
    const Message& sent = traffic.messages[message];
    const auto removal = std::ranges::find(sent.receipts, Receipt::Kind::Removes, &Receipt::kind);
    if (removal != sent.receipts.end())
        return scenes[removal->step].by == Role::By::Loses ? Fate::Lost : Fate::Received;
    const auto isReceived = [&](const Receipt& receipt) { return scenes[receipt.step].by != Role::By::Duplicates; };
    return cast->channels[sent.carrier].keepsMessages && std::ranges::any_of(sent.receipts, isReceived)
               ? Fate::Received
               : Fate::InFlight;
}

std::string Story::nameOf(std::size_t message) const {
    const Message& sent = traffic.messages[message];
    if (!sent.content)
        return cast->channels[sent.carrier].carrier.variable;
    std::vector<std::string> ends;
    const bool isTaken = !sent.receipts.empty() && scenes[sent.receipts.front().step].actor;
    for (const std::optional<std::size_t> actor :
         {scenes[originOf(message)].actor, isTaken && !cast->channels[sent.carrier].keepsMessages
                                               ? scenes[sent.receipts.front().step].actor
                                               : destinationOf(message)})
        if (actor)
            ends.push_back(cast->actors[*actor].id);
    return explore::messageName(sent.content, std::move(ends));
}

std::optional<std::size_t> Story::destinationOf(std::size_t message) const {
    ValueTexts texts;
    return cast->indexOf(cast->destinationOf(traffic.messages[message], texts));
}

bool Story::isInChannel(const explore::StatePlace& place) const {
    return std::ranges::any_of(cast->channels, [&](const Channel& channel) {
        return channel.isUsed && channel.carrier.variable == path.vocabulary->variables[place.variable] &&
               channel.carrier.holds(place.keys);
    });
}

bool Story::isControl(std::size_t variable) const {
    return std::ranges::count(cast->controlVariables, path.vocabulary->variables[variable]) > 0;
}

std::vector<explore::Change> Story::changesOf(std::size_t step, std::size_t limit) const {
    std::vector<explore::Change> changes;
    const std::vector<std::string>& variables = path.vocabulary->variables;
    // Some specs move each message that is taken to a set of its own.
    const auto archives = [&](const explore::Change& change) {
        const auto isTaken = [&](const Receipt& receipt) {
            return traffic.messages[receipt.message].content == change.now;
        };
        return change.keys.size() == 1 && change.keys.front() == change.now && explore::isCollection(change.now) &&
               std::ranges::any_of(traffic.steps[step].received, isTaken);
    };
    for (std::size_t slot = 0; step > 0 && slot < variables.size() && changes.size() < limit; ++slot) {
        if (isInChannel({slot}) || isControl(slot))
            continue;
        for (explore::Change& change :
             explore::changesBetween(variables[slot], path.stateAt(step - 1)[slot], path.stateAt(step)[slot], limit))
            if (!isInChannel({slot, change.keys}) && !archives(change) && changes.size() < limit)
                changes.push_back(std::move(change));
    }
    if (const auto& route = path.deeds[step].step.route)
        explore::useNamesOf(*route, changes);
    return changes;
}

Story tellStory(Path path, const Sample& sample, const Corrections& corrections, const std::stop_token& stop) {
    Path start{path.vocabulary};
    start.deeds.assign(path.deeds.begin(),
                       path.deeds.begin() + static_cast<std::ptrdiff_t>(std::min(path.deeds.size(), mostEvidence)));
    Story story{std::move(path), std::make_shared<const Cast>(guessCast(sample, &start, corrections, stop))};
    const Cast& cast = *story.cast;
    story.traffic = traceMessages(story.path, cast.carriers(), stop);
    story.scenes.resize(story.path.deeds.size());
    ActorFinder finder(cast, story.path.vocabulary->variables);
    for (std::size_t step = 1; step < story.scenes.size(); ++step) {
        base::throwIfStopped(stop);
        const Deed& deed = story.path.deeds[step];
        const std::string actor =
            finder.actorOf(deed, story.path.stateAt(step - 1), story.traffic.steps[step].received, story.traffic);
        story.scenes[step] = {cast.indexOf(actor), cast.roleOf(deed).by};
    }
    return story;
}

} // namespace tlastep::story
