// A loop over messages mostly starts by testing a field, as in `\E m \in msgs : m.type = "ack" /\ ...`, or a count, as
// in `\E m \in DOMAIN bag : bag[m] > 0 /\ ...`. A sieve makes those tests in one tight pass, and hands the loop the
// rest.
//
// It drops an element only where the words alone show that a leading test is false and that those before it are true.
// The body would have done no more than that, and had no error. Any doubt keeps the element.
#include "core/eval/compile/compiler.h"
#include "core/eval/native.h"
#include "core/value/set_bits.h"

namespace tlastep::eval {

namespace {

constexpr std::size_t mostSieveTests = 4;

class Sieve final : public Node {
public:
    /// With no field, it is that the element's count is above `wanted`.
    struct Test {
        Value field;
        const Node* wanted;
    };

    /// `bag` is null unless the domain is its.
    Sieve(const Node* domain, const Node* bag, std::vector<Test> tests)
        : Node(domain->span()), domain_(domain), bag_(bag), tests_(std::move(tests)) {}

    Value compute(Context& context, Frame frame) const override {
        const Value set = domain_->get(context, frame);
        if (!set.is(Shape::Set) || set.size() == 0)
            return set;
        const Value bag = bag_ ? bag_->peek(context, frame) : Value();
        const Value* const counts = bag && bag.is(Shape::Function) ? bag.object().items() : nullptr;
        std::array<Look, mostSieveTests> looks;
        std::size_t count = 0;
        for (const Test& test : tests_)
            looks[count++] = {test.field, test.wanted->get(context, frame)};
        value::SetBits* const bits = bag_ ? nullptr : context.workspace.setBits();
        if (const value::SetBits::Mask mask = bits ? bits->maskOf(set) : 0) {
            const value::SetBits::Mask left = mask & ~failing(*bits, std::span(looks).first(count));
            return left == mask ? set : bits->setOf(left);
        }
        value::ValueList kept(set.size());
        for (std::size_t index = 0; index < set.size(); ++index) {
            if (mayPass(std::span(looks).first(count), set.items()[index], counts ? counts[index] : Value()))
                kept.add(set.items()[index]);
        }
        return kept.size() == set.size() ? set : kept.toSortedSet();
    }
    bool test(Context& context, Frame frame) const override { return truthOf(compute(context, frame)); }

private:
    /// A test, with where its field was in the last kind of record.
    struct Look {
        Value field;
        Value wanted;
        Value domain;
        std::size_t index = 0;
    };

    static value::SetBits::Mask failing(value::SetBits& bits, std::span<const Look> looks) {
        value::SetBits::Mask failed = 0;
        value::SetBits::Mask passed = ~failed;
        for (const Look& look : looks) {
            if (!look.wanted.isStable())
                break;
            const value::SetBits::Split& split = bits.splitBy(look.field, look.wanted);
            failed |= passed & split.other;
            passed &= split.same;
        }
        return failed;
    }

    [[gnu::always_inline]] static bool mayPass(std::span<Look> looks, Value element, Value count) {
        for (Look& look : looks) {
            if (!look.field) {
                if (!count.isSmallInteger() || !look.wanted.isSmallInteger())
                    return true;
                if (count.asSmall() <= look.wanted.asSmall())
                    return false;
                continue;
            }
            if (!element.is(Shape::Function))
                return true;
            const value::Object& record = element.object();
            if (record.domain() != look.domain) {
                look.domain = record.domain();
                const Value* const names = look.domain.object().items();
                for (look.index = 0; look.index < record.size && names[look.index] != look.field;)
                    ++look.index;
            }
            if (look.index == record.size)
                return true;
            if (record[look.index] != look.wanted)
                return !value::areLikeImmediates(record[look.index], look.wanted);
        }
        return true;
    }

    const Node* domain_;
    const Node* bag_;
    std::vector<Test> tests_;
};

/// Finds the leading tests of a loop's body, through LETs and the calls whose arguments are plain names or literals.
class LeadingTests {
public:
    struct Found {
        /// Null for a count.
        const std::string* field;
        const Expr* wanted;
    };

    LeadingTests(Analysis& analysis, const Expr& loop, const semantics::Binder& binder)
        : analysis_(analysis), loop_(loop), element_(binder.names.front()) {
        if (const Expr& domain = *binder.domain; domain.op == Op::Domain && domain[0].op == Op::Reference &&
                                                 domain[0].symbol->kind == semantics::NameKind::Variable)
            bag = &domain[0];
        const Expr& body = loop[0];
        if (loop.op != Op::Forall)
            collect(body);
        else if (body.op == Op::Implies)
            collect(body[0]);
    }

    const Expr* bag = nullptr;
    std::vector<Found> found;

private:
    const Expr& resolved(const Expr& expr) const {
        const auto argument = expr.op == Op::Reference ? arguments_.find(expr.symbol) : arguments_.end();
        return argument == arguments_.end() ? expr : *argument->second;
    }
    bool names(const Expr& expr, const Symbol* symbol) const {
        return resolved(expr).op == Op::Reference && resolved(expr).symbol == symbol;
    }
    /// A literal, or a name that needs no evaluating and has its value before the loop.
    bool isPlain(const Expr& written) const {
        const Expr& expr = resolved(written);
        if (expr.op != Op::Reference)
            return expr.op >= Op::Boolean && expr.op <= Op::ModelValue;
        const Symbol& symbol = analysis_.meaning(expr);
        if (symbol.body)
            return !symbol.local && symbol.arity == 0 && symbol.body->op >= Op::Boolean &&
                   symbol.body->op <= Op::ModelValue;
        return expr.operands.empty() && std::ranges::none_of(loop_.binders, [&](const semantics::Binder& binder) {
                   return std::ranges::count(binder.names, &symbol) > 0;
               });
    }

    /// Returns whether all of `expr` is such tests.
    bool collect(const Expr& expr) {
        if (found.size() == mostSieveTests)
            return false;
        if (expr.op == Op::And || expr.op == Op::Let)
            return std::ranges::all_of(expr.operands, [this](const Expr* part) { return collect(*part); });
        const bool comparesPart = expr.operands.size() == 2 && expr[0].op == Op::Apply && isPlain(expr[1]);
        if (expr.op == Op::Equal && comparesPart && names(expr[0][0], element_) && expr[0][1].op == Op::String) {
            found.push_back({&expr[0][1].text, &resolved(expr[1])});
            return true;
        }
        if (expr.op != Op::Reference)
            return false;
        const Symbol& called = analysis_.meaning(expr);
        if (const Native* native = Analysis::nativeFor(called)) {
            const bool counts = native->name == ">" && comparesPart && bag && names(expr[0][0], bag->symbol) &&
                                names(expr[0][1], element_);
            if (counts)
                found.push_back({nullptr, &resolved(expr[1])});
            return counts;
        }
        const auto isFit = [this](const Expr* operand) { return names(*operand, element_) || isPlain(*operand); };
        if (!called.body || called.local || analysis_.isRecursive(called) || !std::ranges::all_of(expr.operands, isFit))
            return false;
        for (std::size_t index = 0; index < expr.operands.size(); ++index)
            arguments_[called.parameters[index]] = &resolved(expr[index]);
        return collect(*called.body);
    }

    Analysis& analysis_;
    const Expr& loop_;
    const Symbol* element_;
    /// For the parameters of the calls that were entered, in the loop's own terms.
    std::map<const Symbol*, const Expr*> arguments_;
};

} // namespace

const Node* Compiler::sifted(const Node* domain, const Expr& expr, const semantics::Binder& binder,
                             const Scope& scope) {
    const bool skipsFalse = expr.op == Op::Exists || expr.op == Op::Forall || expr.op == Op::Filter;
    if (flavour_ != Flavour::Inlined || !takesShortcuts() || !skipsFalse || binder.isTuple)
        return domain;
    const LeadingTests leading(analysis_, expr, binder);
    std::vector<Sieve::Test> tests;
    for (const auto& [field, wanted] : leading.found) {
        // A name that waits for its first use may be costly, or fail.
        const Binding* local = wanted->op == Op::Reference ? scope.find(*wanted->symbol) : nullptr;
        if (local &&
            (local->kind == Binding::Kind::Argument ? local->slot != 0 : local->parameter.passing != Passing::Value))
            break;
        tests.push_back({field ? store_.string(*field) : Value(), value(*wanted, scope)});
    }
    return tests.empty() ? domain
                         : own<Sieve>(domain, leading.bag ? value(*leading.bag, scope) : nullptr, std::move(tests));
}

} // namespace tlastep::eval
