#include "core/ide/sorts.h"

#include "core/platform/deep_thread.h"
#include "core/semantics/resolution.h"

#include "core/semantics/walk.h"
#include <algorithm>
#include <span>

namespace tlastep::ide {
namespace {

/// The result and then the arguments of a standard operator. `n` is a number, `b` a Boolean and `x` anything; `e` and
/// `k` are each one sort throughout; `S` and `Q` are a set and a sequence of `e`, `F` a function from `k` to `e`, `K` a
/// set of `k`, `N` a set of numbers, `A` a set of `Q`, and `P` a set of functions.
constexpr std::pair<std::string_view, std::string_view> signatures[] = {{"+", "nnn"},
                                                                        {"-", "nnn"},
                                                                        {"*", "nnn"},
                                                                        {"^", "nnn"},
                                                                        {"%", "nnn"},
                                                                        {"\\div", "nnn"},
                                                                        {"-.", "nn"},
                                                                        {"<", "bnn"},
                                                                        {">", "bnn"},
                                                                        {"<=", "bnn"},
                                                                        {">=", "bnn"},
                                                                        {"\\leq", "bnn"},
                                                                        {"\\geq", "bnn"},
                                                                        {"=<", "bnn"},
                                                                        {"..", "Nnn"},
                                                                        {"Nat", "N"},
                                                                        {"Int", "N"},
                                                                        {"Len", "nQ"},
                                                                        {"Append", "QQe"},
                                                                        {"Head", "eQ"},
                                                                        {"Tail", "QQ"},
                                                                        {"\\o", "QQQ"},
                                                                        {"SubSeq", "QQnn"},
                                                                        {"SelectSeq", "QQx"},
                                                                        {"Seq", "AS"},
                                                                        {"Cardinality", "nS"},
                                                                        {"IsFiniteSet", "bS"},
                                                                        {":>", "Fke"},
                                                                        {"@@", "FFF"},
                                                                        {"Range", "SF"},
                                                                        {"Max", "nN"},
                                                                        {"Min", "nN"},
                                                                        {"Last", "eQ"},
                                                                        {"Front", "QQ"},
                                                                        {"ToSet", "SQ"},
                                                                        {"SetToSeq", "QS"},
                                                                        {"RandomElement", "eS"},
                                                                        {"Assert", "bbx"},
                                                                        {"PrintT", "bx"},
                                                                        {"Quantify", "nSx"},
                                                                        {"SetToBag", "FK"},
                                                                        {"BagToSet", "KF"},
                                                                        {"BagIn", "bkF"},
                                                                        {"(+)", "FFF"},
                                                                        {"(-)", "FFF"},
                                                                        {"Permutations", "PS"}};

} // namespace

class Sorts::Inference {
public:
    explicit Inference(Sorts& found) : found_(found) {}

    void inferAll(const semantics::ResolvedSpec& spec) {
        for (const semantics::Assumption& assumption : spec.root.assumptions)
            noteExamined(*assumption.formula, true);
        for (const Symbol& symbol : spec.resolution.symbols)
            if (symbol.body && !symbol.builtIn && !symbol.original)
                noteExamined(*symbol.body, false);
        for (const semantics::Assumption& assumption : spec.root.assumptions)
            infer(*assumption.formula);
        // The later definitions call the earlier ones, and so tell of their parameters.
        for (auto symbol = spec.resolution.symbols.rbegin(); symbol != spec.resolution.symbols.rend(); ++symbol)
            if (symbol->body && !symbol->local && !symbol->builtIn && !symbol->original &&
                !found_.ofSymbol_.contains(&*symbol))
                call(*symbol, {});
    }

private:
    void noteExamined(const Expr& expr, bool isAssumed) {
        const bool isStandard = expr.op == Op::Reference && expr.symbol->builtIn && expr.symbol->name != ":>" &&
                                expr.symbol->name != "Append";
        const bool onlyHolds = (expr.op == Op::Reference && !isStandard) || expr.op == Op::Equal ||
                               expr.op == Op::NotEqual || expr.op == Op::Set || expr.op == Op::Tuple ||
                               expr.op == Op::Record || expr.op == Op::Let;
        const bool holdsLast =
            expr.op == Op::Function || expr.op == Op::Map || expr.op == Op::Update || expr.op == Op::Apply;
        for (const Expr* part : semantics::partsOf(expr)) {
            const bool isFirst = part == expr.operands.front();
            const bool isHeld = onlyHolds || (holdsLast && part == expr.operands.back()) ||
                                ((expr.op == Op::If || expr.op == Op::Case) && !isFirst) ||
                                (isFirst && (expr.op == Op::NotIn || (expr.op == Op::In && !isAssumed)));
            if (part->op == Op::Reference && !isHeld)
                found_.examined_.insert(part->symbol);
            noteExamined(*part, isAssumed);
        }
    }

    Sort& at(Id id) { return found_.sorts_[found_.root(id)]; }

    Id fresh(unsigned traits = 0) {
        found_.sorts_.push_back({traits});
        return found_.parents_.emplace_back(found_.parents_.size());
    }

    Id marked(Id id, unsigned traits) {
        at(id).traits |= traits;
        return id;
    }

    Id part(std::optional<Id>& slot) { return slot ? *slot : *(slot = fresh()); }
    Id elementOf(Id set) { return part(at(marked(set, Set)).element); }
    Id keyOf(Id function) { return part(at(marked(function, Function)).element); }
    Id rangeOf(Id function) { return part(at(marked(function, Function)).range); }

    Id fieldOf(Id record, const std::string& name) {
        const auto known = at(record).fields.find(name);
        return known != at(record).fields.end() ? known->second : at(record).fields[name] = fresh();
    }

    Id setOf(Id element) {
        const Id set = fresh(Set);
        at(set).element = element;
        return set;
    }

    Id functionOf(Id key, Id range, unsigned traits = Function) {
        const Id function = fresh(traits);
        at(function).element = key;
        at(function).range = range;
        return function;
    }

    Id unify(Id one, Id other) {
        for (std::vector<std::pair<Id, Id>> due{{one, other}}; !due.empty();) {
            const Id kept = found_.root(due.back().first);
            const Id gone = found_.root(due.back().second);
            due.pop_back();
            if (kept == gone)
                continue;
            Sort& into = found_.sorts_[kept];
            const Sort from = std::move(found_.sorts_[gone]);
            found_.parents_[gone] = kept;
            into.traits |= from.traits;
            into.example = into.example.empty() ? from.example : into.example;
            for (const auto slot : {&Sort::element, &Sort::range})
                if (into.*slot && from.*slot)
                    due.emplace_back(*(into.*slot), *(from.*slot));
                else if (from.*slot)
                    into.*slot = from.*slot;
            for (const auto& [name, field] : from.fields)
                due.emplace_back(into.fields.try_emplace(name, field).first->second, field);
        }
        return one;
    }

    Id bind(const Symbol& name, Id sort) {
        constexpr std::size_t mostKept = 8;
        if (std::vector<Id>& all = found_.ofSymbol_[&name]; all.size() < mostKept)
            all.push_back(sort);
        return current_[&name] = sort;
    }

    /// Returns the sort of what the last binder ranges over, or of the tuple of several.
    Id bindAll(const Expr& expr) {
        std::vector<Id> elements;
        for (const semantics::Binder& binder : expr.binders) {
            const Id element = elements.emplace_back(binder.domain ? elementOf(infer(*binder.domain)) : fresh());
            for (std::size_t index = 0; index < binder.names.size(); ++index)
                bind(*binder.names[index],
                     binder.isTuple ? fieldOf(marked(element, Tuple), std::to_string(index + 1)) : element);
        }
        return elements.size() == 1 ? elements.front() : tupleOf(elements);
    }

    Id tupleOf(const std::vector<Id>& parts) {
        const Id tuple = fresh(Tuple);
        for (std::size_t index = 0; index < parts.size(); ++index)
            at(tuple).fields[std::to_string(index + 1)] = parts[index];
        if (parts.size() == 1)
            at(tuple).range = parts.front();
        return tuple;
    }

    Id applied(Id function, const Expr& key) {
        if (key.op == Op::String)
            return fieldOf(function, key.text);
        if (key.op == Op::Number && (at(function).traits & Function) == 0)
            return fieldOf(function, std::to_string(key.number));
        unify(keyOf(function), infer(key));
        return rangeOf(function);
    }

    Id standard(std::string_view signature, const std::vector<Id>& arguments) {
        const Id element = fresh();
        const Id key = fresh();
        const auto sortOf = [&](char letter) {
            const auto sequence = [&] { return functionOf(fresh(Number), element, Function | Sequence); };
            return letter == 'n'   ? fresh(Number)
                   : letter == 'b' ? fresh(Boolean)
                   : letter == 'e' ? element
                   : letter == 'k' ? key
                   : letter == 'S' ? setOf(element)
                   : letter == 'K' ? setOf(key)
                   : letter == 'N' ? setOf(fresh(Number))
                   : letter == 'Q' ? sequence()
                   : letter == 'A' ? setOf(sequence())
                   : letter == 'P' ? setOf(functionOf(fresh(), fresh()))
                   : letter == 'F' ? functionOf(key, element)
                                   : fresh();
        };
        for (std::size_t index = 0; index < arguments.size() && index + 1 < signature.size(); ++index)
            unify(arguments[index], sortOf(signature[index + 1]));
        return sortOf(signature.front());
    }

    /// A helper such as Range is used for many sorts, so its body is read anew for each call, while there is time.
    Id call(const Symbol& named, const std::vector<Id>& arguments) {
        constexpr std::size_t mostSorts = 400'000;
        const Symbol& symbol = named.original ? *named.original : named;
        if (symbol.builtIn) {
            const auto* known = std::ranges::find(signatures, symbol.name, [](const auto& each) { return each.first; });
            return known == std::end(signatures) ? fresh() : standard(known->second, arguments);
        }
        const bool isUnbounded = symbol.body && symbol.body->op == Op::Choose && !symbol.body->binders.front().domain;
        if (isUnbounded ||
            (symbol.kind == semantics::NameKind::Constant && symbol.arity == 0 && found_.isMarker(symbol)))
            return bind(symbol, fresh());
        const bool isOpen = std::ranges::count(open_, &symbol) > 0;
        const bool isShared =
            !symbol.body || isOpen || (symbol.arity == 0 && !symbol.local) || found_.sorts_.size() > mostSorts;
        if (const auto known = current_.find(&symbol); known != current_.end() && isShared)
            return known->second;
        const Id result = bind(symbol, fresh());
        for (std::size_t index = 0; index < symbol.parameters.size(); ++index)
            bind(*symbol.parameters[index], index < arguments.size() ? arguments[index] : fresh());
        if (!symbol.body)
            return result;
        open_.push_back(&symbol);
        unify(result, infer(*symbol.body));
        open_.pop_back();
        return result;
    }

    std::vector<Id> inferOperands(const Expr& expr) {
        std::vector<Id> sorts;
        for (const Expr* operand : expr.operands)
            sorts.push_back(infer(*operand));
        return sorts;
    }

    Id unifyAll(Id sort, const std::vector<Id>& others) {
        for (const Id other : others)
            unify(sort, other);
        return sort;
    }

    Id inferBinding(const Expr& expr) {
        const Id bound = bindAll(expr);
        const Id body = infer(expr[0]);
        if (expr.op == Op::Map || expr.op == Op::Function)
            return expr.op == Op::Map ? setOf(body) : functionOf(bound, body);
        marked(body, Boolean);
        return expr.op == Op::Choose ? bound : expr.op == Op::Filter ? setOf(bound) : body;
    }

    Id inferExcept(const Expr& expr) {
        const Id function = infer(expr[0]);
        for (const Expr* update : std::span(expr.operands).subspan(1)) {
            Id changed = function;
            for (std::size_t index = 0; index + 1 < update->operands.size(); ++index)
                changed = applied(changed, (*update)[index]);
            const Id old = bind(*update->symbol, changed);
            unify(old, infer(*update->operands.back()));
        }
        return function;
    }

    Id infer(const Expr& expr) {
        if (platform::stackIsLow())
            return fresh();
        if (!expr.binders.empty())
            return inferBinding(expr);
        if (expr.op == Op::Except)
            return inferExcept(expr);
        if (expr.op == Op::Apply)
            return applied(infer(expr[0]), expr[1]);
        return combined(expr, inferOperands(expr));
    }

    Id recordOf(const Expr& expr, const std::vector<Id>& parts) {
        const Id record = fresh();
        for (std::size_t index = 0; index < parts.size(); ++index) {
            const Id field = expr.op == Op::Record ? parts[index] : elementOf(parts[index]);
            at(record).fields[expr.fields[index]] = field;
        }
        return expr.op == Op::Record ? record : setOf(record);
    }

    Id combined(const Expr& expr, std::vector<Id> parts) {
        switch (expr.op) {
        case Op::Number:
            return fresh(Number);
        case Op::String:
            parts = {fresh(Text)};
            at(parts[0]).example = expr.text;
            return parts[0];
        case Op::Booleans:
        case Op::Strings:
            return setOf(fresh(expr.op == Op::Booleans ? Boolean : Text));
        case Op::Reference:
            return call(*expr.symbol, parts);
        case Op::Operator:
            call(*expr.symbol, {});
            return fresh();
        case Op::Let:
        case Op::Prime:
            return parts[0];
        case Op::And:
        case Op::Or:
        case Op::Not:
        case Op::Implies:
        case Op::Equivalent:
            for (const Id operand : parts)
                marked(operand, Boolean);
            return fresh(Boolean);
        case Op::Equal:
        case Op::NotEqual:
        case Op::Subset:
            marked(unify(parts[0], parts[1]), expr.op == Op::Subset ? Set : 0U);
            return fresh(Boolean);
        case Op::In:
        case Op::NotIn:
            unify(parts[0], elementOf(parts[1]));
            return fresh(Boolean);
        case Op::Union:
        case Op::Intersection:
        case Op::Difference:
            return unifyAll(setOf(fresh()), parts);
        case Op::PowerSet:
            return setOf(unifyAll(setOf(fresh()), parts));
        case Op::UnionOfSets:
            return unify(setOf(fresh()), elementOf(parts[0]));
        case Op::Domain:
            return setOf(keyOf(parts[0]));
        case Op::Product:
            std::ranges::transform(parts, parts.begin(), [this](Id set) { return elementOf(set); });
            return setOf(tupleOf(parts));
        case Op::If:
            marked(parts[0], Boolean);
            return unify(parts[1], parts[2]);
        case Op::Case:
            for (std::size_t index = 1; index < parts.size(); index += 2)
                unify(parts.back(), parts[index]);
            return parts.back();
        case Op::Set:
            return setOf(unifyAll(fresh(), parts));
        case Op::Tuple:
            return tupleOf(parts);
        case Op::Record:
        case Op::RecordSet:
            return recordOf(expr, parts);
        case Op::FunctionSet:
            parts = {elementOf(parts[0]), elementOf(parts[1])};
            return setOf(functionOf(parts[0], parts[1]));
        default:
            return fresh(expr.op == Op::Boolean || expr.op >= Op::Unchanged ? Boolean : 0U);
        }
    }

    Sorts& found_;
    std::unordered_map<const Symbol*, Id> current_;
    std::vector<const Symbol*> open_;
};

Sorts::Sorts(const Spec& spec) {
    Inference(*this).inferAll(spec.resolved());
    // From here on, finding a root writes nothing, so threads may share this.
    for (Id id = 0; id < parents_.size(); ++id)
        parents_[id] = root(id);
}

Sorts::Id Sorts::root(Id id) const {
    while (parents_[id] != parents_[parents_[id]])
        id = parents_[id] = parents_[parents_[id]];
    return parents_[id];
}

std::vector<Sorts::Id> Sorts::of(const Symbol& symbol) const {
    const auto found = ofSymbol_.find(symbol.original ? symbol.original : &symbol);
    return found == ofSymbol_.end() ? std::vector<Id>() : found->second;
}

bool Sorts::excludes(const Symbol& symbol, unsigned traits) const {
    const std::vector<Id> all = of(symbol);
    return !all.empty() && ((*this)[all[0]].traits != 0 || !(*this)[all[0]].fields.empty()) &&
           ((*this)[all[0]].traits & traits) == 0;
}

} // namespace tlastep::ide
