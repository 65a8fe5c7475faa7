// What is observed in the current state beside its variables: the invariants and other conditions, the watches and the
// model's ALIAS.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

class Exploration;

struct WatchReading {
    std::string expression;
    Reading now;
    /// In the baseline; no value if there is none.
    Value before;
};

struct Observed {
    NodeId node = ExploredTree::start;
    /// Keeps the values alive.
    Position position;
    std::vector<explore::Verdict> verdicts;
    std::vector<WatchReading> watches;
};

/// A value somewhere inside a variable or a watch.
struct ValueAddress {
    /// The variable's name, or the watch's expression.
    std::string root;
    bool isWatch = false;
    std::vector<Value> keys;
    /// As a TLA+ expression: `msgs[r1].type`, or inside a set `(m \in msgs)`.
    std::string text;
    bool inSet = false;
};

class Observations : public QObject {
    Q_OBJECT

public:
    Observations(JobRunner& jobs, Exploration& exploration);

    /// Empty until the current state's are known.
    const Observed& observed() const { return observed_; }
    bool isReady() const { return !job_.running(); }

    const std::vector<std::string>& watches() const { return watches_; }
    /// The watches, and ALIAS if the model has one.
    std::vector<std::string> expressions() const;
    void setWatches(std::vector<std::string> watches);
    void addWatch(const std::string& expression);
    void removeWatch(const std::string& expression);

Q_SIGNALS:
    /// Comes once with the new results if they are quick, so that the panes do not flicker.
    void changed();
    void watchesChanged();

private:
    void evaluate();

    Exploration& exploration_;
    Observed observed_;
    std::vector<std::string> watches_;
    QTimer grace_;
    Job job_;
};

} // namespace tlastep
