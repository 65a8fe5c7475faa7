#include "ui/workbench/queries/searches.h"

#include "core/model/config_edits.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QRandomGenerator>

#include <mutex>

namespace tlastep {
namespace {

check::SimulateOptions endlessSimulation(const check::CheckOptions& common) {
    check::SimulateOptions options{.runs = INT64_MAX, .seed = QRandomGenerator::global()->generate()};
    static_cast<check::RunOptions&>(options) = common;
    options.workers = common.workers;
    return options;
}

} // namespace

struct Searches::Found {
    check::CheckResult result;
    MarkedPath path;
    /// The violations that a search went on after.
    std::vector<std::pair<check::CheckResult, MarkedPath>> earlier;
};

Searches::Searches(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration,
                   Explainer& explainer)
    : requests_(requests), project_(project), exploration_(exploration), explainer_(explainer), job_(jobs) {
    connect(&requests, &UiRequests::outdated, this, [this] {
        if (job_.running())
            requests_.conclude(
                {.tone = Tone::Muted,
                 .text = QObject::tr("The search was stopped, because the spec or its model has changed.")});
        job_.cancel();
        dropInterimReport();
        found_ = {};
        if (report_)
            report_->isOutOfDate = true;
        Q_EMIT changed();
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        job_.cancel();
        dropInterimReport();
        report_.reset();
        found_ = {};
        Q_EMIT changed();
    });
    job_.onStopped = [this] {
        dropInterimReport();
        requests_.inform(QObject::tr("The search was stopped."));
        Q_EMIT changed();
    };
    job_.onFailure = [this](const Diagnostic& diagnostic) {
        dropInterimReport();
        requests_.complain(QObject::tr("The search failed: %1").arg(diagnosticText(diagnostic)));
        Q_EMIT changed();
    };
}

void Searches::start(const QString& title, NodeId from, Search search, std::function<void(Found)> done) {
    const Position position = exploration_.positionOf(from);
    if (!position)
        return;
    dropInterimReport();
    requests_.withdraw("result");
    std::vector<State> before;
    for (const NodeId id : exploration_.tree().pathTo(exploration_.tree()[from].parent))
        before.push_back(exploration_.tree()[id].snapshot.state);
    const auto seemsEndless = std::make_shared<std::atomic<bool>>(false);
    const auto work = [position, before, seemsEndless, search = std::move(search)](const JobContext& context) {
        check::CheckOptions options;
        options.start = position.state;
        options.before = before;
        options.startLevel = std::max<std::size_t>(position.level, 1);
        options.stop = context.stop;
        options.explainsIdle = true;
        options.progress = [&](const check::Progress& figures) {
            constexpr double patientSeconds = 3;
            *seemsEndless = figures.runs == 0 && figures.seconds > patientSeconds && figures.depth > suspectDepth;
            context.report(
                figures.runs > 0
                    ? figuresText(figures)
                    : QObject::tr("%1, %2 queued").arg(figuresText(figures), counted(figures.queued, Noun::State)));
        };
        const auto marked = [&](const check::Behaviour& trace) {
            // What was found before a stop is kept.
            return markPath(*BorrowedStepper(position, {}), trace, options.startLevel);
        };
        check::Answer answer = search(position.model(), options);
        Found found{.result = std::move(answer.rest)};
        found.path = marked(found.result.trace);
        for (check::CheckResult& violation : answer.violations) {
            MarkedPath path = marked(violation.trace);
            found.earlier.emplace_back(std::move(violation), std::move(path));
        }
        return found;
    };
    job_.start(title, work, [this, done = std::move(done)](Found found) {
        dropInterimReport();
        done(std::move(found));
        Q_EMIT changed();
    });
    warnOnceEndless(seemsEndless);
    Q_EMIT changed();
}

void Searches::warnOnceEndless(const std::shared_ptr<const std::atomic<bool>>& seemsEndless) {
    polling_ = std::make_unique<QTimer>();
    connect(polling_.get(), &QTimer::timeout, this, [this, seemsEndless] {
        if (!*seemsEndless)
            return;
        polling_->stop();
        Q_EMIT requests_.notice(
            {.tone = Tone::Warning,
             .text = QObject::tr("! This search goes ever deeper, and may never end. That happens when a variable can "
                                 "grow without limit. Stop it to see what has been found."),
             .buttons = {{QObject::tr("Stop the search"), [this] { stop(); }}}});
    });
    polling_->start(std::chrono::milliseconds(300));
}

void Searches::check(bool fromCurrentState) {
    project_.whenCurrent(QObject::tr("Nothing was checked"), [this, fromCurrentState] {
        checkNow(fromCurrentState ? exploration_.current() : ExploredTree::start);
    });
}

void Searches::ask(const check::Question& question, std::size_t maxDepth) {
    project_.whenCurrent(QObject::tr("Nothing was checked"),
                         [this, question, maxDepth] { askNow(question, maxDepth); });
}

void Searches::simulate(bool fromCurrentState) {
    project_.whenCurrent(QObject::tr("Nothing was simulated"), [this, fromCurrentState] {
        simulateNow(fromCurrentState ? exploration_.current() : ExploredTree::start);
    });
}

void Searches::find(const std::string& predicate, bool simulates) {
    project_.whenCurrent(QObject::tr("Nothing was searched"), [this, predicate, simulates] {
        findNow(exploration_.current(), predicate, qt(predicate), simulates);
    });
}

void Searches::findEnabled(const QString& caption, const check::Goal& action, bool simulates) {
    if (project_.modelIsCurrent())
        findNow(exploration_.current(), action, "ENABLED " + caption, simulates);
    else
        requests_.complain(
            QObject::tr("Nothing was searched, because that action is of an earlier version of the spec."));
}

void Searches::shorten(bool hasTimeLimit) {
    project_.whenCurrent(QObject::tr("Nothing was searched"), [this, hasTimeLimit] { shortenNow(hasTimeLimit); });
}

void Searches::checkNow(NodeId from) {
    const auto search = [](const Model& model, const check::CheckOptions& options) {
        return check::Answer{.rest = check::check(model, options)};
    };
    start(QObject::tr("Checking"), from, search,
          [this, from, subject = searchSubject(project_, exploration_, from)](Found found) {
              if (subject.fromStart)
                  exploration_.searchWarnings = found.result.warnings;
              Notice notice = conclude(from, subject, std::move(found));
              if (subject.fromStart)
                  notice.renew = {QObject::tr("Check again"), [this] { check(false); }};
              Q_EMIT requests_.notice(notice);
          });
}

void Searches::askNow(const check::Question& question, std::size_t maxDepth) {
    const auto search = [question, maxDepth](const Model& model, check::CheckOptions options) {
        options.maxDepth = maxDepth;
        return check::ask(model, question, options);
    };
    SearchSubject subject = searchSubject(project_, exploration_, ExploredTree::start);
    if (!question.constraint.empty())
        subject.scope.constraints.push_back(question.constraint);
    start(QObject::tr("Checking"), ExploredTree::start, search, [this, subject, question, maxDepth](Found found) {
        Notice notice = conclude(ExploredTree::start, subject, std::move(found));
        notice.renew = {QObject::tr("Check again"), [this, question, maxDepth] { ask(question, maxDepth); }};
        Q_EMIT requests_.notice(notice);
    });
}

void Searches::simulateNow(NodeId from) {
    struct Latest {
        std::mutex mutex;
        std::optional<check::CheckResult> result;
    };
    const auto latest = std::make_shared<Latest>();
    const auto search = [latest](const Model& model, const check::CheckOptions& common) {
        check::SimulateOptions options = endlessSimulation(common);
        options.interim = [latest](const check::CheckResult& result) {
            const std::lock_guard lock(latest->mutex);
            latest->result = result;
        };
        return check::Answer{.rest = check::simulate(model, options)};
    };
    const SearchSubject subject = searchSubject(project_, exploration_, from);
    start(QObject::tr("Simulating"), from, search, [this, from, subject](Found found) {
        Notice notice = conclude(from, subject, std::move(found));
        if (const NodeId end = report_.value().end; end != ExploredTree::start && !exploration_.tree()[end].loop)
            notice.buttons.push_back(shortenButton(end));
        Q_EMIT requests_.notice(notice);
    });
    if (!job_.running())
        return;
    polling_ = std::make_unique<QTimer>();
    connect(polling_.get(), &QTimer::timeout, this, [this, latest, subject] {
        std::unique_lock lock(latest->mutex);
        const std::optional<check::CheckResult> result = std::exchange(latest->result, {});
        lock.unlock();
        if (!result)
            return;
        if (!report_ || !report_->isInterim)
            Q_EMIT requests_.showPane("Results");
        report_ = {.result = *result,
                   .actions = exploration_.model()->actions(),
                   .conclusion = {.headline = QObject::tr("Simulating %1: nothing found so far.").arg(subject.name)},
                   .isInterim = true};
        Q_EMIT changed();
    });
    polling_->start(std::chrono::milliseconds(300));
}

void Searches::dropInterimReport() {
    polling_.reset();
    if (report_ && report_->isInterim)
        report_.reset();
}

Notice Searches::conclude(NodeId from, const SearchSubject& subject, Found found) {
    const auto add = [&](MarkedPath& path) {
        return path.behaviour.steps.empty() ? ExploredTree::start : exploration_.addPath(from, std::move(path));
    };
    auto& earlier = found.earlier;
    const bool loops = (earlier.empty() ? found.path : earlier.front().second).behaviour.loopTo.has_value();
    NodeId end = add(found.path);
    std::vector<check::CheckResult> violations;
    for (auto violation = earlier.rbegin(); violation != earlier.rend(); ++violation) {
        end = add(violation->second);
        violations.insert(violations.begin(), std::move(violation->first));
    }
    report_ = {found.result, exploration_.model()->actions(), end, subject.fromStart,
               conclusionOf(subject, violations, found.result)};
    Notice notice = noticeOf(report_->conclusion, violations.empty() ? found.result : violations.front(), end, loops);
    offerModelEdits(notice, violations.empty() ? found.result : violations.front());
    if (report_->conclusion.isIdle)
        notice.buttons.push_back({QObject::tr("Choose what to check…"), [this] { Q_EMIT requests_.showModelForm(); }});
    notice.buttons.push_back({QObject::tr("Details"), [this] { Q_EMIT requests_.showPane("Results"); }});
    return notice;
}

void Searches::offerModelEdits(Notice& notice, const check::CheckResult& result) {
    const auto offer = [&](const QString& label, std::function<std::string(const Source&)> edit) {
        notice.buttons.insert(notice.buttons.begin(), {label, [this, edit = std::move(edit)] {
                                                           if (project_.editModel(edit))
                                                               check(false);
                                                       }});
    };
    // A spec that cannot take its first step has a slip, which allowing it to stop would hide.
    if (result.outcome == check::Outcome::Deadlock && exploration_.tree()[report_.value().end].level > 1)
        offer(QObject::tr("Allow it to stop"), model::allowingDeadlock);
    constexpr std::size_t mostAddedAtOnce = 5;
    if (const std::vector<std::string>& names = report_.value().conclusion.unchecked;
        !names.empty() && names.size() <= mostAddedAtOnce)
        offer(names.size() == 1 ? QObject::tr("Check %1 too").arg(qt(names.front())) : QObject::tr("Check them too"),
              [names](const Source& config) { return model::addingInvariants(config, names); });
}

Notice Searches::noticeOf(const Conclusion& conclusion, const check::CheckResult& result, NodeId end, bool loops) {
    Conclusion told = conclusion;
    if (end != ExploredTree::start) {
        told.headline += told.headline.endsWith('.') ? "" : ".";
        told.headline += loops ? QObject::tr(" The loop that shows it is under Explored.")
                               : QObject::tr(" The path to it, of %1, is under Explored.")
                                     .arg(counted(exploration_.tree()[end].level - 1, Noun::Step));
    }
    Notice notice = told.notice();
    if (result.outcome == check::Outcome::Error && result.error)
        notice.buttons.push_back(
            {QObject::tr("Why?"), [this, error = *result.error] { explainer_.explainError(error); }});
    else if (end != ExploredTree::start && !loops && !exploration_.tree()[end].marks.violated.empty() &&
             !result.violated.empty())
        notice.buttons.push_back({QObject::tr("Why?"), [this, end, name = result.violated] {
                                      exploration_.goTo(end);
                                      explainer_.explainCondition(name);
                                  }});
    else if (end != ExploredTree::start && loops)
        notice.buttons.push_back({QObject::tr("Why?"), [this, end] {
                                      exploration_.goTo(end);
                                      exploration_.endLineAtLoop();
                                      explainer_.explainLoop();
                                  }});
    if (end != ExploredTree::start && exploration_.tree()[end].level > 1)
        notice.buttons.push_back({QObject::tr("Tell the story"), [this, end] {
                                      exploration_.goTo(end);
                                      Q_EMIT requests_.showPane("Story");
                                  }});
    return notice;
}

Notice::Button Searches::shortenButton(NodeId end) {
    return {QObject::tr("Shorten"), [this, end] {
                exploration_.goTo(end);
                shorten();
            }};
}

void Searches::findNow(NodeId from, const check::Goal& wanted, const QString& goal, bool simulates) {
    // Every random path from a state with no step is that state alone, which a search tells at once.
    simulates = simulates && !exploration_.tree()[from].marks.deadlock;
    const auto search = [wanted, simulates](const Model& model, const check::CheckOptions& options) {
        return check::Answer{.rest = simulates ? check::findBySimulation(model, wanted, endlessSimulation(options))
                                               : check::findPath(model, wanted, options)};
    };
    const SearchSubject subject = searchSubject(project_, exploration_, from);
    start(QObject::tr("Finding"), from, search, [this, from, subject, simulates, goal, wanted](Found found) {
        const check::CheckResult& result = found.result;
        const std::size_t states = found.path.behaviour.steps.size();
        const NodeId end = states == 0 ? ExploredTree::start : exploration_.addPath(from, std::move(found.path));
        const QString figures = figuresText(result.figures);
        if (result.outcome == check::Outcome::Found)
            found_ = {end, wanted.predicate};
        if (result.outcome == check::Outcome::Found)
            requests_.conclude(
                {.tone = Tone::Good,
                 .text = states > 1 ? QObject::tr("✓ In %1: %2 holds after %3.")
                                          .arg(subject.name, goal, counted(states - 1, Noun::Step))
                                    : (subject.fromStart ? QObject::tr("✓ In %1: %2 holds in an initial state.")
                                                         : QObject::tr("✓ In %1: %2 holds in that state already."))
                                          .arg(subject.name, goal),
                 .buttons = simulates && states > 2 ? std::vector{shortenButton(end)} : std::vector<Notice::Button>()});
        else if (result.outcome != check::Outcome::Success)
            Q_EMIT requests_.notice(noticeOf(conclusionOf(subject, result), result, end, false));
        else if (result.isComplete)
            requests_.conclude(
                {.text = subject.scope.constraints.empty()
                             ? QObject::tr("No state of %1 satisfies %2: %3.").arg(subject.name, goal, figures)
                             : QObject::tr("No state of %1 within %2 satisfies %3: %4.")
                                   .arg(subject.name, subject.constraints(), goal, figures),
                 .buttons = subject.fromStart ? std::vector<Notice::Button>()
                                              : std::vector<Notice::Button>{
                                                    {QObject::tr("Search from the start"), [this, wanted, goal] {
                                                         findNow(ExploredTree::start, wanted, goal, false);
                                                     }}}});
        else
            requests_.conclude(
                {.tone = Tone::Warning,
                 .text = QObject::tr("! %1 was not found in %2, but the search did not reach every state: %3.")
                             .arg(goal, subject.name, figures)});
    });
}

} // namespace tlastep
