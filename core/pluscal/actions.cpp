#include "core/pluscal/actions.h"

#include <algorithm>
#include <fmt/format.h>
#include <span>

namespace tlastep::pluscal {
namespace {

using Statements = std::span<const Statement>;
using Changed = std::set<std::string>;

/// One way through a step, so far. A variable that it has changed is read with a prime.
struct Way {
    std::vector<Block> conjuncts;
    Changed changed;
};

struct Update {
    std::string variable;
    /// Empty for the whole variable.
    Block path;
    Block value;
    /// Where the algorithm names the variable, if it does.
    Span written;
};

std::string placeText(const Word& word) {
    return fmt::format("line {}, column {}", word.line, word.column + 1);
}

std::size_t unlabelledCount(Statements statements) {
    const auto labelled = std::ranges::find_if(statements, [](const Statement& each) { return !each.label.empty(); });
    return static_cast<std::size_t>(labelled - statements.begin());
}

Block conjunction(const Way& way) {
    return way.conjuncts.empty() ? "/\\ TRUE" : bulleted("/\\", way.conjuncts);
}

Span headOf(const Statement& statement) {
    switch (statement.kind) {
    case StatementKind::If:
    case StatementKind::While:
        return statement.operands[0].span();
    case StatementKind::With:
        return statement.bound.span();
    case StatementKind::Either:
        return statement.start.span;
    default:
        return statement.span;
    }
}

/// The conjuncts from `first` on are this statement's.
void markSince(std::size_t first, Way& way, const Statement& statement) {
    for (Block& conjunct : std::span(way.conjuncts).subspan(first))
        conjunct = std::move(conjunct).marked(
            {Mark::Role::Statement, headOf(statement), 0, statement.kind, statement.expandedAt});
}

Mark branchMark(Statements branch, const Statement& either) {
    const auto isCalledHere = [&](const Statement& each) { return each.expandedAt.begin != either.expandedAt.begin; };
    const Statement& first = branch.front();
    Span extent = isCalledHere(first) ? first.expandedAt : first.span;
    extent.end =
        std::max(extent.end, (isCalledHere(branch.back()) ? branch.back().expandedAt : branch.back().span).end);
    if (!first.label.empty() && first.label.span.text() == first.label.text)
        return {Mark::Role::Branch, first.label.span, 0, StatementKind::Goto, {}, extent};
    if (isCalledHere(first))
        return {Mark::Role::Branch, first.macroCall.span, 0, StatementKind::MacroCall, {}, extent};
    return {Mark::Role::Branch, headOf(first), 0, first.kind, first.expandedAt, extent};
}

class ActionWriter {
public:
    ActionWriter(const Routine& routine, const Plan& plan, std::size_t firstIndex)
        : routine_(routine), plan_(plan), firstIndex_(firstIndex) {}

    std::vector<LabelAction> run() {
        collect(routine_.body, routine_.isProcedure ? "Error" : "Done");
        return std::move(actions_);
    }

private:
    std::string labelOf(const Name& label) const { return plan_.names.label(routine_, label.text); }

    /// Where control goes after the first of these. Only a statement that must have a label is asked about.
    std::string labelAfter(Statements statements, const std::string& next) const {
        return statements.size() > 1 ? labelOf(statements[1].label) : next;
    }

    /// `next` is the label that follows the statements. The order is the official translator's: the branches of an `if`
    /// or a `while` give their own labels before those that lie deeper in the statements that they begin with.
    void collect(Statements statements, const std::string& next) {
        for (; !statements.empty(); statements = statements.subspan(1)) {
            const Statement& statement = statements.front();
            if (!statement.label.empty())
                addAction(statements, next);
            const std::string after =
                statement.kind == StatementKind::While ? labelOf(statement.label) : labelAfter(statements, next);
            const auto later = [&](Statements branch) {
                return statement.kind == StatementKind::Either ? 0 : unlabelledCount(branch);
            };
            for (const Statements branch : statement.branches)
                collect(branch.subspan(later(branch)), after);
            for (const Statements branch : statement.branches) {
                const std::size_t count = later(branch);
                collect(branch.first(count), count < branch.size() ? labelOf(branch[count].label) : after);
            }
            // What follows such a loop in its own step is never reached.
            if (isEndlessLoop(statement))
                statements = statements.subspan(unlabelledCount(statements.subspan(1)));
        }
    }

    void addAction(Statements statements, const std::string& next) {
        const Statement& first = statements.front();
        const std::string name = labelOf(first.label);
        const std::size_t index = firstIndex_ + actions_.size();
        Way way;
        if (plan_.hasCounter)
            way.conjuncts.push_back((plan_.counter(routine_) + " = " + quoted(name))
                                        .marked({Mark::Role::Arrival, first.label.span, index}));
        if (isEndlessLoop(first)) {
            follow(way, first.branches[0], name);
        } else if (first.kind == StatementKind::While) {
            conditional(way, first, {first.branches[0], statements.subspan(1)}, {name, next});
            markSince(way.conjuncts.size() - 1, way, first);
        } else {
            follow(way, statements, next, true);
        }
        keepUnchanged(way, {plan_.variables.begin(), plan_.variables.end()});
        actions_.push_back({first.label, name, conjunction(way).marked({Mark::Role::Action, first.label.span, index})});
    }

    /// Goes as far as the step does. With no `next`, the step goes on after these statements.
    void follow(Way& way, Statements statements, const std::string& next, bool beginsStep = false) {
        for (; !statements.empty(); statements = statements.subspan(1), beginsStep = false) {
            const Statement& statement = statements.front();
            if (!beginsStep && !statement.label.empty())
                return goTo(way, quoted(labelOf(statement.label)));
            const std::size_t before = way.conjuncts.size();
            const bool isLast = mayEndStep(statement);
            add(way, statement, isLast ? labelAfter(statements, next) : "");
            markSince(before, way, statement);
            if (isLast)
                return;
        }
        if (!next.empty())
            goTo(way, quoted(next));
    }

    void add(Way& way, const Statement& statement, const std::string& next) {
        switch (statement.kind) {
        case StatementKind::Assign:
            return assign(way, statement.assignments);
        case StatementKind::If:
            return conditional(way, statement, {statement.branches[0], statement.branches[1]}, {next, next});
        case StatementKind::Either: {
            const std::vector<Statements> branches(statement.branches.begin(), statement.branches.end());
            std::vector<Block> ways = fork(way, branches, std::vector(branches.size(), next));
            for (std::size_t index = 0; index < ways.size(); ++index)
                ways[index] = std::move(ways[index]).marked(branchMark(branches[index], statement));
            return way.conjuncts.push_back(bulleted("\\/", ways));
        }
        case StatementKind::With:
            return with(way, statement, next);
        case StatementKind::Await:
            return way.conjuncts.push_back(value(way, statement.operands[0]));
        case StatementKind::Print:
            return way.conjuncts.push_back("PrintT(" + value(way, statement.operands[0]) + ")");
        case StatementKind::Assert:
            return assertion(way, statement);
        case StatementKind::Goto:
            return goTo(way, quoted(labelOf(statement.target)));
        case StatementKind::Call:
            return call(way, statement, statement.target.empty() ? next : labelOf(statement.target));
        case StatementKind::Return:
            return leave(way);
        default:
            way.conjuncts.emplace_back("TRUE");
        }
    }

    Block subscript() const { return plan_.algorithm.hasProcesses() ? "[" + plan_.self(routine_) + "]" : Block(); }

    /// The running process's own part of the variable.
    Block read(const Way& way, const std::string& variable) const {
        const Block whole = way.changed.contains(variable) ? variable + "'" : variable;
        return plan_.perProcess.contains(variable) ? whole + subscript() : whole;
    }

    Block callStack(const Way& way) const { return read(way, "stack") + subscript(); }

    auto spelling(const Way& way, const Routine& scope) const {
        return [this, &way, &scope](const std::string& name) { return read(way, plan_.names.variable(scope, name)); };
    }

    Block value(const Way& way, const Phrase& phrase) const { return write(phrase, spelling(way, routine_)); }
    Block operand(const Way& way, const Phrase& phrase) const { return writeOperand(phrase, spelling(way, routine_)); }

    /// All at once, so none sees the new value of another.
    void update(Way& way, std::vector<Update> updates) const {
        std::ranges::stable_sort(updates, {}, &Update::variable);
        for (auto first = updates.begin(); first != updates.end();) {
            const std::string name = first->variable;
            const Block target = first->written.source ? nameFor(name, first->written) : name;
            const bool isOwn = name == "pc" || (name == "stack" && !plan_.algorithm.procedures.empty()) ||
                               plan_.perProcess.contains(name);
            const Block own = isOwn ? subscript() : Block();
            const bool isWhole = (own + first->path).end() == 0;
            Block parts;
            for (; first != updates.end() && first->variable == name; ++first) {
                const bool isLast = first + 1 == updates.end() || first[1].variable != name;
                parts.addBelow(isWhole ? first->value
                                       : "!" + own + first->path + " = " + first->value + (isLast ? "" : ","));
            }
            way.conjuncts.push_back(target + "' = " + (isWhole ? parts : "[" + name + " EXCEPT " + parts + "]"));
            way.changed.insert(name);
        }
    }

    void assign(Way& way, const std::vector<Assignment>& assignments) const {
        std::vector<Update> updates;
        for (const Assignment& each : assignments) {
            Block path;
            for (const Phrase& part : each.path)
                path += value(way, part);
            updates.push_back({plan_.names.variable(routine_, each.variable.text), path, operand(way, each.value),
                               each.variable.span});
        }
        update(way, std::move(updates));
    }

    void goTo(Way& way, const Block& label) const {
        if (plan_.hasCounter)
            update(way, {{"pc", {}, label}});
    }

    void keepUnchanged(Way& way, const Changed& wanted) const {
        std::vector<Block> kept;
        std::string last;
        for (const std::string& variable : plan_.variables)
            if (wanted.contains(variable) && way.changed.insert(variable).second)
                kept.emplace_back(last = variable);
        // The official translator's choice of form, which the trees must share.
        constexpr std::size_t shortName = 5;
        if (kept.size() > 1)
            way.conjuncts.push_back("UNCHANGED <<" + listed(kept, ", ") + ">>");
        else if (!kept.empty())
            way.conjuncts.emplace_back(last.size() > shortName ? "UNCHANGED " + last : last + "' = " + last);
    }

    /// Each branch keeps unchanged what only the others change.
    std::vector<Block> fork(Way& way, const std::vector<Statements>& branches, const std::vector<std::string>& nexts) {
        std::vector<Way> ways(branches.size(), {{}, way.changed});
        for (std::size_t index = 0; index < ways.size(); ++index) {
            follow(ways[index], branches[index], nexts[index]);
            if (ways[index].conjuncts.empty())
                ways[index].conjuncts.emplace_back("TRUE");
            way.changed.insert(ways[index].changed.begin(), ways[index].changed.end());
        }
        std::vector<Block> written;
        for (Way& each : ways) {
            keepUnchanged(each, way.changed);
            written.push_back(conjunction(each));
        }
        return written;
    }

    void conditional(Way& way, const Statement& statement, const std::vector<Statements>& branches,
                     const std::vector<std::string>& nexts) {
        Block whole = "IF " + value(way, statement.operands[0]);
        const std::vector<Block> ways = fork(way, branches, nexts);
        way.conjuncts.push_back(whole.addBelow("  THEN " + ways[0]).addBelow("  ELSE " + ways[1]));
    }

    void with(Way& way, const Statement& statement, const std::string& next) {
        const Binding& bound = statement.bound;
        const Block name = nameFor(bound.name.text, bound.name.span);
        Block whole = bound.isChoice ? "\\E " + name + " \\in " + value(way, bound.value) + " :"
                                     : "LET " + name + " == " + value(way, bound.value) + " IN";
        way.conjuncts.push_back(whole.addBelow("  " + fork(way, {statement.branches[0]}, {next})[0]));
    }

    void assertion(Way& way, const Statement& statement) const {
        std::string message = "Failure of assertion at " + placeText(statement.start);
        if (statement.macroCall.span.source)
            message += " of macro called at " + placeText(statement.macroCall);
        way.conjuncts.push_back("Assert(" + listed({value(way, statement.operands[0]), quoted(message + ".")}, ", ") +
                                ")");
    }

    Update restored(const Way& way, const std::string& variable) const {
        return {variable, {}, "Head(" + callStack(way) + ")." + variable};
    }

    /// What a frame of the stack keeps: the locals, then the parameters.
    std::vector<std::string> frameOf(const Routine& procedure) const {
        std::vector<std::string> kept;
        for (const auto* list : {&procedure.locals, &procedure.parameters})
            for (const Binding& each : *list)
                kept.push_back(plan_.names.variable(procedure, each.name.text));
        return kept;
    }

    void call(Way& way, const Statement& statement, const std::string& next) const {
        const Routine& callee = *plan_.algorithm.procedure(statement.callee.text);
        std::vector<Update> updates;
        for (std::size_t index = 0; index < callee.parameters.size(); ++index)
            updates.push_back({plan_.names.variable(callee, callee.parameters[index].name.text),
                               {},
                               operand(way, statement.operands[index])});
        // A procedure that ends by calling itself keeps its frame.
        if (!statement.returns || &callee != &routine_) {
            std::vector<Block> fields{"procedure |-> " + quoted(plan_.names.routine(callee)),
                                      "pc |-> " + (statement.returns ? restored(way, "pc").value : quoted(next))};
            for (const std::string& variable : frameOf(callee))
                fields.push_back(variable + " |-> " + read(way, variable));
            const Block below = statement.returns ? "Tail(" + callStack(way) + ")" : callStack(way);
            updates.push_back({"stack", {}, ("<<[" + listed(fields, ", ") + "]>>").addBelow("  \\o " + below)});
            if (statement.returns)
                for (const Binding& local : routine_.locals)
                    updates.push_back(restored(way, plan_.names.variable(routine_, local.name.text)));
        }
        update(way, std::move(updates));
        for (const Binding& local : callee.locals)
            update(way,
                   {{plan_.names.variable(callee, local.name.text),
                     {},
                     local.value.empty() ? "defaultInitValue" : writeOperand(local.value, spelling(way, callee))}});
        goTo(way, quoted(plan_.firstLabel(callee)));
    }

    void leave(Way& way) const {
        update(way, {restored(way, "pc")});
        for (const std::string& variable : frameOf(routine_))
            update(way, {restored(way, variable)});
        update(way, {{"stack", {}, "Tail(" + callStack(way) + ")"}});
    }

    const Routine& routine_;
    const Plan& plan_;
    std::size_t firstIndex_;
    std::vector<LabelAction> actions_;
};

} // namespace

std::vector<LabelAction> actionsOf(const Routine& routine, const Plan& plan, std::size_t firstIndex) {
    return ActionWriter(routine, plan, firstIndex).run();
}

} // namespace tlastep::pluscal
