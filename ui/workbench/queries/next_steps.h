// What can happen in the current state: every action with its ENABLED status and a page of its successors, evaluated
// again after each move.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/story/outlook.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

class Exploration;
class Guesses;

struct Offer {
    NodeId node = ExploredTree::start;
    Position position;
    /// With no filter.
    explore::ActionList all;
    /// Set when there is a filter.
    std::optional<explore::ActionList> filtered;
    /// Why the filter cannot be applied.
    std::string filterError;
    /// Of shown(). It has no cast where nothing is guessed, and its messages have only the takers that are shown.
    story::Outlook outlook;

    bool isDeadlock() const;
    const explore::ActionList& shown() const { return filtered ? *filtered : all; }
};

class NextSteps : public QObject {
    Q_OBJECT

public:
    NextSteps(JobRunner& jobs, Exploration& exploration, const Guesses& guesses);

    /// Null while there is none for the current state.
    const std::shared_ptr<const Offer>& offer() const { return offer_; }
    bool isEvaluating() const { return job_.running(); }
    /// Why the evaluation ended with no offer.
    const QString& interruption() const { return interruption_; }

    /// Text to look for, or a predicate if it has an operator in it.
    void setFilter(const QString& filter);
    bool isFiltered() const { return !query_.text.empty() || !query_.predicate.empty(); }
    void showMoreSuccessors(const std::string& label);
    void showMoreActions();
    void evaluate();

    /// Does nothing if the offer is of another state or model than the current one.
    void take(const Offer& offer, const explore::Step& step);

Q_SIGNALS:
    /// Comes once with the new offer if that is quick, so that the panes do not flicker.
    void changed();

private:
    void restart();
    void adopt(std::shared_ptr<const Offer> offer);
    /// Works the outlook out again if the guess has changed, without listing the actions again.
    void followGuess();

    Exploration& exploration_;
    const Guesses& guesses_;
    std::shared_ptr<const Offer> offer_;
    QString interruption_;
    explore::ActionQuery query_;
    QTimer grace_;
    Job job_;
};

} // namespace tlastep
