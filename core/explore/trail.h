// The waypoints between the start of the next-state relation and where the evaluator is now. It can also steer the
// walk, towards one state or along one way.
#pragma once

#include "core/eval/context.h"

namespace tlastep::explore {

class Trail : public eval::ActionObserver {
public:
    /// The context must be where the walk starts.
    explicit Trail(eval::Context& context) : context_(context), next_(context.next) {
        constexpr std::size_t usualDepth = 12;
        waypoints_.reserve(usualDepth);
    }

    bool action(std::size_t site, FunctionRef<eval::ActionLabel()> label, eval::Continuation run) override;
    bool passing(const eval::Waypoint& waypoint, eval::Continuation rest) override;
    Value wanted(std::size_t variable) override;

    struct Entry {
        std::size_t site = 0;
        /// How many waypoints came before it.
        std::size_t depth = 0;
        const FunctionRef<eval::ActionLabel()>* label = nullptr;
    };

    eval::Context& context() const { return context_; }
    const std::vector<eval::Waypoint>& waypoints() const { return waypoints_; }
    /// Into the Site that is running. None before one, and in an initial predicate.
    const std::optional<Entry>& entry() const { return entry_; }

    /// If set, the walk gives up any way that cannot end in this state.
    const State* target = nullptr;
    /// If set, the walk goes only where these agree.
    std::function<bool(const eval::Waypoint&)> admits;
    std::function<bool(std::size_t site)> admitsSite;
    /// Asked once a Site has been entered, when its arguments are known.
    std::function<bool()> admitsEntry;

private:
    bool missesTarget(const eval::Waypoint& waypoint);

    eval::Context& context_;
    /// Under `\cdot` the evaluator builds other states too.
    const Value* next_;
    std::vector<eval::Waypoint> waypoints_;
    std::optional<Entry> entry_;
};

/// One whole way through an action, which a later walk from the same state can be held to.
class Course {
public:
    explicit Course(const Trail& trail);

    bool admits(const Trail& trail, const eval::Waypoint& waypoint) const;

private:
    struct Point {
        const Expr* expr = nullptr;
        std::size_t index = 0;
        std::vector<Value> bindings;

        bool operator==(const Point&) const = default;
    };

    static Point pointOf(const eval::Waypoint& waypoint, value::ValueStore& store);

    std::vector<Point> points_;
};

} // namespace tlastep::explore
