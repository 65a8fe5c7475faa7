// What the editor shows of a PlusCal algorithm: a marker in the gutter for each process, and the fold over its
// translation.
#pragma once

#include "ui/panes/editor/step_menu.h"

namespace tlastep {

class EditorTabs;
class Exploration;
class Project;

class ProcessMarks : public QObject {
public:
    ProcessMarks(UiRequests& requests, const Project& project, const Exploration& exploration, NextSteps& nextSteps,
                 Explainer& explainer, EditorTabs& tabs);

private:
    void foldTranslations();
    void makeRoom();
    void markProcesses();

    const Project& project_;
    const Exploration& exploration_;
    EditorTabs& tabs_;
    StepMenu menu_;
};

} // namespace tlastep
