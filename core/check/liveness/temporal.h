// Temporal formulas over numbered atoms, with negations pushed down to the atoms. An atom is true or false of an edge
// of the behaviour graph; one about a state is about the edge's source. Equal formulas have one number.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace tlastep::check {

using FormulaId = std::uint32_t;

/// Two bits for each atom: that it holds, and that it cannot be evaluated.
using AtomValues = std::vector<std::uint64_t>;

inline bool atomHolds(const AtomValues& values, std::size_t atom) {
    return (values[atom / 32] >> (atom % 32 * 2) & 1U) != 0;
}

inline bool atomFails(const AtomValues& values, std::size_t atom) {
    return (values[atom / 32] >> (atom % 32 * 2) & 2U) != 0;
}

class TemporalFormulas {
public:
    enum class Kind : std::uint8_t { Atom, NotAtom, And, Or, Always, Eventually };
    struct Entry {
        Kind kind = Kind::And;
        std::uint32_t atom = 0;
        std::vector<FormulaId> operands;
        /// There is no Always or Eventually in it, so one edge decides it.
        bool immediate = true;

        auto operator<=>(const Entry&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
    };

    const Entry& operator[](FormulaId id) const { return entries_[id]; }

    FormulaId atom(std::size_t number) { return add({Kind::Atom, static_cast<std::uint32_t>(number)}); }
    FormulaId all(std::vector<FormulaId> operands) { return junction(Kind::And, std::move(operands)); }
    FormulaId any(std::vector<FormulaId> operands) { return junction(Kind::Or, std::move(operands)); }
    FormulaId always(FormulaId operand) { return modal(Kind::Always, operand); }
    FormulaId eventually(FormulaId operand) { return modal(Kind::Eventually, operand); }
    FormulaId negation(FormulaId id);
    /// The same with [] moved into conjunctions and <> into disjunctions, which brings out the parts that need no
    /// tableau. It parts a guard from what it guards, so it does not say where an atom is asked for.
    FormulaId distributed(FormulaId id);
    /// What the rest of a behaviour must satisfy after a step with these atoms. `failing` gets an atom that it asks for
    /// and that cannot be evaluated.
    FormulaId after(FormulaId id, const AtomValues& atoms, std::optional<std::size_t>& failing);

    /// Of an immediate formula.
    bool holds(FormulaId id, const AtomValues& atoms) const;
    /// The atom at which reading an immediate formula from left to right would fail, if there is one.
    std::optional<std::size_t> failingAtom(FormulaId id, const AtomValues& atoms) const;
    bool isConstant(FormulaId id, bool truth) const {
        return entries_[id].kind == (truth ? Kind::And : Kind::Or) && entries_[id].operands.empty();
    }

private:
    FormulaId add(Entry entry);
    FormulaId junction(Kind kind, std::vector<FormulaId> operands);
    FormulaId modal(Kind kind, FormulaId operand);

    std::vector<Entry> entries_;
    std::map<Entry, FormulaId> ids_;
};

/// If `trigger` holds infinitely often, so does `response`. Both are immediate. Weak and strong fairness, `[]<>P` and
/// `<>[]P` all have this form, and so need no tableau.
struct Recurrence {
    FormulaId trigger;
    FormulaId response;
};

/// One way for a formula to hold: all of these do.
struct TemporalCase {
    std::vector<Recurrence> recurrences;
    std::vector<FormulaId> others;
};

/// The formula holds of a behaviour exactly when one of its cases does. Throws a limit Failure if there are too many.
std::vector<TemporalCase> splitIntoCases(TemporalFormulas& formulas, FormulaId id);

} // namespace tlastep::check
