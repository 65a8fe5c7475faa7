#include "core/story/ending.h"

#include "core/eval/program.h"

namespace tlastep::story {

std::string Ending::violated() const {
    return violation ? violation->kind == Violation::Kind::Condition ? violation->name : ""
           : loop    ? loop->property
                     : "";
}

std::vector<Sentence> Ending::sentences() const {
    if (!violation)
        return loop ? loop->sentences : std::vector<Sentence>();
    std::vector<Sentence> sentences{
        {.text = violation->text() + ".", .step = violation->step, .place = violation->place}};
    if (slice && !slice->text().empty())
        sentences.push_back({.text = slice->text()});
    return sentences;
}

Ending endingOf(const std::shared_ptr<const Model>& model, const Story& story, std::size_t from,
                std::chrono::milliseconds limit, const std::stop_token& stop) {
    const eval::Program::Quiet quiet;
    const Path& path = story.path;
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    Ending ending;
    for (std::size_t step = from; step < path.deeds.size() && !ending.violation; ++step) {
        base::throwIfStopped(stop);
        ending.violation = violationAt(stepper, path, step);
    }
    if (ending.violation)
        ending.slice = sliceOf(model, story, *ending.violation, limit, stop);
    if (path.loopTo) {
        check::Behaviour lasso{.loopTo = path.loopTo};
        for (std::size_t step = 0; step < path.stateCount; ++step)
            lasso.steps.push_back({path.deeds[step].step.label, path.stateAt(step)});
        if (path.deeds.size() > path.stateCount)
            lasso.loopLabel = path.deeds.back().step.label;
        ending.loop = accountOf(model, lasso, stop);
    }
    return ending;
}

Tale taleOf(const std::shared_ptr<const Model>& model, std::shared_ptr<const explore::Vocabulary> vocabulary,
            check::Behaviour behaviour, const Corrections& corrections, std::chrono::milliseconds limit,
            const std::stop_token& stop) {
    if (!model)
        return {tellStory(DeedReader(nullptr).pathOf(std::move(vocabulary), std::move(behaviour), stop), {},
                          corrections, stop)};
    explore::Stepper stepper(model);
    stepper.setStopToken(stop);
    Path path = DeedReader(&stepper).pathOf(std::move(vocabulary), std::move(behaviour), stop);
    Tale tale{tellStory(std::move(path), sampleOf(*model, stop), corrections, stop)};
    tale.ending = endingOf(model, tale.story, 0, limit, stop);
    return tale;
}

} // namespace tlastep::story
