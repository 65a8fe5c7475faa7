// The commands that make the window larger to read: the zoom, and the presentation, which is for a projector.
#pragma once

#include <QObject>

class QAction;
class QMenu;

namespace tlastep {

class PaneLayout;
class Workbench;

class Magnifier : public QObject {
public:
    Magnifier(QMenu& view, Workbench& workbench, PaneLayout& panes);

private:
    /// 0 resets it.
    void zoom(int direction);
    void present(bool presenting);

    Workbench& workbench_;
    PaneLayout& panes_;
    QAction* presentation_;
    /// In per cent.
    int usual_;
    int presented_ = 0;
};

} // namespace tlastep
