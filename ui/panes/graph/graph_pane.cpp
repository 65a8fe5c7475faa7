#include "ui/panes/graph/graph_pane.h"

#include "ui/panes/graph/graph_view.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/graphs.h"
#include "ui/workbench/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace tlastep {

GraphPane::GraphPane(const Project& project, const Exploration& exploration, Graphs& graphs, const OpenWork& openWork)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Graph")), project_(project), graphs_(graphs), openWork_(openWork),
      view_(new GraphView), scope_(named(new QComboBox, QObject::tr("States to draw"))),
      collapseBy_(new ExpressionField(QObject::tr("Collapse by"), QObject::tr("Collapse by, say, pc"),
                                      [this] { return project_.names(); })),
      cap_(named(new QSpinBox, QObject::tr("Most nodes to draw"))),
      selfLoops_(named(new QCheckBox(QObject::tr("Self-loops")), QObject::tr("Show self-loops"))),
      more_(textButton(QObject::tr("Visit more"), QObject::tr("Visit ten times as many states"),
                       [this] { visitMore(); })),
      maxStates_(GraphRequest().maxStates) {
    scope_->addItems({QObject::tr("Explored states"), QObject::tr("Reachable states")});
    collapseBy_->setMinimumWidth(210);
    collapseBy_->setToolTip(QObject::tr("States with the same value of this expression become one node"));
    cap_->setRange(2, 5000);
    cap_->setSingleStep(50);
    const QString capText = QObject::tr("at most %1");
    cap_->setPrefix(capText.section("%1", 0, 0));
    cap_->setSuffix(capText.section("%1", 1));
    cap_->setValue(static_cast<int>(GraphRequest().maxNodes));
    cap_->setKeyboardTracking(false);
    selfLoops_->setChecked(true);
    view_->chosen = [this](std::size_t node) { graphs_.goToNode(node); };
    for (QWidget* tool : std::initializer_list<QWidget*>{more_, scope_, cap_, collapseBy_, selfLoops_})
        addTool(tool);
    more_->setAutoRaise(false);
    more_->hide();
    addTool(iconButton("minus", QObject::tr("Zoom out"), [this] { view_->zoomBy(0.8, view_->rect().center()); }));
    addTool(iconButton("plus", QObject::tr("Zoom in"), [this] { view_->zoomBy(1.25, view_->rect().center()); }));
    addTool(iconButton("fit", QObject::tr("Show the whole graph"), [this] { view_->fit(); }));
    addTool(menuButton("export", QObject::tr("Export"), [this](QMenu& menu) { fillExportMenu(menu); }));
    addContent(view_);

    connect(scope_, &QComboBox::currentIndexChanged, this, &GraphPane::request);
    connect(cap_, &QSpinBox::valueChanged, this, &GraphPane::request);
    connect(selfLoops_, &QCheckBox::toggled, this, &GraphPane::request);
    connect(collapseBy_, &QLineEdit::editingFinished, this, &GraphPane::request);
    connect(&graphs, &Graphs::drawingChanged, this, &GraphPane::showDrawing);
    connect(&graphs, &Graphs::pathChanged, this, [this] { view_->setMarks(graphs_.marked()); });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        collapseBy_->clear();
        maxStates_ = GraphRequest().maxStates;
        scope_->setCurrentIndex(0);
        request();
    });
}

void GraphPane::watchedChanged() {
    graphs_.setWanted(isWatched());
}

int GraphPane::contentHeight() const {
    return view_->wholeHeight();
}

bool GraphPane::needsMuchRoom() const {
    // The explored states grow with each step, and would crowd out the steps.
    return graphs_.drawing() && graphs_.drawing()->content->request.reachable;
}

void GraphPane::request() {
    graphs_.setRequest({.reachable = scope_->currentIndex() == 1,
                        .collapseBy = collapseBy_->text().trimmed().toStdString(),
                        .maxNodes = static_cast<std::size_t>(cap_->value()),
                        .maxStates = maxStates_,
                        .selfLoops = selfLoops_->isChecked()});
}

void GraphPane::visitMore() {
    maxStates_ *= 10;
    request();
}

void GraphPane::showDrawing() {
    const auto& drawing = graphs_.drawing();
    view_->setDrawing(drawing, graphs_.message());
    contentChanged();
    more_->setVisible(drawing && drawing->content->graph.truncated &&
                      (drawing->content->graph.statesVisited >= maxStates_ || drawing->content->graph.wasStopped));
    if (!drawing) {
        setStatus({});
        return;
    }
    const check::StateGraph& graph = drawing->content->graph;
    const QString size =
        drawing->content->request.collapseBy.empty()
            ? counted(graph.nodes.size(), Noun::State)
            : QObject::tr("%1 in %2")
                  .arg(counted(graph.statesVisited, Noun::State), counted(graph.nodes.size(), Noun::Node));
    const QString extent = (graph.wasStopped  ? QObject::tr("Stopped after %1")
                            : graph.limit     ? QObject::tr("A limit was reached after %1")
                            : graph.truncated ? QObject::tr("Only the first %1")
                                              : "%1")
                               .arg(size);
    const QString& constraints = drawing->content->constraints;
    const QString& merging = drawing->content->merging;
    setStatus(constraints.isEmpty() && merging.isEmpty() ? extent
              : constraints.isEmpty()                    ? QObject::tr("%1, up to %2").arg(extent, merging)
              : merging.isEmpty()                        ? QObject::tr("%1, within %2").arg(extent, constraints)
                                  : QObject::tr("%1, within %2, up to %3").arg(extent, constraints, merging),
              graph.truncated ? Tone::Warning : Tone::Muted);
}

void GraphPane::fillMenu(QMenu& menu) {
    menu.addAction(scope_->currentIndex() == 0 ? QObject::tr("Draw the &reachable states")
                                               : QObject::tr("Draw the &explored states"),
                   this, [this] { scope_->setCurrentIndex(1 - scope_->currentIndex()); });
    menu.addAction(QObject::tr("&Collapse by an expression"), collapseBy_, qOverload<>(&QWidget::setFocus));
    menu.addAction(selfLoops_->isChecked() ? QObject::tr("Hide self-&loops") : QObject::tr("Show self-&loops"),
                   selfLoops_, &QCheckBox::toggle);
    menu.addAction(QObject::tr("&Visit more states"), this, &GraphPane::visitMore)->setEnabled(!more_->isHidden());
    menu.addAction(QObject::tr("Zoom &in"), this, [this] { view_->zoomBy(1.25, view_->rect().center()); });
    menu.addAction(QObject::tr("Zoom &out"), this, [this] { view_->zoomBy(0.8, view_->rect().center()); });
    menu.addAction(QObject::tr("Show the &whole graph"), this, [this] { view_->fit(); });
    fillExportMenu(*menu.addMenu(QObject::tr("E&xport")));
}

void GraphPane::fillExportMenu(QMenu& menu) {
    for (const QString format : {"svg", "png", "dot"}) {
        menu.addAction(QObject::tr("As %1…").arg(format.toUpper()), this,
                       [this, format] {
                           const QString path =
                               askSavePath(this, QObject::tr("Export the graph"), openWork_.suggestedPath(format),
                                           QObject::tr("%1 files (*.%2)").arg(format.toUpper(), format));
                           if (!path.isEmpty())
                               graphs_.exportTo(pathOf(path), format.toStdString());
                       })
            ->setEnabled(graphs_.drawing() != nullptr);
    }
}

} // namespace tlastep
