// Procedures, and the dispatch on an expression's kind.
#include "core/eval/compile/compiler.h"

#include "core/eval/mends.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"

namespace tlastep::eval {

namespace {

bool isLiteral(const Expr& expr) {
    return expr.op >= Op::Boolean && expr.op <= Op::Strings && expr.op != Op::Unsupported;
}

/// Whether an expression does enough work of its own that looking its value up may be quicker.
bool isWorthRemembering(const Expr& expr, const Analysis& analysis) {
    if (expr.op == Op::Reference) {
        const Native* native = Analysis::nativeFor(analysis.meaning(expr));
        return native && native->purity == Purity::Costly;
    }
    if (expr.op == Op::Choose && expr[0].op == Op::Boolean)
        return false;
    return !expr.binders.empty() || expr.op == Op::Enabled || expr.op == Op::Subset || expr.op == Op::UnionOfSets ||
           (expr.op == Op::In && expr[0].op == Op::Reference && expr[0].operands.empty() &&
            expr[0].symbol->kind <= semantics::NameKind::Definition);
}

} // namespace

Compiler::Compiler(Program& program, Flavour flavour)
    : program_(program), analysis_(program.analysis_), store_(program.store()), flavour_(flavour) {
    end_ = move([](Context&, Frame, Continuation reached) { return reached(); });
}

const Procedure& Compiler::procedure(const Signature& signature) {
    const auto [entry, added] = procedures_.try_emplace(signature);
    if (added)
        entry->second = std::make_unique<Procedure>(*this, entry->first);
    return *entry->second;
}

void Compiler::finish(const Procedure& procedure) {
    const std::lock_guard lock(program_.compiling_);
    if (procedure.ready_.load())
        return;
    const value::Workspace::Use use(workspace_);
    current_ = &procedure.signature();
    procedure.code_ = compileBody(procedure.signature());
    procedure.ready_.store(true, std::memory_order_release);
}

Code Compiler::compileBody(const Signature& signature) {
    FrameLayout& layout = layouts_.emplace_back();
    layout.depth = signature.scope ? signature.scope->frame->depth + 1 : 0;
    layout.definition = signature.definition;
    Scope& scope = scopes_.emplace_back(Scope{signature.scope, &layout});
    for (const Parameter& parameter : signature.parameters) {
        if (parameter.passing == Passing::Known)
            scope.bindings.push_back(
                {Binding::Kind::Argument, parameter, 0, &scope, value(*parameter.argument, scope)});
        else
            scope.bindings.push_back({Binding::Kind::Slot, parameter, layout.size++, &scope});
    }
    const bool takesKey = signature.mode == Mode::Point || signature.mode == Mode::Rule;
    Code code{.parameterCount = (takesKey ? layout.size++ : layout.size - 1)};

    if (!signature.body) {
        Nodes arguments;
        for (const Binding& binding : scope.bindings)
            arguments.push_back(slot({}, binding, scope));
        code.value = nativeNode(*Analysis::nativeFor(*signature.definition), {}, std::move(arguments), {});
    } else if (const Expr& body = *signature.body; takesKey) {
        code.value = point(signature, scope, code.parameterCount);
    } else if (signature.mode <= Mode::Count) {
        code.value = valueOrCount(body, scope, signature.mode);
        const Needs needed = needs(body, scope);
        if (needed.uses.costly && body.op != Op::Reference && !isWorthRemembering(body, analysis_))
            code.value = remembered(code.value, needed, scope);
    } else if (signature.mode == Mode::Split) {
        code.step = entered(scope, [&](const Move* end) { return split(body, scope, end); });
    } else if (signature.mode == Mode::Unchanged) {
        code.step = unchanged(body, scope, end_);
    } else if (signature.mode == Mode::Demand) {
        code.step = demand(body, scope, signature.variable);
    } else {
        code.step = entered(scope, [&](const Move* end) { return wholeAction(body, scope, signature.mode, end); });
    }
    code.frameSize = layout.size;
    return code;
}

Scope& Compiler::newScope(const Scope& outer) {
    return scopes_.emplace_back(Scope{&outer, outer.frame});
}

Needs Compiler::needs(const Expr& expr, const Scope& scope) {
    return needs(analysis_.uses(expr), scope);
}

Needs Compiler::needs(const Uses& uses, const Scope& scope) {
    Needs needed{uses};
    bool primesAnything = false;
    for (const Symbol* name : uses.free) {
        const Binding* binding = scope.find(*name);
        if (binding && binding->kind == Binding::Kind::Argument && binding->slot != 0) {
            const Needs inner = needs(*binding->parameter.argument, *binding->parameter.scope);
            needed.uses.includeArgument(inner.uses, uses, name);
            needed.slots.insert(needed.slots.end(), inner.slots.begin(), inner.slots.end());
            needed.readsOtherFrames = needed.readsOtherFrames || inner.readsOtherFrames;
        }
        if (!binding || binding->kind != Binding::Kind::Slot)
            continue;
        const Parameter& parameter = binding->parameter;
        if (parameter.passing != Passing::Name) {
            needed.slots.push_back(binding);
            continue;
        }
        const Needs inner = needs(*parameter.argument, parameter.scope ? *parameter.scope : Scope{});
        needed.uses.includeArgument(inner.uses, uses, name);
        needed.uses.branches = needed.uses.branches || inner.uses.branches;

        needed.readsOtherFrames = needed.readsOtherFrames || inner.readsOtherFrames || !inner.slots.empty();
        primesAnything = primesAnything || analysis_.primesParameters(*parameter.argument, false);
    }
    if (primesAnything)
        needed.uses.includePrimed(Uses(needed.uses));
    return needed;
}

const Node* Compiler::value(const Expr& expr, const Scope& scope) {
    workspace_.checkStack();
    const Node* compiled = plainValue(expr, scope);
    if (isLiteral(expr))
        return compiled;
    const Needs needed = needs(expr, scope);
    if (needed.isConstant())
        compiled = once(compiled);
    else if (isWorthRemembering(expr, analysis_))
        compiled = remembered(compiled, needed, scope);
    return traced(expr, compiled);
}

Compiler::Nodes Compiler::values(const std::vector<const Expr*>& exprs, const Scope& scope) {
    Nodes nodes;
    nodes.reserve(exprs.size());
    for (const Expr* expr : exprs)
        nodes.push_back(value(*expr, scope));
    return nodes;
}

const Node* Compiler::plainValue(const Expr& expr, const Scope& scope) {
    switch (expr.op) {
    case Op::Boolean:
        return literal(expr.span, Value::boolean(expr.number != 0));
    case Op::Number:
        return literal(expr.span, value::makeInteger(expr.number));
    case Op::String:
        return literal(expr.span, store_.string(expr.text));
    case Op::ModelValue:
        return literal(expr.span, store_.modelValue(expr.text));
    case Op::Literal:
        return literal(expr.span, Value::fromWord(static_cast<std::uint64_t>(expr.number)));
    case Op::Booleans:
        return literal(expr.span, value::makeSet(std::array{Value::boolean(false), Value::boolean(true)}));
    case Op::Strings:
        return literal(expr.span, value::makeSymbolicSet(Shape::Strings));
    case Op::Unsupported:
        return failing(expr.span, expr.text);
    case Op::Reference:
        return reference(expr, scope);
    case Op::Let:
        return let(expr, scope, Mode::Value);
    case Op::And:
    case Op::Or:
    case Op::Not:
    case Op::Implies:
    case Op::Equivalent:
    case Op::Equal:
    case Op::NotEqual:
        return logic(expr, scope);
    case Op::If:
    case Op::Case:
        return choice(expr, scope, Mode::Value);
    case Op::In:
    case Op::NotIn:
        return membership(expr, scope);
    case Op::Tuple:
        return tuple(expr.span, values(expr.operands, scope));
    case Op::Record:
        return record(expr, scope);
    case Op::Apply:
        return application(expr, scope);
    case Op::Except:
        return except(expr, scope);
    case Op::Forall:
    case Op::Exists:
    case Op::Choose:
        return quantifier(expr, scope);
    case Op::Filter:
        return filter(expr, scope, 0);
    case Op::Map:
        return comprehension(expr, scope);
    case Op::Function:
        return function(expr, scope);
    case Op::Invalid:
        return failing(expr.span, phrase("this expression has an error, which was reported when the spec was read"));
    default:
        if (expr.op >= Op::Always)
            return failing(expr.span,
                           phrase("a temporal formula is about whole behaviours, and has no value in one state"));
        return expr.op >= Op::Prime ? stepValue(expr, scope) : setOperation(expr, scope);
    }
}

const Node* Compiler::traced(const Expr& expr, const Node* inner) {
    if (!observed())
        return inner;
    return node(expr.span, [&expr, inner](Context& context, Frame frame) {
        const auto evaluate = [&] { return inner->get(context, frame); };
        return context.tracer ? context.tracer->expression(expr, evaluate) : evaluate();
    });
}

const Node* Compiler::mended(const Expr& expr, const Scope& scope, std::string hint) {
    const Node* inner = value(expr, scope);
    if (hint.empty())
        return inner;
    return node(expr.span, [inner, hint = std::move(hint)](Context& context, Frame frame) {
        try {
            return inner->test(context, frame);
        } catch (EarlyRead& read) {
            if (!std::exchange(read.isExplained, true))
                read.diagnostic.hint = hint;
            throw;
        }
    });
}

const Node* Compiler::failing(Span span, std::string message) {
    return node(span, [message = std::move(message)](Context&, Frame) -> Value { fail(message); });
}

} // namespace tlastep::eval
