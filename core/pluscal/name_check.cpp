#include "core/pluscal/passes.h"

#include "core/platform/phrase.h"
#include "core/text/spelling.h"

#include <fmt/format.h>
#include <set>

namespace tlastep::pluscal {
namespace {

using Names = std::set<std::string>;

class NameCheck {
public:
    NameCheck(const Algorithm& algorithm, Diagnostics& errors) : algorithm_(algorithm), errors_(errors) {}

    void run() {
        Names globals;
        declare(algorithm_.globals, globals);
        if (!algorithm_.procedures.empty())
            variables_.insert("stack");
        Names routines;
        for (const Routine* routine : algorithm_.routines()) {
            if (!routines.insert(routine->name.text).second)
                report(routine->name, marked("there is already a procedure or process `{}`"),
                       phrase("Rename one of them."));
            Names visible = globals;
            declare(routine->parameters, visible);
            declare(routine->locals, visible);
        }
        for (const Routine* routine : algorithm_.routines()) {
            const Names labels = labelsOf(*routine);
            forEachStatement(routine->body, [&](const Statement& statement) { check(statement, *routine, labels); });
        }
    }

private:
    void report(const Name& name, fmt::format_string<const std::string&> message, std::string hint) {
        errors_.push_back(Diagnostic::at(name.span, Fault::Spec, phrase(message, name.text)).withHint(std::move(hint)));
    }

    void declare(const std::vector<Binding>& declared, Names& visible) {
        for (const Binding& each : declared) {
            if (each.name.text == "pc" || (each.name.text == "stack" && !algorithm_.procedures.empty()))
                report(each.name, marked("the translation has a variable `{}` of its own"),
                       phrase("Choose another name."));
            else if (!visible.insert(each.name.text).second)
                report(each.name, marked("the variable `{}` is already declared"), phrase("Choose another name."));
            variables_.insert(each.name.text);
        }
    }

    Names labelsOf(const Routine& routine) {
        Names labels;
        forEachStatement(routine.body, [&](const Statement& statement) {
            const Name& label = statement.label;
            if (label.text == "Done" || label.text == "Error")
                report(label, marked("the translation has a label `{}` of its own"), phrase("Choose another name."));
            else if (!label.empty() && !labels.insert(label.text).second)
                report(label, marked("the label `{}` is used twice"), phrase("Rename one of them."));
        });
        return labels;
    }

    void check(const Statement& statement, const Routine& routine, const Names& labels) {
        const Name& target = statement.target;
        if (!target.empty() && target.text != "Done" && target.text != "Error" && !labels.contains(target.text))
            report(target, marked("there is no label `{}` here"),
                   phrase("A `goto` stays within its own process or procedure."));

        if ((statement.kind == StatementKind::Return || statement.returns) && !routine.isProcedure)
            report({"return", statement.start.span}, marked("a `{}` can only be in a procedure"),
                   phrase("`goto Done` ends a process."));
        if (statement.kind == StatementKind::Call)
            checkCall(statement);
        checkAssignments(statement.assignments);
    }

    void checkCall(const Statement& call) {
        const Routine* callee = algorithm_.procedure(call.callee.text);
        if (!callee)
            report(call.callee, marked("there is no procedure `{}`"),
                   phrase("A macro is run with no `call` before it."));
        else if (callee->parameters.size() != call.operands.size())
            report(call.callee, marked("`{}` is called with the wrong number of arguments"),
                   phrase("It takes {}.", callee->parameters.size()));
    }

    std::string mendForUnknown(const std::string& variable) const {
        const std::string_view meant = text::likeliestMeant(variable, {variables_.begin(), variables_.end()});
        return meant.empty() ? phrase("Declare it after `variables`.")
                             : phrase("Did you mean `{}`? If not, declare it after `variables`.", meant);
    }

    void checkAssignments(const std::vector<Assignment>& assignments) {
        std::map<std::string, bool> assignedWhole;
        for (const Assignment& each : assignments) {
            bool isWhole = true;
            for (const Phrase& part : each.path)
                isWhole = isWhole && part.empty();
            const auto [earlier, isFirst] = assignedWhole.emplace(each.variable.text, isWhole);
            if (!variables_.contains(each.variable.text))
                report(each.variable, marked("`{}` is not a variable of the algorithm"),
                       mendForUnknown(each.variable.text));
            else if (!isFirst && (isWhole || earlier->second))
                report(each.variable, marked("this statement assigns `{}` twice"),
                       phrase("`||` can join only parts of one variable."));
        }
    }

    const Algorithm& algorithm_;
    Diagnostics& errors_;
    Names variables_;
};

} // namespace

void checkNames(const Algorithm& algorithm, Diagnostics& errors) {
    NameCheck(algorithm, errors).run();
}

} // namespace tlastep::pluscal
