// Keeps the marks in the editors true: the colours of names, underlined problems, which actions are enabled, which
// conjuncts hold, and the source of the current step. A place is used only while the text is the one that it is about.
#pragma once

#include "core/text/source.h"

#include <QObject>

#include <map>
#include <vector>

namespace tlastep {

class CodeEditor;
class Documents;
class EditorTabs;
class Explainer;
class Exploration;
class NextSteps;
class Problems;
class Project;
class UiRequests;

class SourceMarks : public QObject {
public:
    SourceMarks(UiRequests& requests, const Documents& documents, const Project& project,
                const Exploration& exploration, NextSteps& nextSteps, Explainer& explainer, const Problems& problems,
                EditorTabs& tabs);

private:
    void colourNames();
    void markProblems();
    void placeActions();
    void markActions();
    void markGuards();
    void highlight(const Place& place, bool bringForward);
    void highlightCurrentStep();
    void takeAction(const CodeEditor& editor, std::size_t mark, QPoint at);

    UiRequests& requests_;
    const Project& project_;
    const Exploration& exploration_;
    NextSteps& nextSteps_;
    Explainer& explainer_;
    const Problems& problems_;
    EditorTabs& tabs_;
    /// For each file, the action sites of each of its gutter marks. Several may share a line.
    std::map<std::string, std::vector<std::vector<std::size_t>>> sites_;
    /// The next move is the one that follows a new model.
    bool replayed_ = false;
};

} // namespace tlastep
