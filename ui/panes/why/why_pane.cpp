#include "ui/panes/why/why_pane.h"

#include "ui/rows/story_rows.h"
#include "ui/rows/why_rows.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/row_view.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QMenu>

namespace tlastep {

WhyPane::WhyPane(UiRequests& requests, const Project& project, Exploration& exploration, Explainer& explainer,
                 Storyteller& storyteller)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Why")), requests_(requests), project_(project), exploration_(exploration),
      explainer_(explainer), storyteller_(storyteller), view_(new RowView("Why")),
      question_(new ExpressionField(QObject::tr("Expression to explain"), QObject::tr("Explain any expression…"),
                                    [this] { return project_.names(); })) {
    question_->setMinimumWidth(320);
    addTool(question_);
    addContent(view_);
    connect(question_, &QLineEdit::returnPressed, this,
            [this] { explainer_.explainExpression(question_->take().toStdString()); });
    connect(&explainer, &Explainer::changed, this, &WhyPane::refresh);
    connect(&storyteller, &Storyteller::changed, this, [this] {
        if (isWatched() && isAboutPath())
            showPathAnswer();
    });
}

void WhyPane::fillMenu(QMenu& menu) {
    menu.addAction(QObject::tr("Explain the &step that led here"), this, [this] { explainer_.explainStep({}, true); });
    menu.addAction(QObject::tr("Explain the path's &loop"), this, [this] { explainer_.explainLoop(); });
    menu.addAction(QObject::tr("&Explain an expression"), question_, qOverload<>(&QWidget::setFocus));
}

bool WhyPane::isAboutPath() const {
    return explainer_.subject() == Explainer::Subject::Loop || explainer_.subject() == Explainer::Subject::Origin;
}

void WhyPane::showPathAnswer() {
    const bool isLoop = explainer_.subject() == Explainer::Subject::Loop;
    const StoryLinks links{.goTo = [this](NodeId node) { exploration_.goTo(node); },
                           .show = [this](const Place& place) { Q_EMIT requests_.highlightSource(place); }};
    // A story that is being replaced may be of another path.
    const ToldStory told = storyteller_.isWorking() && isLoop ? ToldStory() : storyteller_.told();
    setStatus(isLoop ? QObject::tr("The loop that this path ends in")
                     : QObject::tr("Where a value of state %1 came from").arg(explainer_.level()));
    view_->setEmptyText(isLoop && !exploration_.endsInLoop()
                            ? QObject::tr("A temporal property is about a behaviour that goes on for ever, and this "
                                          "path does not end in a loop. Check looks for one that breaks it.")
                        : isLoop && exploration_.model() == nullptr
                            ? QObject::tr("Open the trace's spec to see what its loop breaks.")
                        : storyteller_.interruption().isEmpty() ? QObject::tr("Working out the story…")
                                                                : storyteller_.interruption());
    view_->setRows(isLoop ? loopRows(told, links)
                          : originRows(told, explainer_.place(), explainer_.level() - 1, links));
}

void WhyPane::refresh() {
    storyteller_.want(this, isWatched() && isAboutPath());
    if (!isWatched())
        return;
    if (isAboutPath()) {
        view_->forget();
        return showPathAnswer();
    }
    view_->setEmptyText(QObject::tr(
        "Take a step, or click an invariant under State or a disabled action under Actions, to see the reason."));
    const std::shared_ptr<const explore::Explanation> root = explainer_.explanation();
    const bool isStep = explainer_.subject() == Explainer::Subject::Step;
    const SourceLinks links{.show = [this](const Place& place) { Q_EMIT requests_.highlightSource(place); },
                            .edit = [this](const Place& place) { Q_EMIT requests_.editSource(place); }};
    Rows rows = !root ? Rows() : isStep && !root->error ? stepRows(root, links) : explanationRows(root, links);
    setStatus(root ? statusOf(*root) : QString());
    if (std::exchange(shownSubject_, explainer_.name()) != explainer_.name())
        view_->forget();
    view_->setRows(std::move(rows));
}

QString WhyPane::statusOf(const explore::Explanation& root) const {
    QString name = qt(root.text.empty() ? explainer_.name() : root.text).simplified();
    const std::size_t level = explainer_.level();
    if (root.text.empty())
        return name;
    if (explainer_.subject() == Explainer::Subject::Step)
        return level == 0 ? QObject::tr("%1 is an initial state").arg(name)
                          : QObject::tr("The step from state %1, by %2").arg(level).arg(name);
    const bool isAction = explainer_.subject() == Explainer::Subject::Action;
    const QString said = root.error    ? QObject::tr("%1 fails to evaluate %2")
                         : !root.truth ? "%1 %2"
                         : isAction
                             ? (*root.truth ? QObject::tr("%1 is enabled %2") : QObject::tr("%1 is not enabled %2"))
                         : *root.truth ? QObject::tr("%1 is true %2")
                                       : QObject::tr("%1 is false %2");
    return said.arg(isAction ? name : qt(explainer_.name()).simplified(),
                    level == 0 ? QObject::tr("before the first state") : QObject::tr("in state %1").arg(level));
}

} // namespace tlastep
