#include "core/check/shortcuts/slot_choice.h"

namespace tlastep::check {

namespace {

constexpr std::size_t sampledStates = 4096;
constexpr std::size_t mostSlots = 128;
constexpr std::size_t deepestSlot = 3;

using KeyPaths = std::vector<std::span<const Value>>;

void keepDistinct(std::vector<Value>& values) {
    std::ranges::sort(values, {}, &Value::word);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

struct SlotGrower {
    /// `paths` lead from this part to where the actions touch it.
    SlotTree grow(std::vector<Value> values, const KeyPaths& paths, std::size_t depth) {
        keepDistinct(values);
        SlotTree tree{values.front()};
        const auto goingOn = std::ranges::count_if(paths, [](auto path) { return !path.empty(); });
        const bool splits = depth < deepestSlot && 2 * goingOn > std::ssize(paths) &&
                            (tree.example.is(Shape::Function) || tree.example.is(Shape::Tuple)) &&
                            tree.example.size() > 1 && tree.example.size() <= room &&
                            std::ranges::all_of(values, [&](Value each) { return tree.fits(each); });
        if (!splits) {
            held.insert(held.end(), values.begin(), values.end());
            return tree;
        }
        room -= tree.example.size() - 1;
        for (std::size_t index = 0; index < tree.example.size(); ++index) {
            std::vector<Value> parts(values.size());
            std::ranges::transform(values, parts.begin(), [index](Value each) { return each.items()[index]; });
            KeyPaths further;
            for (const std::span<const Value> path : paths) {
                if (!path.empty() && path.front() == tree.example.keyAt(index))
                    further.push_back(path.subspan(1));
            }
            tree.parts.push_back(grow(std::move(parts), further, depth + 1));
        }
        return tree;
    }

    std::size_t room;
    /// What the slots have held.
    std::vector<Value> held;
};

/// With room for many more values than the sample has. 0 if there are too many.
unsigned bitsFor(std::size_t valueCount) {
    if (valueCount <= 32)
        return 8;
    return valueCount <= 1024 ? 16 : 0;
}

} // namespace

std::vector<VariableLayout> chooseSlots(eval::Context& context, const Expr& next, const StateTable& table) {
    eval::Footprint touches;
    for (const eval::Part& instance : eval::Unroller(context).disjuncts(next)) {
        eval::Footprint own;
        eval::addFootprint(context, instance, own);
        touches.insert(touches.end(), own.begin(), own.end());
    }
    std::vector<VariableLayout> variables(context.variableCount());
    std::size_t room = mostSlots;
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
        KeyPaths paths;
        for (const eval::Touch& touch : touches) {
            if (touch.variable == variable)
                paths.emplace_back(touch.keys);
        }
        std::vector<Value> values;
        for (std::size_t number = table.size() - std::min(table.size(), sampledStates); number < table.size(); ++number)
            values.push_back(context.store.fromId(table.stateOf(static_cast<StateNumber>(number))[variable]));
        SlotGrower grower{room};
        SlotTree slots = grower.grow(std::move(values), paths, 0);
        keepDistinct(grower.held);
        if (const unsigned bits = bitsFor(grower.held.size()); bits > 0) {
            variables[variable] = {std::move(slots), bits};
            room = grower.room;
        }
    }
    return variables;
}

StateTable repacked(const StateTable& table, const RowLayout& from, const RowLayout& to, eval::Context& context) {
    StateTable fresh(to.width(), {});
    std::vector<value::ValueId> row;
    for (StateNumber number = 0; number < table.size(); ++number) {
        const value::Workspace::Use use(context.workspace);
        context.workspace.poll();
        row.assign(to.width(), 0);
        for (std::size_t variable = 0; variable < context.variableCount(); ++variable) {
            Value value = from.valueOf(variable, table.stateOf(number));
            to.pack(variable, value, {}, row.data());
        }
        row.push_back(table.parentOf(number));
        fresh.add(fresh.hash(row.data()), row.data());
    }
    TLASTEP_ASSERT_ALWAYS(fresh.size() == table.size(), "states that differ have different rows in any layout");
    return fresh;
}

} // namespace tlastep::check
