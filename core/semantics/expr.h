// The resolved spec: expressions whose names point at Symbols. There are no modules or substitutions left in it. An
// INSTANCE is resolved afresh from the module's syntax with its parameters replaced, so each instance has definitions
// of its own. A reference through an instance with parameters, or to a subexpression, becomes a call of a nameless
// local definition whose body is a LET; the evaluator therefore needs to know only calls and LET.
#pragma once

#include "core/semantics/spec.h"
#include "core/syntax/tree.h"

namespace tlastep::semantics {

struct Expr;

enum class Op : std::uint8_t {
    Invalid,     ///< stands for an expression with an error, which has been reported
    Boolean,     ///< `number`
    Number,      ///< `number`
    String,      ///< `text`
    ModelValue,  ///< `text`
    Unsupported, ///< fails with the message `text`, if it is evaluated
    Literal,     ///< a stable Value that is known already, as the word in `number`
    Booleans,
    Strings,
    Reference, ///< `symbol`, with the operands as arguments
    Operator,  ///< `symbol` as an argument; for a LAMBDA, `definitions` holds it too
    Let,       ///< `definitions`, and the body
    And,
    Or,
    Not,
    Implies,
    Equivalent,
    Equal,
    NotEqual,
    In,
    NotIn,
    Subset,
    Union,
    Intersection,
    Difference,
    PowerSet,
    UnionOfSets,
    Domain,
    Product,
    If,
    Case, ///< condition, value, condition, value..., and one more for OTHER
    Set,
    Tuple,
    Record,    ///< `fields`, and their values
    RecordSet, ///< `fields`, and their sets
    FunctionSet,
    Apply,  ///< function, argument
    Except, ///< function, Update...
    Update, ///< keys..., the new value; `symbol` is `@`
    // These have `binders` and one operand.
    Forall,
    Exists,
    Choose,
    Filter,
    Map,
    Function,
    // Actions
    Prime,
    Unchanged,
    Enabled,
    Compose,
    Square, ///< action, subscript
    Angle,  ///< action, subscript
    // Temporal formulas
    Always,
    Eventually,
    LeadsTo,
    WhilePlus,
    WeakFairness,   ///< subscript, action
    StrongFairness, ///< subscript, action
    TemporalForall,
    TemporalExists,
};

struct Symbol;

/// One `I(a, b)!` of a definition's full name.
struct InstanceStep {
    std::string name;
    std::vector<const Symbol*> parameters;
};

/// An INSTANCE that brought a definition to the place where it is used.
struct Passage {
    const syntax::Syntax* instance = nullptr;
    /// It replaces constants or variables in the definition.
    bool substitutes = false;

    auto operator<=>(const Passage&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

using Symbols = std::vector<const Symbol*>;
using SymbolTable = std::map<std::string, const Symbol*, std::less<>>;

struct Symbol {
    NameKind kind = NameKind::Definition;
    std::string name;
    std::string module;
    Span span;
    /// The whole definition.
    Span extent;
    std::size_t arity = 0;
    /// Empty for a constant or a parameter, whatever its arity.
    Symbols parameters;
    /// Null for an operator that only native code defines.
    const Expr* body = nullptr;
    /// The same for one definition in all instances of its module.
    const syntax::Syntax* origin = nullptr;
    std::vector<InstanceStep> instancePath;
    /// To a config, the name that an INSTANCE gives a definition is not the name that it has in its own module, and
    /// either can be replaced alone. Such a name is a copy of `original`, and the outermost passage comes first.
    const Symbol* original = nullptr;
    std::vector<Passage> passages;

    /// A definition that lives in a LET, and so may use the names bound around it.
    bool local = false;
    /// Made by the resolver: a substitution, a LAMBDA or a selection. It never names an action.
    bool hidden = false;
    /// Written `f[x \in S] == ...`.
    bool isFunction = false;
    bool builtIn = false;
    /// The expression that an INSTANCE puts in place of a variable.
    bool replacesVariable = false;

    /// A variable's position in a State.
    std::size_t variableIndex = 0;

    /// An instance's definitions by name, and when it has parameters, all that its LET must hold.
    SymbolTable members;
    Symbols localDefinitions;

    Level level = Level::Constant;
    /// The highest level of argument that a parameter accepts. It falls as uses under a prime are met.
    mutable Level maxLevel = Level::Temporal;
};

/// `x \in S` or `<<x, y>> \in S`. The domain is null when there is none.
struct Binder {
    Symbols names;
    bool isTuple = false;
    const Expr* domain = nullptr;
};

struct Expr {
    Op op = Op::Invalid;
    Span span;
    std::vector<const Expr*> operands;
    const Symbol* symbol = nullptr;
    Symbols definitions;
    std::vector<Binder> binders;
    std::vector<std::string> fields;
    std::string text;
    std::int64_t number = 0;
    std::string label;
    Symbols labelParameters;

    /// For ENABLED and fairness in an instanced module: the expressions that replace its variables. ENABLED asks
    /// whether those variables have next values, and not whether the expressions could come to have them.
    Symbols ownVariables;

    /// As SANY has it: with parameters taken as constants, and `levelFrom` listing those that can raise it.
    Level level = Level::Constant;
    Symbols levelFrom;

    const Expr& operator[](std::size_t index) const { return *operands[index]; }
};

/// `A!B!Name`, without the arguments of the instances.
std::string qualifiedName(const Symbol& symbol);

} // namespace tlastep::semantics

namespace tlastep {
using semantics::Expr;
using semantics::Op;
using semantics::Symbol;
} // namespace tlastep
