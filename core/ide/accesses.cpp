#include "core/ide/accesses.h"

#include "core/semantics/resolution.h"
#include "core/semantics/walk.h"

#include <algorithm>
#include <unordered_map>

namespace tlastep::ide {
namespace {

constexpr unsigned plain = 1;
constexpr unsigned primed = 2;

/// For the variable, which is null here, and for each parameter: the ways in which it is used.
using Usage = std::map<const Symbol*, unsigned>;

bool isSameName(const Expr& one, const Expr& other) {
    return one.op == Op::Reference && other.op == Op::Reference && one.symbol == other.symbol && one.operands.empty();
}

class UsageFinder {
public:
    explicit UsageFinder(Span variable) : variable_(variable) {}

    /// A recursive call adds nothing to what is known so far.
    const Usage& of(const Symbol& definition) {
        const auto [known, isNew] = definitions_.try_emplace(&definition);
        Usage& usage = known->second;
        if (isNew && definition.body) {
            Usage found;
            add(*definition.body, plain, found);
            usage = std::move(found);
        }
        return usage;
    }

private:
    void add(const Expr& expr, unsigned ways, Usage& usage) {
        if (ways == 0 || expr.op == Op::Unchanged ||
            (expr.op == Op::Equal && expr[0].op == Op::Prime && isSameName(expr[0][0], expr[1])))
            return;
        if (expr.op == Op::Square || expr.op == Op::Angle)
            return add(expr[0], ways, usage);
        if (expr.op == Op::Enabled) {
            Usage inner;
            add(expr[0], plain, inner);
            for (const auto& [name, how] : inner)
                usage[name] |= (how & plain) != 0 ? ways : 0;
            return;
        }
        if (semantics::namesSymbol(expr))
            return addCall(expr, ways, usage);
        for (const Expr* part : semantics::partsOf(expr))
            add(*part, expr.op == Op::Prime ? primed : ways, usage);
    }

    void addCall(const Expr& call, unsigned ways, Usage& usage) {
        const Symbol& symbol = *call.symbol;
        const auto within = [ways](unsigned inner) { return ((inner & plain) != 0 ? ways : 0) | (inner & primed); };
        if (symbol.span.source == variable_.source && symbol.span.begin == variable_.begin)
            usage[nullptr] |= ways;
        else if (symbol.kind == semantics::NameKind::Parameter)
            usage[&symbol] |= ways;
        const Usage inner = of(symbol);
        for (const auto& [name, how] : inner)
            if (std::ranges::count(symbol.parameters, name) == 0)
                usage[name] |= within(how);
        for (std::size_t index = 0; index < call.operands.size(); ++index) {
            const auto used = symbol.body ? inner.find(symbol.parameters[index]) : inner.end();
            add(call[index],
                !symbol.body || symbol.builtIn ? ways
                : used == inner.end()          ? 0
                                               : within(used->second),
                usage);
        }
    }

    Span variable_;
    std::unordered_map<const Symbol*, Usage> definitions_;
};

bool isChoice(const Expr& expr) {
    if (expr.op == Op::Or || expr.op == Op::Exists || (expr.op == Op::And && expr.operands.size() == 1))
        return std::ranges::all_of(expr.operands, [](const Expr* operand) { return isChoice(*operand); });
    return expr.op == Op::Unchanged || (expr.op == Op::Reference && expr.symbol->level == semantics::Level::Action);
}

} // namespace

bool isVariable(const semantics::Reference& name) {
    const bool isReplaced =
        name.target.source != name.declaration.source || name.target.begin != name.declaration.begin;
    return name.kind == semantics::NameKind::Variable || (isReplaced && name.level == semantics::Level::State);
}

std::vector<Access> accessesOf(const Spec& spec, const semantics::Reference& variable) {
    UsageFinder finder(variable.target);
    std::vector<Access> accesses;
    for (const Symbol& symbol : spec.resolved().resolution.symbols) {
        if (symbol.level != semantics::Level::Action || !symbol.body || symbol.hidden || symbol.original ||
            (symbol.local && symbol.instancePath.empty()) ||
            (symbol.body->op != Op::Reference && isChoice(*symbol.body)))
            continue;
        const Usage& usage = finder.of(symbol);
        if (const auto ways = usage.find(nullptr); ways != usage.end() && ways->second != 0)
            accesses.push_back({semantics::qualifiedName(symbol), symbol.span.place(), (ways->second & plain) != 0,
                                (ways->second & primed) != 0});
    }
    return accesses;
}

} // namespace tlastep::ide
