#include "core/explore/conjunct_log.h"

#include "core/explore/statements.h"
#include "core/explore/summary.h"
#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"

namespace tlastep::explore {

namespace {

/// A long `\E` that is false says little by its text. This gives the conjunct that one of its values fails.
void collectFailingPart(const Recorded& guard, std::vector<std::pair<std::string, std::string>>& values) {
    constexpr std::size_t longestPlainGuard = 80;
    if (guard.expr->op != Op::Exists || guard.turns == 0 ||
        syntax::oneLine(guard.expr->span).size() <= longestPlainGuard)
        return;
    const Recorded& turn = guard.children.back();
    const Recorded* part = &turn;
    while (!part->children.empty() && (part == &turn || part->expr->op == Op::Let || part->expr->op == Op::And))
        part = &part->children.back();
    values.emplace_back(phrase("for {}, {}", turn.explain().text, syntax::asWritten(part->expr->span)), "FALSE");
}

std::vector<std::pair<const Symbol*, Value>> bindingsAt(const eval::Waypoint& waypoint, value::ValueStore& store) {
    std::vector<std::pair<const Symbol*, Value>> bindings;
    auto value = waypoint.values.begin();
    for (const semantics::Binder& binder : waypoint.expr->binders) {
        for (const Symbol* name : binder.names) {
            const Value bound = *value++;
            if (const Value kept = bound ? store.keep(bound) : bound)
                bindings.emplace_back(name, kept);
        }
    }
    return bindings;
}

} // namespace

Blocker blockerAt(Span span) {
    return {std::filesystem::path(span.source ? span.source->path() : "").stem().string(), span.place(),
            syntax::oneLine(span)};
}

std::string ConjunctLog::Entry::text(bool literal) const {
    const std::string plain = literal ? syntax::oneLine(expr->span) : syntax::asWritten(expr->span);
    return negated ? "~(" + plain + ")" : plain;
}

bool ConjunctLog::conjunct(const Expr& expr, bool negated, const eval::Waypoint* binding, eval::Continuation run) {
    Entry* const parent = current_;
    const auto known = std::ranges::find(parent->children, &expr, &Entry::expr);
    current_ = known != parent->children.end()
                   ? *known
                   : parent->children.emplace_back(&entries_.emplace_back(Entry{&expr, parent, negated}));
    if (current_->attempts == 0)
        *current_ = {.expr = &expr,
                     .parent = parent,
                     .negated = negated,
                     .bindings = binding ? bindingsAt(*binding, context_.store) : Bindings()};
    recorder_.recordInto(current_->values);
    context_.tracer = ++current_->attempts == 1 ? &recorder_ : nullptr;
    const bool more = run();
    context_.tracer = nullptr;
    current_ = parent;
    return more;
}

bool ConjunctLog::held(eval::Continuation rest) {
    Entry* const entry = current_;
    if (!std::exchange(entry->held, true) && entry->attempts > 1)
        entry->values = {};
    context_.tracer = nullptr;
    current_ = entry->parent;
    const bool more = rest();
    current_ = entry;
    return more;
}

void ConjunctLog::laterGuard(const Expr& expr, FunctionRef<bool()> test) {
    if (std::ranges::count(current_->children, &expr, &Entry::expr) > 0)
        return;
    Entry& entry = entries_.emplace_back(Entry{&expr, current_});
    const eval::RestorableContext before = context_;
    recorder_.recordInto(entry.values);
    context_.tracer = &recorder_;
    try {
        entry.held = test();
        current_->children.push_back(&entry);
    } catch (const Failure&) {
        // A guard often makes sense only after the one before it, as Head(q) does after q # <<>>.
        entries_.pop_back();
    }
    static_cast<eval::RestorableContext&>(context_) = before;
}

void ConjunctLog::addBlockers(const Entry& entry, std::vector<Blocker>& blockers) {
    const std::size_t before = blockers.size();
    for (const Entry* child : entry.children) {
        if (!child->held && child->attempts > 0)
            addBlockers(*child, blockers);
    }
    if (blockers.size() == before && entry.expr)
        blockers.push_back(blockerOf(entry));
}

Blocker ConjunctLog::blockerOf(const Entry& entry) {
    // A `\E` with nothing under it had no values, and its body is beside the point.
    const bool isEmptyChoice = entry.expr->op == Op::Exists && entry.expr->binders.back().domain &&
                               (entry.values.children.empty() || entry.values.children.front().expr != entry.expr);
    Span span = entry.expr->span;
    if (isEmptyChoice)
        span.end = entry.expr->binders.back().domain->span.end;
    Blocker blocker = blockerAt(span);
    const bool assigns = entry.expr->level == semantics::Level::Action;
    if (isEmptyChoice || (assigns && entry.expr->op == Op::In))
        blocker.kind = Blocker::Kind::Choice;
    else if (assigns && entry.expr->op == Op::Or)
        blocker.kind = Blocker::Kind::Fork;
    for (const auto& [name, value] : entry.bindings)
        blocker.example += (blocker.example.empty() ? "" : " ") + name->name + "=" + summaryOf(value);
    if (pluscal::partOf(span).nearest) {
        Blocker translated = blocker;
        translated.place.line = pluscal::storedLineOf(span);
        addReasons(entry, true, translated);
        blocker.translated = std::make_shared<const Blocker>(std::move(translated));
        rewordBlocker(blocker, *entry.expr, span);
    }
    addReasons(entry, false, blocker);
    return blocker;
}

void ConjunctLog::addReasons(const Entry& entry, bool literal, Blocker& blocker) {
    for (const Entry* outer = &entry; outer && outer->expr; outer = outer->parent) {
        const pluscal::Mark* statement = pluscal::partOf(outer->expr->span).statement;
        blocker.isAwait = blocker.isAwait || (statement && statement->is(pluscal::StatementKind::Await));
        if (outer == &entry || outer->expr->op != Op::Reference)
            continue;
        Place place = outer->expr->span.place();
        place.line = literal ? pluscal::storedLineOf(outer->expr->span) : place.line;
        blocker.calls.insert(blocker.calls.begin(), {outer->text(literal), std::move(place)});
    }
    if (entry.negated)
        blocker.text = entry.text(literal);
    for (const Recorded& part : entry.values.children) {
        if (!entry.negated)
            collectFailingPart(part, blocker.values);
        part.collectValues(blocker.values, literal);
    }
}

std::vector<Blocker> ConjunctLog::blockers() const {
    std::vector<Blocker> found;
    addBlockers(root_, found);
    return found;
}

Explanation ConjunctLog::explain(const Entry& entry) {
    Explanation shown{.place = entry.expr->span.place()};
    for (const Recorded& part : entry.values.children) {
        Explanation child = part.explain();
        child.decisive = entry.children.empty();
        if (part.expr == entry.expr && !entry.negated)
            shown = std::move(child);
        else
            part.addTo(shown.children, std::move(child));
    }
    std::ranges::move(explainChildren(entry), std::back_inserter(shown.children));
    shown.text = entry.text();
    shown.truth = entry.held;
    shown.isConjunct = true;
    shown.value = entry.held ? "TRUE" : "FALSE";
    shown.decisive = !entry.held && entry.attempts > 0;
    return shown;
}

std::vector<Explanation> ConjunctLog::explainChildren(const Entry& entry) {
    std::vector<const Entry*> children(entry.children.begin(), entry.children.end());
    std::ranges::sort(children, {}, [](const Entry* child) { return child->expr->span.begin; });
    std::vector<Explanation> all;
    all.reserve(children.size());
    for (const Entry* child : children)
        addConjunct(all, {*child->expr, child->attempts, explain(*child)});
    return all;
}

std::vector<Explanation> ConjunctLog::explain() const {
    return explainChildren(root_);
}

} // namespace tlastep::explore
