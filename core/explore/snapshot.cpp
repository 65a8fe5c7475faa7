#include "core/explore/snapshot.h"

#include "core/base/hash.h"
#include "core/model/model.h"
#include "core/value/workspace.h"

#include <algorithm>

namespace tlastep::explore {

std::shared_ptr<const Vocabulary> Vocabulary::of(const std::shared_ptr<const Model>& model) {
    return std::make_shared<const Vocabulary>(Vocabulary{model->variables(), model});
}

State translate(const Snapshot& snapshot, const Model& model) {
    if (snapshot.vocabulary->owner.get() == &model)
        return snapshot.state;

    thread_local value::Workspace workspace;
    const value::Workspace::Use use(workspace);
    const auto& known = snapshot.vocabulary->variables;
    State state;
    for (const std::string& variable : model.variables()) {
        const auto index = static_cast<std::size_t>(std::find(known.begin(), known.end(), variable) - known.begin());
        const bool present = index < known.size() && snapshot.state[index];
        state.push_back(present ? model.store().adopt(snapshot.state[index]) : Value());
    }
    return state;
}

bool isComplete(const State& state) {
    return std::find(state.begin(), state.end(), Value()) == state.end();
}

std::uint64_t StateHash::operator()(const State& state) const {
    return base::hashWords(state.data(), state.size() * sizeof(Value));
}

} // namespace tlastep::explore
