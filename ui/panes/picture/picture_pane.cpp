#include "ui/panes/picture/picture_pane.h"

#include "ui/panes/picture/picture_canvas.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/queries/animation.h"
#include "ui/workbench/text.h"

namespace tlastep {

PicturePane::PicturePane(JobRunner& jobs, const Exploration& exploration, Animation& animation, NextSteps& nextSteps)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Picture")), animation_(animation), canvas_(new PictureCanvas(jobs, nextSteps)),
      omissions_(named(plainTextLabel({}, true), QObject::tr("Not drawn"))) {
    canvas_->shown = [this] { contentChanged(); };
    omissions_->setContentsMargins(7, 1, 7, 2);
    addContent(canvas_);
    addContent(omissions_);
    omissions_->hide();
    connect(&exploration, &Exploration::modelChanged, this, [this] { canvas_->forgetFrame(); });
    connect(&animation, &Animation::changed, this, [this, &exploration] {
        const render::Picture& picture = animation_.picture();
        const bool isAtStart = exploration.current() == ExploredTree::start;
        canvas_->present(picture, animation_.message());
        setStatus(picture.svg.empty()       ? QString()
                  : isAtStart               ? QObject::tr("The initial state. Click it to begin.")
                  : picture.targets.empty() ? QString()
                                            : QObject::tr("Click a part of the picture to take its step."));
        constexpr qsizetype mostTold = 12;
        QStringList phrases;
        for (const std::string& omission : picture.omissions)
            phrases += qt(omission).left(80);
        if (phrases.size() > mostTold)
            phrases = phrases.mid(0, mostTold) << QObject::tr("and %1 more").arg(phrases.size() - mostTold);
        omissions_->setText(QObject::tr("! Not drawn: %1.").arg(phrases.join("; ")));
        omissions_->setVisible(!phrases.isEmpty());
    });
}

int PicturePane::contentHeight() const {
    return canvas_->wholeHeight() + (omissions_->isHidden() ? 0 : omissions_->heightForWidth(width()));
}

void PicturePane::watchedChanged() {
    animation_.setWanted(isWatched());
}

} // namespace tlastep
