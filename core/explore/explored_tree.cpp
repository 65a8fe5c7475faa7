#include "core/explore/explored_tree.h"

#include "core/base/assertion.h"

#include <algorithm>

namespace tlastep::explore {

ExploredTree::ExploredTree(std::shared_ptr<const Vocabulary> vocabulary) : vocabulary_(std::move(vocabulary)) {
    nodes_.add({});
}

ExploredTree ExploredTree::copyForReading() const {
    ExploredTree copy(vocabulary_);
    copy.nodes_ = nodes_;
    return copy;
}

NodeId ExploredTree::step(NodeId parent, Step step, bool improvised) {
    for (const NodeId child : nodes_[parent].children) {
        const ExploredNode& node = nodes_[child];
        if (!node.hidden && !node.lost && node.snapshot.state == step.state && node.label == step.label)
            return child;
    }
    return add(parent, std::move(step), improvised);
}

NodeId ExploredTree::add(NodeId parent, Step step, bool improvised, std::optional<std::string> lost) {
    TLASTEP_ASSERT_ALWAYS(parent < nodes_.size(), "a parent's id is below its children's");
    const auto id = static_cast<NodeId>(nodes_.size());
    nodes_.add({.parent = parent,
                .level = nodes_[parent].level + 1,
                .label = std::move(step.label),
                .caption = std::move(step.caption),
                .route = std::move(step.route),
                .site = step.site,
                .snapshot = {vocabulary_, std::move(step.state)},
                .improvised = improvised,
                .lost = std::move(lost),
                .hidden = nodes_[parent].hidden});
    nodes_.edit(parent).children.push_back(id);
    index(id);
    return id;
}

void ExploredTree::setPruned(NodeId id, bool pruned) {
    nodes_.edit(id).pruned = pruned;
    for (std::size_t later = id; later < nodes_.size(); ++later)
        if (const bool hidden = nodes_[later].pruned || nodes_[nodes_[later].parent].hidden;
            hidden != nodes_[later].hidden)
            nodes_.edit(later).hidden = hidden;
    reindex();
}

void ExploredTree::visit(NodeId id) {
    for (; id != start; id = nodes_[id].parent)
        if (nodes_[nodes_[id].parent].forward != id)
            nodes_.edit(nodes_[id].parent).forward = id;
}

void ExploredTree::adopt(std::shared_ptr<const Vocabulary> vocabulary, std::vector<ReplayedNode> replayed) {
    TLASTEP_ASSERT_ALWAYS(replayed.size() == nodes_.size(), "a replay has an entry for each node");
    vocabulary_ = std::move(vocabulary);
    for (std::size_t id = 1; id < nodes_.size(); ++id) {
        ExploredNode& node = nodes_.edit(id);
        ReplayedNode& found = replayed[id];
        node.lost = std::move(found.lost);
        node.marks = std::move(found.marks);
        if (node.loop)
            node.loop = found.loop.value_or(LoopBack{node.loop->to, node.loop->label, false, {}, node.loop->caption});
        node.site = found.step.site;
        if (node.lost)
            continue;
        if (found.unchanged)
            node.original = {};
        else if (!node.original)
            node.original = std::move(node.snapshot);
        if (found.keepsRoute)
            node.originalRoute = nullptr;
        else if (!node.originalRoute && node.route && node.route->isRecorded)
            node.originalRoute = std::move(node.route);
        node.label = std::move(found.step.label);
        node.caption = std::move(found.step.caption);
        node.route = std::move(found.step.route);
        node.snapshot = {vocabulary_, std::move(found.step.state)};
    }
    reindex();
}

NodeId ExploredTree::next(NodeId id) const {
    const ExploredNode& node = nodes_[id];
    // A path that an edit has cut ends at the cut, unless one is looking at the lost part itself.
    const auto follows = [&](NodeId child) { return !nodes_[child].hidden && (node.lost || !nodes_[child].lost); };
    if (node.forward != start && follows(node.forward))
        return node.forward;
    const auto first = std::find_if(node.children.begin(), node.children.end(), follows);
    return first == node.children.end() ? start : *first;
}

NodeId ExploredTree::nearestLive(NodeId id) const {
    while (nodes_[id].lost || nodes_[id].hidden)
        id = nodes_[id].parent;
    return id;
}

bool ExploredTree::isAncestor(NodeId ancestor, NodeId id) const {
    while (id > ancestor)
        id = nodes_[id].parent;
    return id == ancestor;
}

std::vector<NodeId> ExploredTree::pathTo(NodeId id) const {
    std::vector<NodeId> line(nodes_[id].level);
    for (NodeId earlier = id; earlier != start; earlier = nodes_[earlier].parent)
        line[nodes_[earlier].level - 1] = earlier;
    return line;
}

std::vector<NodeId> ExploredTree::lineThrough(NodeId id) const {
    std::vector<NodeId> line = pathTo(id);
    for (NodeId later = next(id); later != start; later = next(later))
        line.push_back(later);
    return line;
}

const State* ExploredTree::previousState(NodeId id) const {
    const Snapshot& before = nodes_[nodes_[id].parent].snapshot;
    return before && before.vocabulary == nodes_[id].snapshot.vocabulary ? &before.state : nullptr;
}

std::vector<TreeRow> ExploredTree::rows() const {
    std::vector<TreeRow> rows;
    rows.reserve(nodes_.size());
    std::vector<TreeRow> pending{{.node = start}};
    while (!pending.empty()) {
        const TreeRow row = pending.back();
        pending.pop_back();
        if (row.node != start)
            rows.push_back(row);

        const std::size_t mainLine = pending.size();
        for (const NodeId child : nodes_[row.node].children) {
            if (nodes_[child].hidden)
                continue;
            const bool variation = pending.size() > mainLine;
            pending.push_back({child, row.indent + (variation ? 1U : 0U), variation});
        }
        if (pending.size() > mainLine)
            std::reverse(pending.begin() + static_cast<std::ptrdiff_t>(mainLine) + 1, pending.end());
    }
    return rows;
}

void ExploredTree::index(NodeId id) {
    ExploredNode& node = nodes_.edit(id);
    node.sameAs = start;
    if (node.hidden || node.lost)
        return;
    node.sameAs = find(node.snapshot.state);
    if (node.sameAs == start)
        firstWithHash_.emplace(StateHash()(node.snapshot.state), id);
}

NodeId ExploredTree::find(const State& state) const {
    for (auto [entry, end] = firstWithHash_.equal_range(StateHash()(state)); entry != end; ++entry)
        if (nodes_[entry->second].snapshot.state == state)
            return entry->second;
    return start;
}

void ExploredTree::reindex() {
    firstWithHash_.clear();
    for (NodeId id = 1; id < nodes_.size(); ++id)
        index(id);
}

} // namespace tlastep::explore
