#include "core/pluscal/translator.h"

#include "core/pluscal/actions.h"
#include "core/pluscal/fairness.h"
#include "core/pluscal/parser.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

class ModuleWriter {
public:
    explicit ModuleWriter(const Algorithm& algorithm) : algorithm_(algorithm), plan_(algorithm) {}

    Translation run() {
        for (const std::string& change : plan_.names.changes())
            text_ += "\\* " + change + '\n';
        const Block init = initialPredicate();
        declarations();
        add("Init == " + init);
        const std::vector<Block> steps = actions();
        const bool stutters = plan_.mayFinish && algorithm_.options.stuttersWhenDone;
        const Block allDone =
            algorithm_.hasProcesses() ? R"(\A self \in ProcSet : pc[self] = "Done")" : R"(pc = "Done")";
        std::vector<Block> next = steps;
        if (stutters) {
            add(Block("\\* An algorithm that has finished is not deadlocked.")
                    .addBelow("Terminating == " + bulleted("/\\", {allDone, "UNCHANGED vars"})));
            next.emplace_back("Terminating");
        }
        add("Next == " + (next.size() == 1 ? next[0] : bulleted("\\/", next)));
        std::vector<Block> spec = fairnessConjuncts(plan_);
        spec.insert(spec.begin(), "Init /\\ [][Next]_vars");
        add("Spec == " + (spec.size() == 1 ? spec[0] : bulleted("/\\", spec)));
        if (plan_.mayFinish)
            add("Termination == <>(" + allDone + ")");
        return {algorithm_.span, std::move(text_), std::move(pieces_), std::move(outline_)};
    }

private:
    void add(const Block& unit) {
        unit.appendTo(text_, pieces_);
        text_ += '\n';
    }

    Block declared(const std::string& variable) const {
        const auto written = declarations_.find(variable);
        return written == declarations_.end() ? variable : nameFor(variable, written->second);
    }

    void declare(const std::vector<Block>& variables) {
        if (!variables.empty())
            add((variables.size() == 1 ? "VARIABLE " : "VARIABLES ") + listed(variables, ", "));
    }

    void declarations() {
        if (usesDefault_)
            text_ += "CONSTANT defaultInitValue\n";
        std::vector<Block> all;
        for (const std::string& variable : plan_.variables)
            all.push_back(declared(variable));
        if (algorithm_.definitions.empty()) {
            declare(all);
        } else {
            const auto firstLocal = all.begin() + static_cast<std::ptrdiff_t>(plan_.globalCount);
            declare({all.begin(), firstLocal});
            add(write(algorithm_.definitions, asWritten));
            declare({firstLocal, all.end()});
        }
        add("vars == <<" + listed(all, ", ").unmarked() + ">>");
        std::vector<Block> sets;
        for (const Routine& process : algorithm_.processes) {
            const Block identity = write(process.identity, asWritten);
            sets.push_back(process.isSet ? "(" + identity + ")" : "{" + identity + "}");
        }
        if (algorithm_.hasProcesses())
            add("ProcSet == " + listed(sets, " \\cup "));
    }

    Block initialValue(const Binding& variable, const Routine& owner) {
        const std::string name = plan_.names.variable(owner, variable.name.text);
        const Block domain = owner.isSet ? write(owner.identity, asWritten) : "ProcSet";
        const bool isFunction = plan_.perProcess.contains(name);
        // A set of functions has one range, so a set that depends on the process is that of some one process.
        const Block self =
            isFunction && variable.isChoice ? "CHOOSE self \\in " + domain + " : TRUE" : plan_.self(owner);
        const auto spell = [&](const std::string& written) {
            const std::string used = plan_.names.variable(owner, written);
            return plan_.perProcess.contains(used) ? used + "[" + self + "]" : Block(used);
        };
        usesDefault_ = usesDefault_ || variable.value.empty();
        const Block value = variable.value.empty() ? "defaultInitValue" : writeOperand(variable.value, spell);
        declarations_[name] = variable.name.span;
        const Block given = variable.isChoice
                                ? " \\in " + (isFunction ? "[" + domain + " -> " + value + "]" : value)
                                : " = " + (isFunction ? "[self \\in " + domain + " |-> " + value + "]" : value);
        return (name + given).marked({Mark::Role::Statement, variable.span()});
    }

    Block initialPredicate() {
        std::vector<Block> conjuncts;
        for (const Binding& global : algorithm_.globals)
            conjuncts.push_back(initialValue(global, {}));
        for (const Routine* routine : algorithm_.routines())
            for (const auto* list : {&routine->parameters, &routine->locals})
                for (const Binding& variable : *list)
                    conjuncts.push_back(initialValue(variable, *routine));
        const auto forEveryProcess = [&](const Block& value) {
            return algorithm_.hasProcesses() ? "[self \\in ProcSet |-> " + value + "]" : value;
        };
        if (!algorithm_.procedures.empty())
            conjuncts.push_back("stack = " + forEveryProcess("<<>>"));
        if (plan_.hasCounter)
            conjuncts.push_back("pc = " + forEveryProcess(firstLabels()));
        return (conjuncts.empty() ? "TRUE" : bulleted("/\\", conjuncts))
            .marked({Mark::Role::Init, algorithm_.name.span});
    }

    Block firstLabels() const {
        if (algorithm_.processes.size() == 1)
            return quoted(plan_.firstLabel(algorithm_.processes[0]));
        Block cases;
        for (const Routine& process : algorithm_.processes)
            cases.addBelow(Block(&process == algorithm_.processes.data() ? "CASE self " : "  [] self ") +
                           (process.isSet ? "\\in " : "= ") + writeOperand(process.identity, asWritten) + " -> " +
                           quoted(plan_.firstLabel(process)));
        return cases;
    }

    /// Defines the routine's actions. Returns its name, or for a body with none the actions themselves.
    std::vector<Block> define(const Routine& routine) {
        std::vector<Block> parts;
        for (const LabelAction& action : actionsOf(routine, plan_, outline_.labels.size())) {
            outline_.labels.push_back({{action.label.text, action.name}, outline_.parts.size(), action.label.span});
            parts.push_back(plan_.hasCounter ? plan_.applied(action.name, routine) : action.formula);
            // A label that was added has no word of its own.
            const bool isWritten = action.label.span.text() == action.label.text;
            if (plan_.hasCounter)
                add((plan_.applied(isWritten ? nameFor(action.name, action.label.span) : action.name, routine) +
                     " == " + action.formula)
                        .marked({Mark::Role::Rest, action.label.span}));
        }
        outline_.parts.push_back(outlineOf(routine));
        if (routine.name.empty())
            return parts;
        const std::string name = plan_.names.routine(routine);
        add((plan_.applied(nameFor(name, routine.name.span), routine) + " == " + listed(parts, " \\/ "))
                .marked({Mark::Role::Rest, routine.name.span}));
        return {plan_.applied(name, routine).marked({Mark::Role::Rest, routine.name.span})};
    }

    Outline::Part outlineOf(const Routine& routine) const {
        using enum Outline::Part::Kind;
        Outline::Part part{
            {(routine.name.empty() ? algorithm_.name : routine.name).text, plan_.names.routine(routine)}};
        part.kind = routine.isProcedure    ? Procedure
                    : routine.isSet        ? ProcessSet
                    : routine.name.empty() ? Body
                                           : Process;
        part.identity = write(routine.identity, asWritten).text();
        for (const auto* list : {&routine.parameters, &routine.locals})
            for (const Binding& each : *list)
                part.variables.push_back({each.name.text, plan_.names.variable(routine, each.name.text)});
        part.parameterCount = routine.parameters.size();
        part.takesSelf = plan_.takesSelf(routine);
        part.end = routine.end;
        return part;
    }

    /// Defines them all, and returns the disjuncts of `Next`.
    std::vector<Block> actions() {
        std::vector<Block> procedures;
        for (const Routine& procedure : algorithm_.procedures)
            procedures.push_back(define(procedure)[0]);
        if (!algorithm_.hasProcesses()) {
            std::ranges::move(define(algorithm_.processes[0]), std::back_inserter(procedures));
            return procedures;
        }
        std::vector<Block> all;
        std::vector<Block> sets;
        for (const Routine& process : algorithm_.processes) {
            const Block name = define(process)[0];
            if (process.isSet)
                sets.push_back("\\E self \\in " + write(process.identity, asWritten) + " : " + name);
            else
                all.push_back(name);
        }
        if (!procedures.empty())
            all.push_back("\\E self \\in ProcSet : " + listed(procedures, " \\/ "));
        std::ranges::move(sets, std::back_inserter(all));
        return all;
    }

    const Algorithm& algorithm_;
    Plan plan_;
    std::string text_;
    std::vector<Piece> pieces_;
    Outline outline_{.hasCounter = plan_.hasCounter, .hasStack = !algorithm_.procedures.empty()};
    std::map<std::string, Span> declarations_;
    bool usesDefault_ = false;
};

} // namespace

std::optional<Translation> translate(Span opening, Diagnostics& errors) {
    Diagnostics found;
    try {
        Algorithm algorithm = parseAlgorithm(opening, found);
        if (found.empty()) {
            expandMacros(algorithm);
            checkNames(algorithm, found);
            placeLabels(algorithm, found);
        }
        if (found.empty())
            return ModuleWriter(algorithm).run();
    } catch (const Failure& failure) {
        found.push_back(failure.diagnostic);
    }
    std::ranges::stable_sort(found, {}, [](const Diagnostic& error) { return error.place.line; });
    std::ranges::move(found, std::back_inserter(errors));
    return {};
}

} // namespace tlastep::pluscal
