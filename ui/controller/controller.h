// All that a window is working on, with no widgets. Its parts are public, and each has one job; they are declared in
// the order in which they depend on each other. A pane reads and calls these, and listens to their signals.
#pragma once

#include "ui/controller/animation.h"
#include "ui/controller/archive.h"
#include "ui/controller/attention.h"
#include "ui/controller/console_session.h"
#include "ui/controller/documents.h"
#include "ui/controller/explainer.h"
#include "ui/controller/exploration.h"
#include "ui/controller/graphs.h"
#include "ui/controller/history.h"
#include "ui/controller/next_steps.h"
#include "ui/controller/observations.h"
#include "ui/controller/player.h"
#include "ui/controller/project.h"
#include "ui/controller/recovery.h"
#include "ui/controller/searches.h"
#include "ui/controller/series.h"
#include "ui/controller/shelf.h"
#include "ui/controller/tlc_run.h"
#include "ui/controller/traces.h"

namespace tlastep {

struct Example;

class Controller : public QObject {
    Q_OBJECT

public:
    Controller();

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

    Activity activity;
    Attention attention;
    Documents documents{attention};
    Exploration exploration{activity, attention};
    Project project{activity, attention, documents, exploration};
    NextSteps nextSteps{activity, exploration};
    Observations observations{activity, exploration};
    Series series{activity, exploration};
    History history{attention, exploration, series};
    Explainer explainer{activity, attention, exploration};
    Searches searches{activity, attention, project, exploration, explainer};
    Player player{activity, attention, exploration};
    ConsoleSession console{activity, exploration};
    Animation animation{activity, documents, project, exploration};
    Graphs graphs{activity, attention, exploration};
    Traces traces{activity, attention, project, exploration};
    TlcRun tlc{activity, attention, project, exploration, traces};
    Archive archive{*this};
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
    Job locating_{activity};
};

} // namespace tlastep
