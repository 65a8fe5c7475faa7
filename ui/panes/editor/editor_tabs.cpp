#include "ui/panes/editor/editor_tabs.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/find_bar.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QBoxLayout>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace tlastep {

EditorTabs::EditorTabs(UiRequests& requests, Documents& documents, const Project& project,
                       const Exploration& exploration, Observations& observations, Explainer& explainer,
                       CodeSearch& search)
    : requests_(requests), documents_(documents), project_(project), exploration_(exploration),
      observations_(observations), explainer_(explainer), search_(search),
      tabs_(named(new QTabWidget, QObject::tr("Files"))), findBar_(new FindBar),
      zoom_(std::clamp(QSettings().value("editor/zoom").toInt(), -3, 20)) {
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setExpanding(false);
    tabs_->setCornerWidget(
        textButton(QObject::tr("Outline"), QObject::tr("Show the outline"), [this] { showOutline(); }));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(tabs_, 1);
    layout->addWidget(findBar_);

    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        findBar_->setEditor(current());
        setFocusProxy(current());
    });
    connect(&documents, &Documents::opened, this, [this](Document* document) { addTab(*document); });
    connect(&documents, &Documents::closing, this, [this](Document* document) {
        CodeEditor* editor = editorOf(document->path().string());
        tabs_->removeTab(tabs_->indexOf(editor));
        delete editor;
    });
    connect(&documents, &Documents::savedStateChanged, this, &EditorTabs::updateTitles);
    connect(&requests, &UiRequests::editSource, this, &EditorTabs::edit);
}

void EditorTabs::addTab(Document& document) {
    auto* editor = new CodeEditor(document, [this] { return completions(); });
    editor->setZoom(zoom_);
    editor->definitionWanted = [this](int position) { goToDefinition(position); };
    editor->zoomWanted = [this](int steps) { zoom(steps); };
    editor->fillMenu = [this](QMenu& menu, int position) { fillMenu(menu, position); };
    editor->jumpWanted = [this](int direction) { jump(direction); };
    editor->hovered = [this](int position, QPoint at) { describe(position, at); };
    // The config comes second, where it stays in sight however many modules there are.
    const int index = tabs_->insertTab(document.isConfig() ? 1 : tabs_->count(), editor, {});
    tabs_->setTabToolTip(index, plainToolTip(pathText(document.path())));
    updateTitles();
    if (document.path() == project_.choice().spec)
        bringForward(editor);
}

void EditorTabs::updateTitles() {
    for (CodeEditor* editor : editors()) {
        const Document& document = editor->source();
        tabs_->setTabText(tabs_->indexOf(editor), (document.isBuiltIn()   ? QObject::tr("%1 (built in)")
                                                   : document.isUnsaved() ? "%1 •"
                                                                          : "%1")
                                                      .arg(plainLabel(document.name())));
    }
}

CodeEditor* EditorTabs::current() const {
    return static_cast<CodeEditor*>(tabs_->currentWidget());
}

std::vector<CodeEditor*> EditorTabs::editors() const {
    std::vector<CodeEditor*> editors;
    for (int index = 0; index < tabs_->count(); ++index)
        editors.push_back(static_cast<CodeEditor*>(tabs_->widget(index)));
    return editors;
}

CodeEditor* EditorTabs::editorOf(const std::string& path) const {
    for (CodeEditor* editor : editors())
        if (editor->source().path().string() == path)
            return editor;
    return nullptr;
}

void EditorTabs::bringForward(CodeEditor* editor) {
    tabs_->setCurrentWidget(editor);
}

void EditorTabs::nextTab(int direction) {
    if (tabs_->count() > 0)
        tabs_->setCurrentIndex((tabs_->currentIndex() + direction + tabs_->count()) % tabs_->count());
}

void EditorTabs::zoom(int steps) {
    zoom_ = steps == 0 ? 0 : std::clamp(zoom_ + steps, -3, 20);
    QSettings().setValue("editor/zoom", zoom_);
    for (CodeEditor* editor : editors())
        editor->setZoom(zoom_);
}

void EditorTabs::edit(const Place& place) {
    if (const auto spec = project_.spec())
        for (const semantics::ModuleFile& file : spec->files())
            if (file.source && file.source->path() == place.path)
                documents_.open(*file.source);
    CodeEditor* editor = editorOf(place.path);
    if (editor == nullptr)
        return;
    constexpr std::size_t mostJumps = 100;
    if (earlier_.size() >= mostJumps)
        earlier_.erase(earlier_.begin());
    earlier_.push_back(current()->textCursor());
    later_.clear();
    bringForward(editor);
    const QTextCursor range = editor->rangeOf(place);
    editor->reveal(range);
    editor->setTextCursor(editor->rangeOf({.line = std::max(place.line, 1), .column = place.column}));
    editor->setMarks(CodeEditor::Layer::Highlight, {{range, Tone::Accent}});
    editor->setFocus();
}

void EditorTabs::jump(int direction) {
    std::vector<QTextCursor>& from = direction < 0 ? earlier_ : later_;
    std::erase_if(from, [](const QTextCursor& cursor) { return cursor.isNull(); });
    if (from.empty() || current() == nullptr) {
        Q_EMIT requests_.remark(direction < 0 ? QObject::tr("There is no jump to go back from.")
                                              : QObject::tr("There is no jump to make again."));
        return;
    }
    (direction < 0 ? later_ : earlier_).push_back(current()->textCursor());
    CodeEditor* editor = editorOf(static_cast<const Document*>(from.back().document())->path().string());
    bringForward(editor);
    editor->reveal(from.back());
    editor->setTextCursor(from.back());
    editor->setFocus();
    from.pop_back();
}

} // namespace tlastep
