#include "core/pluscal/passes.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <set>

namespace tlastep::pluscal {
namespace {

/// The variables that the step may have assigned so far.
using Assigned = std::set<std::string>;

/// A statement that came from a macro is shown at the call.
Span placeOf(const Statement& statement) {
    return statement.macroCall.span.source ? statement.macroCall.span : statement.start.span;
}

/// Why the statement after this one needs a label, or nothing.
std::string reasonAfter(const Statement& statement) {
    if (statement.kind == StatementKind::While || !mayEndStep(statement))
        return {};
    if (statement.branches.empty())
        return phrase("it follows a `{}`", statement.start.text());
    return phrase("the `{}` before it holds a label, `goto`, `call` or `return`", statement.start.text());
}

bool overlap(const Assigned& one, const Assigned& other) {
    return std::ranges::any_of(one, [&](const std::string& name) { return other.contains(name); });
}

/// What a step has assigned so far. The official translator loses sight of that at a `with`, and then refuses a second
/// assignment where it would have added a label. An algorithm must mean the same to both, so we add none there either.
struct StepSoFar {
    Assigned assigned;
    Assigned inSight;

    void merge(StepSoFar other) {
        assigned.merge(other.assigned);
        inSight.merge(other.inSight);
    }
};

class Labeller {
public:
    Labeller(Algorithm& algorithm, Diagnostics& errors) : algorithm_(algorithm), errors_(errors) {}

    void run() {
        for (const Routine* routine : algorithm_.routines())
            forEachStatement(routine->body, [&](const Statement& statement) {
                if (!statement.label.empty())
                    taken_.insert(statement.label.text);
            });
        adds_ = algorithm_.options.addsLabels || (taken_.empty() && !algorithm_.hasProcesses());
        // The official translator numbers the labels of processes before those of procedures.
        std::vector<Routine*> routines = algorithm_.routines();
        if (algorithm_.hasProcesses())
            std::stable_partition(routines.begin(), routines.end(),
                                  [](const Routine* each) { return !each->isProcedure; });
        for (Routine* routine : routines) {
            routine_ = routine;
            StepSoFar step;
            walk(routine->body, phrase("every process and procedure begins with one"), step, false);
        }
    }

private:
    void report(Span span, std::string message, std::string hint) {
        errors_.push_back(Diagnostic::at(span, Fault::Spec, std::move(message)).withHint(std::move(hint)));
    }

    /// Without those of its branches, except that a `with` is all one step.
    Assigned assignedBy(const Statement& statement) const {
        Assigned names;
        for (const Assignment& each : statement.assignments)
            names.insert(each.variable.text);
        const auto addVariablesOf = [&](const Routine* procedure) {
            for (const auto* list : {&procedure->parameters, &procedure->locals})
                for (const Binding& each : *list)
                    names.insert(each.name.text);
        };
        if (statement.kind == StatementKind::Return || statement.returns ||
            (statement.kind == StatementKind::Call && statement.callee.text == routine_->name.text))
            addVariablesOf(routine_);
        if (statement.kind == StatementKind::With)
            forEachStatement(statement.branches[0], [&](const Statement& inner) {
                if (inner.kind != StatementKind::With)
                    names.merge(assignedBy(inner));
            });
        return names;
    }

    void require(Statement& statement, const std::string& reason, bool inWith, bool mayAdd) {
        const std::string subject =
            statement.kind == StatementKind::While ? phrase("this `while`") : phrase("this statement");
        if (inWith) {
            report(placeOf(statement),
                   phrase("{} needs a label, since {}, but a `with` cannot hold one", subject, reason),
                   phrase("Move it after the `with`."));
        } else if (!adds_ || !mayAdd) {
            report(placeOf(statement), phrase("{} needs a label, since {}", subject, reason),
                   phrase("Write a name and a colon before it, such as `Step:`. A label begins a step."));
        } else {
            do
                statement.label = {algorithm_.options.labelRoot + std::to_string(++added_), statement.start.span};
            while (taken_.contains(statement.label.text));
        }
    }

    void walk(Body& body, std::string reason, StepSoFar& step, bool inWith) {
        const Assigned atStart = step.inSight;
        for (Statement& statement : body) {
            const Assigned own = assignedBy(statement);
            const bool opensWith = statement.kind == StatementKind::With && !inWith;
            const bool isSeenAgain = overlap(own, opensWith ? atStart : step.inSight);
            const bool mayAdd = !reason.empty() || statement.kind == StatementKind::While || isSeenAgain;
            const Assigned& earlier = opensWith && isSeenAgain ? atStart : step.assigned;
            const auto again =
                std::ranges::find_if(own, [&](const std::string& name) { return earlier.contains(name); });
            if (statement.kind == StatementKind::While)
                reason = phrase("each round of a loop begins a step");
            else if (reason.empty() && again != own.end() && (adds_ || step.assigned.contains(*again)))
                reason = phrase("the step has already assigned `{}`", *again);
            if (inWith && !statement.label.empty())
                report(statement.label.span, phrase("a `with` cannot hold a label"),
                       phrase("All of a `with` is one step. Keep its value in a variable, and go on after it."));
            else if (statement.label.empty() && !reason.empty())
                require(statement, reason, inWith, mayAdd);
            if (!statement.label.empty() || !reason.empty())
                step = {};

            const StepSoFar before = step;
            for (Body& branch : statement.branches) {
                StepSoFar inBranch = before;
                walk(branch, {}, inBranch, inWith || statement.kind == StatementKind::With);
                if (statement.kind != StatementKind::While)
                    step.merge(std::move(inBranch));
            }
            step.merge({own, own});
            if (opensWith)
                step.inSight = isSeenAgain ? Assigned() : own;
            reason = reasonAfter(statement);
        }
    }

    Algorithm& algorithm_;
    Diagnostics& errors_;
    const Routine* routine_ = nullptr;
    std::set<std::string> taken_;
    bool adds_ = false;
    int added_ = 0;
};

} // namespace

void placeLabels(Algorithm& algorithm, Diagnostics& errors) {
    Labeller(algorithm, errors).run();
}

} // namespace tlastep::pluscal
