#include "core/story/guess.h"

#include "core/platform/phrase.h"
#include "core/story/guess_channels.h"
#include "core/story/guess_processes.h"
#include "core/story/guess_roles.h"

namespace tlastep::story {
namespace {

using By = Role::By;

void correctRoles(const Evidence& evidence, const Corrections& corrections, Cast& cast) {
    const auto admit = [&cast](Actor actor) {
        if (cast.ids.insert(actor.id).second)
            cast.actors.push_back(std::move(actor));
    };
    for (const auto& [action, role] : corrections.roles) {
        const auto steps = evidence.byAction.find(action);
        if (steps == evidence.byAction.end())
            continue;
        cast.actions[action].role = role;
        cast.actions[action].basis = phrase("You said so.");
        if (role.by == By::Lone)
            admit(Actor::lone(role.name));
        for (const Occurrence* step : role.by == By::Given ? steps->second : Occurrences())
            if (const std::string* value = step->deed().given(role.name))
                admit({*value, role.name + " = " + *value});
    }
}

void finishCastings(Evidence& evidence, Cast& cast) {
    const bool hasChannels = !cast.carriers().empty();
    for (const auto& [action, steps] : evidence.byAction) {
        Casting& casting = cast.actions[action];
        casting.alternatives.push_back({By::Entries});
        for (const By by : hasChannels ? std::vector{By::Destination, By::Loses, By::Duplicates} : std::vector<By>())
            casting.alternatives.push_back({by});
        for (const Actor& actor : cast.actors)
            if (!actor.isValue() && !cast.isDeclared)
                casting.alternatives.push_back({By::Lone, actor.name});
        if (std::ranges::count(casting.alternatives, Role{By::Lone, action}) == 0)
            casting.alternatives.push_back({By::Lone, action});
        casting.alternatives.push_back({By::Nobody});
        for (const Occurrence* step : steps) {
            for (const Receipt& receipt : step->exchange().received) {
                const std::string& text = evidence.texts.of(step->message(receipt.message).content);
                casting.readsMessages = casting.readsMessages ||
                                        (receipt.kind != Receipt::Kind::Removes &&
                                         std::ranges::count(*step->deed().givens, text, &explore::Choice::value) == 0);
            }
        }
    }
}

void guessRoles(Evidence& evidence, const Corrections& corrections, Cast& cast) {
    evidence.follow(cast.carriers(), true);
    guessProcesses(evidence, corrections, cast);
    guessFaults(evidence, cast);
    evidence.findActors(cast);
    studyChannels(evidence, cast);
    if (cast.isDeclared)
        return;
    guessRolesFromMessages(evidence, cast);
    guessLoneProcesses(evidence, cast);
    correctRoles(evidence, corrections, cast);
    evidence.findActors(cast);
}

} // namespace

// Processes tell which boxes are channels, and a channel's boxes are nobody's entries, so each is guessed twice.
Cast guessCast(const Sample& sample, const Path* path, const Corrections& corrections, const std::stop_token& stop) {
    Evidence evidence(sample, path, stop);
    Cast cast;
    evidence.follow(evidence.boxes, false);
    guessProcesses(evidence, corrections, cast);
    evidence.findActors(cast);
    cast.channels = guessChannels(evidence, cast, corrections);
    do
        guessRoles(evidence, corrections, cast);
    while (dropIdleChannels(evidence, corrections, cast));
    finishCastings(evidence, cast);
    return cast;
}

} // namespace tlastep::story
