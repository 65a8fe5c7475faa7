#include "ui/panes/editor/source_marks.h"

#include "core/explore/processes.h"
#include "core/explore/tree_replay.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/panes/editor/step_menu.h"
#include "ui/widgets/highlight/highlighter.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/queries/problems.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {
namespace {

using Layer = CodeEditor::Layer;

bool encloses(const Place& outer, const Place& inner) {
    return outer.path == inner.path && std::pair(outer.line, outer.column) <= std::pair(inner.line, inner.column) &&
           std::pair(inner.endLine, inner.endColumn) <= std::pair(outer.endLine, outer.endColumn);
}

/// The outermost formulas of one line each, and those of the definitions that a false one or an action leads to.
void collectGuards(const explore::Explanation& parent, const Place* marked,
                   std::vector<const explore::Explanation*>& guards) {
    for (const explore::Explanation& child : parent.children) {
        if (child.isStatement) {
            guards.push_back(&child);
            collectGuards(child, &child.place, guards);
            continue;
        }
        // Of a statement's expressions, only those in a definition that blocks it are worth a mark.
        if (parent.isStatement && (parent.truth != false || !child.isConjunct))
            continue;
        const bool inside = marked != nullptr && encloses(*marked, child.place);
        const bool whole = child.place.line == child.place.endLine || child.children.empty();
        if (child.truth && whole && !inside && child.place.line > 0) {
            std::erase_if(guards, [&](const explore::Explanation* guard) { return guard->place == child.place; });
            guards.push_back(&child);
            if (!*child.truth || std::ranges::any_of(child.children, &explore::Explanation::isConjunct))
                collectGuards(child, &child.place, guards);
        } else if (child.truth && (!inside || child.decisive || child.isConjunct)) {
            collectGuards(child, marked, guards);
        }
    }
}

bool atSite(const explore::Action& action, const std::vector<std::size_t>& sites) {
    return action.site && std::find(sites.begin(), sites.end(), *action.site) != sites.end();
}

} // namespace

SourceMarks::SourceMarks(UiRequests& requests, const Documents& documents, const Project& project,
                         const Exploration& exploration, NextSteps& nextSteps, Explainer& explainer,
                         const Problems& problems, EditorTabs& tabs)
    : QObject(&tabs), requests_(requests), project_(project), exploration_(exploration), nextSteps_(nextSteps),
      explainer_(explainer), problems_(problems), tabs_(tabs) {
    connect(&project, &Project::loaded, this, &SourceMarks::colourNames);
    connect(&problems, &Problems::changed, this, &SourceMarks::markProblems);
    connect(&exploration, &Exploration::modelChanged, this, &SourceMarks::placeActions);
    connect(&exploration, &Exploration::moved, this, &SourceMarks::highlightCurrentStep);
    connect(&nextSteps, &NextSteps::changed, this, &SourceMarks::markActions);
    connect(&project, &Project::outOfDateChanged, this, &SourceMarks::markActions);
    connect(&explainer, &Explainer::changed, this, &SourceMarks::markGuards);
    connect(&requests, &UiRequests::highlightSource, this, [this](const Place& place) { highlight(place, true); });
    connect(&documents, &Documents::edited, this, [this] {
        for (CodeEditor* editor : tabs_.editors())
            for (const Layer layer : {Layer::Guards, Layer::Highlight})
                editor->setMarks(layer, {});
    });
}

void SourceMarks::colourNames() {
    const Spec& spec = *project_.spec();
    QHash<const Source*, NameRoles> roles;
    for (const semantics::Reference& reference : spec.references()) {
        if (reference.kind == semantics::NameKind::Variable || reference.kind == semantics::NameKind::Constant)
            roles[reference.span.source][qt(reference.span.text())] =
                reference.kind == semantics::NameKind::Variable ? NameRole::Variable : NameRole::Constant;
        else if (reference.kind == semantics::NameKind::Definition && reference.level == semantics::Level::Action)
            roles[reference.span.source][qt(reference.span.text())] = NameRole::Action;
    }
    for (const semantics::ModuleFile& file : spec.files()) {
        CodeEditor* editor = file.builtIn || !file.source ? nullptr : tabs_.editorOf(file.source->path());
        // Half-typed text should not make the colours flicker.
        if (editor != nullptr && (spec.valid() || exploration_.model() == nullptr))
            editor->highlighter().setNames(roles.value(file.source.get()));
    }
}

void SourceMarks::markProblems() {
    if (project_.isBehind())
        return;
    for (CodeEditor* editor : tabs_.editors()) {
        std::vector<TextMark> marks;
        for (const Diagnostic& problem : problems_.listed()) {
            if (problem.place.path != editor->source().path().string() || problem.place.line == 0)
                continue;
            QTextCursor range = editor->rangeOf(problem.place);
            if (!range.hasSelection())
                range.movePosition(range.atBlockEnd() ? QTextCursor::Left : QTextCursor::Right,
                                   QTextCursor::KeepAnchor);
            const bool error = problem.severity == Severity::Error;
            marks.push_back({range, error ? Tone::Bad : Tone::Warning, error ? "✗" : "!", messageText(problem)});
        }
        editor->setMarks(Layer::Problems, std::move(marks));
    }
}

void SourceMarks::placeActions() {
    sites_.clear();
    replayed_ = true;
    const Model* model = exploration_.model();
    const auto processes = exploration_.processes();
    for (CodeEditor* editor : tabs_.editors()) {
        std::map<int, std::vector<std::size_t>> sitesOnLine;
        for (std::size_t site = 0; model != nullptr && site < model->actions().size(); ++site)
            if (const Place& place = model->actions()[site].place;
                place.path == editor->source().path().string() && !(processes && processes->isOwnSite(site)))
                sitesOnLine[place.line].push_back(site);
        std::vector<TextMark> marks;
        for (const auto& [line, sites] : sitesOnLine) {
            marks.push_back({editor->rangeOf(model->actions()[sites.front()].place), Tone::Muted, "·"});
            sites_[editor->source().path().string()].push_back(sites);
        }
        editor->setMarks(Layer::Actions, std::move(marks));
        editor->actionClicked = [this, editor](std::size_t mark, QPoint at) { takeAction(*editor, mark, at); };
    }
}

void SourceMarks::markActions() {
    // For each site, an action that is enabled, or else one that fails, or else any.
    const auto weight = [](const explore::Action* action) {
        return action == nullptr ? 0 : action->enabled ? 3 : action->error ? 2 : 1;
    };
    std::map<std::size_t, const explore::Action*> speaker;
    const auto offer = project_.isOutOfDate() ? nullptr : nextSteps_.offer();
    if (offer)
        for (const explore::Action& action : offer->all.actions)
            if (action.site && weight(&action) > weight(speaker[*action.site]))
                speaker[*action.site] = &action;
    const QString unknown = project_.isOutOfDate()      ? QObject::tr("Not known for the text as it is now")
                            : !offer                    ? QObject::tr("Not evaluated here")
                            : !offer->position.state    ? QObject::tr("Choose an initial state first")
                            : offer->all.hasMoreActions ? QObject::tr("Not all of the actions have been evaluated")
                                                        : "";

    for (CodeEditor* editor : tabs_.editors()) {
        std::vector<TextMark> marks = editor->marks(Layer::Actions);
        const auto& sitesOfMark = sites_[editor->source().path().string()];
        for (std::size_t index = 0; index < marks.size(); ++index) {
            const explore::Action* action = nullptr;
            for (const std::size_t site : sitesOfMark[index])
                action = weight(speaker[site]) > weight(action) ? speaker[site] : action;
            const QTextCursor range = marks[index].range;
            if (action != nullptr && action->enabled)
                marks[index] = {range, Tone::Good, "●", QObject::tr("Enabled: click to take the step")};
            else if (action != nullptr && action->error)
                marks[index] = {range, Tone::Bad, "✗",
                                QObject::tr("%1 fails: %2").arg(qt(action->caption), messageText(*action->error))};
            else if (!unknown.isEmpty())
                marks[index] = {range, Tone::Muted, "·", unknown};
            else
                marks[index] = {range, Tone::Muted, "○",
                                action != nullptr ? qt(action->caption + " " + explore::whyDisabled(*action))
                                                  : QObject::tr("Not enabled")};
        }
        editor->setMarks(Layer::Actions, std::move(marks));
    }
}

void SourceMarks::takeAction(const CodeEditor& editor, std::size_t mark, QPoint at) {
    const std::vector<std::size_t>& sites = sites_[editor.source().path().string()][mark];
    StepMenu{requests_, nextSteps_, explainer_, tabs_}.offer(
        [&](const explore::Action& action) { return atSite(action, sites); }, at);
}

void SourceMarks::markGuards() {
    std::vector<const explore::Explanation*> guards;
    const auto& explanation = explainer_.explanation();
    if (explanation &&
        (explainer_.subject() == Explainer::Subject::Action || explainer_.subject() == Explainer::Subject::Step) &&
        project_.modelIsCurrent())
        collectGuards(*explanation, nullptr, guards);
    // After a step, these are about the state before the current one.
    const QString about =
        guards.empty() ? ""
        : explainer_.level() == 0
            ? QObject::tr("For %1").arg(qt(explanation->text))
            : QObject::tr("For %1, in state %2").arg(qt(explanation->text), QString::number(explainer_.level()));
    for (CodeEditor* editor : tabs_.editors()) {
        std::vector<TextMark> marks;
        for (const explore::Explanation* guard : guards)
            if (guard->place.path == editor->source().path().string())
                marks.push_back(!guard->truth
                                    ? TextMark{editor->rangeOf(guard->place), Tone::Accent, qt(guard->value), about}
                                    : TextMark{editor->rangeOf(guard->place), *guard->truth ? Tone::Good : Tone::Bad,
                                               *guard->truth ? "✓" : "✗", about});
        if (!marks.empty() && explainer_.level() > 0 && explainer_.level() != exploration_.node().level)
            marks.front().sign =
                QObject::tr("%1 in state %2").arg(marks.front().sign, QString::number(explainer_.level()));
        editor->setMarks(Layer::Guards, std::move(marks));
    }
}

void SourceMarks::highlight(const Place& place, bool bringForward) {
    for (CodeEditor* editor : tabs_.editors()) {
        if (place.line == 0 || place.path != editor->source().path().string() || !project_.modelIsCurrent()) {
            editor->setMarks(Layer::Highlight, {});
            continue;
        }
        const QTextCursor range = editor->rangeOf(place);
        editor->setMarks(Layer::Highlight, {{range, Tone::Accent}});
        if (bringForward) {
            tabs_.bringForward(editor);
            editor->reveal(range);
        }
    }
}

void SourceMarks::highlightCurrentStep() {
    const Model* model = exploration_.model();
    const std::optional<std::size_t> site = exploration_.node().site;
    const Place source = model != nullptr && site ? model->actions()[*site].source : Place();
    // A replay after an edit moves nothing under the hands of the person who is typing.
    const bool reveals = !std::exchange(replayed_, false);
    highlight(source, reveals);
    // The next click is on the marker of the process, wherever a call or a jump has taken it.
    const auto processes = exploration_.processes();
    const explore::ExploredNode& node = exploration_.node();
    if (!reveals || !processes || node.lost || !node.route || !node.snapshot || !project_.modelIsCurrent())
        return;
    if (const std::optional<std::size_t> actor = site ? processes->actorOf(*site, *node.route) : 0) {
        const Place place = processes->standingOf(*actor, node.snapshot.state).place;
        if (CodeEditor* editor = tabs_.editorOf(place.path)) {
            tabs_.bringForward(editor);
            editor->reveal(editor->rangeOf(place));
        }
    }
}

} // namespace tlastep
