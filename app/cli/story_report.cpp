#include "app/cli/story_report.h"

#include "core/value/print.h"

namespace tlastep::cli {
namespace {

Json actorJson(const story::Story& story, std::optional<std::size_t> actor) {
    return actor && story.cast->actors[*actor].isValue() ? Json(story.cast->actors[*actor].id) : Json();
}

Json deedJson(const story::Tale& tale, std::size_t index) {
    const story::Story& story = tale.story;
    const explore::Step& step = story.path.deeds[index].step;
    const std::optional<std::size_t> actor = story.scenes[index].actor;
    Json senders = Json::array();
    for (const std::size_t sender : story.sendersTo(index))
        senders.add(sender + 1);
    return Json::object({{"action", step.label},
                         {"caption", step.title()},
                         {"choices", step.route ? toJson(step.route->choices) : Json::object()},
                         {"process", actorJson(story, actor)},
                         {"lifeline", actor ? Json(story.cast->actors[*actor].name) : Json()},
                         {"receivesFrom", senders},
                         {"matters", tale.ending.slice ? Json(bool{tale.ending.slice->matters[index]}) : Json()}});
}

Json messagesJson(const story::Story& story) {
    constexpr std::array fates{"in flight", "received", "lost"};
    Json messages = Json::array();
    for (std::size_t index = 0; index < story.traffic.messages.size(); ++index) {
        const story::Message& message = story.traffic.messages[index];
        Json receivers = Json::array();
        for (const story::Receipt& receipt : message.receipts)
            receivers.add(receipt.step + 1);
        messages.add(
            Json::object({{"channel", story.cast->channels[message.carrier].carrier.name()},
                          {"value", message.content ? Json(value::toText(message.content)) : Json()},
                          {"to", actorJson(story, story.destinationOf(index))},
                          {"sentAt", story.originOf(index) + 1},
                          {"duplicatedAt", story.originOf(index) == message.sentAt ? Json() : Json(message.sentAt + 1)},
                          {"receivedAt", receivers},
                          {"fate", fates.at(static_cast<std::size_t>(story.fateOf(index)))}}));
    }
    return messages;
}

Json guessesJson(const story::Cast& cast) {
    Json processes = Json::array();
    for (const story::Troupe& troupe : cast.troupes)
        processes.add(
            Json::object({{"name", troupe.name}, {"members", toJson(troupe.members)}, {"basis", troupe.basis}}));
    Json channels = Json::array();
    for (const story::Channel& channel : cast.channels)
        if (channel.isUsed)
            channels.add(Json::object({{"name", channel.carrier.name()}, {"basis", channel.basis}}));
    Json actions = Json::array();
    for (const auto& [name, casting] : cast.isDeclared ? decltype(cast.actions)() : cast.actions)
        actions.add(
            Json::object({{"name", name}, {"takenBy", story::roleText(casting.role)}, {"basis", casting.basis}}));
    return Json::object({{"processes", processes}, {"channels", channels}, {"actions", actions}});
}

} // namespace

Json storyJson(const story::Tale& tale) {
    constexpr std::array statuses{"taken", "disabled", "broken"};
    const auto& [violation, slice, loop] = tale.ending;
    const story::Path& path = tale.story.path;
    Json steps = Json::array();
    for (std::size_t index = 0; index < path.stateCount; ++index)
        steps.add(deedJson(tale, index));
    Json report = Json::object();
    report.add("steps", std::move(steps));
    if (path.loopTo)
        report.add("loop", Json::object({{"to", *path.loopTo + 1},
                                         {"step", path.deeds.size() > path.stateCount ? deedJson(tale, path.stateCount)
                                                                                      : Json()}}));
    if (const std::string violated = tale.ending.violated(); !violated.empty())
        report.add("violated", violated);
    report.add("instance", violation ? toJson(violation->instance) : loop ? toJson(loop->instance) : Json::object());
    if (slice)
        report.add("minimal", slice->isMinimal);
    if (loop && loop->waitsFrom)
        report.add("waitsFrom", *loop->waitsFrom + 1);
    Json fairness = Json::array();
    for (const story::FairnessStatus& status : loop ? loop->fairness : std::vector<story::FairnessStatus>())
        fairness.add(Json::object({{"formula", status.formula},
                                   {"status", statuses.at(static_cast<std::size_t>(status.kind))},
                                   {"reason", status.reason.text}}));
    report.add("fairness", std::move(fairness));
    Json sentences = Json::array();
    for (const story::Sentence& sentence : tale.ending.sentences())
        sentences.add(sentence.text);
    report.add("sentences", std::move(sentences));
    report.add("messages", messagesJson(tale.story));
    report.add("guesses", guessesJson(*tale.story.cast));
    return report;
}

} // namespace tlastep::cli
