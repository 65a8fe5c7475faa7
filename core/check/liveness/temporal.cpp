#include "core/check/liveness/temporal.h"

#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"

#include <algorithm>
#include <optional>

namespace tlastep::check {

using Kind = TemporalFormulas::Kind;

FormulaId TemporalFormulas::add(Entry entry) {
    const auto [known, added] = ids_.try_emplace(entry, static_cast<FormulaId>(entries_.size()));
    if (added)
        entries_.push_back(std::move(entry));
    return known->second;
}

FormulaId TemporalFormulas::junction(Kind kind, std::vector<FormulaId> operands) {
    Entry joined{kind};
    for (const FormulaId operand : operands) {
        const Entry& part = entries_[operand];
        if (part.kind == kind)
            joined.operands.insert(joined.operands.end(), part.operands.begin(), part.operands.end());
        else
            joined.operands.push_back(operand);
        joined.immediate = joined.immediate && part.immediate;
    }
    return joined.operands.size() == 1 ? joined.operands.front() : add(std::move(joined));
}

FormulaId TemporalFormulas::modal(Kind kind, FormulaId operand) {
    const Entry inner = entries_[operand];
    // [][]F is []F, and []<>[]F is <>[]F; likewise the other way round.
    const bool isModal = inner.kind == Kind::Always || inner.kind == Kind::Eventually;
    if (isModal && (inner.kind == kind || entries_[inner.operands.front()].kind == kind))
        return operand;
    return add({kind, 0, {operand}, false});
}

FormulaId TemporalFormulas::distributed(FormulaId id) {
    Entry entry = entries_[id];
    if (entry.immediate)
        return id;
    for (FormulaId& operand : entry.operands)
        operand = distributed(operand);
    if (entry.kind == Kind::And || entry.kind == Kind::Or)
        return junction(entry.kind, std::move(entry.operands));
    Entry inner = entries_[entry.operands.front()];
    if (inner.immediate || inner.kind != (entry.kind == Kind::Always ? Kind::And : Kind::Or))
        return modal(entry.kind, entry.operands.front());
    for (FormulaId& part : inner.operands)
        part = modal(entry.kind, part);
    return junction(inner.kind, std::move(inner.operands));
}

FormulaId TemporalFormulas::after(FormulaId id, const AtomValues& atoms, std::optional<std::size_t>& failing) {
    const Entry entry = entries_[id];
    if (entry.immediate) {
        failing = failing ? failing : failingAtom(id, atoms);
        return holds(id, atoms) ? all({}) : any({});
    }
    const bool isModal = entry.kind == Kind::Always || entry.kind == Kind::Eventually;
    // No beginning decides []<>F or <>[]F.
    if (const Kind inner = entries_[entry.operands.front()].kind;
        isModal && (inner == Kind::Always || inner == Kind::Eventually))
        return id;
    const Kind kind = entry.kind == Kind::And || entry.kind == Kind::Always ? Kind::And : Kind::Or;
    std::vector<FormulaId> rest;
    for (const FormulaId operand : entry.operands) {
        rest.push_back(after(operand, atoms, failing));
        if (isConstant(rest.back(), kind == Kind::Or))
            return rest.back();
    }
    if (isModal)
        rest.push_back(id);
    const FormulaId joined = junction(kind, std::move(rest));
    if (entries_[joined].kind != kind)
        return joined;
    std::vector<FormulaId> distinct;
    for (const FormulaId part : entries_[joined].operands) {
        if (std::ranges::count(distinct, part) == 0)
            distinct.push_back(part);
    }
    return junction(kind, std::move(distinct));
}

FormulaId TemporalFormulas::negation(FormulaId id) {
    Entry entry = entries_[id];
    for (FormulaId& operand : entry.operands)
        operand = negation(operand);
    switch (entry.kind) {
    case Kind::And:
        return any(std::move(entry.operands));
    case Kind::Or:
        return all(std::move(entry.operands));
    case Kind::Always:
        return eventually(entry.operands.front());
    case Kind::Eventually:
        return always(entry.operands.front());
    default:
        return add({entry.kind == Kind::Atom ? Kind::NotAtom : Kind::Atom, entry.atom});
    }
}

bool TemporalFormulas::holds(FormulaId id, const AtomValues& atoms) const {
    const Entry& entry = entries_[id];
    const auto partHolds = [&](FormulaId part) { return holds(part, atoms); };
    if (entry.kind == Kind::And)
        return std::ranges::all_of(entry.operands, partHolds);
    if (entry.kind == Kind::Or)
        return std::ranges::any_of(entry.operands, partHolds);
    return atomHolds(atoms, entry.atom) == (entry.kind == Kind::Atom);
}

std::optional<std::size_t> TemporalFormulas::failingAtom(FormulaId id, const AtomValues& atoms) const {
    const Entry& entry = entries_[id];
    if (entry.kind == Kind::Atom || entry.kind == Kind::NotAtom)
        return atomFails(atoms, entry.atom) ? std::optional<std::size_t>(entry.atom) : std::nullopt;
    for (const FormulaId part : entry.operands) {
        if (const std::optional<std::size_t> atom = failingAtom(part, atoms))
            return atom;
        if (holds(part, atoms) == (entry.kind == Kind::Or))
            break;
    }
    return {};
}

namespace {

/// The immediate P of `outer inner P`.
std::optional<FormulaId> under(const TemporalFormulas& formulas, FormulaId id, Kind outer, Kind inner) {
    for (const Kind kind : {outer, inner}) {
        if (formulas[id].kind != kind)
            return {};
        id = formulas[id].operands.front();
    }
    return formulas[id].immediate ? std::optional(id) : std::nullopt;
}

/// `<>[]P \/ []<>Q \/ []<>R`, with at most one of the first kind.
std::optional<Recurrence> asRecurrence(TemporalFormulas& formulas, FormulaId id) {
    std::optional<FormulaId> settled;
    std::vector<FormulaId> responses;
    for (const FormulaId part : formulas[id].kind == Kind::Or ? formulas[id].operands : std::vector{id}) {
        if (const std::optional<FormulaId> response = under(formulas, part, Kind::Always, Kind::Eventually))
            responses.push_back(*response);
        else if (settled || !(settled = under(formulas, part, Kind::Eventually, Kind::Always)))
            return {};
    }
    return Recurrence{settled ? formulas.negation(*settled) : formulas.all({}), formulas.any(std::move(responses))};
}

} // namespace

std::vector<TemporalCase> splitIntoCases(TemporalFormulas& formulas, FormulaId id) {
    constexpr std::size_t mostCases = 20'000;
    const TemporalFormulas::Entry entry = formulas[id];
    if (const std::optional<Recurrence> recurrence = asRecurrence(formulas, id))
        return {{.recurrences = {*recurrence}}};
    if (entry.immediate || (entry.kind != Kind::And && entry.kind != Kind::Or))
        return {{.others = {id}}};
    std::vector<TemporalCase> cases(entry.kind == Kind::And ? 1 : 0);
    for (const FormulaId operand : entry.operands) {
        const std::vector<TemporalCase> parts = splitIntoCases(formulas, operand);
        if ((entry.kind == Kind::And ? cases.size() * parts.size() : cases.size() + parts.size()) > mostCases)
            throw Failure(Fault::Limit, phrase("a temporal formula has more than the limit of {} cases", mostCases));
        if (entry.kind == Kind::Or) {
            cases.insert(cases.end(), parts.begin(), parts.end());
            continue;
        }
        for (const TemporalCase& sofar : std::exchange(cases, {})) {
            for (const TemporalCase& part : parts) {
                TemporalCase& both = cases.emplace_back(sofar);
                both.recurrences.insert(both.recurrences.end(), part.recurrences.begin(), part.recurrences.end());
                both.others.insert(both.others.end(), part.others.begin(), part.others.end());
            }
        }
    }
    return cases;
}

} // namespace tlastep::check
