#include "ui/window/magnifier.h"

#include "ui/widgets/theme.h"
#include "ui/window/pane_layout.h"
#include "ui/workbench/workbench.h"

#include <QMenu>
#include <QSettings>

namespace tlastep {
namespace {

constexpr int normalZoom = 100;
constexpr int leastZoom = 70;
constexpr int mostZoom = 300;

} // namespace

Magnifier::Magnifier(QMenu& view, Workbench& workbench, PaneLayout& panes)
    : QObject(&view), workbench_(workbench), panes_(panes),
      presentation_(new QAction(QObject::tr("Presentatio&n"), this)),
      usual_(std::clamp(QSettings().value("window/zoom", normalZoom).toInt(), leastZoom, mostZoom)) {
    view.addAction(QObject::tr("Zoom &in"), this, [this] { zoom(1); })
        ->setShortcuts({QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")});
    view.addAction(QObject::tr("Zoom &out"), QKeySequence("Ctrl+-"), this, [this] { zoom(-1); });
    view.addAction(QObject::tr("Normal si&ze"), QKeySequence("Ctrl+0"), this, [this] { zoom(0); });
    view.addAction(presentation_);
    presentation_->setCheckable(true);
    presentation_->setShortcut(QKeySequence("Shift+F11"));
    presentation_->setEnabled(false);
    connect(presentation_, &QAction::toggled, this, &Magnifier::present);
    panes.presentationEnded = [this] { presentation_->setChecked(false); };
    connect(&workbench.openWork, &OpenWork::changed, this,
            [this] { presentation_->setEnabled(workbench_.project.isOpen()); });
    applyZoom(usual_);
}

void Magnifier::zoom(int direction) {
    int& percent = presentation_->isChecked() ? presented_ : usual_;
    percent = direction == 0
                  ? normalZoom
                  : std::clamp(percent + direction * (percent + direction > 150 ? 25 : 10), leastZoom, mostZoom);
    QSettings().setValue("window/zoom", usual_);
    applyZoom(percent);
    Q_EMIT workbench_.requests.remark(QObject::tr("Zoom: %1%").arg(percent));
}

void Magnifier::present(bool presenting) {
    constexpr int leastPresented = 160;
    presented_ = std::max(usual_, leastPresented);
    // The type is small whenever the editor is in sight, or its least width would widen the window.
    if (presenting) {
        panes_.present(workbench_.animation.exists() ? "Picture" : "State");
        applyZoom(presented_);
        Q_EMIT workbench_.requests.remark(QObject::tr("Shift+F11 ends the presentation."));
    } else {
        applyZoom(usual_);
        panes_.endPresenting();
        Q_EMIT workbench_.requests.remark({});
    }
}

} // namespace tlastep
