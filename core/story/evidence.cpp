#include "core/story/evidence.h"

#include "core/explore/diff.h"

namespace tlastep::story {

Evidence::Evidence(const Sample& given, const Path* path, std::stop_token stop)
    : sample(given), stop_(std::move(stop)) {
    for (const Path& walk : sample.walks)
        paths_.push_back(&walk);
    if (path)
        paths_.push_back(path);
    std::erase_if(paths_, [](const Path* each) { return each->deeds.empty(); });
    traffic_.resize(paths_.size());
    for (const Path* each : paths_) {
        addIndices(*each);
        std::vector<Occurrence>& steps = steps_.emplace_back();
        for (std::size_t index = 0; index < each->deeds.size(); ++index)
            steps.push_back({each, index, &traffic_[steps_.size() - 1]});
        for (const Occurrence& step : std::span(steps).subspan(1)) {
            byAction[step.deed().action].push_back(&step);
            isObserved = isObserved || step.deed().isObserved;
        }
    }
    for (const Actor& actor : sample.declared.value_or(std::vector<Actor>()))
        indices.insert(actor.id);
    boxes = carriersIn(paths_, indices);
}

void Evidence::addIndices(const Path& path) {
    for (const Deed& deed : path.deeds)
        for (const explore::Choice& given : *deed.givens)
            if (given.value.starts_with('"'))
                indices.insert(given.value);
    // Two records seldom have the same fields, and two functions of the processes always have the same keys.
    std::set<std::uint64_t> domains;
    for (const Value value : path.stateAt(0))
        if (value && value.is(Shape::Function) && !domains.insert(value.object().domain().word()).second)
            for (const Value key : value.object().domain().items())
                indices.insert(texts.of(key));
}

void Evidence::follow(const std::vector<Carrier>& carriers, bool areChannels) {
    followsAllBoxes_ = !areChannels;
    TouchReader reader(boxes, areChannels ? carriers : std::vector<Carrier>(), indices);
    for (std::size_t walk = 0; walk < paths_.size(); ++walk) {
        const Path& path = *paths_[walk];
        traffic_[walk] = traceMessages(path, carriers, stop_);
        for (Occurrence& step : std::span(steps_[walk]).subspan(1))
            step.touches = reader.touchesOf(step.deed(), path.stateAt(step.index - 1), path.vocabulary->variables,
                                            areChannels ? std::span(step.exchange().received) : std::span<Receipt>(),
                                            traffic_[walk]);
    }
}

void Evidence::findActors(const Cast& cast) {
    const bool hasChannels = !cast.carriers().empty();
    for (std::size_t walk = 0; walk < paths_.size(); ++walk) {
        base::throwIfStopped(stop_);
        ActorFinder finder(cast, paths_[walk]->vocabulary->variables);
        for (Occurrence& step : std::span(steps_[walk]).subspan(1))
            step.actor = finder.actorOf(step.deed(), step.path->stateAt(step.index - 1),
                                        hasChannels ? std::span(step.exchange().received) : std::span<Receipt>(),
                                        traffic_[walk]);
    }
}

void Evidence::forEachMessage(FunctionRef<void(const Message&, const Occurrence&)> visit) const {
    for (std::size_t walk = 0; walk < paths_.size(); ++walk)
        for (const Message& message : traffic_[walk].messages)
            visit(message, steps_[walk][message.sentAt]);
}

} // namespace tlastep::story
