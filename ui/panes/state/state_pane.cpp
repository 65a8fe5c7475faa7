#include "ui/panes/state/state_pane.h"

#include "core/explore/tree_replay.h"
#include "ui/rows/value_text.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/line_painting.h"
#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/followed_value.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QResizeEvent>
#include <QToolButton>

namespace tlastep {
namespace {

/// The keys that are written as `texts`, as far as `value` has them.
std::vector<Value> keysWritten(Value value, const QStringList& texts) {
    std::vector<Value> keys;
    for (const QString& text : texts) {
        for (std::size_t index = 0; explore::isCollection(value) && index < value.size(); ++index) {
            const Value key = value.is(Shape::Set) ? value.items()[index] : value.keyAt(index);
            if (valueText(key, 300) == text) {
                keys.push_back(key);
                value = value.items()[index];
                break;
            }
        }
    }
    return keys;
}

/// A property may say more than one state can show.
QString extentOf(const explore::Verdict& verdict) {
    switch (verdict.kind) {
    case explore::Verdict::Kind::Invariant:
        return {};
    case explore::Verdict::Kind::InitialProperty:
        return "  as far as the initial state goes";
    case explore::Verdict::Kind::ActionProperty:
        return "  on this step";
    default:
        return "  constraint";
    }
}

Line verdictLine(const explore::Verdict& verdict, bool isOutOfDate) {
    if (verdict.error)
        return {{"✗ " + qt(verdict.name) + " fails to evaluate", Tone::Bad},
                {.text = "  " + diagnosticText(*verdict.error), .tone = Tone::Bad, .startsGroup = true}};
    if (verdict.holds)
        return {{"✓ ", isOutOfDate ? Tone::Muted : Tone::Good}, {qt(verdict.name)}, {extentOf(verdict), Tone::Muted}};
    const Tone tone = explore::isConstraint(verdict) ? Tone::Warning : Tone::Bad;
    return {{.text = (explore::isConstraint(verdict) ? "⊘ " : "✗ ") + qt(verdict.name), .tone = tone, .bold = true},
            {explore::isConstraint(verdict) ? "  outside this constraint" : "  is violated", tone},
            {"  why?", Tone::Accent}};
}

} // namespace

StatePane::StatePane(UiRequests& requests, const Project& project, Exploration& exploration, Observations& observations,
                     FollowedValue& followedValue, Explainer& explainer)
    : Pane("State"), requests_(requests), project_(project), exploration_(exploration), observations_(observations),
      followedValue_(followedValue), explainer_(explainer), view_(new RowView("State")),
      filter_(textField("Filter the state", "Filter")), changedOnly_(textButton("Changed", "Show only what changed")),
      stopComparing_(
          textButton("Stop comparing", "Stop comparing", [this] { exploration_.compareWith(ExploredTree::start); })),
      newWatch_(new ExpressionField("New watch", "Watch an expression…", [this] { return project_.names(); })) {
    filter_->setMaximumWidth(84);
    changedOnly_->setCheckable(true);

    stopComparing_->setAutoRaise(false);
    newWatch_->setFrame(false);
    newWatch_->setTextMargins(12, 1, 0, 1);
    addTool(stopComparing_);
    addTool(changedOnly_);
    addTool(filter_);
    addContent(view_);
    addContent(newWatch_);

    connect(filter_, &QLineEdit::textChanged, this, &StatePane::refresh);
    connect(changedOnly_, &QToolButton::toggled, this, &StatePane::refresh);
    connect(newWatch_, &QLineEdit::returnPressed, this, [this] {
        observations_.addWatch(newWatch_->take().toStdString());
        showEnd_ = true;
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        pins_.clear();
        openAtFirst_.clear();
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
    menu.addAction("&Filter", filter_, qOverload<>(&QWidget::setFocus));
    QAction* changed = menu.addAction("Only what &changed", changedOnly_, &QToolButton::toggle);
    changed->setCheckable(true);
    changed->setChecked(changedOnly_->isChecked());
    menu.addAction("Add a &watch", newWatch_, qOverload<>(&QWidget::setFocus))->setEnabled(newWatch_->isVisible());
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
    stopComparing_->setVisible(exploration_.isComparing());
    view_->setEmptyText(!now                         ? "No state yet. Click an initial state under Actions."
                        : !filter_->text().isEmpty() ? "Nothing matches the filter."
                        : preview_                   ? "This step would change nothing."
                        : exploration_.isComparing() ? "Nothing differs from the state that this is compared with."
                                                     : "Nothing changed in this step.");
    Rows rows;
    if (now) {
        const Style style = makeStyle(now);
        if (!preview_ && !exploration_.node().note.empty())
            rows.push_back(textRow("(note)", {{"✎ " + qt(exploration_.node().note), Tone::Accent}}));
        addVariables(rows, now, before.vocabulary == now.vocabulary ? before.state : now.state, style);
        if (!preview_) {
            addVerdicts(rows);
            addWatches(rows, style);
        }
    }
    view_->setRows(std::move(rows));
    if (observations_.isReady() && std::exchange(showEnd_, false))
        view_->scrollToBottom();
}

void StatePane::updateHeading() {
    const explore::ExploredNode& node = exploration_.node();
    setHeading(preview_ ? "Preview" : node.level == 0 ? "State" : QString("State %1").arg(node.level));
    if (preview_)
        setStatus("if you take " + previewLabel_, Tone::Accent);
    else if (exploration_.isComparing() && exploration_.baseline() != ExploredTree::start)
        setStatus(QString("against state %1").arg(exploration_.tree()[exploration_.baseline()].level), Tone::Accent);
    else if (node.lost)
        setStatus("as it was before the edit", Tone::Warning);
    else if (node.improvised && node.marks.violated.empty())
        setStatus("from the console", Tone::Warning);
    else if (!node.marks.violated.empty())
        setStatus("✗ violates " + qt(node.marks.violated), Tone::Bad);
    else
        setStatus(node.label.empty() ? "" : node.level == 1 ? "an initial state" : "after " + qt(node.label));
}

StatePane::Style StatePane::makeStyle(const explore::Snapshot& snapshot) {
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
        .fillMenu = [this](QMenu& menu, const ValueAddress& address) { fillValueMenu(menu, address); }});
}

void StatePane::addVariables(Rows& rows, const explore::Snapshot& now, const State& before, const Style& style) {
    const std::vector<std::string>& variables = now.vocabulary->variables;
    for (const Pin& pin : pins_) {
        const auto slot =
            static_cast<std::size_t>(std::find(variables.begin(), variables.end(), pin.variable) - variables.begin());
        if (slot == variables.size())
            continue;
        std::vector<Value> keys = keysWritten(now.state[slot], pin.keys);
        keys = std::ssize(keys) == pin.keys.size() ? keys : keysWritten(before[slot], pin.keys);
        ShownValue pinned{"◆ " + qt(pin.text), {.root = pin.variable, .keys = keys, .text = pin.text}};
        if (std::ssize(keys) == pin.keys.size()) {
            pinned.before = explore::partAt(before[slot], keys);
            pinned.now = explore::partAt(now.state[slot], keys);
        }
        rows.push_back(valueRow(pinned, style));
    }

    int nameWidth = 0;
    for (const std::string& variable : variables)
        nameWidth = std::max(nameWidth, static_cast<int>(variable.size()));
    auto spareRows = view_->height() / (textLineHeight() + 4) - std::ssize(variables) - 2;
    for (std::size_t slot = 0; slot < variables.size(); ++slot) {
        const Value value = now.state[slot];
        // A function, or what will not fit on a line, starts open, for as long as the invariants stay in sight below.
        if (!openAtFirst_.contains(variables[slot])) {
            const bool open = explore::isCollection(value) && std::ssize(value.items()) <= spareRows &&
                              ((value.is(Shape::Function) && !value.isRecord()) ||
                               valueText(value, 300).size() + nameWidth + 2 > style->columns);
            spareRows -= open ? std::ssize(value.items()) : 0;
            openAtFirst_[variables[slot]] = open;
        }
        const ShownValue shown{
            qt(variables[slot]), {.root = variables[slot], .text = variables[slot]}, before[slot], value, nameWidth};
        if (!isShown(shown, *style))
            continue;
        rows.push_back(valueRow(shown, style));
        rows.back().openAtFirst = rows.back().openAtFirst || openAtFirst_[variables[slot]];
    }
}

void StatePane::addVerdicts(Rows& rows) const {
    for (const explore::Verdict& verdict : observations_.observed().verdicts) {
        if (verdict.holds &&
            (changedOnly_->isChecked() || !qt(verdict.name).contains(filter_->text(), Qt::CaseInsensitive)))
            continue;
        rows.push_back(textRow("(condition) " + QString::number(verdict.index),
                               verdictLine(verdict, project_.isOutOfDate()), [this, verdict] {
                                   if (verdict.error)
                                       explainer_.explainError(*verdict.error);
                                   else
                                       explainer_.explainCondition(verdict.name);
                               }));
        rows.back().maxLines = Row::allLines;
        rows.back().select = [this, place = verdict.place] { Q_EMIT requests_.highlightSource(place); };
    }
}

void StatePane::addWatches(Rows& rows, const Style& style) const {
    for (const WatchReading& watch : observations_.observed().watches) {
        const bool alias = watch.expression == aliasExpression;
        const ValueAddress address{
            .root = watch.expression, .isWatch = true, .text = alias ? "ALIAS" : "(" + watch.expression + ")"};
        const ShownValue shown{"◇ " + qt(alias ? "ALIAS" : watch.expression).simplified(), address,
                               watch.before ? watch.before : watch.now.value, watch.now.value};
        if (!watch.now.value) {
            rows.push_back(
                textRow(shown.name, {{shown.name, Tone::Accent},
                                     {.text = "  " + qt(watch.now.error), .tone = Tone::Muted, .startsGroup = true}}));
            rows.back().maxLines = Row::allLines;
            rows.back().fillMenu = [style, address](QMenu& menu) { style->fillMenu(menu, address); };
        } else if (isShown(shown, *style)) {
            rows.push_back(valueRow(shown, style));
        }
    }
}

void StatePane::fillValueMenu(QMenu& menu, const ValueAddress& address) {
    const bool live = !preview_ && !exploration_.node().lost;
    for (const int direction : {1, -1})
        menu.addAction(direction > 0 ? "Go to its &next change" : "Go to its p&revious change", this,
                       [this, address, direction] {
                           followedValue_.follow(address);
                           followedValue_.goToChange(direction);
                       })
            ->setEnabled(live);
    if (address.isWatch && address.root != aliasExpression) {
        menu.addAction("&Explain its value", this, [this, address] { explainer_.explainExpression(address.root); });
        menu.addAction("Re&move the watch", this, [this, address] { observations_.removeWatch(address.root); });
    } else if (!address.isWatch) {
        Pin pin{.variable = address.root, .text = address.text};
        for (const Value key : address.keys)
            pin.keys += valueText(key, 300);
        const auto same = [pin](const Pin& other) { return other.variable == pin.variable && other.text == pin.text; };
        menu.addAction(std::any_of(pins_.begin(), pins_.end(), same) ? "Un&pin" : "&Pin to the top", this,
                       [this, pin, same] {
                           if (std::erase_if(pins_, same) == 0)
                               pins_.push_back(pin);
                           refresh();
                       });
    }
    menu.addSeparator();
    menu.addAction("Copy the whole &state", this, [this] {
        const explore::Snapshot& snapshot = exploration_.node().snapshot;
        QString text;
        for (std::size_t slot = 0; slot < snapshot.state.size(); ++slot)
            if (snapshot.state[slot])
                text += "/\\ " + qt(snapshot.vocabulary->variables[slot]) + " = " +
                        valueText(snapshot.state[slot], std::string::npos) + '\n';
        QApplication::clipboard()->setText(text);
    });
}

} // namespace tlastep
