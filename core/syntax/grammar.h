// The grammar of TLA+ as a recursive descent, one method a construct. Only core/syntax includes this; parser.h is the
// way in. A method throws a Failure at the first error, and the loop over units catches it and moves on. The methods
// are spread over grammar_units.cpp, grammar_expressions.cpp, grammar_brackets.cpp and grammar_proofs.cpp.
#pragma once

#include "core/syntax/token_stream.h"
#include "core/syntax/tree.h"

#include <optional>

namespace tlastep::syntax {

inline bool isPlainName(const Syntax& node) {
    return node.kind == SyntaxKind::Name && node.children.empty();
}

class Grammar {
public:
    explicit Grammar(TokenStream& tokens) : in_(tokens) {}

    /// These two report their errors to the stream, and throw only when a limit is reached.
    Syntax module();
    Syntax scratch();

    Syntax expression() { return operation(nullptr); }

private:
    /// Counts one level of recursion against limits::nesting.
    class Nesting {
    public:
        explicit Nesting(Grammar& grammar);
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        ~Nesting() { --grammar_.depth_; }

    private:
        Grammar& grammar_;
    };

    // Building nodes
    Syntax leaf(SyntaxKind kind, const Token& token) const;
    /// Gives the node its span, from `first` to the last token taken, and checks its height.
    Syntax finish(Syntax&& node, const Token& first) const;
    const Token& identifier(std::string_view what = "a name");
    void commaSeparated(Syntax& parent, Syntax (Grammar::*item)());

    // Units
    void units(Syntax& parent);
    void unit(Syntax& parent);
    void skipToNextUnit(const PlacedToken& failed);
    Syntax listUnit(SyntaxKind kind, Syntax (Grammar::*item)());
    Syntax moduleName();
    Syntax plainDeclaration();
    Syntax declaration();
    Syntax definition();
    Syntax definitionHead();
    [[noreturn]] void failAtDefinition(std::string_view expected);
    Syntax instance();
    Syntax substitution();
    Syntax assertion(SyntaxKind kind);

    // Expressions
    Syntax operation(const OperatorInfo* left);
    bool takesOperand(const OperatorInfo* left, const Token& right) const;
    bool startsNextScratchUnit() const;
    Syntax operand(const OperatorInfo* left);
    Syntax primary();
    Syntax number();
    Syntax name();
    Syntax reference(bool isFairnessSubscript = false);
    Syntax referencePart(bool isFairnessSubscript);
    Syntax selector(bool isFairnessSubscript);
    void arguments(Syntax& node);
    Syntax argument();
    Syntax label(Syntax&& head, const Token& first, const OperatorInfo* left);
    Syntax bulletedList();
    Syntax keywordExpression();
    Syntax conditional();
    Syntax cases();
    Syntax let();
    Syntax quantifier(SyntaxKind kind);

    // Brackets and bounds
    Syntax bracketed();
    Syntax braces();
    Syntax squareBrackets();
    Syntax angleBrackets();
    Syntax record(SyntaxKind kind, std::string_view separator);
    Syntax fieldName();
    Syntax update();
    Syntax subscript(bool ofFairness);
    Syntax fairness();
    bool boundStartsAt(std::size_t distance) const;
    Syntax pattern();
    Syntax bound();
    Syntax boundOrUnbounded();

    // Proofs
    Syntax statement();
    void hypothesis();
    bool atProof(std::optional<long> level) const;
    void proof(std::optional<long> outerLevel);
    bool stepTakesProof();
    void facts();

    TokenStream& in_;
    std::size_t depth_ = 0;
    bool inProof_ = false;
    bool inScratch_ = false;
    /// The first token of the unit that is being read.
    const PlacedToken* unitStart_ = nullptr;
};

} // namespace tlastep::syntax
