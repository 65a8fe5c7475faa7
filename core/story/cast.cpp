#include "core/story/cast.h"

#include "core/explore/diff.h"
#include "core/platform/phrase.h"

#include <fmt/core.h>

namespace tlastep::story {

std::vector<Carrier> Cast::carriers() const {
    std::vector<Carrier> used;
    for (const Channel& channel : channels)
        if (channel.isUsed)
            used.push_back(channel.carrier);
    return used;
}

bool Cast::isIndexed(const Table& table) const {
    return std::ranges::any_of(
        troupes, [&](const Troupe& troupe) { return troupe.isUsed && std::ranges::count(troupe.tables, table) > 0; });
}

std::optional<std::size_t> Cast::indexOf(const std::string& id) const {
    const auto found = std::ranges::find(actors, id, &Actor::id);
    return found == actors.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - actors.begin()));
}

std::string Cast::destinationOf(const Message& message, ValueTexts& texts) const {
    const std::vector<std::string>& names = channels[message.carrier].destinations;
    for (explore::Choice& address : names.empty() ? std::vector<explore::Choice>() : addressesOf(message, texts))
        if (std::ranges::count(names, address.name) > 0 && ids.contains(address.value))
            return std::move(address.value);
    return {};
}

Role Cast::roleOf(const Deed& deed) const {
    const auto casting = actions.find(deed.action);
    return casting == actions.end() ? Role{Role::By::Entries} : casting->second.role;
}

std::vector<explore::Choice> addressesOf(const Message& message, ValueTexts& texts) {
    std::vector<explore::Choice> addresses;
    for (const Value key : message.box)
        addresses.push_back({fmt::format("key {}", addresses.size() + 1), texts.of(key)});
    const Value content = message.content;
    for (std::size_t index = 0; explore::isCollection(content) && !content.is(Shape::Set) && index < content.size();
         ++index)
        if (!explore::isCollection(content.items()[index]))
            addresses.push_back({texts.of(content.keyAt(index)), texts.of(content.items()[index])});
    return addresses;
}

std::string roleText(const Role& role) {
    switch (role.by) {
    case Role::By::Given:
        return phrase("its {}", role.name);
    case Role::By::Entries:
        return phrase("the process whose entries it changes");
    case Role::By::Destination:
        return phrase("the process that its message is for");
    case Role::By::Lone:
        return phrase("the lone process {}", role.name);
    case Role::By::Loses:
        return phrase("the network, which loses a message");
    case Role::By::Duplicates:
        return phrase("the network, which duplicates a message");
    case Role::By::Nobody:
        break;
    }
    return phrase("no one process");
}

} // namespace tlastep::story
