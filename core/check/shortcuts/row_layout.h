// Where a stored state has its variables. A whole variable is a word, the id of its value. A variable that is split has
// a slot of a few bits for each key, so a step that touches `pc[p1]` is looked up and applied without seeing the rest
// of `pc`, and the function is never interned. A cell is a whole variable or a slot.
//
// Two states are equal exactly when their rows are. A value that does not fit, for its domain or for want of a code,
// is never stored: packing it throws OutOfTurn, and the search lays its states out again, more loosely.
#pragma once

#include "core/check/shortcuts/value_codes.h"
#include "core/eval/footprint.h"

namespace tlastep::check {

/// Some bits of a row.
struct Field {
    std::uint32_t word = 0;
    std::uint32_t mask = ~0U;

    std::uint32_t in(const value::ValueId* row) const { return row[word] & mask; }
    void put(value::ValueId* row, std::uint32_t bits) const { row[word] = (row[word] & ~mask) | bits; }
    bool operator==(const Field&) const = default;
};
using Fields = std::vector<Field>;
using Cells = eval::SmallSet<std::size_t>;

struct SlotTree {
    /// An interned function with the domain that this part always has. A part with no parts is one cell.
    Value example;
    std::vector<SlotTree> parts;
    /// The layout fills these in.
    std::size_t firstCell = 0;
    std::size_t endCell = 0;

    /// Whether `function` is explicit, with the example's very domain.
    bool fits(Value function) const;
};

struct VariableLayout {
    SlotTree slots;
    /// Of a slot: 8 or 16.
    unsigned bits = 0;

    bool isSplit() const { return !slots.parts.empty(); }
};

class RowLayout {
public:
    RowLayout(value::ValueStore& store, std::vector<VariableLayout> variables);
    /// With every variable whole.
    RowLayout(value::ValueStore& store, std::size_t variableCount)
        : RowLayout(store, std::vector<VariableLayout>(variableCount)) {}

    std::size_t width() const { return width_; }
    const eval::VariableSet& split() const { return split_; }
    /// Then a variable, its cell and its word have the same number.
    bool isWhole() const { return split_.empty(); }
    const Fields& cells() const { return cells_; }
    /// The cells of `variables`, and of the split ones only those that the footprint touches.
    Cells cellsOf(const eval::VariableSet& variables, const eval::Footprint& footprint) const;
    Cells cellsReadBy(eval::Context& context, const eval::Part& predicate) const;
    /// One for each word.
    Fields fieldsOf(const Cells& cells) const;
    /// For a split variable that was in this constant set: what each slot must be in, for it to stay there.
    std::optional<std::vector<std::pair<std::size_t, Value>>> rangesIn(std::size_t variable, Value set) const;

    Value valueAt(std::size_t cell, const value::ValueId* row) const;
    State stateOf(const value::ValueId* row) const;

    // These need a Workspace.
    void enter(eval::Context& context, const value::ValueId* row, std::size_t level) const {
        if (isWhole())
            context.enterStored(row, level);
        else
            enterSplit(context, row, level);
    }
    /// It may be temporary.
    Value valueOf(std::size_t variable, const value::ValueId* row) const {
        return assemble(variables_[variable].slots, row);
    }
    /// `old` is the interned value that the row has now, if it has one. May put an interned equal in `value`.
    void pack(std::size_t variable, Value& value, Value old, value::ValueId* row) const {
        if (const VariableLayout& own = variables_[variable]; own.isSplit())
            packSlots(variable, own.slots, value, old, row);
        else
            row[cells_[own.slots.firstCell].word] = store_.idOf(value = store_.intern(value));
    }
    void addRow(std::span<const Value> state, std::vector<value::ValueId>& rows) const;

    bool hasMisfit() const;
    /// With more room for whatever did not fit.
    std::vector<VariableLayout> loosened() const;

private:
    struct Slots {
        explicit Slots(unsigned bits) : codes(bits) {}

        ValueCodes codes;
        std::atomic<bool> ranOut = false;
        std::atomic<bool> changedShape = false;
    };

    void place(SlotTree& tree, std::size_t variable, std::size_t& bit);
    void enterSplit(eval::Context& context, const value::ValueId* row, std::size_t level) const;
    Value assemble(const SlotTree& tree, const value::ValueId* row) const;
    void packSlots(std::size_t variable, const SlotTree& tree, Value value, Value old, value::ValueId* row) const;

    value::ValueStore& store_;
    std::vector<VariableLayout> variables_;
    /// Null for a whole variable.
    std::vector<std::unique_ptr<Slots>> slots_;
    eval::VariableSet split_;
    Fields cells_;
    /// For each cell; null if it holds an id.
    std::vector<const ValueCodes*> codes_;
    std::size_t width_ = 0;
};

} // namespace tlastep::check
