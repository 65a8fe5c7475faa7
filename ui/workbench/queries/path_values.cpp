#include "ui/workbench/queries/path_values.h"

#include "ui/workbench/exploration.h"

#include <set>

namespace tlastep {

PathValues::PathValues(JobRunner& jobs, Exploration& exploration) : exploration_(exploration), job_(jobs) {
    connect(&exploration, &Exploration::modelChanged, this, [this] { readings_.clear(); });
    connect(&exploration, &Exploration::lineChanged, this, [this] {
        // It looks at the step that follows, which is another on another line.
        readings_.erase(aliasExpression);
        evaluate();
    });
}

void PathValues::want(const void* client, std::vector<std::string> expressions) {
    if (std::exchange(wanted_[client], std::move(expressions)) != wanted_[client])
        evaluate();
}

const Reading* PathValues::at(const std::string& expression, NodeId node) const {
    const auto column = readings_.find(expression);
    if (column == readings_.end())
        return nullptr;
    const auto reading = column->second.find(node);
    return reading == column->second.end() ? nullptr : &reading->second;
}

void PathValues::evaluate() {
    job_.cancel();
    std::set<std::string> expressions;
    for (const auto& [client, wanted] : wanted_)
        expressions.insert(wanted.begin(), wanted.end());
    std::erase_if(readings_, [&](const auto& column) { return !expressions.contains(column.first); });
    if (expressions.empty())
        return;

    std::vector<NodeId> nodes;
    std::vector<Position> positions;
    for (const NodeId node : exploration_.line()) {
        const auto known = [&](const std::string& expression) { return at(expression, node) != nullptr; };
        if (std::all_of(expressions.begin(), expressions.end(), known))
            continue;
        if (Position position = exploration_.positionOf(node)) {
            nodes.push_back(node);
            positions.push_back(std::move(position));
        }
    }
    if (nodes.empty())
        return;

    auto work = [positions = std::move(positions), expressions](const JobContext& context) {
        const BorrowedStepper stepper(positions.front(), context.stop);
        std::vector<Reading> readings;
        for (std::size_t index = 0; index < positions.size(); ++index) {
            base::throwIfStopped(context.stop);
            stepper.moveTo(positions[index]);
            const State* next = index + 1 < positions.size() ? &*positions[index + 1].state : nullptr;
            for (const std::string& expression : expressions)
                readings.push_back(readExpression(*stepper, expression, next));
        }
        return readings;
    };
    job_.start(QObject::tr("Evaluating along the path"), std::move(work),
               [this, nodes, expressions](std::vector<Reading> readings) {
                   auto reading = readings.begin();
                   for (const NodeId node : nodes)
                       for (const std::string& expression : expressions)
                           readings_[expression][node] = std::move(*reading++);
                   Q_EMIT changed();
               });
}

} // namespace tlastep
