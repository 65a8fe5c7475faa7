// The syntax tree. One node type serves every construct, so that printing and walking need no case of their own; the
// comment on each kind gives its `text` and its children. Operator symbols are stored in one canonical spelling, the
// first that operators.h lists. Parentheses leave no node, but are part of the enclosing node's span.
#pragma once

#include "core/text/source.h"

#include <string>
#include <vector>

namespace tlastep::syntax {

enum class SyntaxKind {
    // Units
    Module,             ///< name; units. Proofs, USE and HIDE leave nothing.
    Extends,            ///< Name...
    Constants,          ///< Declaration...
    Variables,          ///< Declaration...
    Recursive,          ///< Declaration...
    Declaration,        ///< name or symbol; one Placeholder for each `_`
    Placeholder,        ///<
    OperatorDefinition, ///< name or symbol; Declaration... (the parameters), body
    FunctionDefinition, ///< name; Bound..., body
    ModuleDefinition,   ///< name; Declaration... (the parameters), Instance
    Instance,           ///< module name; Substitution...
    Substitution,       ///< name or symbol; expression, Lambda or bare operator
    Assumption,         ///< name or nothing; expression
    Theorem,            ///< name or nothing; expression or AssumeProve
    AssumeProve,        ///< no children: it is never evaluated

    // Expressions
    Number,         ///< the value in decimal digits, however large
    Decimal,        ///< as written
    String,         ///< the value, with escapes undone
    Name,           ///< identifier or symbol; arguments. Also TRUE, FALSE, BOOLEAN, STRING, `@` and a bare operator.
    Operator,       ///< symbol; one or two operands. Prefix (`-.` is minus), infix and postfix, `'` and UNCHANGED too.
    Selection,      ///< `A(1)!B!2`; a Name, then a Name or Selector for each `!`
    Selector,       ///< digits, `<<`, `>>`, `:`, `@`, or `(` with the arguments as children
    Label,          ///< name; Name... (the parameters), expression
    Lambda,         ///< Declaration..., body
    Conjunction,    ///< the items of a bulleted list
    Disjunction,    ///< the items of a bulleted list
    Product,        ///< the two or more factors of an unparenthesised `\X` chain
    If,             ///< condition, then, else
    Case,           ///< condition, value, condition, value..., and one more child for OTHER
    Let,            ///< definitions and Recursive..., body
    Bound,          ///< Name or TuplePattern..., then the set. `x, y \in S` is one Bound.
    Unbounded,      ///< Name or TuplePattern...; stands where a Bound would
    TuplePattern,   ///< Name...
    Forall,         ///< Bound..., body
    Exists,         ///< Bound..., body
    TemporalForall, ///< Unbounded, body
    TemporalExists, ///< Unbounded, body
    Choose,         ///< Bound, body
    Set,            ///< elements
    SetFilter,      ///< Bound, predicate
    SetMap,         ///< Bound..., element (last, though it is written first)
    Tuple,          ///< elements
    Function,       ///< Bound..., body
    FunctionSet,    ///< domain, range
    Application,    ///< function, arguments...
    Record,         ///< String, value, String, value... (a field name is a String)
    RecordSet,      ///< String, set, String, set...
    Field,          ///< record, String
    Except,         ///< function, Update...
    Update,         ///< keys..., new value. `.a` is a String, and `[i, j]` a Tuple.
    Square,         ///< `[A]_v`: action, subscript
    Angle,          ///< `<<A>>_v`: action, subscript
    WeakFairness,   ///< subscript, action
    StrongFairness, ///< subscript, action
};

struct Syntax {
    SyntaxKind kind = SyntaxKind::Module;
    Span span;
    std::string text;
    /// Where `text` is written.
    Span textSpan;
    std::vector<Syntax> children;
    /// A definition or instance that is marked LOCAL.
    bool local = false;
    /// The nodes on the longest way down from this one, which the parser keeps within limits::nesting.
    std::uint32_t height = 1;
};

/// One node a line, indented by depth.
std::string printTree(const Syntax& tree);

} // namespace tlastep::syntax
