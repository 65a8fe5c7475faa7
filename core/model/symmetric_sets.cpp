#include "core/model/symmetric_sets.h"

#include "core/value/sets.h"

#include <algorithm>

namespace tlastep::model {
namespace {

bool collectSets(const Expr& expr, eval::Program& program, std::vector<const Expr*>& sets, int depth = 0) {
    // A definition may be recursive.
    constexpr int deepest = 50;
    const auto collectAll = [&](const Expr& whole) {
        return std::ranges::all_of(whole.operands,
                                   [&](const Expr* part) { return collectSets(*part, program, sets, depth); });
    };
    if (expr.op == Op::Union || (expr.op == Op::UnionOfSets && expr[0].op == Op::Set))
        return collectAll(expr.op == Op::Union ? expr : expr[0]);
    if (expr.op != Op::Reference)
        return false;
    const Symbol& called = program.meaning(expr);
    if (eval::Analysis::nativeFor(called) && called.module == "TLC" && called.name == "Permutations") {
        sets.push_back(&expr[0]);
        return true;
    }
    return called.arity == 0 && called.body && !called.local && depth < deepest &&
           collectSets(*called.body, program, sets, depth + 1);
}

} // namespace

std::vector<std::vector<Value>> symmetricSetsOf(const CompiledModel& compiled, eval::Context& context) {
    std::vector<const Expr*> written;
    if (!collectSets(*compiled.symmetry.expr, *compiled.program, written))
        return {};
    std::vector<std::vector<Value>> sets;
    for (const Expr* expr : written) {
        const Value set = context.store.intern(context.evaluate(compiled.program->compile(*expr)));
        if (!set.is(Shape::Set) || !std::ranges::all_of(set.items(), &Value::isModelValue))
            return {};
        std::vector<Value> members(set.items().begin(), set.items().end());
        std::erase_if(sets, [&](const std::vector<Value>& other) {
            if (std::ranges::find_first_of(other, set.items()) == other.end())
                return false;
            std::ranges::copy_if(other, std::back_inserter(members),
                                 [&](Value value) { return std::ranges::count(set.items(), value) == 0; });
            return true;
        });
        sets.push_back(std::move(members));
    }
    return sets;
}

} // namespace tlastep::model
