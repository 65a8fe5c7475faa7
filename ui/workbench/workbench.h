// All that a window is working on, with no widgets. Its parts are public, and each has one job; they are declared in
// the order in which they depend on each other. A pane is given those that it uses, and never the whole.
#pragma once

#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/files/exploration_file.h"
#include "ui/workbench/files/recovery.h"
#include "ui/workbench/files/shelf.h"
#include "ui/workbench/files/templates.h"
#include "ui/workbench/files/tlc_run.h"
#include "ui/workbench/files/traces.h"
#include "ui/workbench/files/translations.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/animation.h"
#include "ui/workbench/queries/code_search.h"
#include "ui/workbench/queries/console_session.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/followed_value.h"
#include "ui/workbench/queries/graphs.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/queries/mends.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/queries/path_values.h"
#include "ui/workbench/queries/player.h"
#include "ui/workbench/queries/problems.h"
#include "ui/workbench/queries/searches.h"
#include "ui/workbench/queries/storyteller.h"
#include "ui/workbench/queries/tree_verdicts.h"
#include "ui/workbench/queries/tutor.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

class Workbench : public QObject {
public:
    Workbench();

    /// A spec, a config, a lesson or its folder, a saved exploration, or else a trace.
    void open(const std::filesystem::path& path);
    /// A spec, a config or an exploration first and then a trace, whatever their order.
    void open(std::vector<std::filesystem::path> paths);
    void openExample(const Example& example);
    /// Writes a small spec to start from, and opens it.
    void createSpec(const std::filesystem::path& path, Notation notation = Notation::Tla);
    /// False if the person would rather keep the open work.
    bool close();
    /// Asks about the open work, and keeps its steps. False if the person would rather go on with it.
    bool release();

    /// Asked before the open work is dropped.
    std::function<bool()> mayDiscard = [] { return true; };
    /// Asked before another model replaces the form's.
    std::function<bool()> mayDropForm = [] { return true; };

    JobRunner jobs;
    UiRequests requests;
    Documents documents{requests};
    Exploration exploration{jobs, requests};
    Project project{jobs, requests, documents, exploration};
    Translations translations{requests, documents, project};
    CodeSearch codeSearch{jobs, requests, documents, project};
    Guesses guesses{jobs, exploration};
    NextSteps nextSteps{jobs, exploration, guesses};
    Observations observations{jobs, exploration};
    PathValues pathValues{jobs, exploration};
    FollowedValue followedValue{requests, exploration, pathValues};
    Explainer explainer{jobs, requests, exploration};
    Storyteller storyteller{jobs, requests, exploration, guesses};
    Searches searches{jobs, requests, project, exploration, explainer};
    TreeVerdicts treeVerdicts{jobs, exploration};
    Tutor tutor{jobs, requests, documents, project, exploration};
    Player player{jobs, requests, exploration};
    ConsoleSession console{jobs, exploration};
    Animation animation{jobs, documents, project, exploration};
    Graphs graphs{jobs, requests, exploration};
    Traces traces{jobs, requests, project, exploration};
    TlcRun tlc{jobs, requests, project, exploration, traces};
    Problems problems{project, nextSteps, observations};
    Mends mends{requests, documents, project};
    OpenWork openWork{documents, project, traces};
    ExplorationFile explorationFile{jobs, requests, documents, project, exploration, observations, guesses, traces};
    Recovery recovery{jobs, requests, documents, project, exploration, observations, openWork, explorationFile};
    Shelf shelf{jobs, requests, project, openWork, explorationFile, recovery};

private:
    /// False if the person would rather keep the open work.
    bool openSpec(ModelChoice choice);
    /// Looks for its spec, and calls `then` once that is open.
    void openConfig(const std::filesystem::path& config, std::function<void()> then);
    /// With an empty `spec`, the one that the file names.
    void openLaunch(const std::filesystem::path& path, std::filesystem::path spec);
    void dropSpec();
    void markCurrentNode();

    Job locating_{jobs};
};

} // namespace tlastep
