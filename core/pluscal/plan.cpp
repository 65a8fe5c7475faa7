#include "core/pluscal/plan.h"

#include <algorithm>

namespace tlastep::pluscal {

Plan::Plan(const Algorithm& checked) : algorithm(checked), names(checked) {
    const auto loopsForEver = [](const Routine& process) {
        const Statement& first = process.body.front();
        // For this the official translator takes only a bare TRUE.
        return process.body.size() == 1 && isEndlessLoop(first) && first.operands[0].words.size() == 1;
    };
    const auto isOneStep = [&](const Routine& process) {
        return loopsForEver(process) && !mayEndStep(process.body[0]) && process.body[0].mark == LabelMark::None;
    };
    // The official translator overlooks a `goto Done` that is part of a `call`'s step.
    bool goesToDone = false;
    for (const Routine* routine : algorithm.routines())
        forEachStatement(routine->body, [&](const Statement& each) {
            goesToDone |= each.kind == StatementKind::Goto && each.target.text == "Done";
        });
    mayFinish = goesToDone || std::ranges::none_of(algorithm.processes, loopsForEver);
    hasCounter = !algorithm.procedures.empty() || !std::ranges::all_of(algorithm.processes, isOneStep);

    if (hasCounter)
        variables.emplace_back("pc");
    for (const Binding& global : algorithm.globals)
        variables.push_back(global.name.text);
    if (!algorithm.procedures.empty())
        variables.emplace_back("stack");
    globalCount = variables.size();
    for (const Routine* routine : algorithm.routines()) {
        for (const auto* list : {&routine->parameters, &routine->locals}) {
            for (const Binding& each : *list) {
                variables.push_back(names.variable(*routine, each.name.text));
                if (takesSelf(*routine))
                    perProcess.insert(variables.back());
            }
        }
    }
}

bool Plan::takesSelf(const Routine& routine) const {
    return algorithm.hasProcesses() && (routine.isSet || routine.isProcedure);
}

Block Plan::self(const Routine& routine) const {
    return takesSelf(routine) ? "self" : write(routine.identity, asWritten).unmarked();
}

Block Plan::counter(const Routine& routine) const {
    return algorithm.hasProcesses() ? "pc[" + self(routine) + "]" : "pc";
}

Block Plan::applied(const Block& name, const Routine& routine) const {
    return takesSelf(routine) ? name + "(self)" : name;
}

std::string Plan::firstLabel(const Routine& routine) const {
    return names.label(routine, routine.body.front().label.text);
}

Block quoted(const std::string& text) {
    return syntax::quoteString(text);
}

} // namespace tlastep::pluscal
