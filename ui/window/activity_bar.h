// The right part of the status bar: a passing remark, or the progress of slow work with a button that stops it.
#pragma once

#include <QWidget>

namespace tlastep {

class Workbench;

class ActivityBar : public QWidget {
public:
    ActivityBar(Workbench& workbench, QWidget& window, QAction* stop);
};

} // namespace tlastep
