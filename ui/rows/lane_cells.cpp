#include "ui/rows/lane_cells.h"

#include "core/story/lanes.h"
#include "ui/rows/value_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

constexpr qsizetype mostLanes = 40;

} // namespace

std::vector<std::string> LaneCells::lanesAlong(const std::vector<NodeId>& line, const LaneChoice& choice,
                                               const ReadingAt& readingAt) {
    using enum LaneChoice::Rule;
    const LaneChoice::Rule rule = choice.rule;
    std::vector<story::LaneStep> steps;
    for (const NodeId node : line)
        steps.push_back({tree_[node].route.get(), tree_.previousState(node), &tree_[node].snapshot.state});
    std::vector<std::string> lanes = rule == Guessed ? story::guessLanes(steps) : std::vector<std::string>(line.size());
    for (std::size_t index = 1; index < line.size() && (rule != Guessed || !choice.arguments.empty()); ++index) {
        static const explore::Route none;
        const explore::Route& route = steps[index].route ? *steps[index].route : none;
        const auto chosen = choice.arguments.find(route.name);
        const auto argument =
            static_cast<std::size_t>(chosen != choice.arguments.end() ? chosen->second : rule - FirstArgument);
        if (chosen != choice.arguments.end() || (rule >= FirstArgument && rule <= ThirdArgument)) {
            lanes[index] = argument < route.arguments.size() ? route.arguments[argument].value : "";
        } else if (rule == ActionName) {
            lanes[index] = route.name;
        } else if (const Reading* reading = readingAt(choice.expression, line[index])) {
            lanes[index] = reading->value ? valueText(reading->value, 60).toStdString() : "";
            if (!reading->value)
                status_ = {QString("In state %1: ").arg(index + 1) + qt(reading->error), Tone::Warning};
        }
    }
    return lanes;
}

void LaneCells::rebuild(const std::vector<NodeId>& line, const LaneChoice& choice, const ReadingAt& readingAt) {
    status_ = {choice.rule == LaneChoice::Guessed && line.size() > 1 ? "The processes are a guess" : "", Tone::Muted};
    const std::vector<std::string> lanes = lanesAlong(line, choice, readingAt);
    std::map<std::string, int> columnOfLane;
    QStringList names;
    for (const std::string& lane : lanes)
        if (!lane.empty() && names.size() < mostLanes && columnOfLane.emplace(lane, 0).second)
            names += qt(lane);
    // Numbers go by value, and p2 before p10.
    std::sort(names.begin(), names.end(), [](const QString& left, const QString& right) {
        const auto stem = [](const QString& name) {
            return name.left(std::find_if(name.begin(), name.end(), [](QChar sign) { return sign.isDigit(); }) -
                             name.begin());
        };
        return std::tuple(stem(left), left.size(), left) < std::tuple(stem(right), right.size(), right);
    });
    for (int index = 0; index < names.size(); ++index)
        columnOfLane[names[index].toStdString()] = index + 2;

    columnOfStep_.clear();
    for (const std::string& lane : lanes)
        columnOfStep_.push_back(columnOfLane.contains(lane) ? columnOfLane[lane] : 1);
    headers_ = QStringList{names.size() < mostLanes ? "No one process" : "Others"} + names + QStringList{"Changes"};
}

Line LaneCells::cell(NodeId node, int column) const {
    Line line;
    if (const State* before = tree_.previousState(node); before != nullptr && column == headers_.size()) {
        appendChanges(
            line,
            explore::changesBetween(tree_[node].snapshot.vocabulary->variables, *before, tree_[node].snapshot.state, 5),
            4);
    } else if (column == columnOfStep_[tree_[node].level - 1]) {
        line = actionCell(tree_[node]);
        line.front().tone = column > 1 ? Tone::Accent : line.front().tone;
        line.front().marked = column > 1;
    }
    return line;
}

} // namespace tlastep
