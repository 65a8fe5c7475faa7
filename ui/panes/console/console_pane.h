// The console in the current state, with history and completion. What the spec prints shows here too.
#pragma once

#include "ui/widgets/pane.h"

class QPlainTextEdit;

namespace tlastep {

class ConsoleSession;
class Exploration;
class Project;
class UiRequests;

class ConsolePane : public Pane {
public:
    ConsolePane(const UiRequests& requests, const Project& project, const Exploration& exploration,
                ConsoleSession& console);

    void fillMenu(QMenu& menu) override;
    void printSymbolsChanged() override;

protected:
    int contentHeight() const override;
    void changeEvent(QEvent* event) override;

private:
    void append(const QString& text, Tone tone);
    void repaintLog();

    QPlainTextEdit* log_;
};

} // namespace tlastep
