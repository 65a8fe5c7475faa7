// The errors and warnings of the spec and its model, and the evaluation errors in the current state.
#pragma once

#include "core/text/diagnostic.h"

#include <QObject>

namespace tlastep {

class NextSteps;
class Observations;
class Project;

class Problems : public QObject {
    Q_OBJECT

public:
    Problems(const Project& project, const NextSteps& nextSteps, const Observations& observations);

    const Diagnostics& listed() const { return listed_; }
    /// Than are listed.
    bool hasMore() const { return hasMore_; }

Q_SIGNALS:
    void changed();

private:
    void collect(bool specHasNew);

    const Project& project_;
    const NextSteps& nextSteps_;
    const Observations& observations_;
    Diagnostics listed_;
    bool hasMore_ = false;
};

} // namespace tlastep
