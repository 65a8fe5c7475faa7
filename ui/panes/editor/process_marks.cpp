#include "ui/panes/editor/process_marks.h"

#include "core/explore/statements.h"
#include "core/pluscal/reading.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

/// With no range yet. `action` is that of its label, or null.
TextMark markerOf(const explore::Process& process, const explore::Standing& standing, const explore::Action* action,
                  bool areAllListed) {
    const auto marker = [&](Tone tone, const QString& text) {
        return TextMark{{}, tone, qt(process.tag), qt(process.name) + " " + text};
    };
    if (action != nullptr && action->error)
        return marker(Tone::Bad, QObject::tr("fails at %1: %2").arg(qt(standing.label), messageText(*action->error)));
    if (action != nullptr && action->enabled)
        return marker(Tone::Good, QObject::tr("can move: click to take its step from %1").arg(qt(standing.label)));
    if (action == nullptr && !areAllListed && !standing.isDone())
        return marker(Tone::Muted, QObject::tr("is at %1, and has not been evaluated").arg(qt(standing.label)));
    return marker(standing.isDone()         ? Tone::Muted
                  : standing.hasFallenOut() ? Tone::Bad
                                            : Tone::Warning,
                  qt(explore::describeRest(standing, action)));
}

} // namespace

ProcessMarks::ProcessMarks(UiRequests& requests, const Project& project, const Exploration& exploration,
                           NextSteps& nextSteps, Explainer& explainer, EditorTabs& tabs)
    : QObject(&tabs), project_(project), exploration_(exploration),
      tabs_(tabs), menu_{requests, nextSteps, explainer, tabs} {
    connect(&project, &Project::loaded, this, &ProcessMarks::foldTranslations);
    connect(&exploration, &Exploration::modelChanged, this, &ProcessMarks::makeRoom);
    connect(&nextSteps, &NextSteps::changed, this, &ProcessMarks::markProcesses);
    connect(&project, &Project::outOfDateChanged, this, &ProcessMarks::markProcesses);
}

void ProcessMarks::foldTranslations() {
    for (const semantics::ModuleFile& file : project_.spec()->files())
        if (CodeEditor* editor = file.source ? tabs_.editorOf(file.source->path()) : nullptr)
            editor->setFoldable(file.algorithm ? file.algorithm->stored.place() : Place(),
                                file.algorithm && file.algorithm->runsAlgorithm);
}

void ProcessMarks::makeRoom() {
    const auto processes = exploration_.processes();
    for (CodeEditor* editor : tabs_.editors()) {
        int count = 0;
        qsizetype characters = 0;
        if (processes && processes->path() == editor->source().path().string()) {
            count = static_cast<int>(processes->all().size());
            for (const explore::Process& process : processes->all())
                characters = std::max(characters, qt(process.tag).size());
        }
        editor->setProcessColumns(count, static_cast<int>(characters));
        editor->processesClicked = [this](const std::vector<std::size_t>& clicked, QPoint at) {
            menu_.offer(
                [&](const explore::Action& action) {
                    return action.process && std::ranges::count(clicked, *action.process) > 0;
                },
                at);
        };
    }
}

void ProcessMarks::markProcesses() {
    const auto offer = project_.modelIsCurrent() ? menu_.nextSteps.offer() : nullptr;
    const auto processes = offer && offer->position.state ? offer->position.pool->processes : nullptr;
    std::vector<const explore::Action*> speakers(processes ? processes->all().size() : 0);
    if (processes)
        for (const explore::Action& action : offer->all.actions)
            if (action.process && (speakers[*action.process] == nullptr || action.enabled || action.error))
                speakers[*action.process] = &action;
    for (CodeEditor* editor : tabs_.editors()) {
        std::vector<TextMark> marks;
        for (std::size_t process = 0;
             process < speakers.size() && processes->path() == editor->source().path().string(); ++process) {
            const explore::Standing standing = processes->standingOf(process, *offer->position.state);
            marks.push_back(
                markerOf(processes->all()[process], standing, speakers[process], !offer->all.hasMoreActions));
            marks.back().range = editor->rangeOf(standing.place);
        }
        editor->setMarks(CodeEditor::Layer::Processes, std::move(marks));
    }
}

} // namespace tlastep
