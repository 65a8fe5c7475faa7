// Text that is resolved on top of a loaded spec and leaves it unchanged: the console's inputs, watches, and the values
// in a config. What it returns is good for as long as the SpecExtension lives.
#pragma once

#include "core/semantics/resolver.h"

namespace tlastep::semantics {

/// The units of the scratch dialect, of which a later definition may replace an earlier one.
class UnitList {
public:
    UnitList(Resolution& resolution, SymbolTable base, OutsideNames outside);

    /// A unit with an error changes nothing.
    void add(const syntax::Syntax& unit);
    Resolver& resolver() { return *resolver_; }

private:
    /// Null when there are errors.
    std::unique_ptr<Resolver> resolveAll(const std::vector<const syntax::Syntax*>& units);
    bool tryReplacing(const syntax::Syntax& unit);

    Resolution& resolution_;
    SymbolTable base_;
    OutsideNames outside_;
    Instantiation instantiation_;
    std::vector<const syntax::Syntax*> units_;
    std::unique_ptr<Resolver> resolver_;
};

class SpecExtension {
public:
    SpecExtension(const ResolvedSpec& spec, std::set<std::string, std::less<>> modelValues);

    /// Keeps a source and its tree for as long as something may point at them.
    const syntax::Syntax& keep(std::shared_ptr<const Source> source, syntax::Syntax tree);
    /// Throws a Failure with the first error. `name` stands for the file in diagnostics.
    const syntax::Syntax& parse(const std::string& name, const std::string& text, std::vector<std::string>& words);

    /// Null when there are errors.
    const Expr* resolve(const syntax::Syntax& syntax, Diagnostics& diagnostics);
    /// Throws a Failure with the first error.
    const Expr& resolve(const syntax::Syntax& syntax);
    /// The same for text that writes down a value, where a name is a model value unless the spec defines it.
    const Expr& resolveValue(const syntax::Syntax& syntax);
    void add(const syntax::Syntax& unit, Diagnostics& diagnostics);

    /// A reference to `symbol` with these arguments, or any other expression that has no text of its own.
    Expr& newExpr(Op op, Span span, std::vector<const Expr*> operands = {});
    const Expr& reference(const Symbol& symbol, Span span);
    Symbol& newSymbol() { return resolution_.newSymbol(); }

    /// The spec's, then those declared here.
    const Symbols& variables() const { return resolution_.variables; }
    const SymbolTable& visible() { return units_.resolver().module().visible; }

private:
    Resolution resolution_;
    std::set<std::string, std::less<>> modelValues_;
    std::deque<std::pair<std::shared_ptr<const Source>, syntax::Syntax>> texts_;
    UnitList units_;
};

/// Throws the first error, if there is one.
void throwFirstError(const Diagnostics& diagnostics);

} // namespace tlastep::semantics
