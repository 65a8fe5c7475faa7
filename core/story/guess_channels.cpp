#include "core/story/guess_channels.h"

#include "core/explore/diff.h"
#include "core/platform/phrase.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

using Form = Carrier::Form;

const Occurrence& receiverOf(const Receipt& receipt, const Occurrence& sender) {
    return *(&sender - sender.index + receipt.step);
}

struct Usage {
    std::size_t sent = 0;
    /// Into a box that is not the sender's alone.
    std::size_t delivered = 0;
    bool passes = false;
    bool isTakenFromOutbox = false;
    bool isTakenByOwner = false;
    bool isRemoved = false;
    bool isTakenByStranger = false;
    bool startsFilled = false;
    bool holdsOnlyActors = true;
    bool holdsOnlyAtoms = true;
    /// Numbers, or members of a constant set.
    bool holdsOnlyData = true;
    Names senders;
    Names receivers;

    void add(const Message& message, const Occurrence& sender, const Cast& cast, Evidence& evidence) {
        ValueTexts& texts = evidence.texts;
        const std::string& content = texts.of(message.content);
        const auto isMember = [&](const NamedSet& set) { return std::ranges::count(set.members, content) > 0; };
        holdsOnlyData =
            holdsOnlyData && (isNumberText(content) || std::ranges::any_of(evidence.sample.constants, isMember));
        holdsOnlyActors = holdsOnlyActors && cast.ids.contains(content);
        holdsOnlyAtoms = holdsOnlyAtoms && !explore::isCollection(message.content);
        startsFilled = startsFilled || message.sentAt == 0;
        if (message.sentAt == 0)
            return;
        const auto isKey = [&](const std::string& actor) {
            return std::ranges::any_of(message.box, [&](Value key) { return texts.of(key) == actor; });
        };
        ++sent;
        const auto isOtherActor = [&](Value key) {
            return texts.of(key) != sender.actor && cast.ids.contains(texts.of(key));
        };
        delivered += !isKey(sender.actor) || std::ranges::any_of(message.box, isOtherActor) ? 1 : 0;
        senders.insert(sender.deed().action);
        for (const Receipt& receipt : message.receipts) {
            const Occurrence& receiver = receiverOf(receipt, sender);
            if (receipt.kind == Receipt::Kind::Witnesses)
                continue;
            const bool isOther = sender.actor != receiver.actor ||
                                 (sender.actor.empty() && sender.deed().action != receiver.deed().action);
            passes = passes || isOther;
            isTakenFromOutbox = isTakenFromOutbox || (isOther && !receiver.actor.empty());
            isTakenByStranger = isTakenByStranger || !isKey(receiver.actor);
            isTakenByOwner = isTakenByOwner || isKey(receiver.actor);
            isRemoved = isRemoved || receipt.kind == Receipt::Kind::Removes;
            receivers.insert(receiver.deed().action);
        }
    }

    bool isOutbox(const Carrier& carrier) const {
        return carrier.indexCount() == 1 && carrier.form != Form::Count && isRemoved && delivered == 0 &&
               !isTakenByOwner;
    }

    bool carriesMessages(const Carrier& carrier) const {
        if (!passes)
            return false;
        if (carrier.form == Form::Count)
            return !startsFilled && delivered * 2 >= sent && !isTakenByStranger;
        if (carrier.indexCount() > 0)
            return (delivered * 2 >= sent || (isOutbox(carrier) && !holdsOnlyData) ||
                    (isTakenFromOutbox && !holdsOnlyAtoms)) &&
                   (carrier.form != Form::Queue || isRemoved);
        // Plain data that is never removed is an index of what exists.
        if (!isRemoved && (holdsOnlyData || (holdsOnlyAtoms && carrier.form == Form::Bag)))
            return false;
        // A set of processes says who waits, and one of names that starts full is a pool.
        return carrier.form != Form::Set || !(holdsOnlyActors || (holdsOnlyAtoms && startsFilled));
    }

    std::string basis(const Carrier& carrier) const {
        const auto list = [](const Names& names) { return text::listed({names.begin(), names.end()}, 3); };
        const std::string form = carrier.form == Form::Set     ? phrase("A set")
                                 : carrier.form == Form::Bag   ? phrase("A bag")
                                 : carrier.form == Form::Queue ? phrase("A queue")
                                                               : phrase("A count");
        if (senders.empty())
            return phrase("{} that no step was seen to add to.", form);
        return phrase("{}, added to by {}, and {}.", form, list(senders),
                      receivers.empty()
                          ? phrase("never seen to be taken from")
                          : (isRemoved ? phrase("taken from by ") : phrase("read by ")) + list(receivers));
    }
};

struct AddressUsage {
    std::size_t receivers = 0;
    std::size_t strangers = 0;
    bool isAlwaysActor = true;
    bool isNumber = false;
    /// By the sending action: how many of its messages have the sender here, and how many it sent.
    std::map<std::string_view, std::pair<std::size_t, std::size_t>> senders;

    bool namesSender() const {
        return std::ranges::any_of(senders, [&](const auto& each) {
            const auto [same, all] = each.second;
            return same == all && (all > 2 || receivers == 0);
        });
    }
};

std::vector<std::string> destinationsAmong(const std::map<std::string, AddressUsage>& addresses) {
    std::vector<std::string> proven;
    std::vector<std::string> possible;
    for (const auto& [name, usage] : addresses) {
        if (usage.strangers > 0 || usage.namesSender() || !usage.isAlwaysActor)
            continue;
        if (usage.receivers > 0)
            proven.push_back(name);
        else if (!usage.isNumber || name.starts_with("key "))
            possible.push_back(name);
    }
    return proven.empty() && possible.size() == 1 ? possible : proven;
}

void putUsedFirst(std::vector<Channel>& channels) {
    std::stable_partition(channels.begin(), channels.end(), [](const Channel& channel) { return channel.isUsed; });
}

} // namespace

std::vector<Channel> guessChannels(Evidence& evidence, const Cast& cast, const Corrections& corrections) {
    std::vector<Usage> usages(evidence.boxes.size());
    evidence.forEachMessage([&](const Message& message, const Occurrence& sender) {
        usages[message.carrier].add(message, sender, cast, evidence);
    });
    std::vector<Channel> channels;
    for (std::size_t index = 0; index < usages.size(); ++index) {
        const Carrier& carrier = evidence.boxes[index];
        Channel channel{carrier, usages[index].basis(carrier), usages[index].carriesMessages(carrier)};
        channel.carrier.isOutbox = usages[index].isOutbox(carrier);
        const auto said = corrections.carriers.find(carrier.name());
        if (carrier.form == Form::Count && !channel.isUsed && said == corrections.carriers.end())
            continue;
        if (said != corrections.carriers.end())
            channel.isUsed = said->second;
        if (!evidence.isObserved)
            channel.basis += phrase(" Without the spec, a step that only reads a message cannot be seen to.");
        channels.push_back(std::move(channel));
    }
    putUsedFirst(channels);
    return channels;
}

void studyChannels(Evidence& evidence, Cast& cast) {
    std::vector<std::map<std::string, AddressUsage>> addresses(cast.channels.size());
    for (Channel& channel : cast.channels)
        channel.keepsMessages = true;
    evidence.forEachMessage([&](const Message& message, const Occurrence& sender) {
        if (message.isRemoved())
            cast.channels[message.carrier].keepsMessages = false;
        for (const auto& [name, value] : addressesOf(message, evidence.texts)) {
            AddressUsage& usage = addresses[message.carrier][name];
            usage.isAlwaysActor = usage.isAlwaysActor && cast.ids.contains(value);
            usage.isNumber = usage.isNumber || isNumberText(value);
            if (!sender.actor.empty()) {
                usage.senders[sender.deed().action].first += value == sender.actor ? 1 : 0;
                ++usage.senders[sender.deed().action].second;
            }
            for (const Receipt& receipt : message.receipts)
                if (const std::string& receiver = receiverOf(receipt, sender).actor;
                    !receiver.empty() && receipt.kind != Receipt::Kind::Witnesses)
                    ++(receiver == value ? usage.receivers : usage.strangers);
        }
    });
    for (std::size_t index = 0; index < cast.channels.size(); ++index) {
        // A process that crashes, say, may remove the messages of others.
        for (auto& [name, usage] : addresses[index])
            usage.strangers = usage.strangers * 5 <= usage.receivers ? 0 : usage.strangers;
        cast.channels[index].destinations = destinationsAmong(addresses[index]);
    }
}

bool dropIdleChannels(const Evidence& evidence, const Corrections& corrections, Cast& cast) {
    std::vector<bool> passes(cast.channels.size());
    evidence.forEachMessage([&](const Message& message, const Occurrence& sender) {
        for (const Receipt& receipt : message.receipts)
            if (const Occurrence& receiver = receiverOf(receipt, sender);
                message.sentAt > 0 && receiver.actor != sender.actor && !cast.roleOf(receiver.deed()).isFault())
                passes[message.carrier] = true;
    });
    bool dropped = false;
    for (std::size_t index = 0; index < cast.channels.size(); ++index) {
        Channel& channel = cast.channels[index];
        if (channel.isUsed && !passes[index] && !corrections.carriers.contains(channel.carrier.name())) {
            channel.isUsed = false;
            dropped = true;
        }
    }
    putUsedFirst(cast.channels);
    return dropped;
}

} // namespace tlastep::story
