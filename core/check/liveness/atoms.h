// The predicates that temporal formulas are built from, and their values on each edge of the behaviour graph. Few
// combinations of values occur, so an edge holds only the number of its combination. An atom that cannot be
// evaluated is only marked as such, since a guard may keep the formula from ever asking for it there.
#pragma once

#include "core/check/liveness/fair_steps.h"
#include "core/check/liveness/temporal.h"
#include "core/model/subformula.h"

namespace tlastep::check {

class Atoms {
public:
    Atoms(eval::Program& program, semantics::SpecExtension& extension, unsigned workers)
        : program_(program), extension_(extension), scratch_(workers) {}

    /// A predicate of a state or of a step. Returns its number.
    std::size_t add(const model::Subformula& predicate);
    /// For WF or SF: the number of `ENABLED <<A>>_v`, which is followed by that of `<<A>>_v`.
    std::size_t addFairness(const model::Subformula& fairness);

    /// An ExpansionListener.
    void label(unsigned worker, eval::Context& context, const Expansion& expansion, std::vector<std::uint32_t>& labels);
    /// While no worker is labelling.
    const std::vector<AtomValues>& labels() const { return labels_; }
    /// The error of an atom that is marked as failing on this step.
    Diagnostic errorOf(std::size_t atom, eval::Context& context, const State& state, const State& next,
                       std::size_t level) const;

private:
    struct Predicate {
        std::size_t number;
        const eval::Procedure* holds;
        /// The same in the Inlined flavour, if there is one.
        const eval::Procedure* inlined = nullptr;
    };
    struct Fairness {
        std::size_t number;
        const eval::Procedure* enabled;
        const eval::Procedure* taken;
        /// The action by itself and the test that it stutters. Null if it cannot be run that way.
        const eval::Procedure* action;
        const eval::Procedure* stutters;
        /// Unless the subscript is more than variables.
        std::optional<eval::VariableSet> subscript;
    };
    struct Hash {
        std::size_t operator()(const AtomValues& values) const {
            return base::hashWords(values.data(), values.size() * sizeof(std::uint64_t));
        }
    };
    using Numbers = std::unordered_map<AtomValues, std::uint32_t, Hash>;
    struct alignas(64) Scratch {
        AtomValues ofState;
        /// For stuttering, and then for each step.
        std::vector<AtomValues> edges;
        Numbers known;
        /// The fair actions that have turned out not to give every variable a value.
        std::set<std::size_t> partial;
        std::optional<FairSteps> fairSteps;
        /// The conditions that `fairSteps` leaves out.
        std::vector<Fairness> unplanned;
        /// Entries of `known`, by a hash.
        std::array<const Numbers::value_type*, 4096> recent{};
    };

    static void set(AtomValues& values, std::size_t atom) { values[atom / 32] |= std::uint64_t{1} << (atom % 32 * 2); }
    /// Returns whether it holds.
    static bool mark(const Predicate& predicate, eval::Context& context, const Expansion& expansion,
                     AtomValues& values);
    /// Returns the conditions that are still to be marked.
    const std::vector<Fairness>& markFromPlan(eval::Context& context, const Expansion& expansion,
                                              Scratch& scratch) const;
    static bool markByRunning(const Fairness& fairness, eval::Context& context, const Expansion& expansion,
                              Scratch& scratch);
    static void markSteps(const Predicate& predicate, eval::Context& context, const Expansion& expansion,
                          Scratch& scratch, std::size_t from);
    std::uint32_t numberOf(const AtomValues& values, Scratch& scratch);

    eval::Program& program_;
    semantics::SpecExtension& extension_;
    std::size_t count_ = 0;
    std::vector<Predicate> ofStates_;
    std::vector<Predicate> ofSteps_;
    std::vector<Fairness> fairness_;
    std::vector<Scratch> scratch_;
    std::mutex mutex_;
    Numbers numbers_;
    std::vector<AtomValues> labels_;
};

} // namespace tlastep::check
