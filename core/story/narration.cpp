#include "core/story/narration.h"

#include "core/platform/phrase.h"
#include "core/text/utf8.h"
#include "core/text/words.h"

#include <fmt/format.h>

namespace tlastep::story {
namespace {

constexpr std::size_t lineWidth = 116;

std::string actorName(const Story& story, std::optional<std::size_t> actor) {
    return actor ? story.cast->actors[*actor].name : "";
}

std::string guessesText(const Cast& cast) {
    constexpr std::size_t mostNamed = 12;
    std::string text;
    std::vector<std::string> names;
    for (const Actor& actor : cast.actors)
        if (cast.isDeclared || !actor.isValue())
            names.push_back(actor.name);
    for (const Troupe& troupe : cast.troupes)
        text += phrase("Processes, as a guess: {}. {}\n", text::listed(troupe.members, mostNamed), troupe.basis);
    if (!names.empty())
        text += fmt::format("{}: {}.\n", cast.isDeclared ? "Processes" : phrase("Lone processes, as a guess"),
                            text::listed(names, mostNamed));
    for (const Channel& channel : cast.channels)
        if (channel.isUsed)
            text += phrase("Messages, as a guess: {}. {}\n", channel.carrier.name(), channel.basis);
    return text.empty() ? phrase("No processes or messages were found.\n") : text;
}

std::string stepText(const Tale& tale, std::size_t step, std::size_t nameWidth) {
    constexpr std::size_t mostChanges = 12;
    const Story& story = tale.story;
    const bool closesLoop = step == story.path.stateCount;
    const std::string name = actorName(story, story.scenes[step].actor);
    const bool isIdle = tale.ending.slice && !tale.ending.slice->matters[step];
    const std::string title = story.path.deeds[step].step.title();
    std::string text =
        fmt::format("{:>4}  {}{}{}{}{}\n", closesLoop ? "" : std::to_string(step + 1), name,
                    std::string(nameWidth - text::countCodePoints(name), ' '),
                    closesLoop ? loopLine(story.path) : title, isIdle ? phrase("  (does not matter)") : "",
                    step == story.path.loopTo ? phrase("  (the loop begins here)") : "");
    std::vector<std::string> lines = step > 0 ? exchangeLines(story, step) : std::vector<std::string>();
    std::ranges::move(
        text::wrapped(changesLine(story, step, mostChanges), lineWidth - std::min(nameWidth, lineWidth / 2) - 8),
        std::back_inserter(lines));
    for (const std::string& line : lines)
        text += std::string(nameWidth + 8, ' ') + line + '\n';
    return text;
}

} // namespace

std::vector<std::string> exchangeLines(const Story& story, std::size_t step) {
    const Exchange& exchange = story.traffic.steps[step];
    const Role::By by = story.scenes[step].by;
    const auto originText = [&](std::size_t message) {
        const std::size_t origin = story.originOf(message);
        const std::string sender = actorName(story, story.scenes[origin].actor);
        return sender.empty() ? phrase("of state {}", origin + 1) : phrase("from {} (state {})", sender, origin + 1);
    };
    std::vector<std::string> lines;
    for (const Receipt& receipt : by == Role::By::Duplicates ? std::vector<Receipt>() : exchange.received) {
        const char* verb = receipt.kind != Receipt::Kind::Removes ? "reads" : by == Role::By::Loses ? "loses" : "takes";
        lines.push_back(fmt::format("{} {} {}", verb, story.nameOf(receipt.message), originText(receipt.message)));
    }
    for (const std::size_t message : exchange.sent) {
        const std::string receiver = actorName(story, story.destinationOf(message));
        const Story::Fate fate = story.fateOf(message);
        const bool stays = story.cast->channels[story.traffic.messages[message].carrier].keepsMessages;
        lines.push_back(fmt::format("{} {}{}{}", by == Role::By::Duplicates ? "duplicates" : "sends",
                                    story.nameOf(message),
                                    by == Role::By::Duplicates ? " " + originText(message)
                                    : receiver.empty()         ? ""
                                                               : phrase(" to {}", receiver),
                                    fate == Story::Fate::Lost       ? phrase(" (lost)")
                                    : fate == Story::Fate::Received ? ""
                                    : stays                         ? phrase(" (not read)")
                                                                    : phrase(" (in flight)")));
    }
    return lines;
}

std::string changesLine(const Story& story, std::size_t step, std::size_t most) {
    constexpr std::size_t longestValue = 40;
    std::vector<std::string> texts;
    for (const explore::Change& change : story.changesOf(step, most + 1))
        texts.push_back(texts.size() < most ? explore::changeText(change, longestValue) : "…");
    return fmt::to_string(fmt::join(texts, "; "));
}

std::string loopLine(const Path& path) {
    if (path.deeds.size() == path.stateCount)
        return phrase("↺ stays here for ever");
    const std::string& title = path.deeds.back().step.title();
    return phrase("↺ back to state {}{}", path.loopTo.value() + 1, title.empty() ? "" : phrase(" by {}", title));
}

std::string narrate(const Tale& tale, bool onlyWhatMatters) {
    const Story& story = tale.story;
    std::string text;
    for (const Sentence& sentence : tale.ending.sentences())
        text += sentence.text + '\n';
    text += (text.empty() ? "" : "\n") + guessesText(*story.cast) + '\n';
    std::size_t nameWidth = 0;
    for (const Scene& scene : story.scenes)
        if (scene.actor)
            nameWidth = std::max(nameWidth, text::countCodePoints(actorName(story, scene.actor)) + 2);
    for (std::size_t step = 0; step < story.scenes.size(); ++step)
        if (!onlyWhatMatters || !tale.ending.slice || tale.ending.slice->matters[step])
            text += stepText(tale, step, nameWidth);
    if (story.path.loopTo && story.scenes.size() == story.path.stateCount)
        text += std::string(nameWidth + 6, ' ') + loopLine(story.path) + '\n';
    if (tale.ending.loop && !tale.ending.loop->fairness.empty()) {
        text += "\nFairness:\n";
        for (const FairnessStatus& status : tale.ending.loop->fairness)
            text += fmt::format("  {}: {}\n", status.formula, status.reason.text);
    }
    return text;
}

} // namespace tlastep::story
