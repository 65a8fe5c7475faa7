#include "ui/panes/actions/actions_pane.h"

#include "ui/rows/value_text.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QLineEdit>
#include <QMenu>

namespace tlastep {
namespace {

constexpr std::size_t actionRowsPerPage = 300;

/// A large initial state is told by how it differs from the first, as its start would look like that of all the others.
void appendInitialValues(Line& line, const std::vector<std::string>& variables, const explore::Action& action,
                         std::size_t index) {
    constexpr qsizetype longestWholeState = 56;
    const State& state = action.successors[index];
    Line whole;
    for (std::size_t slot = 0; slot < variables.size() && slot < 20; ++slot) {
        whole.push_back({.text = "  " + qt(variables[slot]) + " = ", .tone = Tone::Muted, .startsGroup = true});
        whole.push_back({valueText(state[slot], 200)});
    }
    if (index == 0 || plainText(whole).size() <= longestWholeState) {
        line.insert(line.end(), whole.begin(), whole.end());
        return;
    }
    line.push_back({"  as the first, but", Tone::Muted});
    for (const explore::Change& change : explore::changesBetween(variables, action.successors.front(), state, 12)) {
        const bool replaced = change.kind == explore::Change::Kind::Replaced;
        line.push_back(
            {.text = "  " + (replaced ? qt(change.path) + " = " : ""), .tone = Tone::Muted, .startsGroup = true});
        line.push_back({replaced ? valueText(change.now, 80) : qt(explore::changeText(change))});
    }
}

void appendBlocker(Line& line, const explore::Blocker& blocker, const QString& lead) {
    // A long guard would leave no room for its values. The tool tip and the editor have all of it.
    constexpr qsizetype longestGuard = 110;
    const QString guard = qt(blocker.text);
    line.push_back({.text = lead, .tone = Tone::Muted, .startsGroup = true});
    line.push_back(
        {guard.size() <= longestGuard || blocker.values.empty() ? guard : guard.left(longestGuard * 2 / 5) + "…",
         Tone::Warning});
    const auto& values = blocker.values;
    // The two sides of a comparison need not be named again.
    if (values.size() == 2 && blocker.text.starts_with(values[0].first) && blocker.text.ends_with(values[1].first)) {
        line.push_back({.text = "  with ", .tone = Tone::Muted, .startsGroup = true});
        line.insert(line.end(), {{qt(values[0].second)}, {" against ", Tone::Muted}, {qt(values[1].second)}});
        return;
    }
    for (const auto& [expression, value] : values) {
        line.push_back({.text = "  " + qt(expression) + " is ", .tone = Tone::Muted, .startsGroup = true});
        line.push_back({qt(value)});
    }
}

QString blockersToolTip(const explore::Action& action) {
    QStringList lines{qt(action.label) + " is not enabled."};
    for (std::size_t index = 0; index < action.blockedBy.size() && index < 8; ++index) {
        const explore::Blocker& blocker = action.blockedBy[index];
        lines += placeText(blocker.place) + " needs " + qt(blocker.text);
        for (const auto& [expression, value] : blocker.values)
            lines += "    " + qt(expression + " is " + value);
    }
    return lines.join('\n');
}

Row sentenceRow(const QString& key, const QString& text, Tone tone, std::function<void()> activate = {}) {
    Row row = textRow(key, {{text, tone}}, std::move(activate));
    row.maxLines = Row::allLines;
    return row;
}

} // namespace

ActionsPane::ActionsPane(UiRequests& requests, const Project& project, Exploration& exploration, NextSteps& nextSteps,
                         Explainer& explainer, const OpenWork& openWork)
    : Pane("Actions"), requests_(requests), project_(project), exploration_(exploration), nextSteps_(nextSteps),
      explainer_(explainer), view_(new RowView("Actions")),
      filter_(textField("Filter the actions", "Filter: text, or x > 2")) {
    view_->setRootIsDecorated(false);
    view_->previewEnded = [this] { Q_EMIT requests_.preview({}, {}); };
    filter_->setFixedWidth(160);
    filter_->setToolTip("Text to look for, or a TLA+ predicate that the next state must satisfy");
    addTool(filter_);
    addContent(view_);

    connect(filter_, &QLineEdit::textChanged, &nextSteps, &NextSteps::setFilter);
    connect(filter_, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    connect(&exploration, &Exploration::wasReset, this, [this] {
        shownNode_.reset();
        filter_->clear();
    });
    connect(&nextSteps, &NextSteps::changed, this, &ActionsPane::refresh);
    connect(&project, &Project::diagnosticsChanged, this, &ActionsPane::refresh);
    connect(&openWork, &OpenWork::changed, this, &ActionsPane::refresh);
}

void ActionsPane::fillMenu(QMenu& menu) {
    menu.addAction("&Filter", filter_, qOverload<>(&QWidget::setFocus));
    view_->fillMenu(menu);
}

void ActionsPane::refresh() {
    const SharedOffer offer = nextSteps_.offer();
    const bool moved = offer && std::exchange(shownNode_, offer->node) != offer->node;
    if (moved)
        pageSize_ = actionRowsPerPage;
    Rows rows = leadingRows();
    if (!offer) {
        showWithoutOffer(std::move(rows));
        return;
    }
    updateStatus(*offer);
    if (!offer->filterError.empty())
        rows.push_back(sentenceRow("filter", "The filter is not applied: " + qt(offer->filterError), Tone::Warning));
    if (offer->isDeadlock()) {
        const bool wrong = offer->position.model().checksDeadlock() || !offer->position.state;
        rows.push_back(sentenceRow("deadlock",
                                   !offer->position.state ? "■ No state satisfies the initial predicate."
                                   : wrong ? "■ Deadlock: no action is enabled, so nothing can ever happen again."
                                           : "■ The end: nothing is enabled, as the model allows.",
                                   wrong ? Tone::Bad : Tone::Plain));
    }
    addEnabled(rows, offer);
    addDisabled(rows, offer);
    if (offer->shown().hasMoreActions)
        rows.push_back(
            sentenceRow("unlisted", "Evaluate more actions…", Tone::Accent, [this] { nextSteps_.showMoreActions(); }));
    view_->setEmptyText("Nothing matches the filter.");
    view_->setRows(std::move(rows));
    if (moved)
        view_->startFromTop();
}

Rows ActionsPane::leadingRows() const {
    const QString below = project_.isOutOfDate() ? "  Below: the last good version." : "";
    if (!project_.missing().isEmpty())
        return {sentenceRow("form", project_.missing() + " Fill in the model…" + below, Tone::Accent,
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
    return {row};
}

void ActionsPane::showWithoutOffer(Rows rows) {
    setStatus({});
    if (exploration_.node().lost) {
        NodeId first = exploration_.current();
        while (exploration_.tree()[exploration_.tree()[first].parent].lost)
            first = exploration_.tree()[first].parent;
        const explore::ExploredNode& cut = exploration_.tree()[first];
        rows.push_back(sentenceRow(
            "lost",
            QString("Since the spec or its model changed, state %1 cannot be reached this way: ").arg(cut.level) +
                qt(cut.label + " " + *cut.lost),
            Tone::Warning));
        rows.push_back(sentenceRow("back", "Go to the state before it", Tone::Accent,
                                   [this, id = cut.parent] { exploration_.goTo(id); }));
    } else if (!nextSteps_.interruption().isEmpty()) {
        rows.push_back(sentenceRow("again", nextSteps_.interruption() + " Try again", Tone::Accent,
                                   [this] { nextSteps_.evaluate(); }));
    }
    view_->setEmptyText(nextSteps_.isEvaluating() ? "Evaluating the actions…"
                        : exploration_.model() != nullptr
                            ? "This model has no behaviour, only assumptions. Check evaluates them."
                        : project_.isOpen() ? "Reading the spec…"
                                            : "Open the trace's spec to see what else could have happened.");
    view_->setRows(std::move(rows));
}

void ActionsPane::updateStatus(const Offer& offer) {
    const std::vector<explore::Action>& actions = offer.all.actions;
    if (!offer.position.state) {
        setStatus("Click an initial state to begin");
        return;
    }
    const auto enabled =
        std::count_if(actions.begin(), actions.end(), [](const explore::Action& action) { return action.enabled; });
    const auto failing =
        std::ranges::count_if(actions, [](const explore::Action& action) { return action.error.has_value(); });
    setStatus(QString("%1 of %2%3 enabled")
                  .arg(enabled)
                  .arg(offer.all.hasMoreActions ? "the first " : "")
                  .arg(actions.size()) +
              (failing == 0 ? "" : QString(", %1 failing").arg(failing)));
}

void ActionsPane::addEnabled(Rows& rows, const SharedOffer& offer) {
    std::size_t shown = 0;
    for (const explore::Action& action : offer->shown().actions) {
        if (shown >= pageSize_ && !action.successors.empty()) {
            rows.push_back(moreRow("enabled"));
            return;
        }
        for (std::size_t index = 0; index < action.successors.size(); ++index, ++shown)
            rows.push_back(successorRow(offer, action, index));
        if (action.hasMoreSuccessors)
            rows.push_back(sentenceRow("more " + qt(action.label), "  More states of " + qt(action.label) + "…",
                                       Tone::Accent,
                                       [this, label = action.label] { nextSteps_.showMoreSuccessors(label); }));
    }
}

void ActionsPane::addDisabled(Rows& rows, const SharedOffer& offer) {
    std::size_t shown = 0;
    for (const bool failing : {true, false}) {
        for (const explore::Action& action : offer->shown().actions) {
            if (action.error.has_value() != failing || (action.enabled && !failing))
                continue;
            if (++shown > pageSize_) {
                rows.push_back(moreRow("disabled"));
                return;
            }
            rows.push_back(disabledRow(offer, action));
        }
    }
}

Row ActionsPane::moreRow(const QString& kind) {
    return sentenceRow(kind, "More " + kind + " actions…", Tone::Accent, [this] {
        pageSize_ += actionRowsPerPage;
        refresh();
    });
}

Row ActionsPane::successorRow(const SharedOffer& offer, const explore::Action& action, std::size_t index) const {
    const auto describe = [offer, &action, index](std::size_t mostChanges, std::size_t valueLength) {
        const std::vector<std::string>& variables = offer->position.model().variables();
        Line line{{"● ", Tone::Good}, {.text = qt(action.label), .bold = true}};
        if (!offer->position.state)
            appendInitialValues(line, variables, action, index);
        else if (*offer->position.state == action.successors[index])
            line.push_back({"  changes nothing", Tone::Muted});
        else
            appendChanges(
                line,
                explore::changesBetween(variables, *offer->position.state, action.successors[index], mostChanges + 1),
                mostChanges, valueLength);
        return line;
    };
    return {.key = qt(action.label) + '#' + QString::number(index),
            .line = [describe] { return describe(6, 90); },
            .activate = [this, offer, &action, index] { nextSteps_.take(*offer, action, index); },
            .select = [this, offer, &action] { Q_EMIT requests_.highlightSource(action.source); },
            .preview =
                [this, offer, &action, index] {
                    if (offer == nextSteps_.offer())
                        Q_EMIT requests_.preview(qt(action.label),
                                                 {exploration_.tree().vocabulary(), action.successors[index]});
                },
            .fillMenu = [this, offer, &action](QMenu& menu) { fillActionMenu(menu, action); },
            .copyText = [offer, &action,
                         index] { return qt(offer->position.model().stateText(action.successors[index])); }};
}

Row ActionsPane::disabledRow(const SharedOffer& offer, const explore::Action& action) const {
    Row row{.key = qt(action.label), .maxLines = 4, .fillMenu = [this, offer, &action](QMenu& menu) {
                fillActionMenu(menu, action);
            }};
    if (action.error) {
        row.maxLines = Row::allLines;
        row.line = [offer, &action] {
            Line line{{"✗ ", Tone::Bad},
                      {.text = qt(action.label), .bold = true},
                      {"  why?", Tone::Accent},
                      {.text = "  " + diagnosticText(*action.error), .tone = Tone::Bad, .startsGroup = true}};
            for (const text::CallSite& call : action.error->callChain)
                if (call.call != action.label)
                    line.push_back({.text = "  in " + qt(call.call), .tone = Tone::Muted, .startsGroup = true});
            return line;
        };
        row.toolTip = [offer, &action] { return qt(action.error->render()).trimmed(); };
        row.select = [this, offer, &action] { Q_EMIT requests_.highlightSource(action.error->place); };
        row.activate = [this, offer, &action] { explainer_.explainError(*action.error); };
        return row;
    }
    row.line = [offer, &action] {
        Line line{{"○ " + qt(action.label), Tone::Muted}};
        if (action.blockedBy.empty())
            line.push_back({"  has no next state", Tone::Muted});
        for (std::size_t index = 0; index < action.blockedBy.size() && index < 2; ++index)
            appendBlocker(line, action.blockedBy[index], index == 0 ? "  needs " : "  or ");
        if (action.blockedBy.size() > 2)
            line.push_back({QString("  or %1 more").arg(action.blockedBy.size() - 2), Tone::Muted});
        return line;
    };
    row.toolTip = [offer, &action] { return blockersToolTip(action); };
    row.select = [this, offer, &action] {
        Q_EMIT requests_.highlightSource(action.source);
        explainer_.explainAction(action.label, false);
    };
    return row;
}

void ActionsPane::fillActionMenu(QMenu& menu, const explore::Action& action) const {
    menu.addAction(action.error     ? "&Why does it fail?"
                   : action.enabled ? "&Why is it enabled?"
                                    : "&Why is it not enabled?",
                   this, [this, label = action.label] { explainer_.explainAction(label, true); });
    menu.addAction("Go to its &source", this, [this, place = action.source] { Q_EMIT requests_.editSource(place); });
}

} // namespace tlastep
