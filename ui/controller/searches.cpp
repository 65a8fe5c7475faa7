#include "ui/controller/searches.h"

#include "core/check/state_graph.h"
#include "core/explore/tree_replay.h"
#include "ui/common/text.h"
#include "ui/controller/attention.h"
#include "ui/controller/explainer.h"
#include "ui/controller/exploration.h"

namespace tlastep {
namespace {

QString sentence(const std::string& message) {
    QString text = qt(message);
    if (!text.isEmpty() && !text.endsWith('.'))
        text += '.';
    return text.left(1).toUpper() + text.mid(1);
}

/// The shortest path to what is wrong at `goal`, or if nothing is, to its state.
CheckResult shortestLike(const Position& goal, bool deadlock, const CheckOptions& options) {
    for (const Verdict& verdict : BorrowedStepper(goal, options.stop)->verdicts())
        if (!verdict.holds && !verdict.error && !isConstraint(verdict))
            return findViolation(goal.model(), verdict.index, options);
    if (deadlock)
        return findViolation(goal.model(), std::nullopt, options);
    return {.outcome = Outcome::Found, .trace = pathToState(goal.model(), goal.state.value(), options)};
}

} // namespace

QString figuresText(const Progress& figures) {
    return counted(figures.distinct, "distinct state") +
           QString(", depth %1, %2 s").arg(figures.depth).arg(figures.seconds, 0, 'f', 1);
}

struct Searches::Found {
    CheckResult result;
    MarkedPath path;
};

Searches::Searches(Activity& activity, Attention& attention, Exploration& exploration, Explainer& explainer)
    : attention_(attention), exploration_(exploration), explainer_(explainer), job_(activity) {
    connect(&exploration, &Exploration::modelChanged, this, [this] {
        if (job_.running() && exploration_.model() != nullptr)
            attention_.inform("The search was stopped, because the spec has changed.");
        job_.cancel();
        report_.reset();
        Q_EMIT changed();
    });
    job_.onStopped = [this] {
        attention_.inform("The search was stopped.");
        Q_EMIT changed();
    };
    job_.onFailure = [this](const Diagnostic& diagnostic) {
        attention_.complain("The search failed: " + diagnosticText(diagnostic));
        Q_EMIT changed();
    };
}

void Searches::start(const QString& title, NodeId from, Search search, std::function<void(Found)> done) {
    const Position position = exploration_.positionOf(from);
    if (!position)
        return;
    attention_.withdraw("result");
    const auto work = [position, search = std::move(search)](const JobContext& context) {
        CheckOptions options;
        options.start = position.state;
        options.startLevel = std::max<std::size_t>(position.level, 1);
        options.stop = context.stop;
        options.progress = [&](const Progress& figures) {
            context.report(figuresText(figures) + ", " + counted(figures.queued, "state") + " to go");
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
    const NodeId from = fromCurrentState ? exploration_.current() : ExploredTree::start;
    const auto search = [](const Model& model, const CheckOptions& options) { return tlastep::check(model, options); };
    start("Checking", from, search, [this, from](Found found) {
        CheckReport report{std::move(found.result), exploration_.model()->actions(), ExploredTree::start,
                           from == ExploredTree::start};
        if (!found.path.behaviour.steps.empty())
            report.end = exploration_.addPath(from, std::move(found.path));
        report_ = std::move(report);
        announce(*report_);
    });
}

bool Searches::reportInterruption(const CheckResult& result, NodeId end) {
    if (result.outcome == Outcome::Stopped) {
        attention_.inform("Stopped, with nothing found so far: " + figuresText(result.figures) + ".");
    } else if (result.outcome == Outcome::Error && result.error) {
        const QString where = end == ExploredTree::start ? "" : " The path to it is under Explored.";
        Q_EMIT attention_.notice(
            {.tone = Tone::Bad,
             .text = "The search ended in an error: " + diagnosticText(*result.error) + "." + where,
             .buttons = {{"Why?", [this, error = *result.error] { explainer_.explainError(error); }}}});
    } else {
        return false;
    }
    return true;
}

void Searches::announce(const CheckReport& report) {
    const CheckResult& result = report.result;
    if (reportInterruption(result, report.end))
        return;
    Notice notice{.tone = Tone::Bad, .text = "✗ " + sentence(result.message)};
    if (result.outcome == Outcome::Success) {
        notice.tone = result.warnings.empty() ? Tone::Good : Tone::Warning;
        notice.text = QString("✓ No violation%1: %2.")
                          .arg(report.fromStart ? "" : " from this state on", figuresText(result.figures));
    }
    if (report.end != ExploredTree::start) {
        const ExploredNode& end = exploration_.tree()[report.end];
        notice.text += end.loop
                           ? " The loop that shows it is under Explored."
                           : QString(" The path to it, of %1, is under Explored.").arg(counted(end.level, "state"));
        if (!end.marks.violated.empty())
            notice.buttons.push_back({"Why?", [this, id = report.end, name = end.marks.violated] {
                                          exploration_.goTo(id);
                                          explainer_.explainCondition(name);
                                      }});
    }
    for (const std::string& warning : result.warnings)
        notice.text += " " + sentence(warning);
    if (notice.buttons.empty())
        notice.buttons.push_back({"Details", [this] { Q_EMIT attention_.showPane("Results"); }});
    Q_EMIT attention_.notice(notice);
}

void Searches::find(const std::string& predicate) {
    const NodeId from = exploration_.current();
    const auto search = [predicate](const Model& model, const CheckOptions& options) {
        return findPath(model, predicate, options);
    };
    start("Finding", from, search, [this, from, predicate](Found found) {
        const NodeId end = found.path.behaviour.steps.empty() ? ExploredTree::start
                                                              : exploration_.addPath(from, std::move(found.path));
        if (reportInterruption(found.result, end))
            return;
        const std::size_t steps = exploration_.tree()[end].level - exploration_.tree()[from].level;
        if (found.result.outcome == Outcome::Found)
            Q_EMIT attention_.notice({.tone = Tone::Good,
                                      .text = "✓ " + qt(predicate) +
                                              (steps == 0 ? " holds in this state already."
                                                          : " holds after " + counted(steps, "step") + ".")});
        else if (found.result.outcome == Outcome::Success)
            attention_.inform("No state that can be reached from here satisfies " + qt(predicate) + ": " +
                              figuresText(found.result.figures) + ".");
        else
            attention_.complain(sentence(found.result.message));
    });
}

void Searches::shorten() {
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
    const QString what = !tree[goal].marks.violated.empty() ? "a violation of " + qt(tree[goal].marks.violated)
                         : isDeadlock(goal)                 ? "a deadlock"
                                                            : QString("the state of step %1").arg(tree[goal].level);

    const auto search = [position = exploration_.positionOf(goal),
                         deadlock = isDeadlock(goal)](const Model&, const CheckOptions& options) {
        return shortestLike(position, deadlock, options);
    };
    start("Shortening", ExploredTree::start, search, [this, what, length = tree[goal].level](Found found) {
        const std::size_t shortest = found.path.behaviour.steps.size();
        if (reportInterruption(found.result, ExploredTree::start))
            return;
        if (shortest == 0 || shortest >= length) {
            attention_.inform("There is no shorter path to " + what + ".");
            return;
        }
        exploration_.addPath(ExploredTree::start, std::move(found.path));
        Q_EMIT attention_.notice({.tone = Tone::Good,
                                  .text = QString("A path of %1, not %2, leads to %3. Both are under Explored.")
                                              .arg(counted(shortest, "state"), QString::number(length), what)});
    });
}

} // namespace tlastep
