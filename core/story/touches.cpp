#include "core/story/touches.h"

#include "core/explore/diff.h"

namespace tlastep::story {
namespace {

const Carrier* carrierAt(const std::vector<Carrier>& carriers, const std::string& variable,
                         std::span<const Value> keys) {
    const auto found = std::ranges::find_if(
        carriers, [&](const Carrier& carrier) { return carrier.variable == variable && carrier.holds(keys); });
    return found == carriers.end() ? nullptr : &*found;
}

} // namespace

Touch TouchReader::touchAt(const explore::StatePlace& place, const std::string& variable, Value whole) {
    Touch touch{{variable}};
    std::span keys = place.keys;
    if (!keys.empty() && keys.front().isString() && explore::isCollection(whole) && !whole.is(Shape::Set) &&
        !indices_.contains(texts_.of(keys.front()))) {
        touch.table.field = keys.front().text();
        whole = explore::partAt(whole, keys.first(1));
        keys = keys.subspan(1);
        if (!keys.empty() && keys.front().isString() && !indices_.contains(texts_.of(keys.front())))
            return touch;
    }
    if (keys.empty() || explore::isCollection(keys.front()) || !explore::isCollection(whole))
        return touch;
    touch.isElement = whole.is(Shape::Set);
    const Carrier* box = carrierAt(boxes_, variable, place.keys);
    if (touch.isElement || !box || box->way.size() > place.keys.size() - keys.size()) {
        touch.key = texts_.of(keys.front());
        touch.innerKey = keys.size() > 1 && !explore::isCollection(keys[1]) ? texts_.of(keys[1]) : "";
        touch.function = whole;
        touch.isInBox = box && box->form != Carrier::Form::Count;
    }
    return touch;
}

std::vector<Touch> TouchReader::touchesOf(const Deed& deed, const State& before,
                                          const std::vector<std::string>& variables, std::span<const Receipt> receipts,
                                          const Traffic& traffic) {
    std::vector<Touch> touches;
    for (const auto list : {&explore::Footprint::reads, &explore::Footprint::writes}) {
        const bool isWritten = list == &explore::Footprint::writes;
        for (const explore::StatePlace& place : *deed.step.footprint.*list) {
            if ((place.isDomain && place.keys.empty()) || carrierAt(channels_, variables[place.variable], place.keys))
                continue;
            touches.push_back(
                touchAt(place, variables[place.variable], (isWritten ? deed.step.state : before)[place.variable]));
            touches.back().isWritten = isWritten;
        }
    }
    for (const Receipt& receipt : receipts) {
        const Message& message = traffic.messages[receipt.message];
        const Carrier& channel = channels_[message.carrier];
        if (receipt.kind == Receipt::Kind::Removes && channel.indexCount() == 1 && !channel.isOutbox) {
            const auto level = static_cast<std::size_t>(std::ranges::find(channel.way, "") - channel.way.begin());
            touches.push_back({{channel.name()}, texts_.of(message.box[level]), true});
        }
    }
    return touches;
}

std::string soleKeyOf(const std::vector<Touch>& touches, const Names& ids) {
    for (const bool isWritten : {true, false}) {
        Names keys;
        for (const Touch& touch : touches)
            if (touch.isWritten == isWritten && !touch.isElement && ids.contains(touch.key))
                keys.insert(touch.key);
        if (!keys.empty())
            return keys.size() == 1 ? *keys.begin() : "";
    }
    return {};
}

std::string ActorFinder::actorOf(const Deed& deed, const State& before, std::span<const Receipt> receipts,
                                 const Traffic& traffic) {
    const Role role = cast_.roleOf(deed);
    if (cast_.isDeclared)
        return deed.declaredActor;
    if (role.by == Role::By::Lone)
        return Actor::lone(role.name).id;
    if (const std::string* given = role.by == Role::By::Given ? deed.given(role.name) : nullptr)
        return cast_.ids.contains(*given) ? *given : "";
    if (role.by == Role::By::Destination)
        return receipts.empty() ? "" : cast_.destinationOf(traffic.messages[receipts.front().message], texts_);
    if (role.by != Role::By::Given && role.by != Role::By::Entries)
        return {};
    std::vector<Touch> touches = touches_.touchesOf(deed, before, variables_, receipts, traffic);
    std::erase_if(touches, [&](const Touch& touch) { return touch.function && !cast_.isIndexed(touch.table); });
    const std::string key = soleKeyOf(touches, cast_.ids);
    const auto casting = cast_.actions.find(deed.action);
    return key.empty() && casting != cast_.actions.end() ? casting->second.usualActor : key;
}

} // namespace tlastep::story
