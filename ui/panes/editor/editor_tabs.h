// A tab for each open document, with find and replace, and the jumps between them. What needs the resolved spec is in
// editor_tabs_names.cpp.
#pragma once

#include "core/semantics/spec.h"
#include "core/text/source.h"

#include <QTextCursor>
#include <QWidget>

class QMenu;
class QTabWidget;

namespace tlastep {

class CodeEditor;
class CodeSearch;
class Document;
class Documents;
class Explainer;
class Exploration;
class FindBar;
class Observations;
class Project;
class UiRequests;

class EditorTabs : public QWidget {
public:
    EditorTabs(UiRequests& requests, Documents& documents, const Project& project, const Exploration& exploration,
               Observations& observations, Explainer& explainer, CodeSearch& search);

    /// Null if nothing is open.
    CodeEditor* current() const;
    std::vector<CodeEditor*> editors() const;
    /// Null if that file is not open.
    CodeEditor* editorOf(const std::string& path) const;
    void bringForward(CodeEditor* editor);

    FindBar& findBar() const { return *findBar_; }
    void goToDefinition(int position);
    void showOutline();
    void askToRename(int position);
    /// Back to where the cursor was before a jump, or forward again.
    void jump(int direction);
    /// 0 resets it.
    void zoom(int steps);
    void nextTab(int direction);

private:
    void addTab(Document& document);
    void updateTitles();
    void edit(const Place& place);
    const semantics::Reference* referenceAt(int position) const;
    /// The selection if `position` is in it, or else the name there as the root module would write it. May be empty.
    std::string expressionAt(int position) const;
    void fillMenu(QMenu& menu, int position);
    void describe(int position, QPoint at);
    QStringList completions() const;

    UiRequests& requests_;
    Documents& documents_;
    const Project& project_;
    const Exploration& exploration_;
    Observations& observations_;
    Explainer& explainer_;
    CodeSearch& search_;
    QTabWidget* tabs_;
    FindBar* findBar_;
    int zoom_;
    std::vector<QTextCursor> earlier_;
    std::vector<QTextCursor> later_;
};

} // namespace tlastep
