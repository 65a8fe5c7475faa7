#include "core/story/shorten.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/searches.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

Notice noticeOfShortening(const SearchSubject& subject, const story::Shortened& found, std::size_t statesBefore) {
    const std::size_t states = found.path.steps.size();
    const QString goal = qt(found.goal);
    const QString constraints = subject.constraints();
    const QString shortest = constraints.isEmpty() ? QObject::tr("None is shorter.")
                                                   : QObject::tr("None is shorter within %1.").arg(constraints);
    if (states < statesBefore)
        return {.text =
                    QObject::tr("In %1, a path of %2, not %3, leads to %4. Both are under Explored.")
                        .arg(subject.name, counted(states - 1, Noun::Step), QString::number(statesBefore - 1), goal) +
                    ' ' + (found.isShortest ? shortest : qt(found.doubt))};
    if (found.isShortest)
        return {.text = constraints.isEmpty()
                            ? QObject::tr("In %1, there is no shorter path to %2.").arg(subject.name, goal)
                            : QObject::tr("In %1, there is no shorter path to %2 within %3.")
                                  .arg(subject.name, goal, constraints)};
    return {.tone = Tone::Warning,
            .text =
                QObject::tr("! In %1, no shorter path to %2 was found. %3").arg(subject.name, goal, qt(found.doubt))};
}

} // namespace

void Searches::shortenNow(bool hasTimeLimit) {
    const ExploredTree& tree = exploration_.tree();
    const auto isDeadlock = [&](NodeId id) {
        return tree[id].marks.deadlock && exploration_.model()->checksDeadlock();
    };
    const auto isWrong = [&](NodeId id) { return !tree[id].marks.violated.empty() || isDeadlock(id); };
    if (!exploration_.position().state)
        return;
    const std::vector<NodeId>& line = exploration_.line();
    const auto wrong = std::find_if(line.begin() + exploration_.node().level - 1, line.end(), isWrong);
    const NodeId goal = wrong == line.end() ? exploration_.current() : *wrong;
    const std::vector<NodeId> nodes = tree.pathTo(goal);
    story::ShortenOptions options{.isBehaviour =
                                      std::ranges::none_of(nodes, [&](NodeId id) { return tree[id].improvised; }),
                                  .predicate = goal == found_.first ? found_.second : ""};
    if (!hasTimeLimit)
        options.limit = std::chrono::weeks(1);
    const auto work = [position = exploration_.positionOf(goal), options,
                       steps = behaviourAlong(tree, nodes).steps](const JobContext& context) {
        story::ShortenOptions own = options;
        own.stop = context.stop;
        own.improved = [&](std::size_t states) {
            context.report(QObject::tr("the best so far has %1").arg(counted(states - 1, Noun::Step)));
        };
        story::Shortened found = story::shorten(position.pool->model(), {steps}, own);
        MarkedPath path = found.path.steps.size() < steps.size() ? markPath(*BorrowedStepper(position, {}), found.path)
                                                                 : MarkedPath();
        return std::pair(std::move(found), std::move(path));
    };
    dropInterimReport();
    requests_.withdraw("result");
    job_.start(QObject::tr("Shortening"), work,
               [this, goal, predicate = options.predicate](std::pair<story::Shortened, MarkedPath> result) {
                   const bool isShorter = !result.second.marks.empty();
                   const NodeId end =
                       isShorter ? exploration_.addPath(ExploredTree::start, std::move(result.second)) : goal;
                   if (!predicate.empty())
                       found_ = {end, predicate};
                   Notice notice = noticeOfShortening(searchSubject(project_, exploration_, ExploredTree::start),
                                                      result.first, exploration_.tree()[goal].level);
                   if (result.first.wasCutShort)
                       notice.buttons.push_back({QObject::tr("Search on"), [this, end] {
                                                     exploration_.goTo(end);
                                                     shorten(false);
                                                 }});
                   requests_.conclude(notice);
                   Q_EMIT changed();
               });
    Q_EMIT changed();
}

} // namespace tlastep
