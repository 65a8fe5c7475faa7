// Whether what is expected and forbidden in the explored tree holds, worked out again after every edit.
#pragma once

#include "core/check/tree_tests.h"
#include "ui/workbench/jobs/job.h"

namespace tlastep {

class Exploration;

class TreeVerdicts : public QObject {
    Q_OBJECT

public:
    TreeVerdicts(JobRunner& jobs, Exploration& exploration);

    /// In the order of the nodes. Empty while they are not known, and for a tree with no test.
    const std::vector<check::TestVerdict>& all() const { return verdicts_; }

Q_SIGNALS:
    void changed();

private:
    void test();

    Exploration& exploration_;
    std::vector<check::TestVerdict> verdicts_;
    Job job_;
};

} // namespace tlastep
