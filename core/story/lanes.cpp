#include "core/story/lanes.h"

#include "core/explore/diff.h"
#include "core/value/print.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace tlastep::story {
namespace {

bool isAtom(const std::string& argument) {
    return !argument.empty() && std::string_view("[{<(").find(argument.front()) == std::string_view::npos;
}

/// The one key at which the step changes functions that are no records, if there is just one.
std::string changedKey(const LaneStep& step) {
    if (step.before == nullptr || step.now == nullptr)
        return {};
    std::set<std::string> keys;
    for (std::size_t variable = 0; variable < step.now->size(); ++variable) {
        const Value before = (*step.before)[variable];
        const Value now = (*step.now)[variable];
        if (before == now || !explore::areAlike(before, now) || now.is(Shape::Set) || before.size() != now.size())
            continue;
        for (const explore::Part& part : explore::alignParts(before, now))
            if (part.changed() && part.before && part.now)
                keys.insert(value::toText(part.key, 40));
    }
    return keys.size() == 1 ? *keys.begin() : "";
}

} // namespace

LabelParts splitLabel(std::string_view label) {
    if (!label.ends_with(')'))
        return {.name = std::string(label)};
    // The arguments are the last top-level parenthesis, as an instance's may come before: `I(1)!Send(2)`.
    LabelParts parts{.name = std::string(label)};
    std::size_t begin = 0;
    int depth = 0;
    bool inString = false;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const std::string_view rest = label.substr(at);
        if (inString) {
            at += rest[0] == '\\' ? 1 : 0;
            inString = rest[0] != '"';
        } else if (rest[0] == '"') {
            inString = true;
        } else if (rest[0] == '(' && depth == 0) {
            parts = {.name = std::string(label.substr(0, at))};
            begin = at + 1;
            depth = 1;
        } else if (depth == 1 && (rest[0] == ',' || rest[0] == ')')) {
            begin = std::min(label.find_first_not_of(' ', begin), at);
            parts.arguments.emplace_back(label.substr(begin, at - begin));
            begin = at + 1;
            depth = rest[0] == ')' ? 0 : 1;
        } else if (rest.starts_with("<<") || rest.starts_with(">>")) {
            depth += rest[0] == '<' ? 1 : -1;
            ++at;
        } else if (rest[0] == '(' || rest[0] == '[' || rest[0] == '{') {
            ++depth;
        } else if (rest[0] == ')' || rest[0] == ']' || rest[0] == '}') {
            --depth;
        }
    }
    return parts;
}

std::vector<std::string> guessLanes(const std::vector<LaneStep>& steps) {
    // A long path has few distinct labels, and each is looked at once.
    std::unordered_map<std::string_view, LabelParts> labels;
    std::map<std::string, std::set<std::string>> actionsUsing;
    for (const LaneStep& step : steps) {
        if (labels.contains(step.label))
            continue;
        const LabelParts& label = labels[step.label] = splitLabel(step.label);
        for (const std::string& argument : label.arguments)
            if (isAtom(argument))
                actionsUsing[argument].insert(label.name);
    }

    std::map<std::string, std::vector<std::size_t>> scores;
    for (const auto& [text, label] : labels) {
        std::vector<std::size_t>& score = scores[label.name];
        score.resize(std::max(score.size(), label.arguments.size()));
        for (std::size_t position = 0; position < label.arguments.size(); ++position)
            if (const auto users = actionsUsing.find(label.arguments[position]); users != actionsUsing.end())
                score[position] += users->second.size();
    }

    std::unordered_map<std::string_view, std::string> processes;
    for (const auto& [text, label] : labels) {
        const std::vector<std::size_t>& score = scores[label.name];
        const auto best = static_cast<std::size_t>(std::max_element(score.begin(), score.end()) - score.begin());
        if (best < label.arguments.size() && score[best] > 0)
            processes[text] = label.arguments[best];
    }

    std::vector<std::string> lanes;
    lanes.reserve(steps.size());
    for (const LaneStep& step : steps) {
        if (const auto process = processes.find(step.label); process != processes.end()) {
            lanes.push_back(process->second);
            continue;
        }
        const std::string key = changedKey(step);
        lanes.push_back(actionsUsing.empty() || actionsUsing.contains(key) ? key : "");
    }
    return lanes;
}

} // namespace tlastep::story
