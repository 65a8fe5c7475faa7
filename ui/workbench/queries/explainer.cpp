#include "ui/workbench/queries/explainer.h"

#include "core/explore/processes.h"
#include "core/value/print.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

explore::Explanation explainSubject(explore::Stepper& stepper, Explainer::Subject subject, const std::string& name) {
    if (subject == Explainer::Subject::Action)
        return stepper.explainAction(name);
    if (subject == Explainer::Subject::Expression)
        return stepper.explain(name);
    // One property may be several conditions, and the one that fails is the one of interest.
    std::optional<std::size_t> index;
    for (const explore::Verdict& verdict : stepper.verdicts()) {
        if (verdict.name == name && (!index || !verdict.holds))
            index = verdict.index;
        if (verdict.name == name && !verdict.holds)
            break;
    }
    if (!index)
        throw Failure(Fault::Evaluation, QObject::tr("%1 does not apply to this state").arg(qt(name)).toStdString());
    return stepper.explainVerdict(*index);
}

/// Empty unless the expression is a local variable of an algorithm.
QString localValuesText(const Position& position, const std::string& expression) {
    constexpr qsizetype mostLines = 24;
    const explore::Processes* processes = position.pool->processes.get();
    const auto values = processes && position.state ? processes->valuesOf(expression, *position.state) : std::nullopt;
    if (!values)
        return {};
    QStringList lines;
    for (const auto& [process, local] : *values)
        lines += qt(processes->prefixOf(process) + local.name + " = " +
                    (local.value ? value::toText(local.value, 300) : "?"));
    return lines.isEmpty() ? QObject::tr("No process is in this variable's procedure.")
                           : lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? "\n…" : "");
}

} // namespace

Explainer::Explainer(JobRunner& jobs, UiRequests& requests, Exploration& exploration)
    : requests_(requests), exploration_(exploration), explaining_(jobs), lookingUp_(jobs) {
    connect(&exploration, &Exploration::wasReset, this, &Explainer::clear);
    // The keys of the place were values of the old model.
    connect(&exploration, &Exploration::modelChanged, this, [this] { askedAt_ = ExploredTree::start; });
    connect(&exploration, &Exploration::moved, this, [this] {
        lookingUp_.cancel();
        if ((subject_ == Subject::Loop && exploration_.endsInLoop()) ||
            (subject_ == Subject::Origin && exploration_.isOnLine(askedAt_)))
            return;
        if (subject_ == Subject::Condition || subject_ == Subject::Expression)
            evaluate(false);
        else
            explainStep({}, false);
    });
    grace_.setSingleShot(true);
    grace_.setInterval(100);
    connect(&grace_, &QTimer::timeout, this, [this] {
        if (explaining_.running())
            answer(nullptr);
    });
    explaining_.onFailure = [this](const Diagnostic& diagnostic) {
        answer(std::make_shared<const explore::Explanation>(explore::Explanation{.error = diagnostic}));
    };
    explaining_.onStopped = [this] { clear(); };
}

void Explainer::explainAction(const std::string& label, bool openPane) {
    ask(Subject::Action, label, openPane);
}

void Explainer::explainStep(std::optional<explore::Step> offered, bool openPane) {
    const explore::ExploredNode& node = exploration_.node();
    offered_ = std::move(offered);
    // The last answer is about another step, and must not stand under this one's name.
    explanation_ = nullptr;
    if (offered_)
        ask(Subject::Step, offered_->title(), openPane);
    else if (node.route && node.route->isRecorded && !node.lost)
        ask(Subject::Step, node.step().title(), openPane);
    else
        ask(Subject::None, {}, openPane);
}

void Explainer::explainCondition(const std::string& name) {
    ask(Subject::Condition, name, true);
}

void Explainer::explainExpression(const std::string& expression) {
    if (const Model* model = exploration_.model();
        model && std::ranges::count(model->temporalProperties(), expression) > 0)
        return explainLoop();
    ask(expression.empty() ? Subject::None : Subject::Expression, expression, true);
}

void Explainer::explainError(const Diagnostic& error) {
    explaining_.cancel();
    subject_ = Subject::Error;
    name_.clear();
    Q_EMIT requests_.showPane("Why");
    answer(std::make_shared<const explore::Explanation>(explore::Explanation{.error = error}));
}

void Explainer::explainLoop() {
    askAboutPath(Subject::Loop);
}

void Explainer::explainOrigin(const explore::StatePlace& place) {
    const ExploredTree& tree = exploration_.tree();
    const auto partIn = [&](NodeId id) { return explore::partAt(tree[id].snapshot.state[place.variable], place.keys); };
    NodeId writer = askedAt_ = exploration_.current();
    while (tree[writer].level > 1 && partIn(tree[writer].parent) == partIn(askedAt_))
        writer = tree[writer].parent;
    place_ = place;
    level_ = tree[askedAt_].level;
    askAboutPath(Subject::Origin);
    exploration_.goTo(writer);
}

void Explainer::askAboutPath(Subject subject) {
    explaining_.cancel();
    subject_ = subject;
    name_.clear();
    Q_EMIT requests_.showPane("Why");
    answer(nullptr);
}

void Explainer::clear() {
    ask(Subject::None, {}, false);
}

void Explainer::ask(Subject subject, const std::string& name, bool openPane) {
    subject_ = subject;
    name_ = name;
    if (openPane)
        Q_EMIT requests_.showPane("Why");
    evaluate(true);
}

void Explainer::evaluate(bool isNew) {
    const bool isLastStep = subject_ == Subject::Step && !offered_;
    const Position position = exploration_.positionOf(isLastStep ? exploration_.node().parent : exploration_.current());
    level_ = position.level;
    if (subject_ == Subject::None || !position) {
        explaining_.cancel();
        answer(nullptr);
        return;
    }
    grace_.start();
    explaining_.start(
        QObject::tr("Explaining %1").arg(qt(name_).left(40)),
        [position, subject = subject_, name = name_,
         step = offered_.value_or(exploration_.node().step())](const JobContext& context) {
            const BorrowedStepper stepper(position, context.stop);
            return std::make_shared<const explore::Explanation>(
                subject == Subject::Step ? stepper->explainStep(step) : explainSubject(*stepper, subject, name));
        },
        [this, isNew](std::shared_ptr<const explore::Explanation> explanation) {
            if (isNew && subject_ == Subject::Condition)
                Q_EMIT requests_.highlightSource(explanation->children.size() == 1 ? explanation->children.front().place
                                                                                   : explanation->place);
            answer(std::move(explanation));
        });
}

void Explainer::answer(std::shared_ptr<const explore::Explanation> explanation) {
    explanation_ = std::move(explanation);
    Q_EMIT changed();
}

void Explainer::lookUp(const std::string& expression, std::function<void(const QString&)> answer) {
    const Position position = exploration_.position();
    if (!position)
        return;
    lookingUp_.start(
        QObject::tr("Evaluating %1").arg(qt(expression).left(40)),
        [position, expression](const JobContext& context) {
            if (QString locals = localValuesText(position, expression); !locals.isEmpty())
                return locals;
            const Reading reading = readExpression(*BorrowedStepper(position, context.stop), expression);
            return qt(reading.value ? expression + " = " + value::toText(reading.value, 1500)
                                    : expression + ": " + reading.error);
        },
        std::move(answer));
}

} // namespace tlastep
