#include "ui/workbench/queries/guesses.h"

#include "core/story/guess.h"
#include "ui/workbench/exploration.h"

namespace tlastep {

Guesses::Guesses(JobRunner& jobs, Exploration& exploration) : exploration_(exploration), job_(jobs) {
    connect(&exploration, &Exploration::wasReset, this, [this] {
        cast_.reset();
        waiting_ = {};
    });
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        sample_.reset();
        guess();
    });
    connect(&exploration, &Exploration::lineChanged, this, [this] {
        if (exploration_.model() == nullptr)
            guess();
    });
    // The path alone is then the evidence.
    job_.onStopped = [this] {
        sample_ = sample_ ? sample_ : std::make_shared<const story::Sample>();
        finish();
    };
    job_.onFailure = [this](const Diagnostic&) { job_.onStopped(); };
}

bool Guesses::hasProcesses() const {
    return cast_ && !cast_->actors.empty();
}

void Guesses::whenKnown(std::function<void()> then) {
    if (job_.running())
        waiting_ = std::move(then);
    else
        then();
}

void Guesses::correct(story::Corrections corrections) {
    const story::Corrections old = std::exchange(corrections_, std::move(corrections));
    if (old == corrections_)
        return;
    if (old.roles != corrections_.roles || old.carriers != corrections_.carriers ||
        old.notProcesses != corrections_.notProcesses)
        guess();
    Q_EMIT corrected();
}

void Guesses::guess() {
    constexpr std::size_t mostStates = 2000;
    const Position start = exploration_.positionOf(ExploredTree::start);
    std::vector<NodeId> line = start ? std::vector<NodeId>() : exploration_.line();
    line.resize(std::min(line.size(), mostStates));
    if (start ? !start.model().hasBehaviour() : line.empty()) {
        job_.cancel();
        sample_ = std::make_shared<const story::Sample>();
        cast_.reset();
        return finish();
    }
    const auto work = [start, line, known = sample_, tree = exploration_.tree().copyForReading(),
                       corrections = corrections_](const JobContext& context) {
        const auto sample = known ? known
                                  : std::make_shared<const story::Sample>(
                                        start ? story::sampleOf(start.model(), context.stop) : story::Sample());
        const story::Path path =
            story::DeedReader(nullptr).pathOf(tree.vocabulary(), behaviourAlong(tree, line), context.stop);
        return std::pair(
            sample, std::make_shared<const story::Cast>(story::guessCast(*sample, &path, corrections, context.stop)));
    };
    job_.start({}, work, [this](auto guessed) {
        std::tie(sample_, cast_) = std::move(guessed);
        finish();
    });
}

void Guesses::finish() {
    Q_EMIT changed();
    if (const std::function<void()> then = std::exchange(waiting_, {}))
        then();
}

} // namespace tlastep
