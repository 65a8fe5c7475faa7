#include "core/story/guess_processes.h"

#include "core/platform/phrase.h"
#include "core/story/claims.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

using By = Role::By;

std::string tablesText(const std::vector<Table>& tables, const std::string& index = {}) {
    std::vector<std::string> names;
    for (const Table& table : tables)
        names.push_back(index.empty() || table.variable.ends_with(']') ? table.name()
                                                                       : table.name() + "[" + index + "]");
    return text::listed(names, 3);
}

class ProcessGuesser {
public:
    ProcessGuesser(Evidence& evidence, const Corrections& corrections, Cast& cast)
        : evidence_(evidence), corrections_(corrections), cast_(cast), found_(claimsIn(evidence, corrections)),
          votes_(found_.troupes.size()) {}

    void run() {
        // A tie goes to the set that most actions are about, which the first round shows.
        choose();
        choose();
        useTroupes();
        cast_.actions.clear();
        for (const auto& [action, steps] : evidence_.byAction)
            cast_.actions[action] = castingOf(action, steps);
    }

private:
    std::size_t mainTroupeOf(const Claim& claim) const {
        return *std::ranges::max_element(claim.troupes, {}, [&](std::size_t troupe) {
            return std::pair(votes_[troupe], -std::ssize(found_.troupes[troupe].members));
        });
    }

    /// Those whose entries some action writes, and no others'. A partition only ever comes with its broker.
    std::set<std::size_t> troupesThatActAlone() const {
        std::set<std::size_t> troupes;
        for (const auto& [action, claims] : found_.byAction) {
            std::set<std::set<std::size_t>> writers;
            for (const Claim& claim : claims)
                if (!claim.written.empty() && claim.hasEntries)
                    writers.insert(claim.troupes);
            if (writers.size() == 1)
                troupes.insert(writers.begin()->begin(), writers.begin()->end());
        }
        return troupes;
    }

    void choose() {
        std::vector<std::size_t> votes(found_.troupes.size());
        const std::set<std::size_t> independent = troupesThatActAlone();
        for (const auto& [action, claims] : found_.byAction) {
            const auto actsAlone = [&](const Claim& claim) { return independent.contains(mainTroupeOf(claim)); };
            const bool hasIndependent = std::ranges::any_of(
                claims, [&](const Claim& claim) { return actsAlone(claim) && !claim.written.empty(); });
            const std::size_t highest = std::ranges::max_element(claims, {}, &Claim::score)->score;
            const Claim* winner = &*std::ranges::max_element(claims, {}, [&](const Claim& claim) {
                return std::tuple(claim.hasEntries, !hasIndependent || actsAlone(claim),
                                  claim.score * 10 >= highest * 6, votes_[mainTroupeOf(claim)], claim.score);
            });
            // In `state[m.round][acceptor]`, the argument acts and the message only says in what.
            const auto inner = std::ranges::find_if(claims, &Claim::isInnerKey);
            winners_[action] = winner =
                inner != claims.end() && winner->given.find('.') != std::string::npos ? &*inner : winner;
            for (const std::size_t troupe : winner->troupes)
                ++votes[troupe];
        }
        votes_ = std::move(votes);
    }

    /// Whether it has a table in which a step writes only its own process's entry. The pegs of Hanoi have none.
    bool keepsToItself(const Troupe& troupe, const std::vector<std::string>& actions) const {
        return std::ranges::any_of(troupe.tables, [&](const Table& table) {
            std::size_t writing = 0;
            std::size_t alone = 0;
            for (const auto& [action, steps] : evidence_.byAction) {
                for (const Occurrence* step :
                     actions.empty() || std::ranges::count(actions, action) > 0 ? steps : Occurrences()) {
                    Names keys;
                    for (const Touch& touch : step->touches)
                        if (touch.isWritten && touch.table == table)
                            keys.insert(touch.key);
                    writing += keys.empty() ? 0 : 1;
                    alone += keys.size() == 1 ? 1 : 0;
                }
            }
            return writing > 0 && isNearlyAll(alone, writing);
        });
    }

    void useTroupes() {
        std::map<std::size_t, std::vector<std::string>> actionsOf;
        for (const auto& [action, claim] : winners_)
            actionsOf[mainTroupeOf(*claim)].push_back(action);
        // Where few actions take one, they are data that a sequential program picks from.
        if (winners_.size() * 4 < evidence_.byAction.size())
            actionsOf.clear();
        // Labels with no arguments leave only the shape of the variables to go by.
        const bool byShape = evidence_.isObserved ? winners_.empty() && !cast_.carriers().empty() : actionsOf.empty();
        cast_.troupes.clear();
        cast_.actors.clear();
        cast_.ids.clear();
        for (std::size_t index = 0; index < found_.troupes.size(); ++index) {
            Troupe troupe = found_.troupes[index];
            troupe.isUsed = !corrections_.notProcesses.contains(troupe.name);
            const auto taking = actionsOf.find(index);
            const std::vector<std::string> actions =
                taking == actionsOf.end() ? std::vector<std::string>() : taking->second;
            const bool isGood = troupe.tables.empty() ? !actions.empty()
                                                      : (byShape || !actions.empty()) && keepsToItself(troupe, actions);
            if (troupe.isUsed && !isGood)
                continue;
            troupe.basis = !troupe.isUsed ? phrase("You said that these are no processes.") : basisOf(troupe, actions);
            for (const std::string& member : troupe.isUsed ? troupe.members : std::vector<std::string>())
                if (cast_.ids.insert(member).second)
                    cast_.actors.push_back({member, member});
            cast_.troupes.push_back(std::move(troupe));
        }
        addSubsets();
    }

    /// The tables that only some of the processes have.
    void addSubsets() {
        for (std::size_t index = 0; index < found_.troupes.size(); ++index) {
            Troupe& troupe = found_.troupes[index];
            const auto isActor = [&](const std::string& member) { return cast_.ids.contains(member); };
            if (votes_[index] == 0 || troupe.tables.empty() || troupe.tables.front().variable.ends_with(']') ||
                !std::ranges::all_of(troupe.members, isActor) ||
                std::ranges::count(cast_.troupes, troupe.name, &Troupe::name) > 0)
                continue;
            troupe.basis = basisOf(troupe, {});
            cast_.troupes.push_back(troupe);
        }
    }

    static std::string basisOf(const Troupe& troupe, const std::vector<std::string>& actions) {
        const std::string uses =
            plural(actions.size(), "{} takes one of them", "{} take one of them", text::listed(actions, 3));
        if (troupe.tables.empty())
            return phrase("They are no variable's first index, but {}, and tests or writes something of its own.",
                          uses);
        return phrase("They index {}{}.", tablesText(troupe.tables), actions.empty() ? "" : phrase(", and {}", uses));
    }

    Casting castingOf(const std::string& action, const Occurrences& steps) const {
        Casting casting{.basis = phrase("It reads and writes the entries of no one process.")};
        for (const std::string& given : givenNamesOf(steps))
            casting.alternatives.push_back({By::Given, given});
        const auto winner = winners_.find(action);
        if (winner != winners_.end() &&
            std::ranges::count(cast_.troupes, found_.troupes[mainTroupeOf(*winner->second)].name, &Troupe::name) > 0) {
            const Claim& claim = *winner->second;
            casting.role = {By::Given, claim.given};
            casting.basis = claim.isInnerKey ? phrase("It writes {}[…][{}].", claim.written.front().name(), claim.given)
                            : !claim.hasEntries     ? phrase("It looks for {} in {}.", claim.given,
                                                             tablesText(claim.read.empty() ? claim.written : claim.read))
                            : claim.written.empty() ? phrase("It reads {}.", tablesText(claim.read, claim.given))
                                                    : phrase("It writes {}.", tablesText(claim.written, claim.given));
        } else if (const Names actors = soleKeysOf(steps); !actors.empty()) {
            casting.role = {By::Entries};
            casting.usualActor = actors.size() == 1 && steps.size() > 2 ? *actors.begin() : "";
            casting.basis = phrase("No argument names a process, but each of its steps keeps to the entries of {}.",
                                   casting.usualActor.empty() ? phrase("one") : casting.usualActor);
        }
        return casting;
    }

    /// Of each step that touches some process's entries. None if one of them touches those of several.
    Names soleKeysOf(const Occurrences& steps) const {
        // An action that writes shared state and a process's box may well be a server's.
        const bool passesOverBoxes = evidence_.isObserved && evidence_.followsAllBoxes() &&
                                     std::ranges::any_of(steps, [](const Occurrence* step) {
                                         return std::ranges::any_of(step->touches, &Touch::writesSharedState);
                                     });
        Names keys;
        for (const Occurrence* step : steps) {
            std::vector<Touch> entries;
            std::ranges::copy_if(step->touches, std::back_inserter(entries), [&](const Touch& touch) {
                return cast_.isIndexed(touch.table) && !(passesOverBoxes && touch.isInBox);
            });
            if (!entries.empty())
                keys.insert(soleKeyOf(entries, cast_.ids));
        }
        return keys.contains("") ? Names() : keys;
    }

    Evidence& evidence_;
    const Corrections& corrections_;
    Cast& cast_;
    Claims found_;
    /// For each troupe, how many actions are about its tables.
    std::vector<std::size_t> votes_;
    std::map<std::string, const Claim*> winners_;
};

} // namespace

void guessProcesses(Evidence& evidence, const Corrections& corrections, Cast& cast) {
    if (!evidence.sample.declared)
        return ProcessGuesser(evidence, corrections, cast).run();
    cast.isDeclared = true;
    cast.controlVariables = evidence.sample.controlVariables;
    cast.actors = *evidence.sample.declared;
    for (const Actor& actor : cast.actors)
        cast.ids.insert(actor.id);
    for (const auto& [action, steps] : evidence.byAction)
        cast.actions[action] = {};
}

} // namespace tlastep::story
