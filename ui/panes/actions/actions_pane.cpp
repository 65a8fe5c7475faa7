#include "ui/panes/actions/actions_pane.h"

#include "core/explore/processes.h"
#include "ui/rows/action_rows.h"
#include "ui/rows/problem_rows.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/step_text.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include "ui/widgets/enabling_menu.h"
#include <QLineEdit>
#include <QMenu>
#include <set>

namespace tlastep {
namespace {

constexpr std::size_t actionRowsPerPage = 300;

/// Why nothing more happens, if that is so.
Fragment endText(const Offer& offer) {
    const std::optional<State>& state = offer.position.state;
    const explore::Processes* processes = offer.position.pool->processes.get();
    const bool wrong = offer.isDeadlock() && (offer.position.model().checksDeadlock() || !state);
    const Tone tone = wrong ? Tone::Bad : Tone::Muted;
    if (processes && state && processes->areDone(*state) && processes->isOneBody())
        return {wrong ? QObject::tr("■ The algorithm is done, which this model takes for a deadlock.")
                      : QObject::tr("■ The algorithm is done."),
                tone};
    if (processes && state && processes->areDone(*state))
        return {wrong ? QObject::tr("■ All processes are done, which this model takes for a deadlock.")
                      : QObject::tr("■ All processes are done."),
                tone};
    if (!offer.isDeadlock())
        return {};
    return {!state      ? QObject::tr("■ No state satisfies the initial predicate.")
            : !wrong    ? QObject::tr("■ The end: nothing is enabled, as the model allows.")
            : processes ? QObject::tr("■ Deadlock: no process can move, so nothing can ever happen again.")
                        : QObject::tr("■ Deadlock: no action is enabled, so nothing can ever happen again."),
            tone};
}

QString processesStatus(const explore::Processes& processes, const explore::ActionList& list) {
    std::set<std::size_t> moving;
    for (const explore::Action& action : list.actions)
        if (action.enabled && action.process)
            moving.insert(*action.process);
    const std::size_t all = processes.all().size();
    if (processes.isOneBody())
        return {};
    return (list.hasMoreActions ? QObject::tr("at least %1 of %2 can move") : QObject::tr("%1 of %2 can move"))
        .arg(moving.size())
        .arg(all);
}

} // namespace

ActionsPane::ActionsPane(UiRequests& requests, const Project& project, Exploration& exploration, NextSteps& nextSteps,
                         Explainer& explainer, Searches& searches, const OpenWork& openWork, const Mends& mends)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Actions")), requests_(requests), project_(project), exploration_(exploration),
      nextSteps_(nextSteps), explainer_(explainer), searches_(searches), mends_(mends), view_(new RowView("Actions")),
      filter_(textField(QObject::tr("Filter the actions"), QObject::tr("Filter: text, or x > 2"))),
      end_(new Callout("The end")) {
    view_->holdsStill = true;
    view_->columnsChanged = [this] {
        seating_.clear();
        QMetaObject::invokeMethod(this, &ActionsPane::refresh, Qt::QueuedConnection);
    };
    view_->setRootIsDecorated(false);
    view_->previewEnded = [this] { Q_EMIT requests_.preview({}, {}); };
    filter_->setFixedWidth(160);
    filter_->setToolTip(QObject::tr("Text to look for, or a TLA+ predicate that the next state must satisfy"));
    addTool(filter_);
    addContent(view_);
    // Beneath the list, where it is always in sight and moves no row.
    addContent(end_);

    connect(filter_, &QLineEdit::textChanged, &nextSteps, &NextSteps::setFilter);
    connect(filter_, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    connect(&exploration, &Exploration::wasReset, this, [this] {
        shownNode_.reset();
        seating_.clear();
        view_->forget();
        filter_->clear();
    });
    connect(&nextSteps, &NextSteps::changed, this, &ActionsPane::refresh);
    connect(&project, &Project::diagnosticsChanged, this, &ActionsPane::refresh);
    connect(&openWork, &OpenWork::changed, this, &ActionsPane::refresh);
}

void ActionsPane::fillMenu(QMenu& menu) {
    menu.addAction(QObject::tr("&Filter"), filter_, qOverload<>(&QWidget::setFocus));
    view_->fillMenu(menu);
}

void ActionsPane::refresh() {
    const SharedOffer offer = nextSteps_.offer();
    const Fragment end = offer ? endText(*offer) : Fragment();
    end_->say(end.text, end.tone);
    Rows rows = leadingRows();
    if (!offer) {
        showWithoutOffer(std::move(rows));
        return;
    }
    const bool moved = shownNode_ != offer->node;
    follow(offer);
    updateStatus(*offer);
    if (!offer->filterError.empty())
        rows.push_back(sentenceRow("filter", QObject::tr("The filter is not applied: %1").arg(qt(offer->filterError)),
                                   Tone::Warning));
    std::ranges::move(seatedRows(offer), std::back_inserter(rows));
    if (offer->shown().hasMoreActions)
        rows.push_back(sentenceRow("unlisted", QObject::tr("Evaluate more actions…"), Tone::Accent,
                                   [this] { nextSteps_.showMoreActions(); }));
    view_->setEmptyText(QObject::tr("Nothing matches the filter."));
    view_->setRows(std::move(rows));
    if (moved)
        view_->stayOnChoice();
}

void ActionsPane::follow(const SharedOffer& offer) {
    if (shownOffer_.lock() == offer)
        return;
    const NodeId parent = exploration_.tree()[offer->node].parent;
    const bool isOneStep = shownNode_ != offer->node && (shownNode_ == parent || shownParent_ == offer->node);
    if (shownNode_ != offer->node)
        pageSize_ = actionRowsPerPage;
    if (!isOneStep) {
        seating_.clear();
        listsEach_ = false;
    }
    wasChosenHere_ = std::exchange(isChoosing_, false);
    shownOffer_ = offer;
    shownNode_ = offer->node;
    shownParent_ = parent;
}

Rows ActionsPane::seatedRows(const SharedOffer& offer) {
    const ListedProcesses processes{offer->position.pool->processes, !offer->filtered && !offer->all.hasMoreActions,
                                    &offer->outlook};
    listsEach_ = offer->position.state && areFewActions(offer->all, processes, listsEach_);
    // Gaps are closed sooner when the hand is elsewhere.
    const int mostBlank = wasChosenHere_ ? 2 * view_->lines() : view_->lines() / 2;
    return seating_.arrange(actionRows({offer, &offer->shown()}, offer->position.model().variables(),
                                       offer->position.state, pageSize_, commandsFor(offer), processes, listsEach_),
                            {view_->columns(), view_->lines()}, mostBlank);
}

Rows ActionsPane::leadingRows() const {
    const QString below = project_.isOutOfDate() ? QObject::tr("  Below: the last good version.") : "";
    if (!project_.missing().isEmpty())
        return {sentenceRow("form", QObject::tr("%1 Fill in the model…%2").arg(project_.missing(), below), Tone::Accent,
                            [this] { Q_EMIT requests_.showModelForm(); })};
    const Diagnostics& diagnostics = project_.diagnostics();
    const auto error = std::find_if(diagnostics.begin(), diagnostics.end(),
                                    [](const Diagnostic& found) { return found.severity == Severity::Error; });
    if (error == diagnostics.end())
        return {};
    Row row =
        textRow("error",
                {{"✗ " + diagnosticText(*error), Tone::Bad}, {.text = below, .tone = Tone::Muted, .startsGroup = true}},
                [this, place = error->place] { Q_EMIT requests_.editSource(place); });
    row.maxLines = Row::allLines;
    Rows rows{row};
    addMendRow(rows, *error, &mends_);
    return rows;
}

void ActionsPane::showWithoutOffer(Rows rows) {
    setStatus({});
    if (exploration_.node().lost) {
        NodeId first = exploration_.current();
        while (exploration_.tree()[exploration_.tree()[first].parent].lost)
            first = exploration_.tree()[first].parent;
        const explore::ExploredNode& cut = exploration_.tree()[first];
        rows.push_back(
            sentenceRow("lost",
                        QObject::tr("Since the spec or its model changed, state %1 cannot be reached this way: %2 %3")
                            .arg(QString::number(cut.level), stepLabel(cut), qt(*cut.lost)),
                        Tone::Warning));
        rows.push_back(sentenceRow("back", QObject::tr("Go to the state before it"), Tone::Accent,
                                   [this, id = cut.parent] { exploration_.goTo(id); }));
    } else if (!nextSteps_.interruption().isEmpty()) {
        rows.push_back(sentenceRow("again", QObject::tr("%1 Try again").arg(nextSteps_.interruption()), Tone::Accent,
                                   [this] { nextSteps_.evaluate(); }));
    }
    view_->setEmptyText(nextSteps_.isEvaluating() ? QObject::tr("Evaluating the actions…")
                        : exploration_.model() != nullptr
                            ? QObject::tr("This model has no behaviour, only assumptions. Check evaluates them.")
                        : project_.isOpen()
                            ? QObject::tr("Reading the spec…")
                            : QObject::tr("Open the trace's spec to see what else could have happened."));
    view_->setRows(std::move(rows));
}

void ActionsPane::updateStatus(const Offer& offer) {
    const std::vector<explore::Action>& actions = offer.all.actions;
    if (!offer.position.state) {
        setStatus(QObject::tr("Click an initial state"));
        return;
    }
    if (const auto& processes = offer.position.pool->processes) {
        setStatus(processesStatus(*processes, offer.all));
        return;
    }
    const auto enabled =
        std::count_if(actions.begin(), actions.end(), [](const explore::Action& action) { return action.enabled; });
    const auto failing =
        std::ranges::count_if(actions, [](const explore::Action& action) { return action.error.has_value(); });
    const bool hasMore = std::ranges::any_of(actions, &explore::Action::hasMoreSuccessors);
    std::size_t steps = 0;
    for (const explore::Action& action : actions)
        steps += action.steps.size();
    QStringList parts{
        (offer.all.hasMoreActions ? QObject::tr("%1 of the first %2 enabled") : QObject::tr("%1 of %2 enabled"))
            .arg(enabled)
            .arg(actions.size())};
    if (!hasMore && steps != static_cast<std::size_t>(enabled))
        parts += counted(steps, Noun::Step);
    if (failing > 0)
        parts += QObject::tr("%1 failing").arg(failing);
    setStatus(parts.join(", "));
}

ActionCommands ActionsPane::commandsFor(const SharedOffer& offer) {
    return {.take =
                [this, offer](const explore::Step& step) {
                    isChoosing_ = true;
                    nextSteps_.take(*offer, step);
                },
            .preview =
                [this, offer](const explore::Step& step) {
                    if (offer == nextSteps_.offer())
                        Q_EMIT requests_.preview(qt(step.caption), {exploration_.tree().vocabulary(), step.state});
                },
            .select =
                [this, offer](const explore::Action& action, const explore::Step* step) {
                    Q_EMIT requests_.highlightSource(action.error && !step ? action.error->place : action.source);
                    if (offer == nextSteps_.offer() && (step || !action.error))
                        explain(action, step, false);
                },
            .explainError = [this](const Diagnostic& error) { explainer_.explainError(error); },
            .fillMenu = [this](QMenu& menu, const explore::Action& action,
                               const explore::Step* step) { fillActionMenu(menu, action, step); },
            .moreSteps = [this](const std::string& label) { nextSteps_.showMoreSuccessors(label); },
            .moreRows =
                [this] {
                    pageSize_ += actionRowsPerPage;
                    refresh();
                },
            .fillFamilyMenu =
                [this](QMenu& menu, const QString& name, const std::vector<std::size_t>& sites) {
                    addEnablingSearches(menu, searches_, name, check::Goal(sites));
                },
            .mends = &mends_};
}

void ActionsPane::explain(const explore::Action& action, const explore::Step* step, bool openPane) {
    if (step != nullptr)
        explainer_.explainStep(*step, openPane);
    else
        explainer_.explainAction(action.label, openPane);
}

void ActionsPane::fillActionMenu(QMenu& menu, const explore::Action& action, const explore::Step* step) {
    menu.addAction(step != nullptr ? QObject::tr("&Why is it enabled?")
                   : action.error  ? QObject::tr("&Why does it fail?")
                                   : QObject::tr("&Why is it not enabled?"),
                   this, [this, &action, step] { explain(action, step, true); });
    if (step == nullptr && !action.error && action.site) {
        check::Goal goal(std::vector{*action.site});
        goal.label = action.arguments.empty() ? "" : action.label;
        addEnablingSearches(menu, searches_, qt(action.caption), goal);
    }
    menu.addAction(QObject::tr("Go to its &source"), this,
                   [this, place = action.source] { Q_EMIT requests_.editSource(place); });
}

} // namespace tlastep
