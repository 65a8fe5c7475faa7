#include "core/check/liveness/fair_cycle.h"

#include "core/platform/phrase.h"

#include <unordered_set>

namespace tlastep::check {

namespace {

/// A state and a tableau node.
using Vertex = std::uint32_t;
constexpr Vertex noVertex = ~Vertex{0};

/// A bit for each recurrence, and then for each eventuality of the tableau.
class Duties {
public:
    explicit Duties(std::size_t count = 0) : words_((count + 63) / 64) {}

    void add(std::size_t duty) { words_[duty / 64] |= std::uint64_t{1} << (duty % 64); }
    void add(const Duties& other) { std::ranges::transform(words_, other.words_, words_.begin(), std::bit_or()); }
    void remove(const Duties& other) {
        std::ranges::transform(words_, other.words_, words_.begin(),
                               [](std::uint64_t own, std::uint64_t gone) { return own & ~gone; });
    }
    bool meets(const Duties& other) const {
        return !std::ranges::equal(words_, other.words_,
                                   [](std::uint64_t own, std::uint64_t theirs) { return (own & theirs) == 0; });
    }
    bool empty() const { return !meets(*this); }
    bool isWithin(const Duties& other) const {
        return std::ranges::equal(words_, other.words_,
                                  [](std::uint64_t own, std::uint64_t theirs) { return (own & ~theirs) == 0; });
    }

private:
    std::vector<std::uint64_t> words_;
};

/// What an edge with one label does from one tableau node.
struct Arc {
    std::uint32_t target;
    Duties triggers;
    Duties responses;
};

struct Component {
    std::vector<Vertex> vertices;
    /// The edges that trigger one of these are out.
    Duties forbidden;
};

class CycleFinder {
public:
    CycleFinder(const BehaviourGraph& graph, const std::vector<AtomValues>& labels, const TemporalFormulas& formulas,
                const std::vector<Recurrence>& recurrences, const Tableau& tableau, const std::stop_token& stop)
        : graph_(graph), stop_(stop), nodeCount_(static_cast<std::uint32_t>(tableau.transitions.size())),
          dutyCount_(recurrences.size() + tableau.eventualities.size()),
          parent_(graph.stateCount * nodeCount_, noVertex), order_(parent_.size()), region_(parent_.size()),
          low_(parent_.size()) {
        for (const AtomValues& atoms : labels)
            addArcs(atoms, formulas, recurrences, tableau);
    }

    std::optional<Lasso> find() {
        std::vector<Component> waiting = {{reachable(), unanswerable()}};
        std::optional<Component> best;
        while (!waiting.empty()) {
            const Component whole = std::move(waiting.back());
            waiting.pop_back();
            forEachComponent(whole, [&](std::span<const Vertex> vertices) {
                const std::optional<Duties> unmet = unmetDuties(vertices, whole.forbidden);
                if (!unmet)
                    return;
                Component part{{vertices.begin(), vertices.end()}, whole.forbidden};
                part.forbidden.add(*unmet);
                if (!unmet->empty())
                    waiting.push_back(std::move(part));
                else if (!best || order_[entryOf(part)] < order_[entryOf(*best)])
                    best = std::move(part);
            });
        }
        return best ? std::optional(lassoThrough(*best)) : std::nullopt;
    }

private:
    void addArcs(const AtomValues& atoms, const TemporalFormulas& formulas, const std::vector<Recurrence>& recurrences,
                 const Tableau& tableau) {
        const auto holds = [&](FormulaId id) { return formulas.holds(id, atoms); };
        Arc common{0, Duties(dutyCount_), Duties(dutyCount_)};
        for (std::size_t duty = 0; duty < dutyCount_; ++duty) {
            if (duty >= recurrences.size() || holds(recurrences[duty].trigger))
                common.triggers.add(duty);
            if (duty < recurrences.size() && holds(recurrences[duty].response))
                common.responses.add(duty);
        }
        for (const std::vector<Tableau::Transition>& transitions : tableau.transitions) {
            for (const Tableau::Transition& transition : transitions) {
                if (!std::ranges::all_of(transition.guards, holds))
                    continue;
                Arc& arc = arcs_.emplace_back(common);
                arc.target = transition.target;
                for (std::size_t index = 0; index < tableau.eventualities.size(); ++index) {
                    if (std::ranges::count(transition.postponed, tableau.eventualities[index]) == 0)
                        arc.responses.add(recurrences.size() + index);
                }
            }
            arcStarts_.push_back(static_cast<std::uint32_t>(arcs_.size()));
        }
    }

    /// Calls `visit` with the target and the arc of each edge of the product.
    template <class Visit>
    void forEachEdge(Vertex vertex, const Visit& visit) const {
        const std::uint32_t node = vertex % nodeCount_;
        for (const Edge& edge : graph_.edgesOf(vertex / nodeCount_)) {
            const std::size_t at = std::size_t{edge.label} * nodeCount_ + node;
            TLASTEP_ASSERT(at + 1 < arcStarts_.size(), "each label of an edge has the values of its atoms");
            TLASTEP_ASSERT(edge.target < graph_.stateCount, "an edge leads to a state of the graph");
            for (std::uint32_t arc = arcStarts_[at]; arc < arcStarts_[at + 1]; ++arc)
                visit(edge.target * nodeCount_ + arcs_[arc].target, arcs_[arc]);
        }
    }

    template <class Visit>
    void forEachInnerEdge(Vertex vertex, const Duties& forbidden, const Visit& visit) const {
        forEachEdge(vertex, [&](Vertex target, const Arc& arc) {
            if (region_[target] == region_[vertex] && !arc.triggers.meets(forbidden))
                visit(target, arc);
        });
    }

    /// In breadth-first order, which also gives each a shortest way there.
    std::vector<Vertex> reachable() {
        std::vector<Vertex> queue;
        const auto reach = [&](Vertex vertex, Vertex from) {
            if (parent_[vertex] != noVertex)
                return;
            parent_[vertex] = from;
            order_[vertex] = static_cast<std::uint32_t>(queue.size());
            queue.push_back(vertex);
        };
        for (StateNumber state = 0; state < graph_.initialCount; ++state)
            reach(state * nodeCount_, state * nodeCount_);
        for (std::size_t next = 0; next < queue.size(); ++next) {
            base::throwIfStopped(stop_);
            forEachEdge(queue[next], [&, from = queue[next]](Vertex target, const Arc&) { reach(target, from); });
        }
        return queue;
    }

    /// The duties that no edge at all responds to.
    Duties unanswerable() const {
        Duties all(dutyCount_);
        for (std::size_t duty = 0; duty < dutyCount_; ++duty)
            all.add(duty);
        for (const Arc& arc : arcs_)
            all.remove(arc.responses);
        return all;
    }

    void markRegion(std::span<const Vertex> vertices) {
        ++lastRegion_;
        for (const Vertex vertex : vertices) {
            region_[vertex] = lastRegion_;
            low_[vertex] = 0;
        }
    }

    // Tarjan's algorithm without recursion. A finished component moves to a region of its own.
    void forEachComponent(const Component& whole, FunctionRef<void(std::span<const Vertex>)> visit) {
        struct Visiting {
            Vertex vertex;
            std::uint32_t number;
            std::size_t firstSuccessor;
        };
        markRegion(whole.vertices);
        const std::uint32_t region = lastRegion_;
        std::vector<Visiting> path;
        std::vector<Vertex> successors;
        std::vector<Vertex> open;
        const auto enter = [&](Vertex vertex) {
            base::throwIfStopped(stop_);
            open.push_back(vertex);
            low_[vertex] = static_cast<std::uint32_t>(open.size());
            path.push_back({vertex, low_[vertex], successors.size()});
            forEachInnerEdge(vertex, whole.forbidden, [&](Vertex target, const Arc&) { successors.push_back(target); });
        };
        for (const Vertex root : whole.vertices) {
            if (region_[root] == region)
                enter(root);
            while (!path.empty()) {
                const Visiting top = path.back();
                if (successors.size() == top.firstSuccessor) {
                    path.pop_back();
                    if (low_[top.vertex] == top.number) {
                        const std::span<const Vertex> found = std::span(open).subspan(top.number - 1);
                        markRegion(found);
                        visit(found);
                        open.resize(top.number - 1);
                    }
                } else if (const Vertex next = successors.back(); region_[next] == region && low_[next] == 0) {
                    enter(next);
                } else {
                    successors.pop_back();
                    if (region_[next] == region)
                        low_[top.vertex] = std::min(low_[top.vertex], low_[next]);
                }
            }
        }
    }

    /// What the component triggers and does not respond to. None if no cycle in it could be fair.
    std::optional<Duties> unmetDuties(std::span<const Vertex> vertices, const Duties& forbidden) const {
        // Most components are one state that can only stutter, and those need no sums.
        std::size_t edges = 0;
        const Arc* only = nullptr;
        if (vertices.size() == 1) {
            forEachInnerEdge(vertices.front(), forbidden, [&](Vertex, const Arc& arc) {
                edges += &arc != only ? 1 : 0;
                only = &arc;
            });
            if (edges == 0 || (edges == 1 && !only->triggers.isWithin(only->responses)))
                return {};
        }
        Duties triggered(dutyCount_);
        Duties answered(dutyCount_);
        for (const Vertex vertex : vertices) {
            forEachInnerEdge(vertex, forbidden, [&](Vertex, const Arc& arc) {
                triggered.add(arc.triggers);
                answered.add(arc.responses);
            });
        }
        triggered.remove(answered);
        return triggered;
    }

    Vertex entryOf(const Component& component) const {
        return std::ranges::min(component.vertices, {}, [this](Vertex vertex) { return order_[vertex]; });
    }

    /// Extends `walk`, inside the component, by a shortest path that ends with an edge that is `wanted`.
    void walkTo(std::vector<Vertex>& walk, const Duties& forbidden, Duties& triggered, Duties& answered,
                FunctionRef<bool(Vertex, const Arc&)> wanted) const {
        struct Reached {
            Vertex vertex;
            std::size_t from;
            const Arc* arc;
        };
        std::vector<Reached> queue = {{walk.back(), 0, nullptr}};
        std::unordered_set<Vertex> seen = {walk.back()};
        std::optional<Reached> last;
        for (std::size_t next = 0; !last && next < queue.size(); ++next) {
            forEachInnerEdge(queue[next].vertex, forbidden, [&](Vertex target, const Arc& arc) {
                if (!last && wanted(target, arc))
                    last = {target, next, &arc};
                else if (seen.insert(target).second)
                    queue.push_back({target, next, &arc});
            });
        }
        TLASTEP_ASSERT_ALWAYS(last.has_value(),
                              "a fair component is strongly connected, and responds to all that it triggers");
        const auto start = static_cast<std::ptrdiff_t>(walk.size());
        for (Reached step = *last; step.arc; step = queue[step.from]) {
            walk.push_back(step.vertex);
            triggered.add(step.arc->triggers);
            answered.add(step.arc->responses);
        }
        std::reverse(walk.begin() + start, walk.end());
    }

    Lasso lassoThrough(const Component& component) {
        markRegion(component.vertices);
        const Vertex entry = entryOf(component);
        std::vector<Vertex> loop = {entry};
        Duties owed(dutyCount_);
        Duties answered(dutyCount_);
        // Going home may trigger something more, so this repeats until a closed loop owes nothing.
        do {
            if (owed.empty())
                walkTo(loop, component.forbidden, owed, answered,
                       [entry](Vertex target, const Arc&) { return target == entry; });
            else
                walkTo(loop, component.forbidden, owed, answered,
                       [&owed](Vertex, const Arc& arc) { return arc.responses.meets(owed); });
            owed.remove(answered);
        } while (!owed.empty() || loop.back() != entry);

        Lasso lasso;
        const auto visit = [&](Vertex vertex) {
            if (lasso.states.empty() || lasso.states.back() != vertex / nodeCount_)
                lasso.states.push_back(vertex / nodeCount_);
        };
        for (Vertex vertex = entry; visit(vertex), parent_[vertex] != vertex;)
            vertex = parent_[vertex];
        std::ranges::reverse(lasso.states);
        lasso.loopTo = lasso.states.size() - 1;
        std::ranges::for_each(loop, visit);
        if (lasso.states.size() > lasso.loopTo + 1)
            lasso.states.pop_back();
        return lasso;
    }

    const BehaviourGraph& graph_;
    const std::stop_token& stop_;
    std::uint32_t nodeCount_;
    std::size_t dutyCount_;
    std::vector<Arc> arcs_;
    /// By label, then by tableau node.
    std::vector<std::uint32_t> arcStarts_ = {0};
    std::vector<Vertex> parent_;
    std::vector<std::uint32_t> order_;
    std::vector<std::uint32_t> region_;
    std::vector<std::uint32_t> low_;
    std::uint32_t lastRegion_ = 0;
};

} // namespace

std::optional<Lasso> findFairCycle(const BehaviourGraph& graph, const std::vector<AtomValues>& labels,
                                   const TemporalFormulas& formulas, const std::vector<Recurrence>& recurrences,
                                   const Tableau& tableau, const std::stop_token& stop) {
    TLASTEP_ASSERT_ALWAYS(!tableau.transitions.empty(), "runs start in node 0 of the tableau");
    if (graph.stateCount * tableau.transitions.size() >= noVertex / 4)
        throw Failure(Fault::Limit,
                      phrase("the states times the tableau's nodes exceed the limit of {}", noVertex / 4));
    return CycleFinder(graph, labels, formulas, recurrences, tableau, stop).find();
}

std::size_t fairCycleBytes(const BehaviourGraph& graph, const Tableau& tableau) {
    constexpr std::size_t wordsPerVertex = 6;
    return graph.stateCount * tableau.transitions.size() * wordsPerVertex * sizeof(Vertex);
}

} // namespace tlastep::check
