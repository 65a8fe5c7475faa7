// From resolved expressions to nodes. Each file of this folder holds the nodes for one part of the language, next to
// the code that chooses among them; a fast path is a small node of its own. The Program's lock is held throughout.
#pragma once

#include "core/eval/compile/scope.h"
#include "core/eval/loops.h"

#include <deque>

namespace tlastep::eval {

class Compiler {
public:
    Compiler(Program& program, Flavour flavour);

    /// Its body is compiled when it is first entered.
    const Procedure& procedure(const Signature& signature);
    /// Takes the lock.
    void finish(const Procedure& procedure);

    template <class Compute>
    const Node* node(Span span, Compute compute) {
        return own<ComputedNode<Compute>>(span, std::move(compute));
    }
    template <class Run>
    const Move* move(Run run) {
        moves_.push_back(std::make_unique<ComputedMove<Run>>(std::move(run)));
        return moves_.back().get();
    }
    template <class Kind, class... Arguments>
    const Node* own(Arguments&&... arguments) {
        nodes_.push_back(std::make_unique<Kind>(std::forward<Arguments>(arguments)...));
        return nodes_.back().get();
    }

private:
    /// A definition, or an argument passed by name, as seen from the place where it is used.
    struct Callee {
        const Symbol* definition = nullptr;
        const Expr* body = nullptr;
        const Scope* scope = nullptr;
        FrameRoute outer;
    };
    using Nodes = std::vector<const Node*>;
    struct Inlining;

    // compiler.cpp
    Code compileBody(const Signature& signature);
    Scope& newScope(const Scope& outer);
    Needs needs(const Expr& expr, const Scope& scope);
    Needs needs(const Uses& uses, const Scope& scope);
    const Node* value(const Expr& expr, const Scope& scope);
    Nodes values(const std::vector<const Expr*>& exprs, const Scope& scope);
    const Node* plainValue(const Expr& expr, const Scope& scope);
    const Node* traced(const Expr& expr, const Node* inner);
    const Node* failing(Span span, std::string message);
    /// As value(), with this hint for a variable that is read before it has its value.
    const Node* mended(const Expr& expr, const Scope& scope, std::string hint);
    bool observed() const { return flavour_ == Flavour::Observed; }
    bool takesShortcuts() const { return !observed() && program_.takesShortcuts_; }
    std::atomic<bool>& warnedAt(Span span) { return program_.warned_[{span.source, span.begin, span.end}]; }

    // constants.cpp
    const Node* literal(Span span, Value value);
    const Node* once(const Node* inner, const Symbol* definition = nullptr);
    /// For a set that is going to be enumerated.
    const Node* listed(const Node* set, bool constant);

    // names.cpp
    const Node* reference(const Expr& expr, const Scope& scope);
    const Node* plainReference(const Expr& expr, const Symbol& symbol, const Scope& scope);
    const Node* slot(Span span, const Binding& binding, const Scope& scope);
    const Node* argument(Span span, const Binding& binding, const Scope& scope);
    const Node* letValue(Span span, const Binding& binding, const Scope& scope);
    /// The scope of a LET's body, and the slots to clear on entering it.
    std::pair<const Scope*, std::vector<std::uint32_t>> enterLet(const Expr& let, const Scope& scope);
    const Node* let(const Expr& expr, const Scope& scope, Mode mode);
    /// Through definitions and arguments that only rename it.
    std::pair<const Expr*, const Scope*> unalias(const Expr& expr, const Scope& scope,
                                                 bool throughReplacements = false);

    // calls.cpp
    Callee calleeOf(const Expr& reference, const Scope& scope);
    Callee localCallee(const Expr& body, const Scope& scope);
    Invocation invocation(const Expr& reference, const Scope& scope, Mode mode);
    std::pair<Parameter, Argument> passByName(const Expr& argument, const Scope& scope);
    bool mustPassByName(const Expr& reference, const Callee& callee, std::size_t index, const Scope& scope, Mode mode);
    const Node* call(Invocation invocation);
    const Move* call(Invocation invocation, const Move* then);

    // inlining.cpp: each of these is a plain call unless the flavour is Inlined
    const Node* callOrInline(const Expr& reference, const Scope& scope, Mode mode);
    const Move* callOrInline(const Expr& reference, const Scope& scope, Mode mode, const Move* then);
    /// Null if it cannot be inlined, or an argument that would be evaluated at once is not `acceptable`.
    const Move* inlinedMove(const Expr& reference, const Scope& scope, Mode mode,
                            FunctionRef<bool(const Expr&)> acceptable,
                            FunctionRef<const Move*(const Expr&, const Scope&)> compile);
    std::optional<Inlining> inlining(const Expr& reference, const Scope& scope, Mode mode,
                                     FunctionRef<bool(const Expr&)> acceptable);
    /// As value(), for an expression that is seldom needed.
    const Node* valueWhenNeeded(const Expr& expr, const Scope& scope);

    // demands.cpp
    const Move* demand(const Expr& expr, const Scope& scope, std::size_t variable);

    // natives.cpp
    const Node* nativeCall(const Native& native, const Expr& expr, const Scope& scope);
    const Node* nativeNode(const Native& native, Span span, Nodes arguments, std::vector<Invocation> operators);

    // logic.cpp
    const Node* logic(const Expr& expr, const Scope& scope);
    const Node* choice(const Expr& expr, const Scope& scope, Mode mode);
    const Node* armIndex(const Expr& expr, const Scope& scope);
    const Node* condition(const Expr& choice, std::size_t index, const Scope& scope);
    const Node* count(const Expr& expr, const Scope& scope);
    const Node* valueOrCount(const Expr& expr, const Scope& scope, Mode mode);

    // loops.cpp
    /// Binds the names in `inner`.
    Loop loop(const Expr& expr, const Scope& scope, Scope& inner);
    static Pattern bindNames(const semantics::Binder& binder, Scope& inner);
    const Node* turn(const Expr& expr, const Loop& loop, const Scope& inner);
    const Node* quantifier(const Expr& expr, const Scope& scope);
    const Node* comprehension(const Expr& expr, const Scope& scope, bool asList = false);
    const Node* filter(const Expr& expr, const Scope& scope, std::uint64_t eagerSize);

    // sieves.cpp
    /// The domain of a binder, perhaps without elements for which the body of `expr` has nothing to do.
    const Node* sifted(const Node* domain, const Expr& expr, const semantics::Binder& binder, const Scope& scope);

    // sets.cpp
    const Node* setOperation(const Expr& expr, const Scope& scope);
    const Node* membership(const Expr& expr, const Scope& scope);

    // functions.cpp
    const Node* tuple(Span span, Nodes items);
    const Node* record(const Expr& expr, const Scope& scope);
    const Node* application(const Expr& expr, const Scope& scope);
    /// `f[k]` where the body of `f` is an action or an initial predicate. Otherwise null.
    const Move* appliedAction(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Node* except(const Expr& expr, const Scope& scope);
    const Node* functionDomain(const Expr& expr, const Scope& scope, bool toList);
    const Node* function(const Expr& expr, const Scope& scope);
    const Node* point(const Signature& signature, const Scope& scope, std::uint32_t keySlot);

    // steps.cpp: primes where only a value is wanted
    const Node* stepValue(const Expr& expr, const Scope& scope);
    const Node* primed(Span span, const Node* inner);
    const Node* isUnchanged(const Expr& operand, const Scope& scope);

    // actions.cpp
    const Move* action(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Move* conjunct(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    /// As its conjuncts, of which there may be just one.
    const Move* wholeAction(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Move* conjuncts(std::span<const Expr* const> exprs, const Scope& scope, Mode mode, const Move* then);
    const Move* branching(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Move* guard(const Expr& expr, const Scope& scope, const Move* then);
    const Move* test(const Node* condition, const Move* then);
    const Move* alternatives(std::vector<const Move*> branches);
    const Move* eachBinding(Loop loop, Span span, const Move* body);
    const Move* everyBinding(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Move* chosenArm(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    const Move* compose(const Expr& expr, const Scope& scope, const Move* then);
    const Move* withinLet(const Expr& let, const Scope& scope, FunctionRef<const Move*(const Scope&)> compile);
    static bool mayAssign(const Uses& uses, Mode mode);

    // assignments.cpp
    /// Null when the left side is no variable to assign.
    const Move* assignment(const Expr& expr, const Scope& scope, Mode mode, const Move* then);
    /// The value that it assigns, or the set that it picks from.
    const Node* offeredBy(const Expr& assignment, const Scope& scope);
    const Move* unchanged(const Expr& operand, const Scope& scope, const Move* then);
    /// `compile` is given the Move that the conjunct at `span` goes on to.
    const Move* watched(Span span, const VariableSet& variables, const Move* then,
                        FunctionRef<const Move*(const Move*)> compile);
    std::optional<std::size_t> variableOf(const Expr& expr, const Scope& scope);
    bool listVariables(const Expr& expr, const Scope& scope, VariableSet& variables);

    // picks.cpp
    /// `plain` is the first of the conjuncts, and `then` the rest.
    const Move* prunedPick(std::span<const Expr* const> exprs, const Scope& scope, Mode mode, const Move* plain,
                           const Move* then);
    std::optional<std::size_t> assignedBy(const Expr& expr, const Scope& scope, Mode mode);
    bool looksAt(const Expr& expr, const Scope& scope, Mode mode, std::size_t variable);
    bool looksOnlyAtSize(const Expr& expr, const Scope& scope, Mode mode, std::size_t variable);

    // split.cpp
    const Move* split(const Expr& expr, const Scope& scope, const Move* then);
    const Move* splitConjunction(const Expr& expr, const Scope& scope, const Move* then);
    const Move* splitExists(const Expr& expr, const Scope& scope, const Move* then);
    const Move* splitArms(const Expr& expr, const Scope& scope, const Move* then);
    const Move* site(const Expr& formula, const Scope& scope, const Move* body);

    // waypoints.cpp: in the fast flavour, each of these adds nothing
    const Move* forked(Waypoint::Kind kind, const Expr& fork, std::size_t index, const Move* then);
    const Move* bound(const Expr& exists, const Loop& loop, const Move* then);
    const Move* assigned(Waypoint::Kind kind, const Expr& assignment, std::size_t variable, const Move* then);
    /// The body of the procedure being compiled. `compile` is given the Move that it is to end in.
    const Move* entered(const Scope& scope, FunctionRef<const Move*(const Move*)> compile);
    using Labelling = std::function<ActionLabel(Context&, Frame)>;
    Labelling labelling(const Symbol& definition, const Scope& scope);

    // caches.cpp
    bool mayRemember(const Needs& needed) const;
    const Node* remembered(const Node* inner, const Needs& needed, const Scope& scope);
    const Node* recalled(const Node* call, const Symbol& definition);
    /// `compile` is given the Move that the action is to end in.
    const Move* remembered(const Expr& expr, const Scope& scope, const Move* then,
                           FunctionRef<const Move*(const Move*)> compile);

    Program& program_;
    Analysis& analysis_;
    value::ValueStore& store_;
    Flavour flavour_;
    value::Workspace workspace_;
    std::map<Signature, std::unique_ptr<Procedure>> procedures_;
    std::deque<Scope> scopes_;
    std::deque<FrameLayout> layouts_;
    std::vector<std::unique_ptr<Node>> nodes_;
    std::vector<std::unique_ptr<Move>> moves_;
    /// The end of a procedure.
    const Move* end_;
    /// The procedure being compiled.
    const Signature* current_ = nullptr;
    std::size_t inlinedCalls_ = 0;
    bool prunesPicks_ = true;
};

} // namespace tlastep::eval
