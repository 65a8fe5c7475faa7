#include "core/story/causes.h"

namespace tlastep::story {
namespace {

using explore::StatePlace;

/// Places that are marked or cleared, where the deepest mark on the way to a place decides.
class PlaceMarks {
public:
    void set(const StatePlace& place, bool isMarked) {
        // A domain is made by all the steps that added to it, so none of them takes it over.
        if (place.isDomain && !isMarked)
            return;
        std::vector<Node*> way{&root_};
        forEachKey(place, [&](std::uint64_t key) {
            std::unique_ptr<Node>& child = way.back()->children[key];
            if (!child)
                child = std::make_unique<Node>();
            way.push_back(child.get());
        });
        const std::ptrdiff_t gained = (isMarked ? 1 : 0) - way.back()->marksWithin;
        way.back()->children.clear();
        way.back()->mark = isMarked;
        for (Node* node : way)
            node->marksWithin += gained;
    }

    /// Whether any part of the place is marked.
    bool overlaps(const StatePlace& place) const {
        const Node* node = &root_;
        bool isMarked = false;
        forEachKey(place, [&](std::uint64_t key) {
            const auto child = node ? node->children.find(key) : root_.children.end();
            node = node && child != node->children.end() ? child->second.get() : nullptr;
            isMarked = node ? node->mark.value_or(isMarked) : isMarked;
        });
        return isMarked || (node && node->marksWithin > 0);
    }

private:
    struct Node {
        std::optional<bool> mark;
        std::ptrdiff_t marksWithin = 0;
        std::map<std::uint64_t, std::unique_ptr<Node>> children;
    };

    static void forEachKey(const StatePlace& place, FunctionRef<void(std::uint64_t)> visit) {
        visit(place.variable);
        for (const Value key : place.keys)
            visit(key.word());
        // No value has this word.
        if (place.isDomain)
            visit(0);
    }

    Node root_;
};

} // namespace

std::vector<bool> causesOf(const Story& story, std::size_t last, const std::vector<StatePlace>& places,
                           bool includesStep) {
    std::vector<bool> isCause(story.scenes.size());
    isCause[last] = includesStep;
    PlaceMarks wanted;
    for (const StatePlace& place : places)
        wanted.set(place, true);
    for (std::size_t step = last; step > 0; --step) {
        const explore::Footprint& footprint = *story.path.deeds[step].step.footprint;
        if (!isCause[step] &&
            std::ranges::none_of(footprint.writes, [&](const StatePlace& place) { return wanted.overlaps(place); }))
            continue;
        isCause[step] = true;
        for (const StatePlace& place : footprint.writes)
            wanted.set(place, false);
        for (const StatePlace& place : footprint.reads)
            if (!story.isInChannel(place))
                wanted.set(place, true);
        for (const Receipt& receipt : story.traffic.steps[step].received)
            isCause[story.traffic.messages[receipt.message].sentAt] = true;
    }
    return isCause;
}

std::vector<Bearing> bearingsOn(const Story& story, std::size_t step) {
    const std::vector<bool> isCause = causesOf(story, step, {}, true);
    std::vector<Bearing> bearings(isCause.size());
    for (std::size_t earlier = 1; earlier < step; ++earlier)
        bearings[earlier] = isCause[earlier] ? Bearing::Cause : Bearing::None;
    PlaceMarks changed;
    for (std::size_t later = step; step > 0 && later < bearings.size(); ++later) {
        const explore::Footprint& footprint = *story.path.deeds[later].step.footprint;
        const auto follows = [&](std::size_t other) { return other == step || bearings[other] == Bearing::Effect; };
        const auto isChanged = [&](const StatePlace& place) { return changed.overlaps(place); };
        const auto isSentByEffect = [&](const Receipt& receipt) {
            return follows(story.traffic.messages[receipt.message].sentAt);
        };
        if (later > step && (std::ranges::any_of(footprint.reads, isChanged) ||
                             std::ranges::any_of(story.traffic.steps[later].received, isSentByEffect)))
            bearings[later] = Bearing::Effect;
        for (const StatePlace& place : footprint.writes)
            if (!story.isInChannel(place))
                changed.set(place, follows(later));
    }
    return bearings;
}

std::size_t writerOf(const Path& path, const StatePlace& place, std::size_t last) {
    const auto partIn = [&](std::size_t index) {
        const Value part = explore::partAt(path.stateAt(index)[place.variable], place.keys);
        if (!place.isDomain || !explore::isCollection(part))
            return part;
        return part.is(Shape::Function) ? part.object().domain() : Value::small(std::ssize(part.items()));
    };
    const Value now = partIn(last);
    while (last > 0 &&
           (path.stateAt(last - 1)[place.variable] == path.stateAt(last)[place.variable] || partIn(last - 1) == now))
        --last;
    return last;
}

} // namespace tlastep::story
