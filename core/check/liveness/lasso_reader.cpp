#include "core/check/liveness/lasso_reader.h"

namespace tlastep::check {

using Kind = TemporalFormulas::Kind;

LassoReader::LassoReader(const Behaviour& lasso, eval::Context& context, Translator& translator)
    : steps_(lasso.steps), loopTo_(lasso.loopTo.value_or(0)), context_(context), translator_(translator) {
    for (std::size_t position = 0; position < steps_.size(); ++position)
        labels_.push_back(translator.labelOf(steps_[position].state, steps_[after(position)].state, position + 1));
}

bool LassoReader::holds(FormulaId id, std::size_t position) {
    const TemporalFormulas::Entry& entry = translator_.formulas()[id];
    const auto partHolds = [&](FormulaId part) { return holds(part, position); };
    if (entry.kind == Kind::And)
        return std::ranges::all_of(entry.operands, partHolds);
    if (entry.kind == Kind::Or)
        return std::ranges::any_of(entry.operands, partHolds);
    if (entry.kind == Kind::Always || entry.kind == Kind::Eventually)
        return modalHolds(id, position);
    const AtomValues& atoms = translator_.atoms().labels()[labels_[position]];
    if (atomFails(atoms, entry.atom))
        throw Failure(translator_.atoms().errorOf(entry.atom, context_, steps_[position].state,
                                                  steps_[after(position)].state, position + 1));
    return translator_.formulas().holds(id, atoms);
}

// Every position on the way to the one that decides has the same answer.
bool LassoReader::modalHolds(FormulaId id, std::size_t from) {
    const bool decisive = translator_.formulas()[id].kind == Kind::Eventually;
    std::vector<std::optional<bool>>& known = known_[id];
    known.resize(steps_.size());
    std::vector<std::size_t> passed;
    std::optional<bool> answer;
    for (std::size_t position = from; !answer; position = after(position)) {
        passed.push_back(position);
        if (known[position])
            answer = known[position];
        else if (holds(translator_.formulas()[id].operands.front(), position) == decisive)
            answer = decisive;
        else if (passed.size() >= steps_.size() - std::min(from, loopTo_))
            answer = !decisive;
    }
    for (const std::size_t position : passed)
        known[position] = answer;
    return *answer;
}

} // namespace tlastep::check
