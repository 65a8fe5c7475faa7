#include "core/story/guess_roles.h"

#include "core/explore/diff.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

using By = Role::By;

template <class Test>
bool holdsOfAll(const Occurrences& steps, Test test) {
    return std::ranges::all_of(steps, [&](const Occurrence* step) { return test(*step); });
}

bool exchangesMessages(const Occurrences& steps) {
    return !holdsOfAll(
        steps, [](const Occurrence& step) { return step.exchange().sent.empty() && step.exchange().received.empty(); });
}

/// The actions that read, and that write, each variable that is no channel.
struct Users {
    explicit Users(const Evidence& evidence) {
        for (const auto& [action, steps] : evidence.byAction)
            for (const Occurrence* step : steps)
                for (const Touch& touch : step->touches)
                    if (!touch.table.variable.ends_with(']'))
                        (touch.isWritten ? writers : readers)[touch.table.variable].insert(action);
    }

    std::map<std::string, Names> readers;
    std::map<std::string, Names> writers;
};

/// Whether the step keeps in this variable nothing but what it removes from a channel.
bool onlyArchives(const Occurrence& step, const std::string& variable) {
    const std::vector<std::string>& variables = step.path->vocabulary->variables;
    return std::ranges::all_of(step.deed().step.footprint->writes, [&](const explore::StatePlace& place) {
        const auto isMessage = [&](const Receipt& receipt) {
            const Value content = step.message(receipt.message).content;
            return place.keys.size() == 1 && content == place.keys.front() && explore::isCollection(content);
        };
        return variables[place.variable] != variable || place.isDomain ||
               std::ranges::any_of(step.exchange().received, isMessage);
    });
}

/// 0 if its steps touch nothing but messages, 1 if they also keep a count of their own, and otherwise 2.
int effectOf(const std::string& action, const Occurrences& steps, const Users& users) {
    int effect = 0;
    for (const Occurrence* step : steps) {
        const std::vector<std::string>& variables = step->path->vocabulary->variables;
        for (const Touch& touch : step->touches) {
            const std::string& variable = touch.table.variable;
            const auto slot = static_cast<std::size_t>(std::ranges::find(variables, variable) - variables.begin());
            const auto writers = users.writers.find(variable);
            if (slot == variables.size() || writers == users.writers.end())
                continue;
            const bool isWritten = step->path->stateAt(step->index - 1)[slot] != step->deed().step.state[slot];
            if (isWritten && onlyArchives(*step, variable))
                continue;
            const bool isOwnCount = step->deed().step.state[slot].isSmallInteger() && writers->second == Names{action};
            effect = std::max(effect, isOwnCount ? 1 : 2);
        }
    }
    return effect;
}

bool onlyRemoves(const Occurrence& step) {
    const std::vector<Receipt>& received = step.exchange().received;
    return step.exchange().sent.empty() && std::ranges::count(received, Receipt::Kind::Removes, &Receipt::kind) > 0;
}

bool onlyCopies(const Occurrence& step) {
    const Exchange& exchange = step.exchange();
    return !exchange.sent.empty() &&
           std::ranges::count(exchange.received, Receipt::Kind::Removes, &Receipt::kind) == 0 &&
           std::ranges::all_of(exchange.sent, [&](std::size_t sent) { return step.message(sent).twin.has_value(); });
}

/// Whether the given is the other end of the step's messages, and so not the one who takes the step.
bool namesOtherEnd(const std::string& value, const Occurrence& step, const Cast& cast, ValueTexts& texts) {
    const auto isFrom = [&](const Receipt& receipt) {
        return step.senderOf(step.message(receipt.message)).actor == value;
    };
    const auto isTo = [&](std::size_t sent) { return cast.destinationOf(step.message(sent), texts) == value; };
    return std::ranges::any_of(step.exchange().received, isFrom) || std::ranges::any_of(step.exchange().sent, isTo);
}

std::optional<Role> actorAmongGivens(const Casting& casting, const Occurrences& steps, const Cast& cast,
                                     ValueTexts& texts) {
    for (const Role& role : casting.alternatives) {
        // A number may be a process's by chance, unless other actions call their process the same.
        const bool isUsualName =
            std::ranges::any_of(cast.actions, [&](const auto& other) { return other.second.role == role; });
        const auto isActor = [&](const Occurrence& step) {
            const std::string* value = step.deed().given(role.name);
            return value && cast.ids.contains(*value) && (isUsualName || !isNumberText(*value));
        };
        const auto isOtherEnd = [&](const Occurrence& step) {
            return namesOtherEnd(*step.deed().given(role.name), step, cast, texts);
        };
        if (holdsOfAll(steps, isActor) && !holdsOfAll(steps, isOtherEnd))
            return role;
    }
    return {};
}

/// `TM` of `TMCommit` and `TMAbort`, or `server` of `server_log` and `server_term`.
std::string sharedStartOf(const Names& names) {
    const std::string& first = *names.begin();
    auto length = static_cast<std::size_t>(std::ranges::mismatch(first, *names.rbegin()).in1 - first.begin());
    const auto startsWord = [&](const std::string& name) {
        return length == name.size() || name[length] == '_' ||
               std::isupper(static_cast<unsigned char>(name[length])) != 0;
    };
    while (length > 0 && !std::ranges::all_of(names, startsWord))
        --length;
    return names.size() > 1 && length > 1 ? first.substr(0, length) : "";
}

/// The variables that only the actions of nobody write, each with those of these actions that touch it.
std::map<std::string, Names> loneVariables(const Users& users, const Cast& cast) {
    std::map<std::string, Names> variables;
    const auto isNobodys = [&](const std::string& action) { return cast.actions.at(action).isOpen(); };
    for (const auto& [variable, writers] : users.writers) {
        if (!std::ranges::all_of(writers, isNobodys))
            continue;
        Names& actions = variables[variable] = writers;
        if (const auto readers = users.readers.find(variable); readers != users.readers.end())
            std::ranges::copy_if(readers->second, std::inserter(actions, actions.end()), isNobodys);
    }
    return variables;
}

struct Group {
    Names variables;
    Names actions;
};

/// Whether each of the steps takes from an outbox that one of these actions takes from.
bool servesWith(const Occurrences& steps, const Names& actions, const Evidence& evidence, const Cast& cast) {
    const auto outboxOf = [&](const Occurrence& step) -> std::optional<std::size_t> {
        for (const Receipt& receipt : step.exchange().received)
            if (const std::size_t channel = step.message(receipt.message).carrier;
                cast.channels[channel].carrier.isOutbox)
                return channel;
        return {};
    };
    std::set<std::optional<std::size_t>> served;
    for (const std::string& action : actions)
        for (const Occurrence* step : evidence.byAction.at(action))
            served.insert(outboxOf(*step));
    served.erase(std::nullopt);
    return holdsOfAll(steps, [&](const Occurrence& step) { return served.contains(outboxOf(step)); });
}

/// The actions of nobody, grouped by the variables that they share, where they send or receive.
std::vector<Group> loneGroups(const Evidence& evidence, const Cast& cast) {
    std::vector<Group> groups;
    for (const auto& [variable, actions] : loneVariables(Users(evidence), cast)) {
        Group joined{{variable}, actions};
        std::erase_if(groups, [&, &actions = actions](const Group& group) {
            if (std::ranges::find_first_of(group.actions, actions) == group.actions.end())
                return false;
            joined.variables.insert(group.variables.begin(), group.variables.end());
            joined.actions.insert(group.actions.begin(), group.actions.end());
            return true;
        });
        groups.push_back(std::move(joined));
    }
    std::erase_if(groups, [&](const Group& group) {
        return std::ranges::none_of(
            group.actions, [&](const std::string& action) { return exchangesMessages(evidence.byAction.at(action)); });
    });
    for (const auto& [action, steps] : evidence.byAction) {
        const auto has = [&action = action](const Group& group) { return group.actions.contains(action); };
        for (Group& group : groups)
            if (cast.actions.at(action).isOpen() && std::ranges::none_of(groups, has) &&
                servesWith(steps, group.actions, evidence, cast))
                group.actions.insert(action);
    }
    return groups;
}

} // namespace

void guessFaults(const Evidence& evidence, Cast& cast) {
    const Users users(evidence);
    std::map<std::string, int> effects;
    // Of the actions that receive from each channel.
    std::vector<int> strongest(cast.channels.size(), -1);
    for (const auto& [action, steps] : evidence.byAction) {
        effects[action] = effectOf(action, steps, users);
        const bool answers = !holdsOfAll(steps, [](const Occurrence& step) { return step.exchange().sent.empty(); });
        for (const Occurrence* step : holdsOfAll(steps, onlyCopies) ? Occurrences() : steps)
            for (const Receipt& receipt : step->exchange().received)
                if (int& known = strongest[step->message(receipt.message).carrier]; known < 2)
                    known = answers ? 2 : std::max(known, effects[action]);
    }
    for (const auto& [action, steps] : cast.isDeclared ? decltype(evidence.byAction)() : evidence.byAction) {
        const auto robsReceiver = [&, effect = effects[action]](const Occurrence& step) {
            return onlyRemoves(step) && std::ranges::all_of(step.exchange().received, [&](const Receipt& receipt) {
                       const std::size_t channel = step.message(receipt.message).carrier;
                       return effect < strongest[channel] &&
                              channel == step.message(step.exchange().received.front().message).carrier;
                   });
        };
        Casting& casting = cast.actions[action];
        // Where nothing else takes the messages, an action that only removes them is their receiver.
        const bool loses = holdsOfAll(steps, robsReceiver);
        const bool copies = effects[action] < 2 && holdsOfAll(steps, onlyCopies);
        if (!evidence.isObserved) {
            casting.isUndecidable = (loses || copies) && casting.isOpen();
            if (casting.isUndecidable)
                casting.basis = phrase("It only {} a message. Without the spec, that may be a process or the network.",
                                       loses ? phrase("removes") : phrase("copies"));
        } else if (loses) {
            casting.role = {By::Loses};
            casting.basis = phrase("It removes a message, and no process's state has a part in that.");
        } else if (copies) {
            casting.role = {By::Duplicates};
            casting.basis = phrase("It only adds a copy of a message that is there.");
        }
    }
}

void guessRolesFromMessages(Evidence& evidence, Cast& cast) {
    Names keepers;
    for (const Group& group : loneGroups(evidence, cast))
        keepers.insert(group.actions.begin(), group.actions.end());
    for (const auto& [action, steps] : evidence.byAction) {
        Casting& casting = cast.actions[action];
        if (!casting.isOpen())
            continue;
        const auto isAddressed = [&](const Occurrence& step) {
            const std::vector<Receipt>& received = step.exchange().received;
            return !received.empty() && received.front().kind != Receipt::Kind::Witnesses &&
                   !cast.destinationOf(step.message(received.front().message), evidence.texts).empty();
        };
        if (holdsOfAll(steps, isAddressed)) {
            casting.role = {By::Destination};
            casting.basis = phrase("It touches no process's entries, and handles a message that is addressed to one.");
        } else if (const auto role = keepers.contains(action)
                                         ? std::nullopt
                                         : actorAmongGivens(casting, steps, cast, evidence.texts)) {
            casting.role = *role;
            casting.basis = phrase("It touches no process's entries, but its {} is always a process.", role->name);
        }
    }
}

void guessLoneProcesses(const Evidence& evidence, Cast& cast) {
    for (const auto& [variables, actions] : loneGroups(evidence, cast)) {
        const std::string owned = text::listed({variables.begin(), variables.end()}, 3);
        std::string name = sharedStartOf(actions);
        name = name.empty() ? sharedStartOf(variables) : name;
        name = name.empty() || cast.ids.contains(Actor::lone(name).id) ? "owner of " + *variables.begin() : name;
        cast.ids.insert(cast.actors.emplace_back(Actor::lone(name)).id);
        for (const std::string& action : actions) {
            cast.actions[action].role = {By::Lone, name};
            cast.actions[action].basis = phrase("It is one of the actions that alone write {}.", owned);
        }
    }
}

} // namespace tlastep::story
