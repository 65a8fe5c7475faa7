// Answers "why?" about one subject at a time, and asks again after each move, so that the answer follows the state.
// While nothing else is asked, the subject is the step that led there.
#pragma once

#include "core/explore/explored_tree.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/jobs/position.h"

namespace tlastep {

class UiRequests;
class Exploration;

class Explainer : public QObject {
    Q_OBJECT

public:
    /// The last two are about the path, and have no explanation here: the Storyteller has what they need.
    enum class Subject { None, Action, Step, Condition, Expression, Error, Loop, Origin };

    Explainer(JobRunner& jobs, UiRequests& requests, Exploration& exploration);

    /// Marks the action's conjuncts; it opens the Why pane only if asked to.
    void explainAction(const std::string& label, bool openPane);
    /// A step from the current state, or with none the one that led to it.
    void explainStep(std::optional<explore::Step> offered, bool openPane);
    /// An invariant, constraint or property of the model.
    void explainCondition(const std::string& name);
    void explainExpression(const std::string& expression);
    void explainError(const Diagnostic& error);
    /// What the loop that the path ends in does to the temporal properties.
    void explainLoop();
    /// Goes to the step that gave a part of the current state its value.
    void explainOrigin(const explore::StatePlace& place);
    void clear();

    Subject subject() const { return subject_; }
    const std::string& name() const { return name_; }
    /// Of the state in which the question is asked; 0 before the first.
    std::size_t level() const { return level_; }
    /// For the subject Origin, as it is in the state at level().
    const explore::StatePlace& place() const { return place_; }
    /// Null while there is no answer.
    const std::shared_ptr<const explore::Explanation>& explanation() const { return explanation_; }

    /// For a tool tip. Only the latest question is answered, and only while the state is the same.
    void lookUp(const std::string& expression, std::function<void(const QString&)> answer);

Q_SIGNALS:
    void changed();

private:
    void ask(Subject subject, const std::string& name, bool openPane);
    void askAboutPath(Subject subject);
    void evaluate(bool isNew);
    void answer(std::shared_ptr<const explore::Explanation> explanation);

    UiRequests& requests_;
    Exploration& exploration_;
    Subject subject_ = Subject::None;
    std::string name_;
    std::optional<explore::Step> offered_;
    std::size_t level_ = 0;
    explore::StatePlace place_;
    NodeId askedAt_ = ExploredTree::start;
    std::shared_ptr<const explore::Explanation> explanation_;
    /// The last answer stays only while the next may come at once.
    QTimer grace_;
    Job explaining_;
    Job lookingUp_;
};

} // namespace tlastep
