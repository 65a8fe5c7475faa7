#include "ui/workbench/queries/observations.h"

#include "ui/workbench/exploration.h"

namespace tlastep {

Observations::Observations(JobRunner& jobs, Exploration& exploration) : exploration_(exploration), job_(jobs) {
    grace_.setSingleShot(true);
    grace_.setInterval(100);
    connect(&grace_, &QTimer::timeout, this, &Observations::changed);
    connect(&exploration, &Exploration::moved, this, &Observations::evaluate);
}

std::vector<std::string> Observations::expressions() const {
    if (exploration_.model() == nullptr)
        return {};
    std::vector<std::string> expressions = watches_;
    if (exploration_.model()->hasAlias())
        expressions.push_back(aliasExpression);
    return expressions;
}

void Observations::setWatches(std::vector<std::string> watches) {
    watches_ = std::move(watches);
    evaluate();
    Q_EMIT watchesChanged();
}

void Observations::addWatch(const std::string& expression) {
    std::vector<std::string> watches = watches_;
    if (!expression.empty() && std::find(watches.begin(), watches.end(), expression) == watches.end())
        watches.push_back(expression);
    setWatches(std::move(watches));
}

void Observations::removeWatch(const std::string& expression) {
    std::vector<std::string> watches = watches_;
    std::erase(watches, expression);
    setWatches(std::move(watches));
}

void Observations::evaluate() {
    observed_ = {};
    const Position position = exploration_.position();
    if (!position || !position.state) {
        job_.cancel();
        grace_.stop();
        Q_EMIT changed();
        return;
    }
    if (!grace_.isActive())
        grace_.start();
    const NodeId next = exploration_.tree().next(exploration_.current());
    const auto work = [position, node = exploration_.current(),
                       baseline = exploration_.positionOf(exploration_.baseline()), expressions = expressions(),
                       following = next == ExploredTree::start
                                       ? *position.state
                                       : exploration_.tree()[next].snapshot.state](const JobContext& context) {
        const BorrowedStepper stepper(position, context.stop);
        Observed observed{.node = node, .position = position, .verdicts = stepper->verdicts()};
        for (const std::string& expression : expressions)
            observed.watches.push_back({expression, readExpression(*stepper, expression, &following)});

        if (baseline.state) {
            stepper.moveTo(baseline);
            for (WatchReading& watch : observed.watches)
                watch.before = readExpression(*stepper, watch.expression, &*position.state).value;
        }
        return observed;
    };
    job_.start(QObject::tr("Evaluating the invariants"), work, [this](Observed observed) {
        grace_.stop();
        observed_ = std::move(observed);

        Q_EMIT changed();
    });
}

} // namespace tlastep
