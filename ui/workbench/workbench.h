// All that a window is working on, with no widgets. Its parts are public, and each has one job; they are declared in
// the order in which they depend on each other. A pane reads and calls these, and listens to their signals.
#pragma once

#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/exploration_file.h"
#include "ui/workbench/files/recovery.h"
#include "ui/workbench/files/shelf.h"
#include "ui/workbench/files/tlc_run.h"
#include "ui/workbench/files/traces.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/animation.h"
#include "ui/workbench/queries/console_session.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/followed_value.h"
#include "ui/workbench/queries/graphs.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/queries/path_values.h"
#include "ui/workbench/queries/player.h"
#include "ui/workbench/queries/searches.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

struct Example;

class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench();

    /// A spec, a config, a saved exploration, or else a trace.
    void open(const std::filesystem::path& path);
    /// A spec or config first and then the traces, whatever their order.
    void open(std::vector<std::filesystem::path> paths);
    void openExample(const Example& example);
    /// Writes a small spec to start from, and opens it.
    void createSpec(const std::filesystem::path& path);
    /// False if the person would rather keep the open work.
    bool close();
    /// Asks about the open work, and keeps its steps. False if the person would rather go on with it.
    bool release();

    bool isOpen() const;
    /// In the editor or in the model form.
    bool hasUnsavedText() const;
    /// The spec's name, or the trace's.
    QString title() const;
    /// Where a file that is made from the open work might go.
    QString suggestedPath(const QString& extension) const;

    /// Those of the spec and the model, and the evaluation errors in the current state.
    const Diagnostics& problems() const { return problems_; }
    /// Than are listed.
    bool hasMoreProblems() const { return hasMoreProblems_; }

    /// Asked before the open work is dropped.
    std::function<bool()> mayDiscard = [] { return true; };
    /// Asked before another model replaces the form's.
    std::function<bool()> mayDropForm = [] { return true; };

    JobRunner jobs;
    UiRequests requests;
    Documents documents{requests};
    Exploration exploration{jobs, requests};
    Project project{jobs, requests, documents, exploration};
    NextSteps nextSteps{jobs, exploration};
    Observations observations{jobs, exploration};
    PathValues pathValues{jobs, exploration};
    FollowedValue followedValue{requests, exploration, pathValues};
    Explainer explainer{jobs, requests, exploration};
    Searches searches{jobs, requests, project, exploration, explainer};
    Player player{jobs, requests, exploration};
    ConsoleSession console{jobs, exploration};
    Animation animation{jobs, documents, project, exploration};
    Graphs graphs{jobs, requests, exploration};
    Traces traces{jobs, requests, project, exploration};
    TlcRun tlc{jobs, requests, project, exploration, traces};
    ExplorationFile explorationFile{*this};
    Recovery recovery{*this};
    Shelf shelf{*this};

Q_SIGNALS:
    /// What is open, and so isOpen() and title().
    void subjectChanged();
    void problemsChanged();
    /// For the list of recent files.
    void fileUsed(const std::filesystem::path& path);

private:
    void openSpec(ModelChoice choice);
    void dropSpec();
    void collectProblems(bool specHasNew);
    void markCurrentNode();

    Diagnostics problems_;
    bool hasMoreProblems_ = false;
    Job locating_{jobs};
};

} // namespace tlastep
