#include "ui/workbench/queries/problems.h"

#include "ui/workbench/project.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/queries/observations.h"

namespace tlastep {

Problems::Problems(const Project& project, const NextSteps& nextSteps, const Observations& observations)
    : project_(project), nextSteps_(nextSteps), observations_(observations) {
    connect(&project, &Project::diagnosticsChanged, this, [this] { collect(true); });
    connect(&nextSteps, &NextSteps::changed, this, [this] { collect(false); });
    connect(&observations, &Observations::changed, this, [this] { collect(false); });
}

void Problems::collect(bool specHasNew) {
    const bool hadMore = listed_.size() != project_.diagnostics().size();
    listed_ = project_.diagnostics();
    hasMore_ = false;
    const auto add = [this](const std::optional<Diagnostic>& error) {
        constexpr std::size_t mostProblems = 100;
        const auto samePlace = [&](const Diagnostic& known) {
            return known.place == error->place && known.severity == error->severity;
        };
        if (!error || std::any_of(listed_.begin(), listed_.end(), samePlace))
            return;
        hasMore_ = listed_.size() >= mostProblems;
        if (!hasMore_)
            listed_.push_back(*error);
    };
    if (project_.modelIsCurrent()) {
        if (const auto& offer = nextSteps_.offer())
            for (const explore::Action& action : offer->all.actions)
                add(action.error);
        for (const explore::Verdict& verdict : observations_.observed().verdicts)
            add(verdict.error);
    }
    if (specHasNew || hadMore || listed_.size() != project_.diagnostics().size())
        Q_EMIT changed();
}

} // namespace tlastep
