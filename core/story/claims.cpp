#include "core/story/claims.h"

#include "core/explore/diff.h"
#include "core/value/order.h"

namespace tlastep::story {
namespace {

class ClaimFinder {
public:
    ClaimFinder(Evidence& evidence, const Corrections& corrections) : evidence_(evidence), corrections_(corrections) {}

    Claims run() {
        std::map<std::string, std::vector<Claim>> claims;
        findTroupes();
        for (const auto& [action, steps] : evidence_.byAction)
            for (const std::string& given : givenNamesOf(steps))
                if (Claim claim = claimOf(given, steps); claim.score > 0)
                    claims[action].push_back(std::move(claim));
                else if (std::optional<Claim> inner = innerClaimOf(given, steps))
                    claims[action].push_back(std::move(*inner));
        std::erase_if(claims,
                      [](const auto& action) { return std::ranges::all_of(action.second, &Claim::isInnerKey); });
        return {std::move(troupes_), std::move(claims)};
    }

private:
    void findTroupes() {
        std::map<Table, std::vector<std::string>> keys;
        std::map<Table, std::set<std::uint64_t>> domainsSeen;
        for (const auto& [action, steps] : evidence_.byAction)
            for (const Occurrence* step : steps)
                for (const Touch& touch : step->touches)
                    if (!touch.key.empty() && !touch.isElement)
                        addKeys(touch, keys[touch.table], domainsSeen[touch.table]);
        for (const auto& [table, members] : keys) {
            const auto same = std::ranges::find_if(troupes_, [&members = members](const Troupe& troupe) {
                return std::ranges::is_permutation(troupe.members, members);
            });
            if (members.size() > mostMembers)
                continue;
            troupeOf_[table] = static_cast<std::size_t>(same - troupes_.begin());
            (same == troupes_.end() ? troupes_.emplace_back(Troupe{.members = members}) : *same)
                .tables.push_back(table);
        }
        for (Troupe& troupe : troupes_)
            troupe.name = "DOMAIN " + std::ranges::min_element(troupe.tables, {}, [](const Table& table) {
                                          return table.variable.ends_with(']');
                                      })->name();
        for (const NamedSet& set : evidence_.sample.constants) {
            const auto same = std::ranges::find_if(troupes_, [&](const Troupe& troupe) {
                return std::ranges::is_permutation(troupe.members, set.members);
            });
            if (same == troupes_.end())
                troupes_.push_back({set.name, set.members});
            else if (same->name.starts_with("DOMAIN "))
                same->name = set.name;
        }
    }

    void addKeys(const Touch& touch, std::vector<std::string>& keys, std::set<std::uint64_t>& domainsSeen) {
        const auto add = [&](const std::string& key) {
            if (keys.size() <= mostMembers && std::ranges::count(keys, key) == 0)
                keys.push_back(key);
        };
        const Value function = touch.function;
        if (function &&
            domainsSeen.insert(function.isSequence() ? function.size() : function.object().domain().word()).second)
            for (const std::size_t index : value::displayOrder(function))
                add(evidence_.texts.of(function.keyAt(index)));
        add(touch.key);
    }

    /// The troupe of constants that index nothing, and that this value is in.
    std::optional<std::size_t> plainTroupeOf(const std::string& value) const {
        const auto has = [&](const Troupe& troupe) { return std::ranges::count(troupe.members, value) > 0; };
        const auto found = std::ranges::find_if(troupes_, has);
        if (found == troupes_.end() || !found->tables.empty() || isNumberText(value))
            return {};
        return static_cast<std::size_t>(found - troupes_.begin());
    }

    bool raisesCountOfAnother(const Touch& touch, const Occurrence& step) const {
        const auto isRaised = [&](const Touch& entry) {
            return std::ranges::any_of(step.exchange().sent, [&](std::size_t sent) {
                const Message& message = step.message(sent);
                return !message.content && evidence_.boxes[message.carrier].variable == entry.table.variable &&
                       evidence_.texts.of(message.box.front()) == entry.key;
            });
        };
        return isRaised(touch) && std::ranges::any_of(step.touches, [&](const Touch& other) {
                   return !other.key.empty() && !other.isElement && other.key != touch.key && !isRaised(other);
               });
    }

    /// A step with no entries of its own takes what this key's process has put there: it serves that process.
    static bool emptiesOutbox(const Touch& touch, const Occurrence& step) {
        const auto isOwnEntry = [&](const Touch& other) {
            return other.key == touch.key && !other.isInBox && !other.isElement;
        };
        const auto isFromKey = [&](const Receipt& receipt) {
            return std::ranges::any_of(step.senderOf(step.message(receipt.message)).touches,
                                       [&](const Touch& other) { return other.isWritten && isOwnEntry(other); });
        };
        return std::ranges::none_of(step.touches, isOwnEntry) &&
               std::ranges::any_of(step.touches, &Touch::writesSharedState) &&
               std::ranges::any_of(step.exchange().received, isFromKey);
    }

    /// Until it is known which boxes are channels, one says who acts only where nothing else could.
    bool mayBeDelivery(const Touch& touch, const Occurrence& step) const {
        if (!evidence_.followsAllBoxes())
            return false;
        if (!touch.isInBox)
            return raisesCountOfAnother(touch, step);
        const auto writesEntry = [](const Touch& other) {
            return other.isWritten && !other.key.empty() && !other.isInBox && !other.isElement;
        };
        const auto isRecord = [&](std::size_t sent) { return explore::isCollection(step.message(sent).content); };
        const auto isOtherKey = [&](const explore::Choice& given) {
            const auto troupe = troupeOf_.find(touch.table);
            return given.value != touch.key && troupe != troupeOf_.end() &&
                   std::ranges::count(troupes_[troupe->second].members, given.value) > 0;
        };
        return std::ranges::any_of(step.touches, writesEntry) || emptiesOutbox(touch, step) ||
               (step.exchange().received.empty() && std::ranges::any_of(step.exchange().sent, isRecord) &&
                std::ranges::any_of(*step.deed().givens, isOtherKey));
    }

    Claim claimOf(const std::string& given, const Occurrences& steps) const {
        struct Tally {
            std::size_t steps = 0;
            std::size_t hits = 0;
            bool isRead = false;
            bool isWritten = false;
        };
        std::map<Table, Tally> tallies;
        Claim claim{given};
        for (const Occurrence* step : steps) {
            const std::string* value = step->deed().given(given);
            std::map<Table, bool> isHit;
            for (const Touch& touch : value ? std::span(step->touches) : std::span<Touch>()) {
                if (touch.key.empty() || (!touch.isElement && !troupeOf_.contains(touch.table)))
                    continue;
                const auto plain = touch.isElement ? plainTroupeOf(*value) : std::nullopt;
                if (touch.isElement && (!plain || (touch.isWritten && evidence_.isObserved)))
                    continue;
                bool& hit = isHit[touch.table];
                if (touch.key != *value || mayBeDelivery(touch, *step))
                    continue;
                hit = true;
                (touch.isWritten ? tallies[touch.table].isWritten : tallies[touch.table].isRead) = true;
                if (plain)
                    claim.troupes.insert(*plain);
            }
            for (const auto& [table, hit] : isHit) {
                ++tallies[table].steps;
                tallies[table].hits += hit ? 1 : 0;
            }
        }
        for (const auto& [table, tally] : tallies) {
            const auto troupe = troupeOf_.find(table);
            if (!isNearlyAll(tally.hits, tally.steps) ||
                (troupe != troupeOf_.end() && corrections_.notProcesses.contains(troupes_[troupe->second].name)))
                continue;
            (tally.isWritten ? claim.written : claim.read).push_back(table);
            claim.score += tally.isRead && tally.isWritten ? 3 : 1;
            if (troupe != troupeOf_.end()) {
                claim.hasEntries = true;
                claim.troupes.insert(troupe->second);
            }
        }
        return claim;
    }

    std::optional<Claim> innerClaimOf(const std::string& given, const Occurrences& steps) const {
        Claim claim{.given = given, .isInnerKey = true};
        for (const Occurrence* step : steps) {
            if (!step->deed().step.route)
                return {};
            const std::vector<explore::Choice>& arguments = step->deed().step.route->arguments;
            const auto argument = std::ranges::find(arguments, given, &explore::Choice::name);
            const std::optional<std::size_t> troupe =
                argument == arguments.end() ? std::nullopt : plainTroupeOf(argument->value);
            for (const Touch& touch : step->touches) {
                if (!troupe || (touch.isWritten && touch.innerKey != argument->value))
                    return {};
                if (touch.isWritten && claim.troupes.insert(*troupe).second)
                    claim.written = {touch.table};
            }
        }
        return claim.written.empty() ? std::nullopt : std::optional(claim);
    }

    Evidence& evidence_;
    const Corrections& corrections_;
    std::vector<Troupe> troupes_;
    std::map<Table, std::size_t> troupeOf_;
};

} // namespace

std::vector<std::string> givenNamesOf(const Occurrences& steps) {
    std::vector<std::string> names;
    for (const Occurrence* step : steps)
        for (const explore::Choice& given : *step->deed().givens)
            if (isAtomText(given.value) && std::ranges::count(names, given.name) == 0)
                names.push_back(given.name);
    return names;
}

Claims claimsIn(Evidence& evidence, const Corrections& corrections) {
    return ClaimFinder(evidence, corrections).run();
}

} // namespace tlastep::story
