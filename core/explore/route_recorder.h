// Turns a Trail into a Route, and into what its caption is made from.
#pragma once

#include "core/explore/captions.h"
#include "core/explore/case_names.h"
#include "core/explore/processes.h"
#include "core/explore/step.h"
#include "core/explore/trail.h"

namespace tlastep::explore {

struct RecordedRoute {
    Route route;
    CaptionDraft draft;
};

class RouteRecorder {
public:
    RouteRecorder(const model::CompiledModel& compiled, std::shared_ptr<const Processes> processes)
        : compiled_(compiled), names_(compiled), processes_(std::move(processes)) {}

    const std::shared_ptr<const Processes>& processes() const { return processes_; }

    /// Of a step that the trail has completed.
    RecordedRoute record(const Trail& trail) { return record(trail, true); }
    /// What all the steps of the Site that the trail has just entered have in common.
    RecordedRoute recordHeading(const Trail& trail) { return record(trail, false); }
    /// The released text: the Site's definition with its arguments, and the line of a part that has no name.
    std::string labelOf(const Trail& trail) const;

    /// What a Binding or a Pick chose. Nothing for any other waypoint.
    std::vector<eval::NamedValue> choicesAt(const Trail& trail, const eval::Waypoint& waypoint) const;
    Fork forkAt(const eval::Waypoint& branch);

private:
    struct Naming;

    RecordedRoute record(const Trail& trail, bool isComplete);
    Naming name(const Trail& trail, const Trail::Entry& entry, bool isComplete) const;
    std::size_t outermostAlias(const Trail& trail, const std::vector<std::size_t>& calls) const;
    void nameBySoleCall(const Trail& trail, const Trail::Entry& entry, bool isComplete, bool takesShared,
                        Naming& naming) const;
    void captionByProcess(const Trail& trail, const Trail::Entry& entry, CaptionDraft& draft) const;
    std::uint32_t signatureOf(const Expr& expr);

    const model::CompiledModel& compiled_;
    CaseNames names_;
    std::shared_ptr<const Processes> processes_;
    std::unordered_map<const Expr*, std::uint32_t> signatures_;
};

} // namespace tlastep::explore
