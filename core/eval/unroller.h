// Takes a formula apart as far as the constants allow: through definitions whose arguments are constant, and for an
// action through `\/`, `\E` over constant sets, and the conjuncts around a choice. The parts come in the order in which
// the whole would try them, so trying each in turn is the same. Where a constant cannot be had, the formula stays
// whole.
#pragma once

#include "core/eval/context.h"
#include "core/eval/program.h"

namespace tlastep::eval {

struct Part {
    const Expr* expr = nullptr;
    /// Its free names, in the order of Uses::free.
    std::vector<KnownName> known;
    /// For a part of an action: the Site that it is in. With none, it still divides into sites.
    std::optional<std::size_t> site;

    /// Pure guards that stand before it, and hold in one way at most.
    std::vector<Part> gates;

    bool operator==(const Part&) const = default;
    bool isSameAs(const Part& other) const { return expr == other.expr && known == other.known; }
};

class Unroller {
public:
    /// The context is left in no state.
    explicit Unroller(Context& context) : context_(context), program_(context.program) {}

    std::vector<Part> disjuncts(const Expr& action);
    /// A `\A` over a constant set is taken apart too, if it reads one of `unrolled`.
    std::vector<Part> conjuncts(const Part& whole, const VariableSet& unrolled = {});
    /// `expr`, which is within `outer`, with the known names that it needs.
    Part inner(const Part& outer, const Expr& expr, std::vector<KnownName> more = {});
    /// No value unless the part is constant and can be evaluated, with no effect whose order shows.
    Value constantValue(const Part& part, Mode mode = Mode::Value);
    /// The variable that the part looks at first, as far as its text tells.
    std::optional<std::size_t> firstVariable(const Expr& expr);

private:
    std::optional<Part> entered(const Part& part);
    std::vector<Part> bindings(const Part& exists);
    /// Each branch of the choice in a conjunction, between the other conjuncts.
    std::vector<Part> distributed(const Part& conjunction);
    void addDisjuncts(Part part, std::vector<Part>& found);
    void addConjuncts(const Part& part, const VariableSet& unrolled, std::vector<Part>& found);

    Context& context_;
    Program& program_;
    std::size_t partCount_ = 0;
};

} // namespace tlastep::eval
