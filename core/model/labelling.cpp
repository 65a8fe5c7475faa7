#include "core/model/labelling.h"

#include "core/value/workspace.h"

#include <algorithm>
#include <numeric>

namespace tlastep::model {
namespace {

using Hash = std::uint64_t;
using Colours = std::vector<Hash>;
using Points = std::vector<std::size_t>;

/// Sums of these stand for sets, so every bit must depend on both words.
Hash joined(Hash one, Hash other) {
    Hash mixed = (one ^ (one >> 29U)) * 0xBF58476D1CE4E5B9U + other + 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 32U)) * 0x94D049BB133111EBU;
    mixed = (mixed ^ (mixed >> 29U)) * 0xBF58476D1CE4E5B9U;
    return mixed ^ (mixed >> 32U);
}

} // namespace

/// The parts of a state that hold a point, each after its own parts, with all else folded into their seeds.
class Skeleton {
public:
    void build(std::span<const Value> state, const std::vector<int>& pointOf) {
        pointOf_ = &pointOf;
        nodes_.clear();
        Parts parts{.first = 0};
        for (std::size_t index = 0; index < state.size(); ++index)
            addPart(parts, state[index], index);
        close(parts, true);
    }

    /// Of the whole state, with each point standing for its colour.
    Hash hash(const Colours& colours) {
        for (Node& node : nodes_)
            node.hash = node.point < 0 ? node.seed : joined(colours[static_cast<std::size_t>(node.point)], 0);
        for (std::size_t index = 0; index + 1 < nodes_.size(); ++index)
            nodes_[nodes_[index].parent].hash += joined(nodes_[index].hash, nodes_[index].role);
        return nodes_.back().hash;
    }

    /// Adds to each point's colour all that surrounds each of its occurrences.
    void recolour(Colours& colours) {
        hash(colours);
        for (Hash& colour : colours)
            colour = joined(colour, 0);
        for (std::size_t index = nodes_.size() - 1; index-- > 0;) {
            Node& node = nodes_[index];
            node.hash = joined(joined(nodes_[node.parent].hash, node.role), node.hash);
            if (node.point >= 0)
                colours[static_cast<std::size_t>(node.point)] += node.hash;
        }
    }

private:
    static constexpr std::size_t orphan = SIZE_MAX;

    struct Node {
        int point = -1;
        Hash seed = 0;
        Hash role = 0;
        std::size_t parent = orphan;
        Hash hash = 0;
    };

    struct Parts {
        std::size_t first = 0;
        Hash seed = 0;
    };

    void addPart(Parts& parts, Value part, Hash role) {
        if (add(part))
            nodes_.back().role = role;
        else
            parts.seed += joined(part.word(), role);
    }

    bool close(const Parts& parts, bool always = false) {
        if (parts.first == nodes_.size() && !always)
            return false;
        for (Node& node : std::span(nodes_).subspan(parts.first))
            node.parent = node.parent == orphan ? nodes_.size() : node.parent;
        nodes_.push_back({.seed = parts.seed});
        return true;
    }

    /// Returns whether it holds a point, and so has become the last node.
    bool add(Value value) {
        if (!value.isObject() || value.is(Shape::WideInteger)) {
            const int point = value.isModelValue() && value.rank() < pointOf_->size() ? (*pointOf_)[value.rank()] : -1;
            if (point >= 0)
                nodes_.push_back({point});
            return point >= 0;
        }
        Parts parts{nodes_.size(), joined(static_cast<Hash>(value.object().shape), value.size())};
        for (std::size_t index = 0; index < value.size(); ++index) {
            if (value.is(Shape::Set))
                addPart(parts, value.items()[index], 0);
            else
                addEntry(parts, value.keyAt(index), value.items()[index]);
        }
        return close(parts);
    }

    void addEntry(Parts& function, Value key, Value item) {
        Parts entry{nodes_.size()};
        if (!add(key))
            return addPart(function, item, key.word());
        nodes_.back().role = 1;
        addPart(entry, item, 2);
        close(entry);
    }

    const std::vector<int>* pointOf_ = nullptr;
    std::vector<Node> nodes_;
};

class Labelling::Search {
public:
    const Permutation& run(const Labelling& labelling, std::span<const Value> state) {
        sets_ = &labelling.setOf_;
        skeleton_.build(state, labelling.pointOf_);
        automorphisms_.clear();
        forks_.clear();
        first_.order.clear();
        explore(labelling.setOf_);
        renaming_.assign(labelling.pointOf_.size(), Value());
        for (std::size_t position = 0; position < best_.order.size(); ++position)
            renaming_[labelling.points_[best_.order[position]].rank()] = labelling.points_[position];
        return renaming_;
    }

private:
    struct Leaf {
        Points order;
        Hash hash = 0;
    };

    struct Fork {
        Colours colours;
        /// The last is the one that is being explored.
        Points tried;
    };

    static constexpr std::size_t noJump = SIZE_MAX;

    /// Leaves the points in `order_`, by set and then by colour, and returns how many colours there are.
    std::size_t sort(const Colours& colours) {
        order_.resize(colours.size());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::sort(order_, {}, [&](std::size_t point) { return std::pair((*sets_)[point], colours[point]); });
        std::size_t count = 1;
        for (std::size_t position = 1; position < order_.size(); ++position)
            count += colours[order_[position]] != colours[order_[position - 1]] ? 1 : 0;
        return count;
    }

    /// The first points that still share a colour. None if each has its own.
    Points refine(Colours& colours) {
        for (std::size_t before = 0, count = sort(colours); count > before && count < colours.size();) {
            value::Workspace::current().poll();
            skeleton_.recolour(colours);
            before = std::exchange(count, sort(colours));
        }
        const auto alike = [&](std::size_t one, std::size_t other) { return colours[one] == colours[other]; };
        const auto begin = std::ranges::adjacent_find(order_, alike);
        return {begin, std::find_if_not(begin, order_.end(), [&](std::size_t point) { return alike(point, *begin); })};
    }

    /// Whether every permutation of them leaves the state as it is. A swap and a rotation make them all.
    bool areInterchangeable(const Points& cell) {
        names_.resize(sets_->size());
        std::iota(names_.begin(), names_.end(), 0);
        const Hash unchanged = skeleton_.hash(names_);
        std::swap(names_[cell[0]], names_[cell[1]]);
        if (skeleton_.hash(names_) != unchanged)
            return false;
        for (std::size_t index = 0; index < cell.size(); ++index)
            names_[cell[index]] = cell[(index + 1) % cell.size()];
        return cell.size() == 2 || skeleton_.hash(names_) == unchanged;
    }

    /// If they are interchangeable, any order of them is as good as another.
    bool separate(const Points& cell, Colours& colours) {
        if (!areInterchangeable(cell))
            return false;
        for (std::size_t index = 0; index < cell.size(); ++index)
            colours[cell[index]] = joined(colours[cell[index]], index + 1);
        return true;
    }

    /// Colours each point by what comes of singling it out, which tells rings of different lengths apart. Returns
    /// whether that made a difference between them.
    bool probe(const Points& cell, Colours& colours) {
        Colours probed = colours;
        for (const std::size_t point : cell) {
            Colours singled = colours;
            singled[point] = joined(singled[point], 1);
            refine(singled);
            probed[point] = joined(colours[point], skeleton_.hash(singled));
        }
        if (std::ranges::all_of(cell, [&](std::size_t point) { return probed[point] == probed[cell.front()]; }))
            return false;
        colours = std::move(probed);
        return true;
    }

    /// Returns the depth of a fork whose present branch has turned out to be a repetition, or noJump.
    std::size_t explore(Colours colours) {
        Points cell = refine(colours);
        // Probing costs more than a fork, and what it has found stays in the colours, so a few forks go without.
        constexpr std::size_t forksToAProbe = 8;
        while (!cell.empty() &&
               (separate(cell, colours) || (forks_.size() % forksToAProbe == 0 && probe(cell, colours))))
            cell = refine(colours);
        if (cell.empty())
            return reachLeaf();
        const std::size_t depth = forks_.size();
        forks_.push_back({colours});
        std::size_t jump = noJump;
        for (auto point = cell.begin(); point != cell.end() && jump >= depth; ++point) {
            forks_[depth].tried.push_back(*point);
            if (isRepetition(forks_[depth]))
                continue;
            Colours singled = colours;
            singled[*point] = joined(singled[*point], 1);
            jump = explore(std::move(singled));
        }
        forks_.pop_back();
        return jump < depth ? jump : noJump;
    }

    std::size_t reachLeaf() {
        if (forks_.empty()) {
            best_.order = order_;
            return noJump;
        }
        names_.resize(order_.size());
        for (std::size_t position = 0; position < order_.size(); ++position)
            names_[order_[position]] = position;
        const Hash hash = skeleton_.hash(names_);
        if (first_.order.empty()) {
            best_ = first_ = {order_, hash};
        } else if (hash == first_.hash || hash == best_.hash) {
            Points& automorphism = automorphisms_.emplace_back(order_.size());
            for (std::size_t position = 0; position < order_.size(); ++position)
                automorphism[order_[position]] = (hash == first_.hash ? first_ : best_).order[position];
            const auto repeated = std::ranges::find_if(forks_, [this](const Fork& fork) { return isRepetition(fork); });
            return repeated == forks_.end() ? noJump : static_cast<std::size_t>(repeated - forks_.begin());
        } else if (hash < best_.hash) {
            best_ = {order_, hash};
        }
        return noJump;
    }

    /// Whether symmetries of the state that keep the fork's colours lead from its last point to an earlier one.
    bool isRepetition(const Fork& fork) const {
        if (fork.tried.size() == 1)
            return false;
        std::vector<const Points*> keeping;
        for (const Points& each : automorphisms_)
            if (std::ranges::equal(each, fork.colours, {}, [&](std::size_t image) { return fork.colours[image]; }))
                keeping.push_back(&each);
        Points orbit{fork.tried.back()};
        for (std::size_t index = 0; index < orbit.size(); ++index)
            for (const Points* each : keeping)
                if (std::ranges::count(orbit, (*each)[orbit[index]]) == 0)
                    orbit.push_back((*each)[orbit[index]]);
        return std::find_first_of(fork.tried.begin(), fork.tried.end() - 1, orbit.begin(), orbit.end()) !=
               fork.tried.end() - 1;
    }

    const std::vector<std::uint64_t>* sets_ = nullptr;
    Skeleton skeleton_;
    Points order_;
    Colours names_;
    Leaf first_;
    Leaf best_;
    std::vector<Fork> forks_;
    std::vector<Points> automorphisms_;
    Permutation renaming_;
};

Labelling::Labelling(const std::vector<std::vector<Value>>& sets) {
    for (std::size_t set = 0; set < sets.size(); ++set) {
        for (const Value value : sets[set]) {
            pointOf_.resize(std::max<std::size_t>(pointOf_.size(), value.rank() + 1), -1);
            pointOf_[value.rank()] = static_cast<int>(points_.size());
            points_.push_back(value);
            setOf_.push_back(set);
        }
    }
}

const Permutation& Labelling::canonicalRenaming(std::span<const Value> state) const {
    thread_local Search search;
    return search.run(*this, state);
}

} // namespace tlastep::model
