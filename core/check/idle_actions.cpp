#include "core/check/idle_actions.h"

#include "core/base/time_limit.h"
#include "core/eval/program.h"

#include "core/base/stop.h"
#include "core/explore/processes.h"
#include <algorithm>
#include <numeric>

namespace tlastep::check {
namespace {

/// Conjuncts are tried from the top, so the guard with the greatest of these held nowhere.
std::vector<std::pair<int, int>> depthOf(const explore::Blocker& guard) {
    std::vector<std::pair<int, int>> places;
    for (const text::CallSite& call : guard.calls)
        places.emplace_back(call.place.line, call.place.column);
    places.emplace_back(guard.place.line, guard.place.column);
    return places;
}

/// A guard that several actions share comes before their own, wherever it is written.
bool isOwn(const explore::Blocker& guard, const Place& action) {
    const Place& place = guard.calls.empty() ? guard.place : guard.calls.front().place;
    return place.path == action.path && place.line >= action.line && place.line <= action.endLine;
}

void note(const explore::Action& action, IdleAction& idle) {
    idle.isEnabled = idle.isEnabled || action.enabled;
    const auto rank = [&](const explore::Blocker& guard) {
        return std::pair(isOwn(guard, action.source), depthOf(guard));
    };
    for (const explore::Blocker& guard : action.blockedBy)
        if (!idle.guard || rank(guard) > rank(*idle.guard))
            idle.guard = guard;
    if (idle.isEnabled)
        idle.guard.reset();
}

} // namespace

std::vector<IdleAction> explainIdleActions(const std::shared_ptr<const Model>& model,
                                           const std::vector<std::uint64_t>& actionCounts, std::size_t stateCount,
                                           FunctionRef<std::pair<State, std::size_t>(std::size_t)> stateAt,
                                           const std::stop_token& stop) {
    std::vector<IdleAction> idle;
    explore::ActionQuery query{.maxSuccessors = 0};
    for (std::size_t site = 0; site < actionCounts.size(); ++site)
        if (actionCounts[site] == 0)
            idle.push_back({query.sites.emplace_back(site)});
    if (idle.empty() || stateCount == 0)
        return {};
    std::size_t stride = stateCount * 5 / 8 + 1;
    while (std::gcd(stride, stateCount) != 1)
        ++stride;
    const eval::Program::Quiet quiet;
    explore::Stepper stepper(model);
    // Whoever has asked for a stop is waiting.
    const bool isStopped = stop.stop_requested();
    base::runWithin(std::chrono::milliseconds(isStopped ? 100 : 1000), isStopped ? std::stop_token() : stop,
                    [&](const std::stop_token& limited) {
                        stepper.setStopToken(limited);
                        for (std::size_t turn = 0, number = 0; turn < stateCount;
                             ++turn, number = (number + stride) % stateCount) {
                            base::throwIfStopped(limited);
                            auto [state, level] = stateAt(number);
                            stepper.goToState(std::move(state), level);
                            // The stuttering of an algorithm that is done has no guard of its author's.
                            for (const explore::Action& action : stepper.getNextStates(query).actions)
                                if (action.process || !stepper.processes() ||
                                    !stepper.processes()->isOwnSite(action.site.value_or(0)))
                                    note(action, *std::ranges::find(idle, action.site.value_or(0), &IdleAction::site));
                            for (IdleAction& each : idle)
                                ++each.statesExamined;
                        }
                    });
    return idle;
}

} // namespace tlastep::check
