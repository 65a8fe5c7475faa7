#include "ui/panes/editor/step_menu.h"

#include "core/explore/processes.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QMenu>

namespace tlastep {
namespace {

QString entryText(const Position& from, const explore::Action& action, const explore::Step& step) {
    constexpr std::size_t mostChanges = 2;
    QString text = qt(step.caption) + "   ";
    for (const explore::Change& change :
         action.process ? from.pool->processes->changesOf(*action.process, *from.state, step.state, mostChanges)
                        : explore::changesBetween(from.model().variables(), *from.state, step.state, mostChanges))
        text += "   " + qt(explore::changeText(change, 24));
    return plainLabel(text);
}

} // namespace

void StepMenu::offer(const std::function<bool(const explore::Action&)>& fits, QPoint at) const {
    const auto offered = nextSteps.offer();
    if (!offered || !offered->position.state) {
        Q_EMIT requests.remark(QObject::tr("Choose an initial state under Actions first."));
        return;
    }
    constexpr qsizetype mostChoices = 30;
    auto* menu = new QMenu(&parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const explore::Action* blocked = nullptr;
    bool hasMore = false;
    for (const explore::Action& action : offered->all.actions) {
        if (!fits(action))
            continue;
        blocked = blocked != nullptr ? blocked : &action;
        hasMore = hasMore || action.hasMoreSuccessors;
        for (const explore::Step& step : action.steps) {
            if (menu->actions().size() >= mostChoices)
                break;
            menu->addAction(entryText(offered->position, action, step), &parent,
                            [&steps = nextSteps, offered, &step] { steps.take(*offered, step); });
        }
    }
    if (hasMore || menu->actions().size() >= mostChoices)
        menu->addAction(QObject::tr("More are under Actions"), &parent,
                        [&asks = requests] { Q_EMIT asks.showPane("Actions"); });
    if (menu->actions().size() > 1) {
        menu->popup(at);
        return;
    }
    if (!menu->isEmpty())
        menu->actions().front()->trigger();
    else if (blocked != nullptr)
        explainer.explainAction(blocked->label, false);
    menu->deleteLater();
}

} // namespace tlastep
