// A path with a column for each process, and a last one for what each step changed.
#pragma once

#include "ui/rows/path_rows.h"

#include <QStringList>
#include <map>

namespace tlastep {

/// Which process takes a step.
struct LaneChoice {
    enum Rule { Guessed, FirstArgument, SecondArgument, ThirdArgument, ActionName, ByExpression };

    Rule rule = Guessed;
    /// Empty under the other rules.
    std::string expression;
    /// By an action's name, the argument that names its process; -1 for none. It wins over the rule.
    std::map<std::string, int> arguments;
};

class LaneCells {
public:
    explicit LaneCells(const ExploredTree& tree) : tree_(tree) {}

    void rebuild(const std::vector<NodeId>& line, const LaneChoice& choice, const ReadingAt& readingAt);

    /// Of the columns after the step's number.
    const QStringList& headers() const { return headers_; }
    const Fragment& status() const { return status_; }
    Line cell(NodeId node, int column) const;

private:
    std::vector<std::string> lanesAlong(const std::vector<NodeId>& line, const LaneChoice& choice,
                                        const ReadingAt& readingAt);

    const ExploredTree& tree_;
    QStringList headers_;
    Fragment status_;
    /// The column of each step of the line.
    std::vector<int> columnOfStep_;
};

} // namespace tlastep
