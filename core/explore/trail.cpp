#include "core/explore/trail.h"

#include "core/base/assertion.h"
#include "core/value/order.h"

namespace tlastep::explore {

namespace {

using Kind = eval::Waypoint::Kind;

/// An error in one action unwinds only as far as the next.
template <class Undo>
class OnLeaving {
public:
    explicit OnLeaving(Undo undo) : undo_(std::move(undo)) {}
    OnLeaving(const OnLeaving&) = delete;
    OnLeaving& operator=(const OnLeaving&) = delete;
    ~OnLeaving() { undo_(); }

private:
    Undo undo_;
};

} // namespace

bool Trail::action(std::size_t site, FunctionRef<eval::ActionLabel()> label, eval::Continuation run) {
    if (admitsSite && !admitsSite(site))
        return true;
    TLASTEP_ASSERT(!entry_, "one Site never holds another");
    entry_ = {site, waypoints_.size(), &label};
    const OnLeaving leave([this] { entry_.reset(); });
    return (admitsEntry && !admitsEntry()) || run();
}

bool Trail::passing(const eval::Waypoint& waypoint, eval::Continuation rest) {
    if (missesTarget(waypoint) || (admits && !admits(waypoint)))
        return true;
    waypoints_.push_back(waypoint);
    const OnLeaving leave([this] { waypoints_.pop_back(); });
    return rest();
}

Value Trail::wanted(std::size_t variable) {
    return target && context_.next == next_ ? (*target)[variable] : Value();
}

bool Trail::missesTarget(const eval::Waypoint& waypoint) {
    const Value goal = waypoint.kind == Kind::Assignment ? wanted(waypoint.index) : Value();
    if (!goal)
        return false;
    // The ways that do not lead there meet values of other types.
    const bool strict = std::exchange(context_.workspace.strict, false);
    const OnLeaving leave([&] { context_.workspace.strict = strict; });
    return !value::equal(waypoint.values.front(), goal);
}

Course::Course(const Trail& trail) {
    for (const eval::Waypoint& waypoint : trail.waypoints())
        points_.push_back(pointOf(waypoint, trail.context().store));
}

Course::Point Course::pointOf(const eval::Waypoint& waypoint, value::ValueStore& store) {
    Point point{waypoint.expr, waypoint.index};
    if (waypoint.kind == Kind::Binding) {
        for (const Value value : waypoint.values)
            point.bindings.push_back(value ? store.keep(value) : value);
    }
    return point;
}

bool Course::admits(const Trail& trail, const eval::Waypoint& waypoint) const {
    const std::size_t depth = trail.waypoints().size();
    return depth < points_.size() && points_[depth] == pointOf(waypoint, trail.context().store);
}

} // namespace tlastep::explore
