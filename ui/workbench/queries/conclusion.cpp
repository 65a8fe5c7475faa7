#include "ui/workbench/queries/conclusion.h"

#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// `the invariants A and B`
QString theNamed(const QString& one, const QString& several, const std::vector<std::string>& names) {
    return names.empty() ? "" : (names.size() == 1 ? one : several).arg(listed(names));
}

QString statesCovered(const SearchSubject& subject, bool isWhole) {
    const QString states = isWhole ? QObject::tr("every reachable state") : QObject::tr("only some of the states");
    const QString constraints = subject.constraints();
    const QString merging = listed(subject.scope.merging);
    if (constraints.isEmpty())
        return merging.isEmpty() ? states : QObject::tr("%1, up to %2").arg(states, merging);
    return merging.isEmpty() ? QObject::tr("%1 within %2").arg(states, constraints)
                             : QObject::tr("%1 within %2, up to %3").arg(states, constraints, merging);
}

QString uncheckedText(const std::vector<std::string>& names) {
    constexpr std::size_t mostNamed = 5;
    if (names.size() > mostNamed)
        return QObject::tr("Not checked: %1 and other state predicates that the model does not list as invariants. "
                           "Edit model… has them to tick.")
            .arg(qt(names.front()));
    return (names.size() == 1 ? QObject::tr("Not checked: %1, since the model does not list it as an INVARIANT.")
                              : QObject::tr("Not checked: %1, since the model does not list them as INVARIANTS."))
        .arg(listed(names));
}

} // namespace

QString SearchSubject::constraints() const {
    return theNamed(QObject::tr("the constraint %1"), QObject::tr("the constraints %1"), scope.constraints);
}

SearchSubject searchSubject(const Project& project, const Exploration& exploration, NodeId from) {
    const explore::ExploredNode& origin = exploration.tree()[from];
    const bool fromStart = from == ExploredTree::start;
    QStringList warnings;
    for (const NodeId id : exploration.tree().pathTo(from))
        if (const explore::ExploredNode& node = exploration.tree()[id];
            !node.marks.violated.empty() && warnings.isEmpty())
            warnings += QObject::tr("The path to there violates %1 already, in state %2.")
                            .arg(qt(node.marks.violated), QString::number(node.level));
    return {fromStart ? project.subject()
                      : QObject::tr("%1, from state %2 (%3) on")
                            .arg(project.subject(), QString::number(origin.level), stepLabel(origin)),
            fromStart, check::scopeOf(*exploration.model()), warnings, project.unlisted()};
}

Notice Conclusion::notice() const {
    QStringList lines = QStringList{headline} + details;
    for (const QString& warning : warnings)
        lines += "! " + warning;
    return {.tone = tone, .text = lines.join('\n'), .isVerdict = true};
}

QString figuresText(const check::Progress& figures) {
    return (figures.runs > 0 ? counted(figures.runs, Noun::RandomBehaviour) + ", " : "") +
           QObject::tr("%1, depth %2, %3 s")
               .arg(counted(figures.distinct, Noun::DistinctState))
               .arg(figures.depth)
               .arg(figures.seconds, 0, 'f', 1);
}

Conclusion passOf(const SearchSubject& subject, const check::Checked& checked, const QString& finder,
                  const QString& figures, bool isComplete, const QStringList& warnings) {
    const check::ModelScope& scope = subject.scope;
    QStringList formulas{
        theNamed(QObject::tr("the invariant %1"), QObject::tr("the invariants %1"), checked.invariants),
        theNamed(QObject::tr("the property %1"), QObject::tr("the properties %1"), checked.properties)};
    if (subject.fromStart)
        formulas << theNamed(QObject::tr("the postcondition %1"), QObject::tr("the postconditions %1"),
                             scope.postconditions)
                 << theNamed(QObject::tr("the possibility %1"), QObject::tr("the possibilities %1"),
                             scope.possibilities);
    if (!scope.hasBehaviour && scope.assumptions > 0)
        formulas << counted(scope.assumptions, Noun::Assumption);
    formulas.removeAll("");

    Conclusion pass{.warnings = subject.warnings + warnings, .isIdle = formulas.isEmpty()};
    const bool whole = isComplete || !scope.hasBehaviour;
    const bool green = whole && !pass.isIdle && pass.warnings.isEmpty();
    const QString what = !pass.isIdle       ? QObject::tr("No violation in %1")
                         : checked.deadlock ? QObject::tr("No deadlock in %1")
                                            : QObject::tr("Nothing was checked in %1");
    pass.tone = green ? Tone::Good : Tone::Warning;
    pass.headline =
        (green ? "✓ " : "! ") + finder + what.arg(subject.name) + (scope.hasBehaviour ? ": " + figures : "") + '.';
    if (pass.isIdle) {
        pass.details +=
            !scope.hasBehaviour ? QObject::tr("The model has no behaviour and no assumption.")
            : checked.deadlock
                ? QObject::tr(
                      "Nothing else was checked but errors and asserts: the model names no invariant or property.")
                : QObject::tr("The model names no invariant or property, and allows deadlock.");
    } else if (!scope.hasBehaviour) {
        pass.details += QObject::tr("Checked: %1. The model has no states to search.").arg(formulas.join("; "));
    } else {
        const QString where = statesCovered(subject, whole);
        pass.details += (checked.deadlock ? QObject::tr("Checked in %1: %2; deadlock.")
                                          : QObject::tr("Checked in %1: %2. Deadlock is allowed."))
                            .arg(where, formulas.join("; "));
    }
    for (const std::string& name : subject.unlisted)
        if (scope.hasBehaviour && std::ranges::count(checked.invariants, name) == 0 &&
            std::ranges::count(scope.constraints, name) == 0)
            pass.unchecked.push_back(name);
    if (!pass.unchecked.empty())
        pass.details += uncheckedText(pass.unchecked);
    return pass;
}

Conclusion conclusionOf(const SearchSubject& subject, const check::CheckResult& result) {
    Conclusion conclusion{.tone = Tone::Bad};
    for (const std::string& warning : result.warnings)
        conclusion.warnings += qt(warning);
    if (result.outcome == check::Outcome::Success) {
        if (!result.neverTaken.empty())
            conclusion.warnings +=
                (result.neverTaken.size() == 1
                     ? QObject::tr("%1 was never taken, so the verdict says nothing of what it does.")
                     : QObject::tr("%1 were never taken, so the verdict says nothing of what they do."))
                    .arg(listed(result.neverTaken));
        return passOf(subject, result.checked, {}, figuresText(result.figures), result.isComplete, conclusion.warnings);
    }
    if (result.outcome == check::Outcome::Stopped) {
        conclusion.tone = Tone::Warning;
        conclusion.headline = QObject::tr("! Stopped before the end, with nothing found so far in %1: %2.")
                                  .arg(subject.name, figuresText(result.figures));
        if (!result.hint.empty())
            conclusion.details += qt(result.hint);
        else if (result.figures.runs == 0 && result.figures.depth > suspectDepth)
            conclusion.details +=
                QObject::tr("So deep a search often means that a variable grows without limit, and then it never ends. "
                            "Bound that variable with a guard, or with a state constraint in the model.");
        if (result.checked.deadlock && result.checked.invariants.empty() && result.checked.properties.empty())
            conclusion.details +=
                QObject::tr("The model names no invariant or property: Edit model… has them to tick.");
    } else if (result.error && result.outcome == check::Outcome::Error) {
        conclusion.headline =
            QObject::tr("✗ The search of %1 ended in an error: %2").arg(subject.name, diagnosticText(*result.error));
    } else {
        conclusion.headline = QObject::tr("✗ In %1: %2").arg(subject.name, sentence(result.message));
    }
    if (!result.hint.empty() && !conclusion.notice().text.contains(qt(result.hint)))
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
        all.details += QObject::tr("✗ %1 A path of %2 is under Explored.")
                           .arg(sentence(violation.message), counted(violation.trace.steps.size() - 1, Noun::Step));
    all.details += rest.outcome == check::Outcome::Success
                       ? (subject.scope.constraints.empty()
                              ? QObject::tr("Nothing else is violated in the states that were searched: %1.")
                                    .arg(figuresText(rest.figures))
                              : QObject::tr("Nothing else is violated in the states that were searched within %1: %2.")
                                    .arg(subject.constraints(), figuresText(rest.figures)))
                   : rest.outcome == check::Outcome::Stopped
                       ? QObject::tr("The search for more was stopped: %1.").arg(figuresText(rest.figures))
                       : last.headline;
    return all;
}

} // namespace tlastep
