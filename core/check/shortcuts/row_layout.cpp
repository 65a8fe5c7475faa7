#include "core/check/shortcuts/row_layout.h"

#include "core/base/limits.h"
#include "core/value/functions.h"

#include <bit>

namespace tlastep::check {

namespace {

constexpr unsigned wordBits = 32;

const SlotTree& partAt(const SlotTree& whole, std::span<const Value> keys) {
    for (std::size_t index = 0; !keys.empty() && index < whole.parts.size(); ++index) {
        if (whole.example.keyAt(index) == keys.front())
            return partAt(whole.parts[index], keys.subspan(1));
    }
    return whole;
}

bool addRanges(const SlotTree& tree, Value set, std::vector<std::pair<std::size_t, Value>>& ranges) {
    if (tree.parts.empty()) {
        ranges.emplace_back(tree.firstCell, set);
        return true;
    }
    const bool isProduct = set.is(Shape::Product) && tree.fits(set.object()[0]);
    if (!isProduct && !set.is(Shape::FunctionSet))
        return false;
    for (std::size_t index = 0; index < tree.parts.size(); ++index) {
        if (!addRanges(tree.parts[index], isProduct ? set.object()[0].items()[index] : set.object()[1], ranges))
            return false;
    }
    return true;
}

} // namespace

bool SlotTree::fits(Value function) const {
    const value::Object& wanted = example.object();
    return function.is(wanted.shape) && function.size() == wanted.size &&
           (wanted.shape == Shape::Tuple || function.object().domain() == wanted.domain());
}

RowLayout::RowLayout(value::ValueStore& store, std::vector<VariableLayout> variables)
    : store_(store), variables_(std::move(variables)) {
    for (std::size_t variable = 0; variable < variables_.size(); ++variable) {
        VariableLayout& own = variables_[variable];
        slots_.push_back(own.isSplit() ? std::make_unique<Slots>(own.bits) : nullptr);
        if (own.isSplit())
            split_.add(variable);
        else
            own.bits = wordBits;
        std::size_t bit = width_ * wordBits;
        place(own.slots, variable, bit);
        width_ = (bit + wordBits - 1) / wordBits;
    }
}

void RowLayout::place(SlotTree& tree, std::size_t variable, std::size_t& bit) {
    tree.firstCell = cells_.size();
    for (SlotTree& part : tree.parts)
        place(part, variable, bit);
    if (const unsigned bits = variables_[variable].bits; tree.parts.empty()) {
        cells_.push_back({static_cast<std::uint32_t>(bit / wordBits), ~0U >> (wordBits - bits) << (bit % wordBits)});
        codes_.push_back(slots_[variable] ? &slots_[variable]->codes : nullptr);
        bit += bits;
    }
    tree.endCell = cells_.size();
}

Cells RowLayout::cellsOf(const eval::VariableSet& variables, const eval::Footprint& footprint) const {
    Cells found;
    for (const std::size_t variable : variables) {
        if (!variables_[variable].isSplit())
            found.add(variables_[variable].slots.firstCell);
    }
    for (const eval::Touch& touch : footprint) {
        if (!variables.contains(touch.variable))
            continue;
        const SlotTree& part = partAt(variables_[touch.variable].slots, touch.keys);
        for (std::size_t cell = part.firstCell; cell < part.endCell; ++cell)
            found.add(cell);
    }
    return found;
}

Cells RowLayout::cellsReadBy(eval::Context& context, const eval::Part& predicate) const {
    eval::Footprint footprint;
    if (!isWhole())
        eval::addFootprint(context, predicate, footprint);
    return cellsOf(context.program.uses(*predicate.expr).reads, footprint);
}

Fields RowLayout::fieldsOf(const Cells& cells) const {
    Fields fields;
    for (const std::size_t cell : cells) {
        if (!fields.empty() && fields.back().word == cells_[cell].word)
            fields.back().mask |= cells_[cell].mask;
        else
            fields.push_back(cells_[cell]);
    }
    return fields;
}

std::optional<std::vector<std::pair<std::size_t, Value>>> RowLayout::rangesIn(std::size_t variable, Value set) const {
    std::vector<std::pair<std::size_t, Value>> ranges;
    return addRanges(variables_[variable].slots, set, ranges) ? std::optional(std::move(ranges)) : std::nullopt;
}

Value RowLayout::valueAt(std::size_t cell, const value::ValueId* row) const {
    const std::uint32_t held = cells_[cell].in(row) >> std::countr_zero(cells_[cell].mask);
    return store_.fromId(codes_[cell] ? codes_[cell]->idOf(held) : held);
}

Value RowLayout::assemble(const SlotTree& tree, const value::ValueId* row) const {
    if (tree.parts.empty())
        return valueAt(tree.firstCell, row);
    value::Object& function = value::copyFunction(tree.example.object());
    for (std::size_t index = 0; index < tree.parts.size(); ++index) {
        const SlotTree& part = tree.parts[index];
        function[index] = part.parts.empty() ? valueAt(part.firstCell, row) : assemble(part, row);
    }
    return Value::temporary(&function);
}

State RowLayout::stateOf(const value::ValueId* row) const {
    if (isWhole())
        return store_.stateOf({row, width_});
    value::Workspace workspace;
    const value::Workspace::Use use(workspace);
    State state;
    for (std::size_t variable = 0; variable < variables_.size(); ++variable)
        state.push_back(store_.intern(valueOf(variable, row)));
    return state;
}

void RowLayout::enterSplit(eval::Context& context, const value::ValueId* row, std::size_t level) const {
    value::Object& state = value::allocateObject(Shape::Tuple, variables_.size());
    for (std::size_t variable = 0; variable < variables_.size(); ++variable)
        state[variable] = store_.intern(valueOf(variable, row));
    context.enterState({state.items(), state.size}, level);
}

void RowLayout::packSlots(std::size_t variable, const SlotTree& tree, Value value, Value old,
                          value::ValueId* row) const {
    Slots& slots = *slots_[variable];
    const auto misfit = [](std::atomic<bool>& reason) {
        reason = true;
        throw value::OutOfTurn();
    };
    if (tree.parts.empty() || !tree.fits(value))
        value = store_.intern(value);
    if (tree.parts.empty()) {
        // The whole value might nest too deeply, which only interning it would tell.
        if (value.isObject() && value.object().depth > limits::nesting / 2)
            misfit(slots.changedShape);
        const std::optional<std::uint32_t> code = slots.codes.codeOf(store_.idOf(value));
        if (!code)
            misfit(slots.ranOut);
        const Field& cell = cells_[tree.firstCell];
        return cell.put(row, code.value_or(0) << std::countr_zero(cell.mask));
    }
    if (!tree.fits(value))
        misfit(slots.changedShape);
    for (std::size_t index = 0; index < tree.parts.size(); ++index) {
        if (const Value oldPart = old ? old.items()[index] : Value(); value.items()[index] != oldPart)
            packSlots(variable, tree.parts[index], value.items()[index], oldPart, row);
    }
}

void RowLayout::addRow(std::span<const Value> state, std::vector<value::ValueId>& rows) const {
    if (isWhole())
        return store_.addIds(state, rows);
    rows.resize(rows.size() + width_);
    for (std::size_t variable = 0; variable < state.size(); ++variable) {
        Value value = state[variable];
        pack(variable, value, {}, &rows[rows.size() - width_]);
    }
}

bool RowLayout::hasMisfit() const {
    return std::ranges::any_of(
        split_, [this](std::size_t variable) { return slots_[variable]->ranOut || slots_[variable]->changedShape; });
}

std::vector<VariableLayout> RowLayout::loosened() const {
    std::vector<VariableLayout> variables = variables_;
    for (const std::size_t variable : split_) {
        const Slots& slots = *slots_[variable];
        VariableLayout& own = variables[variable];
        own.bits *= slots.ranOut ? 2 : 1;
        if (slots.changedShape || own.bits == wordBits)
            own = {};
    }
    return variables;
}

} // namespace tlastep::check
