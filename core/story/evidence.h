// The steps that a guess rests on, gathered by action.
#pragma once

#include "core/story/sample.h"
#include "core/story/touches.h"

namespace tlastep::story {

struct Occurrence {
    const Path* path = nullptr;
    std::size_t index = 0;
    /// These follow the guess as it is refined.
    const Traffic* traffic = nullptr;
    std::vector<Touch> touches;
    std::string actor;

    const Deed& deed() const { return path->deeds[index]; }
    const Exchange& exchange() const { return traffic->steps[index]; }
    const Message& message(std::size_t number) const { return traffic->messages[number]; }
    /// The step of the same path that sent it.
    const Occurrence& senderOf(const Message& message) const { return *(this - index + message.sentAt); }
};

using Occurrences = std::vector<const Occurrence*>;

class Evidence {
public:
    Evidence(const Sample& given, const Path* path, std::stop_token stop);

    /// Follows the messages of these carriers, and with `areChannels` leaves them out of the touches.
    void follow(const std::vector<Carrier>& carriers, bool areChannels);
    bool followsAllBoxes() const { return followsAllBoxes_; }
    void findActors(const Cast& cast);
    /// Each message that a step has sent, with that step.
    void forEachMessage(FunctionRef<void(const Message&, const Occurrence& sender)> visit) const;

    const Sample& sample;
    /// The strings that are no fields' names.
    Names indices;
    std::vector<Carrier> boxes;
    std::map<std::string, Occurrences> byAction;
    bool isObserved = false;
    ValueTexts texts;

private:
    void addIndices(const Path& path);

    std::stop_token stop_;
    bool followsAllBoxes_ = false;
    std::vector<const Path*> paths_;
    std::vector<Traffic> traffic_;
    /// For each path, from its initial state on.
    std::vector<std::vector<Occurrence>> steps_;
};

} // namespace tlastep::story
