#include "ui/window/activity_bar.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace tlastep {

ActivityBar::ActivityBar(Workbench& workbench, QAction* stop) {
    auto* text = named(new ElidedLabel, QObject::tr("Status"));
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* progress = named(new QProgressBar, QObject::tr("Progress"));
    progress->setRange(0, 0);
    progress->setFixedSize(70, 12);
    auto* button = named(new QToolButton, QObject::tr("Stop"));
    button->setDefaultAction(stop);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 0);
    layout->addWidget(text, 1);
    layout->addWidget(progress);
    layout->addWidget(button);
    // The bar keeps its height whether or not the button shows.
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);

    const auto showProgress = [text, progress, button, &workbench] {
        const QString doing = workbench.jobs.progress();
        if (!doing.isEmpty() || !progress->isHidden())
            text->show(doing, Tone::Plain);
        progress->setVisible(!doing.isEmpty());
        button->setVisible(!doing.isEmpty());
    };
    showProgress();
    connect(&workbench.jobs, &JobRunner::progressChanged, this, showProgress);

    auto* fade = new QTimer(this);
    fade->setSingleShot(true);
    connect(fade, &QTimer::timeout, this, [text, &workbench] { text->show(workbench.jobs.progress(), Tone::Plain); });
    connect(&workbench.requests, &UiRequests::remark, this, [text, fade](const QString& remark) {
        text->show(remark, Tone::Plain);
        fade->start(6000);
    });
}

} // namespace tlastep
