#include "core/check/liveness/tableau.h"

#include "core/base/assertion.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"

#include <algorithm>
#include <set>

namespace tlastep::check {

namespace {

using Kind = TemporalFormulas::Kind;
using FormulaSet = std::set<FormulaId>;

/// One way of meeting a node's demands on the next edge.
struct Choice {
    std::vector<FormulaId> open;
    FormulaSet met;
    FormulaSet guards;
    FormulaSet later;
    FormulaSet postponed;
};

class Builder {
public:
    Builder(const TemporalFormulas& formulas, Tableau& tableau) : formulas_(formulas), tableau_(tableau) {}

    void build(const FormulaSet& demands) {
        nodeFor(demands);
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            found_.clear();
            expand({{nodes_[node].begin(), nodes_[node].end()}});
            tableau_.transitions.emplace_back(found_.begin(), found_.end());
        }
        tableau_.eventualities.assign(eventualities_.begin(), eventualities_.end());
    }

private:
    std::uint32_t nodeFor(const FormulaSet& demands) {
        const auto [entry, added] = numbers_.try_emplace(demands, static_cast<std::uint32_t>(nodes_.size()));
        if (added)
            nodes_.push_back(demands);
        return entry->second;
    }

    void expandWith(Choice choice, FormulaId more) {
        choice.open.push_back(more);
        expand(std::move(choice));
    }

    void expand(Choice choice) {
        while (!choice.open.empty()) {
            const FormulaId id = choice.open.back();
            const TemporalFormulas::Entry& entry = formulas_[id];
            choice.open.pop_back();
            if (!choice.met.insert(id).second)
                continue;
            if (entry.immediate) {
                choice.guards.insert(id);
            } else if (entry.kind == Kind::Or) {
                for (const FormulaId operand : entry.operands)
                    expandWith(choice, operand);
                return;
            } else if (entry.kind == Kind::Eventually) {
                expandWith(choice, entry.operands.front());
                choice.later.insert(id);
                choice.postponed.insert(id);
                eventualities_.insert(id);
            } else {
                TLASTEP_ASSERT_ALWAYS(entry.kind == Kind::And || entry.kind == Kind::Always,
                                      "only immediate formulas are negated");
                choice.open.insert(choice.open.end(), entry.operands.begin(), entry.operands.end());
                if (entry.kind == Kind::Always)
                    choice.later.insert(id);
            }
        }
        constexpr std::size_t mostTransitions = 200'000;
        if (++transitionCount_ > mostTransitions)
            throw Failure(
                Fault::Limit,
                phrase("the tableau of a temporal formula has more than the limit of {} transitions", mostTransitions));
        found_.insert({{choice.guards.begin(), choice.guards.end()},
                       nodeFor(choice.later),
                       {choice.postponed.begin(), choice.postponed.end()}});
    }

    const TemporalFormulas& formulas_;
    Tableau& tableau_;
    std::vector<FormulaSet> nodes_;
    std::map<FormulaSet, std::uint32_t> numbers_;
    std::set<Tableau::Transition> found_;
    FormulaSet eventualities_;
    std::size_t transitionCount_ = 0;
};

} // namespace

Tableau::Tableau(const TemporalFormulas& formulas, const std::vector<FormulaId>& demands) {
    Builder(formulas, *this).build({demands.begin(), demands.end()});
}

} // namespace tlastep::check
