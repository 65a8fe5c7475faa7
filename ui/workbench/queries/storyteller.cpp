#include "ui/workbench/queries/storyteller.h"

#include "core/text/text_file.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

ToldStory tellLine(const ExploredTree& tree, std::vector<NodeId> line, const ToldStory& earlier, const Position& start,
                   const story::Sample& sample, const story::Corrections& corrections, const std::stop_token& stop) {
    check::Behaviour behaviour = behaviourAlong(tree, line);
    line.resize(behaviour.steps.size());
    for (std::size_t step = 0;
         earlier && step < std::min(line.size(), earlier.nodes->size()) && line[step] == (*earlier.nodes)[step]; ++step)
        if (const story::Deed& known = earlier.story->path.deeds[step]; known.isObserved)
            behaviour.steps[step].footprint = known.step.footprint;
    std::optional<BorrowedStepper> stepper;
    if (start)
        stepper.emplace(start, stop);
    story::Path path =
        story::DeedReader(stepper ? &**stepper : nullptr).pathOf(tree.vocabulary(), std::move(behaviour), stop);
    return {std::make_shared<const story::Story>(story::tellStory(std::move(path), sample, corrections, stop)),
            std::make_shared<const story::Ending>(), std::make_shared<const std::vector<NodeId>>(std::move(line))};
}

} // namespace

std::optional<std::size_t> ToldStory::stepOf(NodeId node) const {
    // Ids grow along a path.
    const auto found = std::ranges::lower_bound(*nodes, node);
    return found != nodes->end() && *found == node ? std::optional(static_cast<std::size_t>(found - nodes->begin()))
                                                   : std::nullopt;
}

NodeId ToldStory::nodeOf(std::size_t step) const {
    return nodes->at(step < nodes->size() ? step : story->path.loopTo.value());
}

Storyteller::Storyteller(JobRunner& jobs, UiRequests& requests, Exploration& exploration, const Guesses& guesses)
    : requests_(requests), exploration_(exploration), guesses_(guesses), telling_(jobs), ending_(jobs), bearing_(jobs),
      adding_(jobs), exporting_(jobs) {
    grace_.setSingleShot(true);
    grace_.setInterval(100);
    connect(&grace_, &QTimer::timeout, this, [this] {
        if (told_ && !exploration_.isOnLine(told_.nodes->back()))
            told_ = {};
        Q_EMIT changed();
    });
    connect(&exploration, &Exploration::wasReset, this, &Storyteller::forget);
    connect(&exploration, &Exploration::modelChanged, this, &Storyteller::forget);
    connect(&exploration, &Exploration::lineChanged, this, &Storyteller::tell);
    connect(&guesses, &Guesses::changed, this, &Storyteller::tell);
    connect(&exploration, &Exploration::moved, this, &Storyteller::findBearings);
    connect(&exploration, &Exploration::nodeChanged, this, [this] {
        if (told_ && !telling_.running() && firstFault() != endingFrom_)
            findEnding();
    });
    for (Job* job : {&telling_, &ending_}) {
        const auto interrupt = [this, job](const QString& why) {
            interruption_ = why;
            told_ = job == &telling_ ? ToldStory() : told_;
            Q_EMIT changed();
        };
        job->onStopped = [interrupt] { interrupt(QObject::tr("Working out the story was stopped.")); };
        job->onFailure = [interrupt](const Diagnostic& diagnostic) { interrupt(sentence(diagnostic.message)); };
    }
}

void Storyteller::want(const void* client, bool isWanted) {
    const bool wasIdle = clients_.empty();
    if (isWanted)
        clients_.insert(client);
    else
        clients_.erase(client);
    if (clients_.empty() != wasIdle)
        tell();
}

bool Storyteller::isWorking() const {
    return telling_.running() || ending_.running() || !guesses_.sample();
}

void Storyteller::forget() {
    for (Job* job : {&telling_, &ending_, &bearing_, &adding_})
        job->cancel();
    grace_.stop();
    bearings_.clear();
    if (std::exchange(told_, {}))
        Q_EMIT changed();
}

void Storyteller::tell() {
    interruption_.clear();
    const std::vector<NodeId>& line = exploration_.line();
    if (clients_.empty() || line.empty() || exploration_.tree()[line.front()].lost || !guesses_.sample()) {
        forget();
        if (!clients_.empty())
            Q_EMIT changed();
        return;
    }
    ending_.cancel();
    if (!grace_.isActive())
        grace_.start();
    const auto work = [tree = exploration_.tree().copyForReading(), line, earlier = told_,
                       start = exploration_.positionOf(ExploredTree::start), sample = guesses_.sample(),
                       corrections = guesses_.corrections()](const JobContext& context) {
        return tellLine(tree, line, earlier, start, *sample, corrections, context.stop);
    };
    telling_.start(QObject::tr("Working out the story"), work, [this](ToldStory told) {
        grace_.stop();
        told_ = std::move(told);
        findBearings();
        findEnding();
        Q_EMIT changed();
    });
}

std::size_t Storyteller::firstFault() const {
    const std::vector<NodeId>& nodes = *told_.nodes;
    const auto isWrong = [&](NodeId id) {
        const explore::Marks& marks = exploration_.tree()[id].marks;
        return !marks.violated.empty() || (id == nodes.back() && (marks.deadlock || marks.error));
    };
    return static_cast<std::size_t>(std::ranges::find_if(nodes, isWrong) - nodes.begin());
}

void Storyteller::findEnding() {
    const Position start = exploration_.positionOf(ExploredTree::start);
    endingFrom_ = firstFault();
    if (!start || (endingFrom_ == told_.nodes->size() && !told_.story->path.loopTo))
        return ending_.cancel();
    const auto work = [start, told = told_.story, from = endingFrom_](const JobContext& context) {
        return std::make_shared<const story::Ending>(
            story::endingOf(start.pool->model(), *told, from, story::usualSliceTime, context.stop));
    };
    ending_.start(QObject::tr("Finding what matters"), work, [this](std::shared_ptr<const story::Ending> ending) {
        told_.ending = std::move(ending);
        Q_EMIT changed();
    });
}

void Storyteller::findBearings() {
    bearings_.clear();
    const std::optional<std::size_t> step = told_ ? told_.stepOf(exploration_.current()) : std::nullopt;
    if (!step)
        return bearing_.cancel();
    bearing_.start(
        {}, [told = told_.story, step](const JobContext&) { return story::bearingsOn(*told, *step); },
        [this](std::vector<story::Bearing> bearings) {
            bearings_ = std::move(bearings);
            Q_EMIT bearingsChanged();
        });
}

bool Storyteller::canAddSlice() const {
    const story::Ending* ending = told_.ending.get();
    return ending != nullptr && ending->slice && ending->slice->steps.size() <= ending->violation->step;
}

void Storyteller::addSlice() {
    if (!canAddSlice())
        return;
    const auto work = [start = exploration_.positionOf(ExploredTree::start),
                       ending = told_.ending](const JobContext& context) {
        return markPath(*BorrowedStepper(start, context.stop), {ending->slice->steps});
    };
    adding_.start(QObject::tr("Adding the steps that matter"), work, [this](MarkedPath path) {
        const QString steps = counted(path.behaviour.steps.size() - 1, Noun::Step);
        exploration_.addPath(ExploredTree::start, std::move(path));
        Q_EMIT requests_.remark(
            QObject::tr("A path of %1 to the same violation is now under Explored, beside the longer one.").arg(steps));
    });
}

void Storyteller::exportFile(const std::filesystem::path& path, std::function<std::string()> make) {
    exporting_.start(
        QObject::tr("Exporting the diagram"),
        [path, make = std::move(make)](const JobContext&) {
            text::writeFileAtomically(path, make());
            return pathText(path.filename());
        },
        [this](const QString& name) { Q_EMIT requests_.remark(QObject::tr("Exported the diagram to %1.").arg(name)); });
}

} // namespace tlastep
