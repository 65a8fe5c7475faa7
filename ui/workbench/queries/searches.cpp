#include "ui/workbench/queries/searches.h"

#include "core/story/shorten.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QRandomGenerator>

namespace tlastep {
namespace {

Notice noticeOfShortening(const SearchSubject& subject, const story::Shortened& found, std::size_t statesBefore) {
    const std::size_t states = found.path.steps.size();
    const QString goal = qt(found.goal);
    if (states < statesBefore)
        return {.text = QString("In %1, a path of %2, not %3, leads to %4. Both are under Explored. ")
                            .arg(subject.name, counted(states - 1, "step"), QString::number(statesBefore - 1), goal) +
                        (found.isShortest ? "None is shorter" + subject.bounds() + "." : qt(found.doubt))};
    if (found.isShortest)
        return {.text = "In " + subject.name + ", there is no shorter path to " + goal + subject.bounds() + "."};
    return {.tone = Tone::Warning,
            .text = "! In " + subject.name + ", no shorter path to " + goal + " was found. " + qt(found.doubt)};
}

check::SimulateOptions endlessSimulation(const check::CheckOptions& common) {
    check::SimulateOptions options{.runs = INT64_MAX, .seed = QRandomGenerator::global()->generate()};
    static_cast<check::RunOptions&>(options) = common;
    return options;
}

} // namespace

struct Searches::Found {
    check::CheckResult result;
    MarkedPath path;
};

Searches::Searches(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration,
                   Explainer& explainer)
    : requests_(requests), project_(project), exploration_(exploration), explainer_(explainer), job_(jobs) {
    connect(&requests, &UiRequests::outdated, this, [this] {
        if (job_.running())
            requests_.conclude(
                {.tone = Tone::Muted, .text = "The search was stopped, because the spec or its model has changed."});
        job_.cancel();
        if (report_)
            report_->isOutOfDate = true;
        Q_EMIT changed();
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        job_.cancel();
        report_.reset();
        found_ = {};
        Q_EMIT changed();
    });
    job_.onStopped = [this] {
        requests_.inform("The search was stopped.");
        Q_EMIT changed();
    };
    job_.onFailure = [this](const Diagnostic& diagnostic) {
        requests_.complain("The search failed: " + diagnosticText(diagnostic));
        Q_EMIT changed();
    };
}

void Searches::start(const QString& title, NodeId from, Search search, std::function<void(Found)> done) {
    const Position position = exploration_.positionOf(from);
    if (!position)
        return;
    requests_.withdraw("result");
    std::vector<State> before;
    for (const NodeId id : exploration_.tree().pathTo(exploration_.tree()[from].parent))
        before.push_back(exploration_.tree()[id].snapshot.state);
    const auto work = [position, before, search = std::move(search)](const JobContext& context) {
        check::CheckOptions options;
        options.start = position.state;
        options.before = before;
        options.startLevel = std::max<std::size_t>(position.level, 1);
        options.stop = context.stop;
        options.progress = [&](const check::Progress& figures) {
            context.report(figuresText(figures) +
                           (figures.runs > 0 ? "" : ", " + counted(figures.queued, "state") + " to go"));
        };
        Found found{.result = search(position.model(), options)};
        if (!found.result.trace.steps.empty())
            found.path =
                markPath(*BorrowedStepper(position, context.stop), std::move(found.result.trace), options.startLevel);
        return found;
    };
    job_.start(title, work, [this, done = std::move(done)](Found found) {
        done(std::move(found));
        Q_EMIT changed();
    });
    Q_EMIT changed();
}

void Searches::check(bool fromCurrentState) {
    project_.whenCurrent("Nothing was checked", [this, fromCurrentState] {
        checkNow(fromCurrentState ? exploration_.current() : ExploredTree::start, false);
    });
}

void Searches::simulate(bool fromCurrentState) {
    project_.whenCurrent("Nothing was simulated", [this, fromCurrentState] {
        checkNow(fromCurrentState ? exploration_.current() : ExploredTree::start, true);
    });
}

void Searches::find(const std::string& predicate, bool simulates) {
    project_.whenCurrent("Nothing was searched", [this, predicate, simulates] { findNow(predicate, simulates); });
}

void Searches::shorten(bool hasTimeLimit) {
    project_.whenCurrent("Nothing was searched", [this, hasTimeLimit] { shortenNow(hasTimeLimit); });
}

void Searches::checkNow(NodeId from, bool simulates) {
    const auto search = [simulates](const Model& model, const check::CheckOptions& options) {
        return simulates ? check::simulate(model, endlessSimulation(options)) : check::check(model, options);
    };
    const SearchSubject subject = searchSubject(project_, exploration_, from);
    start(simulates ? "Simulating" : "Checking", from, search, [this, from, simulates, subject](Found found) {
        const bool loops = found.path.behaviour.loopTo.has_value();
        const NodeId end = found.path.behaviour.steps.empty() ? ExploredTree::start
                                                              : exploration_.addPath(from, std::move(found.path));
        if (subject.fromStart && !simulates)
            exploration_.searchWarnings = found.result.warnings;
        report_ = {found.result, exploration_.model()->actions(), end, subject.fromStart,
                   conclusionOf(subject, found.result)};
        Notice notice = noticeOf(report_->conclusion, found.result, end, loops);
        if (report_->conclusion.isIdle)
            notice.buttons.push_back({"Choose what to check…", [this] { Q_EMIT requests_.showModelForm(); }});
        notice.buttons.push_back({"Details", [this] { Q_EMIT requests_.showPane("Results"); }});
        if (simulates && end != ExploredTree::start)
            notice.buttons.push_back(shortenButton(end));
        if (subject.fromStart && !simulates)
            notice.renew = {"Check again", [this] { check(false); }};
        Q_EMIT requests_.notice(notice);
    });
}

Notice Searches::noticeOf(const Conclusion& conclusion, const check::CheckResult& result, NodeId end, bool loops) {
    Conclusion told = conclusion;
    if (end != ExploredTree::start) {
        told.headline += told.headline.endsWith('.') ? "" : ".";
        told.headline += loops ? " The loop that shows it is under Explored."
                               : QString(" The path to it, of %1, is under Explored.")
                                     .arg(counted(exploration_.tree()[end].level - 1, "step"));
    }
    Notice notice = told.notice();
    if (result.outcome == check::Outcome::Error && result.error)
        notice.buttons.push_back({"Why?", [this, error = *result.error] { explainer_.explainError(error); }});
    else if (end != ExploredTree::start && !loops && !exploration_.tree()[end].marks.violated.empty() &&
             !result.violated.empty())
        notice.buttons.push_back({"Why?", [this, end, name = result.violated] {
                                      exploration_.goTo(end);
                                      explainer_.explainCondition(name);
                                  }});
    else if (end != ExploredTree::start && loops)
        notice.buttons.push_back({"Why?", [this, end] {
                                      exploration_.goTo(end);
                                      explainer_.explainLoop();
                                  }});
    if (end != ExploredTree::start && exploration_.tree()[end].level > 1)
        notice.buttons.push_back({"Tell the story", [this, end] {
                                      exploration_.goTo(end);
                                      Q_EMIT requests_.showPane("Story");
                                  }});
    return notice;
}

Notice::Button Searches::shortenButton(NodeId end) {
    return {"Shorten", [this, end] {
                exploration_.goTo(end);
                shorten();
            }};
}

void Searches::findNow(const std::string& predicate, bool simulates) {
    const NodeId from = exploration_.current();
    const auto search = [predicate, simulates](const Model& model, const check::CheckOptions& options) {
        return simulates ? check::findBySimulation(model, predicate, endlessSimulation(options))
                         : check::findPath(model, predicate, options);
    };
    const SearchSubject subject = searchSubject(project_, exploration_, from);
    start("Finding", from, search, [this, from, subject, simulates, predicate](Found found) {
        const QString goal = qt(predicate);
        const check::CheckResult& result = found.result;
        const std::size_t states = found.path.behaviour.steps.size();
        const NodeId end = states == 0 ? ExploredTree::start : exploration_.addPath(from, std::move(found.path));
        const QString figures = ": " + figuresText(result.figures) + ".";
        if (result.outcome == check::Outcome::Found)
            found_ = {end, predicate};
        if (result.outcome == check::Outcome::Found)
            requests_.conclude(
                {.tone = Tone::Good,
                 .text = "✓ In " + subject.name + ": " + goal +
                         (states > 1          ? " holds after " + counted(states - 1, "step") + "."
                          : subject.fromStart ? " holds in an initial state."
                                              : " holds in that state already."),
                 .buttons = simulates && states > 2 ? std::vector{shortenButton(end)} : std::vector<Notice::Button>()});
        else if (result.outcome != check::Outcome::Success)
            Q_EMIT requests_.notice(noticeOf(conclusionOf(subject, result), result, end, false));
        else if (result.isComplete)
            requests_.conclude(
                {.text = "No state of " + subject.name + subject.bounds() + " satisfies " + goal + figures});
        else
            requests_.conclude({.tone = Tone::Warning,
                                .text = "! " + goal + " was not found in " + subject.name +
                                        ", but the search did not reach every state" + figures});
    });
}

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
            context.report("the best so far has " + counted(states - 1, "step"));
        };
        story::Shortened found = story::shorten(position.pool->model(), {steps}, own);
        MarkedPath path = found.path.steps.size() < steps.size() ? markPath(*BorrowedStepper(position, {}), found.path)
                                                                 : MarkedPath();
        return std::pair(std::move(found), std::move(path));
    };
    requests_.withdraw("result");
    job_.start("Shortening", work,
               [this, goal, predicate = options.predicate](std::pair<story::Shortened, MarkedPath> result) {
                   const bool isShorter = !result.second.marks.empty();
                   const NodeId end =
                       isShorter ? exploration_.addPath(ExploredTree::start, std::move(result.second)) : goal;
                   if (!predicate.empty())
                       found_ = {end, predicate};
                   Notice notice = noticeOfShortening(searchSubject(project_, exploration_, ExploredTree::start),
                                                      result.first, exploration_.tree()[goal].level);
                   if (result.first.wasCutShort)
                       notice.buttons.push_back({"Search on", [this, end] {
                                                     exploration_.goTo(end);
                                                     shorten(false);
                                                 }});
                   requests_.conclude(notice);
                   Q_EMIT changed();
               });
    Q_EMIT changed();
}

} // namespace tlastep
