// Check, Simulate, Find and Shorten. One search runs at a time, in the background, and the path that it finds joins the
// tree.
#pragma once

#include "core/check/question.h"
#include "core/explore/explored_tree.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"
#include "ui/workbench/queries/conclusion.h"

#include <atomic>

namespace tlastep {

class UiRequests;
class Explainer;
class Exploration;

struct CheckReport {
    check::CheckResult result;
    std::vector<model::ActionSite> actions;
    /// The end of the counterexample, or `start` if there is none.
    NodeId end = ExploredTree::start;
    bool fromStart = true;
    Conclusion conclusion;
    bool isOutOfDate = false;
    /// Of a simulation that goes on.
    bool isInterim = false;
};

class Searches : public QObject {
    Q_OBJECT

public:
    Searches(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration, Explainer& explainer);

    // Each waits until the model is that of the text on screen, and refuses if that text makes none.
    void check(bool fromCurrentState);
    /// From the start. A `maxDepth` of 0 is no bound.
    void ask(const check::Question& question, std::size_t maxDepth);
    /// A simulation goes on until it finds something, or is stopped.
    void simulate(bool fromCurrentState);
    void find(const std::string& predicate, bool simulates = false);
    /// `action` is of the model in use.
    void findEnabled(const QString& caption, const check::Goal& action, bool simulates);
    /// Looks for a shorter way to the violation on the current path, or if it has none to the current state.
    void shorten(bool hasTimeLimit = true);
    void stop() { job_.stop(); }

    bool isRunning() const { return job_.running(); }
    /// Of the last check.
    const std::optional<CheckReport>& report() const { return report_; }

Q_SIGNALS:
    void changed();

private:
    struct Found;
    using Search = std::function<check::Answer(const Model&, const check::CheckOptions&)>;

    void start(const QString& title, NodeId from, Search search, std::function<void(Found)> done);
    void checkNow(NodeId from);
    void askNow(const check::Question& question, std::size_t maxDepth);
    void simulateNow(NodeId from);
    /// Puts the paths in the tree and the result in the report. Returns what to tell.
    Notice conclude(NodeId from, const SearchSubject& subject, Found found);
    /// Buttons for the changes to the model that a verdict suggests. Each checks again.
    void offerModelEdits(Notice& notice, const check::CheckResult& result);
    void warnOnceEndless(const std::shared_ptr<const std::atomic<bool>>& seemsEndless);
    void dropInterimReport();
    /// `goal` says in words what `wanted` is.
    void findNow(NodeId from, const check::Goal& wanted, const QString& goal, bool simulates);
    void shortenNow(bool hasTimeLimit);
    Notice::Button shortenButton(NodeId end);
    /// The conclusion, with where its path is and a button that explains it.
    Notice noticeOf(const Conclusion& conclusion, const check::CheckResult& result, NodeId end, bool loops);

    UiRequests& requests_;
    Project& project_;
    Exploration& exploration_;
    Explainer& explainer_;
    std::optional<CheckReport> report_;
    /// Where the last Find ended, and its predicate, which Shorten then aims for.
    std::pair<NodeId, std::string> found_;
    /// Runs while a search does.
    std::unique_ptr<QTimer> polling_;
    Job job_;
};

} // namespace tlastep
