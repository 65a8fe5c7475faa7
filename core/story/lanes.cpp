#include "core/story/lanes.h"

#include "core/explore/diff.h"
#include "core/value/print.h"

#include <algorithm>
#include <map>
#include <set>

namespace tlastep::story {
namespace {

bool isAtom(const std::string& argument) {
    return !argument.empty() && std::string_view("[{<(").find(argument.front()) == std::string_view::npos;
}

std::span<const explore::Choice> argumentsOf(const LaneStep& step) {
    return step.route ? step.route->arguments : std::span<const explore::Choice>();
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

std::vector<std::string> guessLanes(const std::vector<LaneStep>& steps) {
    std::map<std::string_view, std::set<std::string_view>> actionsUsing;
    for (const LaneStep& step : steps)
        for (const explore::Choice& argument : argumentsOf(step))
            if (isAtom(argument.value))
                actionsUsing[argument.value].insert(step.route->name);

    // A long path has few distinct calls, and each counts once.
    std::map<std::string_view, std::vector<std::size_t>> scores;
    std::set<std::vector<std::string_view>> counted;
    for (const LaneStep& step : steps) {
        std::vector<std::string_view> call;
        for (const explore::Choice& argument : argumentsOf(step))
            call.emplace_back(argument.value);
        if (call.empty())
            continue;
        call.emplace_back(step.route->name);
        if (!counted.insert(call).second)
            continue;
        std::vector<std::size_t>& score = scores[step.route->name];
        score.resize(std::max(score.size(), call.size() - 1));
        for (std::size_t position = 0; position + 1 < call.size(); ++position)
            if (const auto users = actionsUsing.find(call[position]); users != actionsUsing.end())
                score[position] += users->second.size();
    }

    std::vector<std::string> lanes;
    lanes.reserve(steps.size());
    for (const LaneStep& step : steps) {
        if (const std::span<const explore::Choice> arguments = argumentsOf(step); !arguments.empty()) {
            const std::vector<std::size_t>& score = scores[step.route->name];
            const auto best = static_cast<std::size_t>(std::ranges::max_element(score) - score.begin());
            if (best < arguments.size() && score[best] > 0) {
                lanes.push_back(arguments[best].value);
                continue;
            }
        }
        const std::string key = changedKey(step);
        lanes.push_back(actionsUsing.empty() || actionsUsing.contains(key) ? key : "");
    }
    return lanes;
}

} // namespace tlastep::story
