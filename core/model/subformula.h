// A part of a temporal formula, reached through definitions, LETs and quantifiers, with the scopes that it stands in.
// Closing it wraps those scopes around it again, which gives an expression that can be compiled on its own.
#pragma once

#include "core/eval/program.h"
#include "core/semantics/spec_extension.h"

namespace tlastep::model {

class Subformula {
public:
    Subformula(const Expr& expr, eval::Program& program, semantics::SpecExtension& extension)
        : expr_(&expr), program_(&program), extension_(&extension) {}

    const Expr& expr() const { return *expr_; }
    /// The innermost definition that was entered, if any.
    const Symbol* definition() const { return definition_; }
    Subformula operand(std::size_t index) const { return sibling((*expr_)[index]); }
    /// Another expression in the same scopes.
    Subformula sibling(const Expr& expr) const;

    /// Through every reference and LET that leads to a temporal formula, short of a recursive definition: whether to
    /// go into that depends on the values of the guards around it.
    Subformula unfolded() const;
    /// Through one reference or LET, if this is one.
    std::optional<Subformula> unfoldedOnce() const;
    /// The body of a `\A`, still under it.
    Subformula underQuantifier() const;
    /// An operand, as something that must hold only where the operand `guard` has the value `holds`.
    Subformula underGuard(std::size_t guard, bool holds, std::size_t operand) const;
    /// The body of a quantifier, with these values for its names.
    Subformula withValues(std::span<const Value> values) const;

    const Expr& closed() const;
    semantics::Level level() const;
    eval::Uses uses() const;
    /// As written, with the values or arguments that its names stand for: `WF_vars(Enter(c1))`.
    std::string text() const;

private:
    struct Layer;

    /// The argument that a parameter stands for, which is null if no layer from `from` outwards binds it.
    static std::pair<const Expr*, const Layer*> argumentFor(const Symbol& parameter, const Layer* from);
    Subformula inside(Layer layer, const Expr& body) const;

    const Expr* expr_;
    eval::Program* program_;
    semantics::SpecExtension* extension_;
    const Symbol* definition_ = nullptr;
    std::shared_ptr<const Layer> layer_;
};

} // namespace tlastep::model
