// Expressions evaluated in every state of the current path, for the panes that show a row for each step. Values are
// remembered by node, so a step along a long path costs one evaluation.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

#include <map>

namespace tlastep {

class Exploration;

class PathValues : public QObject {
    Q_OBJECT

public:
    PathValues(JobRunner& jobs, Exploration& exploration);

    /// Keeps these evaluated for as long as `client` wants them.
    void want(const void* client, std::vector<std::string> expressions);
    /// Null until it is known. It lasts until the model changes.
    const Reading* at(const std::string& expression, NodeId node) const;
    bool isComplete() const { return !job_.running(); }

Q_SIGNALS:
    void changed();

private:
    void evaluate();

    Exploration& exploration_;
    std::map<const void*, std::vector<std::string>> wanted_;
    std::map<std::string, std::unordered_map<NodeId, Reading>> readings_;
    Job job_;
};

} // namespace tlastep
