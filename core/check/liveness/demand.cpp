#include "core/check/liveness/demand.h"

namespace tlastep::check {

namespace {

using Kind = TemporalFormulas::Kind;

class DemandSearch {
public:
    DemandSearch(const BehaviourGraph& graph, const std::vector<AtomValues>& labels, const TemporalFormulas& formulas)
        : graph_(graph), labels_(labels), formulas_(formulas) {}

    std::optional<FailedDemand> run(FormulaId root, const std::stop_token& stop) {
        for (StateNumber state = 0; state < graph_.initialCount; ++state)
            add(state, root, noParent);
        for (current_ = 0; current_ < queue_.size(); ++current_) {
            base::throwIfStopped(stop);
            const Demand demand = queue_[current_];
            for (const Edge& edge : graph_.edgesOf(demand.state)) {
                if (const std::optional<std::size_t> atom = ask(demand.formula, edge))
                    return FailedDemand{*atom, pathHere(), edge.target};
            }
        }
        return {};
    }

private:
    struct Demand {
        StateNumber state;
        FormulaId formula;
        std::size_t parent;
    };

    static constexpr std::size_t noParent = ~std::size_t{0};

    void add(StateNumber state, FormulaId formula, std::size_t parent) {
        std::vector<bool>& seen = seen_[formula];
        seen.resize(graph_.stateCount);
        if (!seen[state])
            queue_.push_back({state, formula, parent});
        seen[state] = true;
    }

    /// Returns the atom that fails, and queues what is asked of the edge's target.
    std::optional<std::size_t> ask(FormulaId id, const Edge& edge) {
        const TemporalFormulas::Entry& entry = formulas_[id];
        const AtomValues& atoms = labels_[edge.label];
        if (entry.immediate)
            return formulas_.failingAtom(id, atoms);
        const bool decisive = entry.kind == Kind::Or || entry.kind == Kind::Eventually;
        for (const FormulaId part : entry.operands) {
            if (const std::optional<std::size_t> atom = ask(part, edge))
                return atom;
            if (formulas_[part].immediate && formulas_.holds(part, atoms) == decisive)
                return {};
        }
        if (entry.kind == Kind::Always || entry.kind == Kind::Eventually)
            add(edge.target, id, current_);
        return {};
    }

    std::vector<StateNumber> pathHere() const {
        std::vector<StateNumber> path;
        for (std::size_t at = current_; at != noParent; at = queue_[at].parent) {
            if (path.empty() || path.back() != queue_[at].state)
                path.push_back(queue_[at].state);
        }
        std::ranges::reverse(path);
        return path;
    }

    const BehaviourGraph& graph_;
    const std::vector<AtomValues>& labels_;
    const TemporalFormulas& formulas_;
    std::vector<Demand> queue_;
    std::size_t current_ = 0;
    std::map<FormulaId, std::vector<bool>> seen_;
};

bool hasFailure(const AtomValues& values) {
    constexpr std::uint64_t failureBits = 0xAAAA'AAAA'AAAA'AAAA;
    return std::ranges::any_of(values, [](std::uint64_t word) { return (word & failureBits) != 0; });
}

} // namespace

std::optional<FailedDemand> findFailedDemand(const BehaviourGraph& graph, const std::vector<AtomValues>& labels,
                                             const TemporalFormulas& formulas, const std::vector<FormulaId>& roots,
                                             const std::stop_token& stop) {
    if (std::ranges::none_of(labels, hasFailure))
        return {};
    for (const FormulaId root : roots) {
        if (std::optional<FailedDemand> failed = DemandSearch(graph, labels, formulas).run(root, stop))
            return failed;
    }
    return {};
}

} // namespace tlastep::check
