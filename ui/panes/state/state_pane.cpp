#include "ui/panes/state/state_pane.h"

#include "ui/widgets/completion.h"
#include "ui/widgets/line_painting.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/followed_value.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/queries/next_steps.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QResizeEvent>
#include <QToolButton>

namespace tlastep {

StatePane::StatePane(UiRequests& requests, const Project& project, Exploration& exploration, Observations& observations,
                     FollowedValue& followedValue, Explainer& explainer, const Guesses& guesses, NextSteps& nextSteps)
    : Pane(QT_TRANSLATE_NOOP("QObject", "State")), requests_(requests), project_(project), exploration_(exploration),
      observations_(observations), followedValue_(followedValue), explainer_(explainer), guesses_(guesses),
      nextSteps_(nextSteps), view_(new RowView("State")),
      filter_(textField(QObject::tr("Filter the state"), QObject::tr("Filter"))),
      byProcess_(iconButton("columns", QObject::tr("Show the state by process"))),
      changedOnly_(textButton(QObject::tr("Changed"), QObject::tr("Show only what changed"))),
      stopComparing_(textButton(QObject::tr("Stop comparing"), QObject::tr("Stop comparing"),
                                [this] { exploration_.compareWith(ExploredTree::start); })),
      newWatch_(new ExpressionField(QObject::tr("New watch"), QObject::tr("Watch an expression…"),
                                    [this] { return project_.names(); })) {
    filter_->setMaximumWidth(84);
    changedOnly_->setCheckable(true);
    byProcess_->setCheckable(true);
    byProcess_->setChecked(true);
    stopComparing_->setAutoRaise(false);
    newWatch_->setFrame(false);
    newWatch_->setTextMargins(12, 1, 0, 1);
    addTool(stopComparing_);
    addTool(byProcess_);
    addTool(changedOnly_);
    addTool(filter_);
    addContent(view_);
    addContent(newWatch_);

    connect(filter_, &QLineEdit::textChanged, this, &StatePane::refresh);
    connect(changedOnly_, &QToolButton::toggled, this, &StatePane::refresh);
    connect(byProcess_, &QToolButton::toggled, this, &StatePane::refresh);
    connect(&guesses, &Guesses::changed, this, [this] {
        if (observations_.isReady())
            refresh();
    });
    connect(&nextSteps, &NextSteps::changed, this, [this] {
        if (observations_.isReady() && makeCast().outlook)
            refresh();
    });
    connect(newWatch_, &QLineEdit::returnPressed, this, [this] {
        observations_.addWatch(newWatch_->take().toStdString());
        showEnd_ = true;
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        variables_ = {};
        preview_ = {};
        view_->forget();
        filter_->clear();
    });
    connect(&exploration, &Exploration::moved, this, [this] {
        // Without a model the observations have come already, before this pane heard of the move.
        if (std::exchange(preview_, {}) && observations_.isReady())
            refresh();
    });
    connect(&exploration, &Exploration::nodeChanged, this, &StatePane::refresh);
    connect(&project, &Project::outOfDateChanged, this, &StatePane::refresh);
    connect(&observations, &Observations::changed, this, &StatePane::refresh);
    connect(&requests, &UiRequests::preview, this, [this](const QString& label, const explore::Snapshot& successor) {
        previewLabel_ = label;
        preview_ = successor;
        refresh();
    });
    refresh();
}

void StatePane::fillMenu(QMenu& menu) {
    menu.addAction(QObject::tr("&Filter"), filter_, qOverload<>(&QWidget::setFocus));
    QAction* changed = menu.addAction(QObject::tr("Only what &changed"), changedOnly_, &QToolButton::toggle);
    changed->setCheckable(true);
    changed->setChecked(changedOnly_->isChecked());
    if (!byProcess_->isHidden()) {
        QAction* grouped = menu.addAction(QObject::tr("By &process"), byProcess_, &QToolButton::toggle);
        grouped->setCheckable(true);
        grouped->setChecked(byProcess_->isChecked());
    }
    menu.addAction(QObject::tr("Add a &watch"), newWatch_, qOverload<>(&QWidget::setFocus))
        ->setEnabled(newWatch_->isVisible());
    menu.addSeparator();
    view_->fillMenu(menu);
}

void StatePane::resizeEvent(QResizeEvent* event) {
    Pane::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        refresh();
}

void StatePane::refresh() {
    const explore::Snapshot& now = preview_ ? preview_ : exploration_.node().snapshot;
    const explore::Snapshot& before =
        exploration_.tree()[preview_ ? exploration_.current() : exploration_.baseline()].snapshot;
    updateHeading();
    newWatch_->setVisible(exploration_.model() != nullptr);
    byProcess_->setVisible(exploration_.processes() || guesses_.hasProcesses() ||
                           (guesses_.cast() && !guesses_.cast()->carriers().empty()));
    stopComparing_->setVisible(exploration_.isComparing());
    view_->setEmptyText(!now ? QObject::tr("No state yet. Click an initial state under Actions.")
                        : !filter_->text().isEmpty() ? QObject::tr("Nothing matches the filter.")
                        : preview_                   ? QObject::tr("This step would change nothing.")
                        : exploration_.isComparing()
                            ? QObject::tr("Nothing differs from the state that this is compared with.")
                            : QObject::tr("Nothing changed in this step."));
    Rows rows;
    if (now) {
        const SharedValueStyle style = makeStyle(now);
        const bool isOfModel = now.vocabulary->owner.get() == exploration_.model() && explore::isComplete(now.state);
        if (!preview_ && !exploration_.node().note.empty())
            rows.push_back(textRow("(note)", {{"✎ " + qt(exploration_.node().note), Tone::Accent}}));
        variables_.addTo(rows, now, before.vocabulary == now.vocabulary ? before.state : now.state, style,
                         view_->height() / (textLineHeight() + 4),
                         byProcess_->isChecked() && isOfModel ? exploration_.processes() : nullptr, makeCast());
        if (!preview_) {
            addVerdictRows(rows, observations_.observed().verdicts, makeVerdictStyle());
            addLoopRow(rows);
            addWatchRows(rows, observations_.observed().watches, style);
        }
    }
    view_->setRows(std::move(rows));
    if (observations_.isReady() && std::exchange(showEnd_, false))
        view_->scrollToBottom();
}

void StatePane::updateHeading() {
    const explore::ExploredNode& node = exploration_.node();
    const Fragment status = stateStatus(node);
    setHeading(preview_          ? QObject::tr("Preview")
               : node.level == 0 ? QObject::tr("State")
                                 : QObject::tr("State %1").arg(node.level));
    if (preview_)
        setStatus(QObject::tr("if you take %1").arg(previewLabel_), Tone::Accent);
    else if (exploration_.isComparing() && exploration_.baseline() != ExploredTree::start)
        setStatus(QObject::tr("against state %1").arg(exploration_.tree()[exploration_.baseline()].level),
                  Tone::Accent);
    else
        setStatus(status.text, status.tone, status.tone == Tone::Bad ? QObject::tr("✗ violation") : QString());
}

SharedValueStyle StatePane::makeStyle(const explore::Snapshot& snapshot) {
    return std::make_shared<const ValueRowStyle>(ValueRowStyle{
        .owner = snapshot.vocabulary,
        .columns = view_->columns(),
        .changedOnly = changedOnly_->isChecked() &&
                       (preview_ ? exploration_.current() : exploration_.baseline()) != ExploredTree::start,
        .filter = filter_->text().trimmed(),
        .select =
            [this, vocabulary = snapshot.vocabulary](const ValueAddress& address) {
                if (vocabulary == exploration_.tree().vocabulary())
                    followedValue_.follow(address);
            },
        .fillMenu = [this](QMenu& menu, const ValueAddress& address) { fillValueMenu(menu, address); },
        .fillTableMenu =
            [this](QMenu& menu, const std::vector<ValueAddress>& cells) {
                for (const ValueAddress& cell : cells)
                    addOriginEntry(menu, QObject::tr("Where did %1 come from?").arg(plainLabel(qt(cell.text))), cell);
                menu.addSeparator();
            }});
}

VerdictRowStyle StatePane::makeVerdictStyle() const {
    const auto explain = [this](const explore::Verdict& verdict) {
        if (verdict.error)
            explainer_.explainError(*verdict.error);
        else
            explainer_.explainCondition(verdict.name);
    };
    return {.changedOnly = changedOnly_->isChecked(),
            .filter = filter_->text(),
            .isOutOfDate = project_.isOutOfDate(),
            .explain = explain,
            .highlight = [this](const Place& place) { Q_EMIT requests_.highlightSource(place); }};
}

StateCast StatePane::makeCast() const {
    StateCast cast{byProcess_->isChecked() ? guesses_.cast() : nullptr};
    const std::shared_ptr<const Offer>& offer = nextSteps_.offer();
    if (cast.cast && offer && !preview_ && offer->node == exploration_.current() && offer->outlook.cast == cast.cast &&
        !offer->outlook.messages.empty()) {
        cast.outlook = {offer, &offer->outlook};
        cast.take = [&nextSteps = nextSteps_, offer](const explore::Step& step) { nextSteps.take(*offer, step); };
    }
    return cast;
}

void StatePane::addLoopRow(Rows& rows) const {
    const Model* model = exploration_.model();
    if (model != nullptr && exploration_.endsInLoop() && !model->temporalProperties().empty())
        rows.push_back(textRow("(loop)",
                               {{"↺ " + listed(model->temporalProperties())},
                                {QObject::tr("  true or false on this path's loop?"), Tone::Accent}},
                               [&explainer = explainer_] { explainer.explainLoop(); }));
}

void StatePane::addOriginEntry(QMenu& menu, const QString& text, const ValueAddress& address) {
    const std::vector<std::string>& variables = exploration_.tree().vocabulary()->variables;
    const auto slot = static_cast<std::size_t>(std::ranges::find(variables, address.root) - variables.begin());
    menu.addAction(text, this,
                   [this, place = explore::StatePlace{slot, address.keys}] { explainer_.explainOrigin(place); })
        ->setEnabled(!preview_ && !exploration_.node().lost && slot < variables.size());
}

void StatePane::fillValueMenu(QMenu& menu, const ValueAddress& address) {
    if (!address.isWatch)
        addOriginEntry(menu, QObject::tr("&Where did this come from?"), address);
    const bool live = !preview_ && !exploration_.node().lost;
    for (const int direction : {1, -1})
        menu.addAction(
                direction > 0 ? QObject::tr("Go to its &next change") : QObject::tr("Go to its p&revious change"), this,
                [this, address, direction] {
                    followedValue_.follow(address);
                    followedValue_.goToChange(direction);
                })
            ->setEnabled(live);
    if (address.isWatch && address.root != aliasExpression) {
        menu.addAction(QObject::tr("&Explain its value"), this,
                       [this, address] { explainer_.explainExpression(address.root); });
        menu.addAction(QObject::tr("Re&move the watch"), this,
                       [this, address] { observations_.removeWatch(address.root); });
    } else if (!address.isWatch) {
        const Pin pin(address);
        menu.addAction(variables_.isPinned(pin) ? QObject::tr("Un&pin") : QObject::tr("&Pin to the top"), this,
                       [this, pin] {
                           variables_.togglePin(pin);
                           refresh();
                       });
    }
    menu.addSeparator();
    menu.addAction(QObject::tr("Copy the whole &state"), this,
                   [this] { QApplication::clipboard()->setText(stateAsFormula(exploration_.node().snapshot)); });
}

} // namespace tlastep
