// Tuples, records and functions: building, applying and updating them.
#include "core/eval/compile/compiler.h"
#include "core/eval/deferred_rule.h"
#include "core/eval/native.h"
#include "core/platform/phrase.h"
#include "core/semantics/suggestions.h"

namespace tlastep::eval {

namespace {

/// Beyond this many keys, a function is lazy.
constexpr std::uint64_t largestTable = 1'000'000;

/// Where `key` is in a tuple, or in a short domain that holds its very word. Otherwise notFound, which decides nothing.
[[gnu::always_inline]] inline std::size_t findQuickly(Value function, Value key) {
    constexpr std::size_t shortDomain = 48;
    if (!function.isObject())
        return value::notFound;
    const value::Object& object = function.object();
    if (object.shape == Shape::Tuple) {
        const auto index = static_cast<std::size_t>(key.asSmall() - 1);
        return key.isSmallInteger() && index < object.size ? index : value::notFound;
    }
    if (object.shape != Shape::Function)
        return value::notFound;
    // Domains are mostly runs of integers, or of names that were written one after another.
    const value::Object& domain = object.domain().object();
    const std::size_t guess = key.isSmallInteger() ? static_cast<std::size_t>(key.asSmall() - domain[0].asSmall())
                                                   : key.rank() - domain[0].rank();
    if (guess < object.size && domain[guess] == key)
        return guess;
    for (std::size_t index = 0; key.isStable() && index < std::min<std::size_t>(object.size, shortDomain); ++index) {
        if (domain[index] == key)
            return index;
    }
    return value::notFound;
}

/// For a key that is a record, a tuple or a set. A loop asks for the same key or the next, and anything else mostly for
/// one that it has asked this domain for before.
Value applyToObject(Context& context, Value function, Value key) {
    const value::Object& domain = function.object().domain().object();
    std::uint8_t& hint =
        context.keyHints[(key.word() ^ function.object().domain().word()) * 0x9E3779B97F4A7C15U >> 54U];
    for (const std::size_t near : {std::size_t{hint}, context.lastKeyIndex, context.lastKeyIndex + 1}) {
        if (near < domain.size && domain[near] == key) {
            hint = static_cast<std::uint8_t>(near);
            return function.object()[context.lastKeyIndex = near];
        }
    }
    const std::size_t index = findQuickly(function, key);
    if (index == value::notFound)
        return value::applyFunction(function, key);
    context.lastKeyIndex = hint = static_cast<std::uint8_t>(index);
    return function.object()[index];
}

const Node* applyNode(Compiler& compiler, Span span, const Node* function, const Node* key) {
    return compiler.node(span, [function, key](Context& context, Frame frame) -> Value {
        const Value table = function->get(context, frame);
        const Value wanted = key->get(context, frame);
        if (wanted.tag() == Value::Tag::Interned && table.is(Shape::Function))
            return applyToObject(context, table, wanted);
        const std::size_t index = findQuickly(table, wanted);
        return index != value::notFound ? table.object()[index] : value::applyFunction(table, wanted);
    });
}

/// `r.field`, which remembers where the field was in the last few kinds of record that it has met.
class FieldNode final : public Node {
public:
    FieldNode(Span span, const Node* record, Value field) : Node(span), record_(record), field_(field) {}

    Value compute(Context& context, Frame frame) const override {
        const Value record = record_->get(context, frame);
        if (record.is(Shape::Function)) [[likely]] {
            const value::Object& fields = record.object();
            const std::size_t index = hintFor(fields).load(std::memory_order_relaxed);
            if (index < fields.size && fields.domain().object()[index] == field_) [[likely]]
                return fields[index];
        }
        return search(record);
    }
    bool test(Context& context, Frame frame) const override { return truthOf(compute(context, frame)); }

private:
    std::atomic<std::uint8_t>& hintFor(const value::Object& fields) const {
        return hints_[(fields.domain().word() >> 3U) % hints_.size()];
    }
    Value search(Value record) const {
        const std::size_t index = findQuickly(record, field_);
        if (index == value::notFound)
            return at(span(), [&] { return value::applyFunction(record, field_); });
        // A domain that is not interned has a new address each time, and would only keep the workers writing here.
        if (record.object().domain().isStable())
            hintFor(record.object()).store(static_cast<std::uint8_t>(index), std::memory_order_relaxed);
        return record.object()[index];
    }

    const Node* record_;
    Value field_;
    mutable std::array<std::atomic<std::uint8_t>, 128> hints_{};
};

struct Update {
    std::vector<const Node*> keys;
    std::uint32_t oldSlot = 0;
    const Node* replacement = nullptr;
    Span span;
    /// Null where a miss is not to be reported.
    std::atomic<bool>* hasMissed = nullptr;

    [[gnu::noinline]] void warnOfMiss(Value function, Value key, Context& context) const {
        if (!hasMissed || hasMissed->load(std::memory_order_relaxed))
            return;
        context.workspace.takeTurn();
        hasMissed->store(true, std::memory_order_relaxed);
        constexpr std::size_t keyLength = 100;
        const bool isField = function.isRecord() && key.isString();
        const std::string message = isField
                                        ? phrase("this EXCEPT changed nothing, because there is no field {} in {}",
                                                 key.text(), value::describe(function))
                                        : phrase("this EXCEPT changed nothing, because {} is not in the domain of {}",
                                                 value::toText(key, keyLength), value::describe(function));
        std::vector<std::string_view> fields;
        for (std::size_t index = 0; isField && index < function.size(); ++index)
            fields.push_back(function.keyAt(index).text());
        const std::string spelling = isField ? semantics::suggestSpelling(key.text(), fields) : "";
        context.program.warn(Diagnostic::at(span, Fault::Evaluation, message, Severity::Warning)
                                 .withHint(function.isSequence() && key == Value::small(0)
                                               ? phrase("Sequences start at 1: the first element is ![1].")
                                               : phrase("An EXCEPT never adds a key: to add one, write (k :> v) @@ f{}",
                                                        spelling.empty() ? "." : spelling)));
    }

    /// As in TLC, a key outside the domain changes nothing.
    Value applyTo(Value function, std::size_t depth, Context& context, Frame frame) const {
        const Value key = keys[depth]->get(context, frame);
        std::size_t index = findQuickly(function, key);
        if (index == value::notFound && function.is(Shape::Function))
            index = value::findKey(function.object(), key);
        const Value old = index != value::notFound ? function.object()[index] : value::tryApply(function, key);
        if (!old) [[unlikely]] {
            warnOfMiss(function, key, context);
            return function;
        }
        frame[oldSlot] = old;
        const Value updated =
            depth + 1 < keys.size() ? applyTo(old, depth + 1, context, frame) : replacement->get(context, frame);
        if (updated == old)
            return function;
        if (index == value::notFound)
            return value::withValueAt(function, key, updated);
        value::Object& copy = value::copyFunction(function.object());
        copy[index] = updated;
        return Value::temporary(&copy);
    }
};

/// The innermost definition whose body `scope` is in.
const Symbol* enclosingDefinition(const Scope& scope) {
    const Scope* around = &scope;
    while (around->outer && !around->frame->definition)
        around = around->outer;
    return around->frame->definition;
}

/// Unwinds to the outermost of the tables that a recursion is building inside one another.
struct TableNeedsItself {};

/// A function inside a recursive definition may be defined in terms of its own points, as in
/// `f[i \in I] == [j \in J |-> f[i][j - 1]]`, and then only a lazy one will do. Where it is not, a table saves
/// exponential work. So it is a table until building it has led to building too many more.
template <class Tabulate, class Lazily>
const Node* recursiveTableNode(Compiler& compiler, Span span, const Node* domain, Tabulate tabulate, Lazily lazily) {
    return compiler.node(span, [=, isLazy = std::make_shared<std::atomic<bool>>()](Context& context, Frame frame) {
        constexpr std::size_t mostOpenTables = 300;
        const Value keys = domain->get(context, frame);
        if (isLazy->load(std::memory_order_relaxed) || value::sizeBound(keys) > largestTable)
            return lazily(keys, context, frame);
        const RestorableContext before = context;
        try {
            if (++context.openTables > mostOpenTables)
                throw TableNeedsItself();
            const Value table = tabulate(keys, context, frame);
            --context.openTables;
            return table;
        } catch (const TableNeedsItself&) {
            isLazy->store(true, std::memory_order_relaxed);
            if (before.openTables > 0)
                throw;
        }
        static_cast<RestorableContext&>(context) = before;
        return lazily(keys, context, frame);
    });
}

void expectKey(Value keys, Value key) {
    if (!value::contains(keys, key))
        fail(phrase("{} is not in the function's domain, {}", value::describe(key), value::describe(keys)));
}

/// Binds the names of a function's binders from one key, which is a tuple if there are several.
void bindKey(const std::vector<Pattern>& patterns, Frame frame, Value key) {
    if (patterns.size() == 1)
        return patterns.front().bind(frame, key);
    const std::span<const Value> parts = value::sequenceOf(key);
    for (std::size_t index = 0; index < patterns.size(); ++index)
        patterns[index].bind(frame, parts[index]);
}

} // namespace

const Node* Compiler::tuple(Span span, Nodes items) {
    return node(span, [items = std::move(items)](Context& context, Frame frame) {
        value::Object& made = value::allocateObject(Shape::Tuple, items.size());
        for (std::size_t index = 0; index < items.size(); ++index)
            made[index] = items[index]->get(context, frame);
        return Value::temporary(&made);
    });
}

const Node* Compiler::record(const Expr& expr, const Scope& scope) {
    value::ValueList names(expr.fields.size());
    for (const std::string& field : expr.fields)
        names.add(store_.string(field));
    const Value domain = store_.keep(names.toSet());
    std::vector<std::pair<std::size_t, const Node*>> fields;
    for (std::size_t index = 0; index < expr.fields.size(); ++index)
        fields.emplace_back(value::findElement(domain.object(), store_.string(expr.fields[index])),
                            value(expr[index], scope));
    return node(expr.span, [domain, fields = std::move(fields)](Context& context, Frame frame) {
        value::Object& made = value::allocateObject(Shape::Function, fields.size(), 1);
        made[fields.size()] = domain;
        for (const auto& [position, field] : fields)
            made[position] = field->get(context, frame);
        return Value::temporary(&made);
    });
}

const Node* Compiler::application(const Expr& expr, const Scope& scope) {
    const Expr& head = expr[0];
    const Callee callee = head.op == Op::Reference ? calleeOf(head, scope) : Callee{};
    // Like TLC, evaluate a defined function only at the key that is asked for, unless its table can be kept.
    if (callee.definition && callee.body && callee.body->op == Op::Function) {
        const bool keepsTable =
            needs(head, scope).isConstant() ||
            (callee.definition->local && callee.definition->arity == 0 && !callee.definition->isFunction);
        if (analysis_.isRecursive(*callee.definition) || !keepsTable) {
            Invocation atKey = invocation(head, scope, Mode::Point);
            atKey.span = expr.span;
            atKey.arguments.push_back({Argument::Kind::Value, value(expr[1], scope)});
            return call(std::move(atKey));
        }
    }
    if (head.op == Op::Function) {
        const Callee literal = localCallee(head, scope);
        return call({.procedure = &procedure({&head, Mode::Point, nullptr, literal.scope}),
                     .outer = literal.outer,
                     .arguments = {{Argument::Kind::Value, value(expr[1], scope)}},
                     .span = expr.span});
    }
    const Node* table = value(head, scope);
    if (expr[1].op == Op::String)
        return own<FieldNode>(expr.span, table, store_.string(expr[1].text));
    return applyNode(*this, expr.span, table, value(expr[1], scope));
}

const Move* Compiler::appliedAction(const Expr& expr, const Scope& scope, Mode mode, const Move* then) {
    const Expr* function = &expr[0];
    if (function->op == Op::Reference && function->operands.empty()) {
        const Callee callee = calleeOf(*function, scope);
        function =
            callee.definition && callee.body && !analysis_.isRecursive(*callee.definition) ? callee.body : nullptr;
    }
    if (!function || function->op != Op::Function || !mayAssign(needs((*function)[0], scope).uses, mode))
        return nullptr;
    Scope& inner = newScope(scope);
    std::vector<Pattern> patterns;
    for (const semantics::Binder& binder : function->binders)
        patterns.push_back(bindNames(binder, inner));
    return move([span = expr.span, key = value(expr[1], scope), domain = functionDomain(*function, scope, false),
                 patterns = std::move(patterns), body = wholeAction((*function)[0], inner, mode, then)](
                    Context& context, Frame frame, Continuation reached) {
        at(span, [&] {
            const Value wanted = key->get(context, frame);
            expectKey(domain->get(context, frame), wanted);
            bindKey(patterns, frame, wanted);
        });
        return body->run(context, frame, reached);
    });
}

const Node* Compiler::except(const Expr& expr, const Scope& scope) {
    const Node* original = value(expr[0], scope);
    // The Stepper evaluates what a search never would, and a built-in module knows what it is doing.
    const bool warns = !observed() && expr.span.source && !expr.span.source->path().starts_with("<built-in>");
    std::vector<Update> updates;
    for (const Expr* update : std::span(expr.operands).subspan(1)) {
        Scope& inner = newScope(scope);
        const std::uint32_t oldSlot = bindNames({{update->symbol}}, inner).slot;
        Nodes keys = values({update->operands.begin(), update->operands.end() - 1}, scope);
        updates.push_back({std::move(keys), oldSlot, value(*update->operands.back(), inner), update->span,
                           warns ? &warnedAt(update->span) : nullptr});
    }
    return node(expr.span, [original, updates = std::move(updates)](Context& context, Frame frame) {
        Value function = original->get(context, frame);
        for (const Update& update : updates)
            function = update.applyTo(function, 0, context, frame);
        return function;
    });
}

const Node* Compiler::functionDomain(const Expr& expr, const Scope& scope, bool toList) {
    Nodes sets;
    bool constant = true;
    for (const semantics::Binder& binder : expr.binders) {
        sets.push_back(value(*binder.domain, scope));
        constant = constant && needs(*binder.domain, scope).isConstant();
    }
    if (sets.size() == 1)
        return listed(sets.front(), constant && toList);
    const Node* product = node(expr.span, [factors = tuple(expr.span, sets)](Context& context, Frame frame) {
        return value::makeSymbolicSet(Shape::Product, {factors->get(context, frame)});
    });
    return listed(constant ? once(product) : product, constant && toList);
}

const Node* Compiler::function(const Expr& expr, const Scope& scope) {
    const Node* domain = functionDomain(expr, scope, true);
    const Callee rule = localCallee(expr, scope);
    const auto lazily = [&lazy = procedure({&expr, Mode::Rule, nullptr, rule.scope}),
                         outer = rule.outer](Value keys, Context& context, Frame frame) {
        return DeferredRule::make(Shape::LazyFunction, keys, context, lazy, outer.follow(frame));
    };
    // A definition's function may be applied only where its body makes sense, and TLC would never try the other keys.
    const bool isDefinition = current_->body == &expr && current_->definition;
    if (isDefinition && current_->definition->isFunction && analysis_.isRecursive(*current_->definition))
        return node(expr.span, [domain, lazily](Context& context, Frame frame) {
            const Value keys = domain->get(context, frame);
            value::expectSet(keys);
            return lazily(keys, context, frame);
        });

    Scope& inner = newScope(scope);
    Loop each{.firstSlot = scope.frame->size};
    std::vector<Pattern> patterns;
    for (const semantics::Binder& binder : expr.binders)
        patterns.push_back(bindNames(binder, inner));
    each.slotCount = scope.frame->size - each.firstSlot;
    const auto tabulate = [patterns, body = turn(expr, each, inner)](Value set, Context& context, Frame frame) {
        const Value keys = value::explicitSet(set);
        value::Object& table = value::allocateFunction(keys);
        context.workspace.poll();
        for (std::size_t index = 0; index < table.size; ++index) {
            bindKey(patterns, frame, keys.items()[index]);
            table[index] = body->get(context, frame);
        }
        return Value::temporary(&table);
    };
    if (const Symbol* around = enclosingDefinition(scope);
        around && analysis_.isRecursive(*around) && analysis_.uses(expr[0]).costly)
        return recursiveTableNode(*this, expr.span, domain, tabulate, lazily);
    return node(expr.span, [domain, lazily, tabulate, isDefinition](Context& context, Frame frame) {
        constexpr std::uint64_t largestDefined = 4096;
        const Value keys = domain->get(context, frame);
        Value table;
        if (!keys.is(Shape::Set) && value::sizeBound(keys) > (isDefinition ? largestDefined : largestTable))
            return lazily(keys, context, frame);
        if (!isDefinition)
            return tabulate(keys, context, frame);
        return attempt(context, [&] { table = tabulate(keys, context, frame); }) ? lazily(keys, context, frame) : table;
    });
}

const Node* Compiler::point(const Signature& signature, const Scope& scope, std::uint32_t keySlot) {
    const Expr& expr = *signature.body;
    const Node* domain = signature.mode == Mode::Point ? functionDomain(expr, scope, false) : nullptr;
    Scope& inner = newScope(scope);
    std::vector<Pattern> patterns;
    for (const semantics::Binder& binder : expr.binders)
        patterns.push_back(bindNames(binder, inner));
    const Node* body = value(expr[0], inner);
    if (const Needs needed = needs(expr[0], inner); needed.uses.costly && expr[0].binders.empty())
        body = remembered(body, needed, inner);
    return node(expr.span, [domain, keySlot, patterns = std::move(patterns), body](Context& context, Frame frame) {
        const Value key = frame[keySlot];
        if (domain)
            expectKey(domain->get(context, frame), key);
        bindKey(patterns, frame, key);
        return body->get(context, frame);
    });
}

} // namespace tlastep::eval
