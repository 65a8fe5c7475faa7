#include "core/pluscal/fairness.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

using Routines = std::vector<const Routine*>;

void addCallees(const Routine& caller, const Algorithm& algorithm, Routines& found) {
    forEachStatement(caller.body, [&](const Statement& statement) {
        const Routine* callee = algorithm.procedure(statement.callee.text);
        if (callee && std::ranges::find(found, callee) == found.end())
            found.push_back(callee);
    });
}

/// The process, the procedures that it calls, and then those that each of them leads to, as they are declared.
Routines routinesRunBy(const Routine& process, const Algorithm& algorithm) {
    Routines all{&process};
    addCallees(process, algorithm, all);
    const std::size_t called = all.size();
    for (std::size_t index = 1; index < called; ++index) {
        Routines reached{all[index]};
        for (std::size_t next = 0; next < reached.size(); ++next)
            addCallees(*reached[next], algorithm, reached);
        std::ranges::sort(reached);
        for (const Routine* each : reached)
            if (std::ranges::find(all, each) == all.end())
                all.push_back(each);
    }
    return all;
}

Block fairnessOf(const Routine& process, Fairness fairness, const Plan& plan) {
    std::vector<Block> conjuncts;
    for (const Routine* routine : routinesRunBy(process, plan.algorithm)) {
        const Block argument = plan.takesSelf(*routine) ? "(" + plan.self(process) + ")" : Block();
        std::vector<Block> unfair;
        std::vector<Block> strong;
        forEachStatement(routine->body, [&](const Statement& statement) {
            const std::string label = plan.names.label(*routine, statement.label.text);
            if (statement.mark == LabelMark::Unfair)
                unfair.push_back(quoted(label));
            else if (statement.mark == LabelMark::Strong && fairness == Fairness::Weak)
                strong.push_back("SF_vars(" + label + argument + ")");
        });
        Block action = plan.names.routine(*routine) + argument;
        if (!unfair.empty())
            action = "(" + plan.counter(process) +
                     (unfair.size() == 1 ? " # " + unfair[0] : " \\notin {" + listed(unfair, ", ") + "}") + ") /\\ " +
                     action;
        conjuncts.push_back((fairness == Fairness::Weak ? "WF_vars(" : "SF_vars(") + action + ")");
        conjuncts.insert(conjuncts.end(), strong.begin(), strong.end());
    }
    const Block all = conjuncts.size() == 1 ? conjuncts[0] : bulleted("/\\", conjuncts);
    return process.isSet ? "\\A self \\in " + write(process.identity, asWritten) + " : " + all : all;
}

} // namespace

std::vector<Block> fairnessConjuncts(const Plan& plan) {
    const Algorithm& algorithm = plan.algorithm;
    const Options& options = algorithm.options;
    std::vector<Block> conjuncts;
    if (options.nothingIsFair)
        return conjuncts;
    if (algorithm.isFair || options.nextIsFair || (!algorithm.hasProcesses() && options.fairness != Fairness::None))
        conjuncts.emplace_back("WF_vars(Next)");
    for (const Routine& process : algorithm.processes) {
        const Fairness fairness = process.fairness == Fairness::None ? options.fairness : process.fairness;
        if (algorithm.hasProcesses() && fairness != Fairness::None)
            conjuncts.push_back(fairnessOf(process, fairness, plan));
    }
    return conjuncts;
}

} // namespace tlastep::pluscal
