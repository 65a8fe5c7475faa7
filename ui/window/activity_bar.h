// The right part of the status bar: a passing remark, or the progress of slow work with a button that stops it.
#pragma once

#include <QWidget>

namespace tlastep {

class Controller;

class ActivityBar : public QWidget {
public:
    ActivityBar(Controller& controller, QAction* stop);
};

} // namespace tlastep
