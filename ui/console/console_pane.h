// The console in the current state, with history and completion. What the spec prints shows here too.
#pragma once

#include "ui/common/pane.h"

class QPlainTextEdit;

namespace tlastep {

class Controller;

class ConsolePane : public Pane {
public:
    explicit ConsolePane(Controller& controller);

    void fillMenu(QMenu& menu) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void append(const QString& text, Tone tone);

    QPlainTextEdit* log_;
};

} // namespace tlastep
