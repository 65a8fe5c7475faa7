#include "ui/window/pane_layout.h"

#include "ui/panes/actions/actions_pane.h"
#include "ui/panes/compare/compare_pane.h"
#include "ui/panes/console/console_pane.h"
#include "ui/panes/explored/explored_pane.h"
#include "ui/panes/graph/graph_pane.h"
#include "ui/panes/picture/picture_pane.h"
#include "ui/panes/problems/problems_pane.h"
#include "ui/panes/results/results_pane.h"
#include "ui/panes/state/state_pane.h"
#include "ui/panes/story/story_pane.h"
#include "ui/panes/trace/trace_pane.h"
#include "ui/panes/why/why_pane.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/workbench.h"

#include "ui/panes/search/search_pane.h"
#include <QLayout>
#include <QMainWindow>
#include <QMenu>
#include <QSettings>
#include <QStatusBar>
#include <QStringEncoder>
#include <QTimer>
#include <QToolButton>

namespace tlastep {
namespace {

/// A layout of another version would give way to the default, so a pane that is added or renamed leaves this as it is.
constexpr int layoutVersion = 1;

/// Story has the place that Lanes had. A layout names its panes in UTF-16, and these two names are of one length.
QByteArray savedLayout() {
    const auto encoded = [](const QString& name) { return QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(name)); };
    return QSettings().value("window/panes").toByteArray().replace(encoded("Lanes pane"), encoded("Story pane"));
}

bool isNarrow(const Pane* pane) {
    return pane->name() == "Picture";
}

std::vector<Pane*> makeUpperPanes(Workbench& workbench) {
    return {new ActionsPane(workbench.requests, workbench.project, workbench.exploration, workbench.nextSteps,
                            workbench.explainer, workbench.searches, workbench.openWork, workbench.mends),
            new StatePane(workbench.requests, workbench.project, workbench.exploration, workbench.observations,
                          workbench.followedValue, workbench.explainer, workbench.guesses, workbench.nextSteps),
            new ExploredPane(workbench.requests, workbench.project, workbench.exploration, workbench.treeVerdicts)};
}

std::vector<Pane*> makeLowerPanes(Workbench& workbench) {
    return {new StoryPane(workbench.requests, workbench.exploration, workbench.guesses, workbench.storyteller,
                          workbench.openWork),
            new TracePane(workbench.exploration, workbench.observations, workbench.pathValues, workbench.followedValue),
            new PicturePane(workbench.jobs, workbench.exploration, workbench.animation, workbench.nextSteps),
            new GraphPane(workbench.project, workbench.exploration, workbench.graphs, workbench.openWork),
            new WhyPane(workbench.requests, workbench.project, workbench.exploration, workbench.explainer,
                        workbench.storyteller),
            new ResultsPane(workbench.requests, workbench.exploration, workbench.searches),
            new ConsolePane(workbench.requests, workbench.project, workbench.exploration, workbench.console),
            new ComparePane(workbench.requests, workbench.exploration),
            new ProblemsPane(workbench.requests, workbench.problems, workbench.mends),
            new SearchPane(workbench.requests, workbench.codeSearch)};
}

} // namespace

PaneLayout::PaneLayout(Workbench& workbench, QMainWindow& window)
    : QObject(&window), window_(window), upper_(makeUpperPanes(workbench)),
      enlarge_(new QAction(bundledIcon("enlarge"), QObject::tr("&Enlarge the lower pane"), this)),
      workingState_(savedLayout()) {
    enlarge_->setCheckable(true);
    enlarge_->setShortcut(Qt::Key_F11);
    connect(enlarge_, &QAction::toggled, this, &PaneLayout::setEnlarged);
    for (Pane* pane : makeLowerPanes(workbench))
        addLowerPane(pane);
    window.setDockNestingEnabled(true);
    window.setAnimated(false);
    window.installEventFilter(this);
    arrange();
    for (Pane* pane : upper_)
        pane->hide();

    connect(&workbench.requests, &UiRequests::showPane, this, [this](const QString& name) { show(name, false); });
    connect(&workbench.requests, &UiRequests::focusPane, this, [this](const QString& name) { show(name, true); });
    connect(&workbench.requests, &UiRequests::editSource, this, &PaneLayout::endEnlarging);
    connect(
        &workbench.exploration, &Exploration::wasReset, this, [this] { fitLower(true); }, Qt::QueuedConnection);
    connect(&workbench.project, &Project::outOfDateChanged, this, [this](bool outOfDate) {
        // Problems is about the text as it is, and the other two know of their own.
        for (const auto* panes : {&upper_, &lower_})
            for (Pane* pane : *panes)
                if (pane->name() != "Problems" && pane->name() != "Results" && pane->name() != "Search")
                    pane->setOutOfDate(outOfDate);
    });
    connect(&workbench.problems, &Problems::changed, this, [this, &workbench] {
        const std::size_t count = workbench.problems.listed().size();
        window_.findChild<QToolButton*>("Show Problems")
            ->setText(count == 0 ? QObject::tr("Problems")
                                 : QObject::tr("%1 Problems (%2)")
                                       .arg(text::hasErrors(workbench.problems.listed()) ? "✗" : "!")
                                       .arg(QString::number(count) + (workbench.problems.hasMore() ? "+" : "")));
    });
}

void PaneLayout::addLowerPane(Pane* pane) {
    auto* enlarge = iconButton("enlarge", QObject::tr("Enlarge %1").arg(pane->windowTitle()));
    enlarge->setDefaultAction(enlarge_);
    pane->addTool(enlarge);
    lower_.push_back(pane);

    auto* button = named(new QToolButton, QObject::tr("Show %1").arg(pane->windowTitle()));
    button->setObjectName("Show " + pane->name());
    button->setText(pane->windowTitle());
    button->setToolTip(QString("Alt+%1").arg(lower_.size() % 10));
    button->setCheckable(true);
    button->setAutoRaise(true);
    // In large type the row of them must not widen the window.
    button->setMinimumWidth(1);
    button->setFocusPolicy(Qt::TabFocus);
    button->hide();
    buttons_.push_back(button);
    window_.statusBar()->addWidget(button);
    // It grows with its content. To shrink at a step would let the lists above it slide.
    pane->contentChanged = [this, pane] {
        if (pane->isVisible() && fittingHeight(pane) > pane->height())
            QTimer::singleShot(0, this, [this] { fitLower(false); });
    };
    connect(button, &QToolButton::clicked, this, [this, pane](bool wanted) {
        if (wanted)
            show(pane->name(), pane->name() == "Console" || pane->name() == "Search");
        else
            pane->close();
    });
    connect(pane->toggleViewAction(), &QAction::toggled, this, [this, button](bool visible) {
        button->setChecked(visible);
        if (visibleLowerPane() == nullptr)
            enlarge_->setChecked(false);
    });
}

void PaneLayout::arrange() {
    for (const auto* panes : {&upper_, &lower_})
        for (Pane* pane : *panes) {
            pane->setFloating(false);
            window_.removeDockWidget(pane);
        }
    window_.addDockWidget(Qt::RightDockWidgetArea, upper_[0]);
    window_.splitDockWidget(upper_[0], upper_[2], Qt::Horizontal);
    window_.splitDockWidget(upper_[0], upper_[1], Qt::Vertical);
    for (Pane* pane : lower_) {
        if (isNarrow(pane))
            window_.addDockWidget(Qt::RightDockWidgetArea, pane, Qt::Vertical);
        else
            window_.addDockWidget(Qt::BottomDockWidgetArea, pane);
        pane->hide();
    }
    for (Pane* pane : upper_)
        pane->show();
}

void PaneLayout::applyDefault() {
    arrange();
    const bool reading = mode_ == Mode::TraceAlone;
    window_.resizeDocks({upper_[1], upper_[2]},
                        {window_.width() * (reading ? 56 : 35) / 100, window_.width() * 19 / 100}, Qt::Horizontal);
    window_.resizeDocks({upper_[0], upper_[1]}, {window_.height() / 2, window_.height() / 2}, Qt::Vertical);
    if (reading) {
        upper_[0]->hide();
        show("Trace", false);
    }
}

void PaneLayout::present(const QString& subject) {
    enlarge_->setChecked(false);
    beforePresenting_ = window_.saveState(layoutVersion);
    arrange();
    window_.centralWidget()->hide();
    auto* shown = window_.findChild<QDockWidget*>(subject + " pane");
    for (Pane* pane : upper_)
        window_.removeDockWidget(pane);
    window_.removeDockWidget(shown);
    window_.addDockWidget(Qt::RightDockWidgetArea, shown);
    window_.splitDockWidget(shown, upper_[0], Qt::Horizontal);
    window_.splitDockWidget(upper_[0], upper_[2], Qt::Vertical);
    for (QDockWidget* pane : std::initializer_list<QDockWidget*>{shown, upper_[0], upper_[2]})
        pane->show();
    window_.resizeDocks({shown, upper_[0]}, {window_.width() / 2, window_.width() / 2}, Qt::Horizontal);
    window_.resizeDocks({upper_[0], upper_[2]}, {window_.height() * 3 / 5, window_.height() * 2 / 5}, Qt::Vertical);
    upper_[0]->setFocus();
    placeButtons();
}

void PaneLayout::endPresenting() {
    if (beforePresenting_.isEmpty())
        return;
    window_.centralWidget()->show();
    arrange();
    window_.restoreState(std::exchange(beforePresenting_, {}), layoutVersion);
    placeButtons();
}

void PaneLayout::placeButtons() {
    for (QToolButton* button : buttons_)
        button->setVisible(mode_ != Mode::Nothing && beforePresenting_.isEmpty());
}

int PaneLayout::fittingHeight(Pane* pane) const {
    const int percent = mode_ == Mode::TraceAlone || pane->needsMuchRoom() ? 48 : 32;
    return chosenHeights_.value(pane, std::min(pane->wantedHeight(), window_.height() * percent / 100));
}

void PaneLayout::fitLower(bool mayShrink) {
    Pane* pane = visibleLowerPane();
    if (pane == nullptr || enlarge_->isChecked())
        return;
    // State would move up under a hand that is stepping there. Why is the answer to a click, and cannot wait.
    const Pane* state = upper_[1];
    if (!mayShrink && state->underMouse() && state->isAncestorOf(window_.focusWidget()) && pane->name() != "Why")
        return;
    window_.layout()->activate();
    const int height = fittingHeight(pane);
    if (!mayShrink && height <= pane->height())
        return;
    // Within one area, Qt shares a change among all the panes unless it is told the height of the rest.
    if (Pane* above = upper_[2]; above->isVisible() && window_.dockWidgetArea(above) == window_.dockWidgetArea(pane))
        window_.resizeDocks({above, pane}, {above->height() + pane->height() - height, height}, Qt::Vertical);
    else
        window_.resizeDocks({pane}, {height}, Qt::Vertical);
}

bool PaneLayout::eventFilter(QObject* /*watched*/, QEvent* event) {
    // The window itself gets the mouse on the edges between its panes.
    const bool isPress = event->type() == QEvent::MouseButtonPress;
    if (Pane* pane = isPress || event->type() == QEvent::MouseButtonRelease ? visibleLowerPane() : nullptr) {
        if (isPress)
            heightAtPress_ = pane->height();
        else if (const int before = std::exchange(heightAtPress_, 0); before > 0 && before != pane->height())
            chosenHeights_[pane] = pane->height();
    }
    if (event->type() == QEvent::StyleChange)
        QTimer::singleShot(0, this, [this] { fitLower(true); });
    return false;
}

void PaneLayout::endEnlarging() {
    presentationEnded();
    enlarge_->setChecked(false);
}

void PaneLayout::reset() {
    endEnlarging();
    workingState_.clear();
    chosenHeights_.clear();
    if (mode_ != Mode::Nothing)
        applyDefault();
}

void PaneLayout::setMode(Mode mode) {
    if (mode == mode_)
        return;
    endEnlarging();
    if (std::exchange(mode_, mode) == Mode::Spec)
        workingState_ = window_.saveState(layoutVersion);
    placeButtons();
    for (const auto* panes : {&upper_, &lower_})
        for (Pane* pane : *panes)
            pane->hide();
    if (mode == Mode::TraceAlone || (mode == Mode::Spec && !window_.restoreState(workingState_, layoutVersion)))
        applyDefault();
}

void PaneLayout::save() {
    endEnlarging();
    QSettings().setValue("window/panes", mode_ == Mode::Spec ? window_.saveState(layoutVersion) : workingState_);
}

bool PaneLayout::isBelow(Pane* pane) const {
    const Qt::DockWidgetArea area = window_.dockWidgetArea(pane);
    return !pane->isFloating() && (area == Qt::BottomDockWidgetArea ||
                                   (area == Qt::RightDockWidgetArea && isNarrow(pane) && beforePresenting_.isEmpty()));
}

Pane* PaneLayout::visibleLowerPane() const {
    const auto found =
        std::find_if(lower_.begin(), lower_.end(), [&](Pane* pane) { return isBelow(pane) && !pane->isHidden(); });
    return found == lower_.end() ? nullptr : *found;
}

void PaneLayout::show(const QString& name, bool takeFocus) {
    auto* pane = static_cast<Pane*>(window_.findChild<QDockWidget*>(name + " pane"));
    if (mode_ == Mode::Nothing || pane == nullptr)
        return;
    if (pane->isHidden())
        presentationEnded();
    if (!isBelow(pane))
        enlarge_->setChecked(false);
    if (pane->isHidden()) {
        Pane* replaced = isBelow(pane) ? visibleLowerPane() : nullptr;
        // Laid out side by side, even for a moment, the two would widen the window.
        window_.layout()->setEnabled(false);
        pane->show();
        if (replaced != nullptr)
            replaced->hide();
        window_.layout()->setEnabled(true);
        window_.layout()->invalidate();
        if (isBelow(pane))
            fitLower(true);
    }
    pane->raise();
    if (takeFocus)
        pane->setFocus(Qt::ShortcutFocusReason);
}

void PaneLayout::setEnlarged(bool enlarged) {
    Pane* pane = visibleLowerPane();
    if (enlarged && pane == nullptr) {
        endEnlarging();
    } else if (enlarged) {
        displaced_ = {window_.centralWidget()};
        std::copy_if(upper_.begin(), upper_.end(), std::back_inserter(displaced_),
                     [](Pane* other) { return !other->isHidden() && !other->isFloating(); });
        upperSizes_.clear();
        for (Pane* other : upper_)
            upperSizes_.push_back(other->size());
        for (QWidget* widget : displaced_)
            widget->hide();
    } else if (!displaced_.empty()) {
        for (QWidget* widget : std::exchange(displaced_, {}))
            widget->show();
        window_.resizeDocks({upper_[0], upper_[2]}, {upperSizes_[0].width(), upperSizes_[2].width()}, Qt::Horizontal);
        fitLower(true);
    }
}

void PaneLayout::fillMenus(QMenu& view, QMenu& commands) {
    for (const auto* panes : {&upper_, &lower_}) {
        int key = panes == &upper_ ? Qt::Key_2 : Qt::Key_1;
        for (Pane* pane : *panes) {
            const QKeyCombination shortcut(panes == &upper_ ? Qt::ControlModifier : Qt::AltModifier,
                                           static_cast<Qt::Key>(key > Qt::Key_9 ? Qt::Key_0 : key++));
            view.addAction(pane->windowTitle(), shortcut, this, [this, pane, closes = panes == &lower_] {
                if (closes && pane->isAncestorOf(window_.focusWidget()) && pane->isVisible())
                    pane->close();
                else
                    show(pane->name(), true);
            });
            QMenu* own = commands.addMenu(pane->windowTitle());
            connect(own, &QMenu::aboutToShow, this, [this, own, pane] {
                own->clear();
                pane->fillMenu(*own);
                own->addSeparator();
                own->addAction(QObject::tr("Close the pane"), pane, &QWidget::close)->setEnabled(pane->isVisible());
                // A command of a pane is no use while the pane is out of sight.
                for (QAction* action : own->actions().mid(0, own->actions().size() - 1))
                    connect(action, &QAction::triggered, this, [this, pane] { show(pane->name(), false); });
            });
        }
        view.addSeparator();
    }
    view.addAction(enlarge_);
    view.addAction(QObject::tr("&Reset layout"), this, &PaneLayout::reset);
}

} // namespace tlastep
