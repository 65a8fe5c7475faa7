#include "ui/panes/editor/editor_tabs.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/find_bar.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QTextBlock>
#include <QToolTip>

namespace tlastep {

EditorTabs::EditorTabs(UiRequests& requests, Documents& documents, const Project& project,
                       const Exploration& exploration, Observations& observations, Explainer& explainer)
    : requests_(requests), documents_(documents), project_(project), exploration_(exploration),
      observations_(observations), explainer_(explainer), tabs_(named(new QTabWidget, "Files")), findBar_(new FindBar),
      zoom_(std::clamp(QSettings().value("editor/zoom").toInt(), -3, 20)) {
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setExpanding(false);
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
        CodeEditor* editor = editorOf(document->path());
        tabs_->removeTab(tabs_->indexOf(editor));
        delete editor;
    });
    connect(&documents, &Documents::savedStateChanged, this, &EditorTabs::updateTitles);
    connect(&requests, &UiRequests::editSource, this, &EditorTabs::edit);
}

void EditorTabs::addTab(Document& document) {
    auto* editor = new CodeEditor(document, [this] { return project_.names(); });
    editor->setZoom(zoom_);
    editor->definitionWanted = [this](int position) { goToDefinition(position); };
    editor->zoomWanted = [this](int steps) { zoom(steps); };
    editor->fillMenu = [this](QMenu& menu, int position) { fillMenu(menu, position); };
    editor->hovered = [this](int position, QPoint at) {
        if (const std::string expression = expressionAt(position); !expression.empty() && project_.modelIsCurrent())
            explainer_.lookUp(expression,
                              [this, at](const QString& text) { QToolTip::showText(at, plainToolTip(text), this); });
    };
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
        tabs_->setTabText(tabs_->indexOf(editor), plainLabel(document.name()) + (document.isBuiltIn()   ? " (built in)"
                                                                                 : document.isUnsaved() ? " •"
                                                                                                        : ""));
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
        if (editor->source().path().native() == path)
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
    bringForward(editor);
    const QTextCursor range = editor->rangeOf(place);
    editor->reveal(range);
    editor->setTextCursor(editor->rangeOf({.line = std::max(place.line, 1), .column = place.column}));
    editor->setMarks(CodeEditor::Layer::Highlight, {{range, Tone::Accent}});
    editor->setFocus();
}

const semantics::Reference* EditorTabs::referenceAt(int position) const {
    const auto& spec = project_.spec();
    if (!spec || current() == nullptr || project_.isBehind())
        return nullptr;
    const QTextBlock block = current()->document()->findBlock(position);
    const auto column = static_cast<int>(block.text().left(position - block.position()).toUcs4().size()) + 1;
    for (const semantics::ModuleFile& file : spec->files()) {
        if (!file.source || file.source->path() != current()->source().path().native())
            continue;
        const std::uint32_t offset = file.source->offset(block.blockNumber() + 1, column);
        for (const semantics::Reference& reference : spec->references())
            if (reference.span.source == file.source.get() && offset >= reference.span.begin &&
                offset <= reference.span.end)
                return &reference;
    }
    return nullptr;
}

void EditorTabs::goToDefinition(int position) {
    if (const semantics::Reference* reference = referenceAt(position);
        reference != nullptr && reference->target.source != nullptr)
        edit(reference->target.place());
    else
        Q_EMIT requests_.remark("There is no definition to go to here.");
}

std::string EditorTabs::expressionAt(int position) const {
    const QTextCursor cursor = current()->textCursor();
    if (cursor.hasSelection() && position >= cursor.selectionStart() && position <= cursor.selectionEnd()) {
        // With its columns, on which a bulleted list depends.
        const int column = cursor.selectionStart() - cursor.document()->findBlock(cursor.selectionStart()).position();
        QString selected = cursor.selectedText().replace(QChar::ParagraphSeparator, '\n');
        return (selected.contains('\n') ? QString(column, ' ') + selected : selected).toStdString();
    }
    const semantics::Reference* reference = referenceAt(position);
    if (reference == nullptr || reference->level > semantics::Level::Action)
        return {};
    std::string expression;
    for (const semantics::VisibleName& name : project_.spec()->names()) {
        const bool same =
            name.declaration.source == reference->target.source && name.declaration.begin == reference->target.begin;
        if (same && name.arity == 0 && name.kind != semantics::NameKind::Instance &&
            (expression.empty() || name.name.size() < expression.size()))
            expression = name.name;
    }
    // A variable of an instantiated module usually stands for the root's variable of the same name.
    const bool declared =
        reference->kind == semantics::NameKind::Variable || reference->kind == semantics::NameKind::Constant;
    if (expression.empty() && declared && project_.names().contains(qt(reference->span.text())))
        expression = reference->span.text();
    return expression.empty() || reference->level != semantics::Level::Action ? expression : "ENABLED " + expression;
}

void EditorTabs::fillMenu(QMenu& menu, int position) {
    const std::string expression = expressionAt(position);
    const bool evaluable = !expression.empty() && exploration_.position();
    menu.addAction("Go to definition", this, [this, position] { goToDefinition(position); })
        ->setEnabled(referenceAt(position) != nullptr);
    menu.addAction("Explain its value", this, [this, expression] { explainer_.explainExpression(expression); })
        ->setEnabled(evaluable);
    menu.addAction("Watch", this, [this, expression] { observations_.addWatch(expression); })->setEnabled(evaluable);
}

} // namespace tlastep
