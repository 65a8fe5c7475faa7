// Turns what the evaluator shows a Tracer into an Explanation. It keeps a bounded part: a few turns of each loop,
// little below a value that is no formula, and nothing beyond a depth.
#pragma once

#include "core/eval/observers.h"
#include "core/explore/explanation.h"

namespace tlastep::explore {

/// One evaluation, with its value not yet turned into text where that can wait.
struct Recorded {
    const Expr* expr = nullptr;
    /// For a turn of a loop.
    std::vector<std::pair<std::string, std::string>> bindings;
    Value stable;
    std::string temporaryText;
    std::size_t turns = 0;
    std::vector<Recorded> children;

    Explanation explain() const;
    /// Adds its explanation, if that says anything. Of what an algorithm has no words for, it adds the parts.
    void addTo(std::vector<Explanation>& siblings, Explanation shown) const;
    /// The first few plain values under a formula, by the decisive way down, each after its expression. That is in
    /// an algorithm's own words, unless it is wanted `literal`.
    void collectValues(std::vector<std::pair<std::string, std::string>>& values, bool literal) const;
};

class Recorder final : public eval::Tracer {
public:
    struct Bounds {
        std::size_t depth;
        std::size_t turns;
    };
    /// Enough for the values beside a disabled action, and for a person who asks why.
    static constexpr Bounds brief{5, 1};
    static constexpr Bounds thorough{64, 25};

    explicit Recorder(Bounds bounds) : bounds_(bounds) {}

    /// What is evaluated from now on becomes a child of `parent`.
    void recordInto(Recorded& parent) { parent_ = &parent; }

    Value expression(const Expr& expr, FunctionRef<Value()> evaluate) override;
    Value turn(const Expr& loop, std::span<const Value> values, FunctionRef<Value()> evaluate) override;

private:
    Value record(Recorded entry, FunctionRef<Value()> evaluate);

    Bounds bounds_;
    Recorded* parent_ = nullptr;
    std::size_t depth_ = 0;
};

} // namespace tlastep::explore
