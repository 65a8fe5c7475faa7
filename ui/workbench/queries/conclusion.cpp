#include "ui/workbench/queries/conclusion.h"

#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// `the invariants A and B`
QString theNamed(const char* one, const char* several, const std::vector<std::string>& names) {
    return names.empty() ? "" : QString("the %1 %2").arg(names.size() == 1 ? one : several, listed(names));
}

} // namespace

QString SearchSubject::bounds() const {
    return scope.constraints.empty() ? "" : " within " + theNamed("constraint", "constraints", scope.constraints);
}

SearchSubject searchSubject(const Project& project, const Exploration& exploration, NodeId from) {
    const explore::ExploredNode& origin = exploration.tree()[from];
    const bool fromStart = from == ExploredTree::start;
    QStringList warnings;
    for (const NodeId id : exploration.tree().pathTo(from))
        if (const explore::ExploredNode& node = exploration.tree()[id];
            !node.marks.violated.empty() && warnings.isEmpty())
            warnings += QString("The path to there violates %1 already, in state %2.")
                            .arg(qt(node.marks.violated), QString::number(node.level));
    return {
        project.subject() +
            (fromStart ? "" : QString(", from state %1 (%2) on").arg(QString::number(origin.level), stepLabel(origin))),
        fromStart, check::scopeOf(*exploration.model()), warnings};
}

Notice Conclusion::notice() const {
    QStringList lines = QStringList{headline} + details;
    for (const QString& warning : warnings)
        lines += "! " + warning;
    return {.tone = tone, .text = lines.join('\n'), .isVerdict = true};
}

QString figuresText(const check::Progress& figures) {
    return (figures.runs > 0 ? counted(figures.runs, "random behaviour") + ", " : "") +
           counted(figures.distinct, "distinct state") +
           QString(", depth %1, %2 s").arg(figures.depth).arg(figures.seconds, 0, 'f', 1);
}

Conclusion passOf(const SearchSubject& subject, const check::Checked& checked, const QString& finder,
                  const QString& figures, bool isComplete, const QStringList& warnings) {
    const check::ModelScope& scope = subject.scope;
    QStringList formulas{theNamed("invariant", "invariants", checked.invariants),
                         theNamed("property", "properties", checked.properties)};
    if (subject.fromStart)
        formulas << theNamed("postcondition", "postconditions", scope.postconditions)
                 << theNamed("possibility", "possibilities", scope.possibilities);
    if (!scope.hasBehaviour && scope.assumptions > 0)
        formulas << counted(scope.assumptions, "assumption");
    formulas.removeAll("");

    Conclusion pass{.warnings = subject.warnings + warnings, .isIdle = formulas.isEmpty()};
    const bool whole = isComplete || !scope.hasBehaviour;
    const bool green = whole && !pass.isIdle && pass.warnings.isEmpty();
    const QString what = !pass.isIdle ? "No violation" : checked.deadlock ? "No deadlock" : "Nothing was checked";
    pass.tone = green ? Tone::Good : Tone::Warning;
    pass.headline = (green ? "✓ " : "! ") + finder + what + " in " + subject.name +
                    (scope.hasBehaviour ? ": " + figures : "") + ".";
    if (pass.isIdle) {
        pass.details +=
            !scope.hasBehaviour ? "The model has no behaviour and no assumption."
            : checked.deadlock
                ? "Nothing else was checked but errors and asserts: the model names no invariant or property."
                : "The model names no invariant or property, and allows deadlock.";
    } else if (!scope.hasBehaviour) {
        pass.details += "Checked: " + formulas.join("; ") + ". The model has no states to search.";
    } else {
        pass.details += "Checked in " + QString(whole ? "every reachable state" : "only some of the states") +
                        subject.bounds() + (scope.merging.empty() ? "" : ", up to " + listed(scope.merging)) + ": " +
                        formulas.join("; ") + (checked.deadlock ? "; deadlock." : ". Deadlock is allowed.");
    }
    return pass;
}

Conclusion conclusionOf(const SearchSubject& subject, const check::CheckResult& result) {
    Conclusion conclusion{.tone = Tone::Bad};
    for (const std::string& warning : result.warnings)
        conclusion.warnings += qt(warning);
    if (result.outcome == check::Outcome::Success) {
        if (!result.neverTaken.empty())
            conclusion.warnings += listed(result.neverTaken) + (result.neverTaken.size() == 1 ? " was" : " were") +
                                   " never taken, so the verdict says nothing of what " +
                                   (result.neverTaken.size() == 1 ? "it does." : "they do.");
        return passOf(subject, result.checked, {}, figuresText(result.figures), result.isComplete, conclusion.warnings);
    }
    if (result.outcome == check::Outcome::Stopped) {
        conclusion.tone = Tone::Warning;
        conclusion.headline = "! Stopped before the end, with nothing found so far in " + subject.name + ": " +
                              figuresText(result.figures) + ".";
    } else if (result.error && result.outcome == check::Outcome::Error) {
        conclusion.headline =
            "✗ The search of " + subject.name + " ended in an error: " + diagnosticText(*result.error);
    } else {
        conclusion.headline = "✗ In " + subject.name + ": " + sentence(result.message);
    }
    if (!result.hint.empty() && !conclusion.headline.contains(qt(result.hint)))
        conclusion.details += qt(result.hint);
    return conclusion;
}

Conclusion conclusionOf(const SearchSubject& subject, const std::vector<check::CheckResult>& violations,
                        const check::CheckResult& rest) {
    Conclusion last = conclusionOf(subject, rest);
    if (violations.empty())
        return last;
    Conclusion all{
        .tone = Tone::Bad, .headline = conclusionOf(subject, violations.front()).headline, .warnings = last.warnings};
    for (const check::CheckResult& violation : std::span(violations).subspan(1))
        all.details += "✗ " + sentence(violation.message) + " A path of " +
                       counted(violation.trace.steps.size() - 1, "step") + " is under Explored.";
    all.details += rest.outcome == check::Outcome::Success
                       ? "Nothing else is violated in the states that were searched" + subject.bounds() + ": " +
                             figuresText(rest.figures) + "."
                   : rest.outcome == check::Outcome::Stopped
                       ? "The search for more was stopped: " + figuresText(rest.figures) + "."
                       : last.headline;
    return all;
}

} // namespace tlastep
