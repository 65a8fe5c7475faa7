// The editor's commands that are about the name under the cursor.
#include "ui/panes/editor/editor_tabs.h"

#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/notation_tip.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/explainer.h"
#include "ui/workbench/queries/observations.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include "core/ide/accesses.h"
#include "core/ide/completion.h"
#include "ui/panes/editor/outline_popup.h"
#include "ui/widgets/prompt.h"
#include "ui/workbench/queries/code_search.h"
#include <QBoxLayout>
#include <QMenu>
#include <QRegularExpression>
#include <QTextBlock>
#include <QToolTip>

namespace tlastep {

const semantics::Reference* EditorTabs::referenceAt(int position) const {
    return current() == nullptr ? nullptr : search_.nameAt(current()->source().placeOf(position));
}

void EditorTabs::goToDefinition(int position) {
    if (const semantics::Reference* reference = referenceAt(position);
        reference != nullptr && reference->target.source != nullptr)
        edit((reference->span.begin == reference->declaration.written().begin ? reference->target
                                                                              : reference->declaration)
                 .place());
    else
        Q_EMIT requests_.remark(QObject::tr("There is no definition to go to here."));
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

void EditorTabs::describe(int position, QPoint at) {
    if (const QString tip = notationTip(*current(), project_, position, at); !tip.isEmpty())
        return QToolTip::showText(at, tip, this);
    constexpr qsizetype mostLines = 24;
    QString said;
    const semantics::Reference* name = current()->textCursor().hasSelection() ? nullptr : referenceAt(position);
    if (name != nullptr && name->kind != semantics::NameKind::Bound && name->kind != semantics::NameKind::Parameter) {
        const QStringList comment = qt(ide::commentOn(name->declaration)).split('\n');
        if (!comment.front().isEmpty())
            said = qt(ide::titleOf(*project_.spec(), *name)) + '\n' + comment.mid(0, mostLines).join('\n') +
                   (comment.size() > mostLines ? "\n…" : "");
    }
    QToolTip::showText(at, plainToolTip(said), this);
    if (const std::string expression = expressionAt(position); !expression.empty() && project_.modelIsCurrent())
        explainer_.lookUp(expression, [this, at, said](const QString& value) {
            // Typing may have begun meanwhile.
            if (project_.modelIsCurrent())
                QToolTip::showText(at, plainToolTip(said.isEmpty() ? value : said + "\n\n" + value), this);
        });
}

QStringList EditorTabs::completions() const {
    if (!project_.validSpec() || current() == nullptr || current()->source().isConfig())
        return project_.names();
    QString before = qt(current()->source().text()).left(current()->textCursor().position());
    while (!before.isEmpty() && (before.back().isLetterOrNumber() || before.back() == '_'))
        before.chop(1);
    // The list matches all of `I!Na`.
    const QString instance = QRegularExpression("\\w[\\w!]*!$").match(before.section('\n', -1)).captured();
    QStringList names;
    for (const std::string& name : ide::completionsAfter(*project_.validSpec(), *project_.sorts(),
                                                         current()->source().path().string(), before.toStdString()))
        names += instance + qt(name);
    return names;
}

void EditorTabs::showOutline() {
    if (!project_.spec() || current() == nullptr)
        return;
    // An error can hide all that follows it from the parser.
    const bool isEarlier = !project_.spec()->valid() && project_.validSpec();
    if (!project_.spec()->valid())
        Q_EMIT requests_.remark(
            isEarlier ? QObject::tr("The text has an error, so this outline is of the last version that had none.")
                      : QObject::tr("The text has an error, so this outline may lack what follows that."));
    new OutlinePopup(this, ide::outlineOf(*(isEarlier ? project_.validSpec() : project_.spec())),
                     current()->source().placeOf(current()->textCursor().position()),
                     [this](const Place& place) { Q_EMIT requests_.editSource(place); });
}

void EditorTabs::askToRename(int position) {
    const Place place = current()->source().placeOf(position);
    if (!search_.mayRename(place))
        return;
    const QString name = qt(search_.nameAt(place)->span.text());
    ask(this,
        {.title = QObject::tr("Rename"),
         .question = QObject::tr("The new name of %1, in every module and in the .cfg:").arg(name),
         .text = name,
         .acceptLabel = QObject::tr("Rename")},
        [this, place](const QString& wanted) { search_.rename(place, wanted); });
}

void EditorTabs::fillMenu(QMenu& menu, int position) {
    const std::string expression = expressionAt(position);
    const bool evaluable = !expression.empty() && exploration_.position();
    menu.addAction(QObject::tr("Go to definition"), this, [this, position] { goToDefinition(position); })
        ->setEnabled(referenceAt(position) != nullptr);
    const semantics::Reference* name = referenceAt(position);
    const Place place = current()->source().placeOf(position);
    menu.addAction(QObject::tr("Find its uses"), this, [this, place] { search_.findUses(place); })
        ->setEnabled(name != nullptr);
    menu.addAction(QObject::tr("Find the actions that read or write it"), this,
                   [this, place] { search_.findAccesses(place); })
        ->setEnabled(name != nullptr && ide::isVariable(*name));
    menu.addAction(QObject::tr("Rename…"), this, [this, position] { askToRename(position); })
        ->setEnabled(name != nullptr);
    menu.addSeparator();
    menu.addAction(QObject::tr("Explain its value"), this,
                   [this, expression] { explainer_.explainExpression(expression); })
        ->setEnabled(evaluable);
    menu.addAction(QObject::tr("Watch"), this, [this, expression] { observations_.addWatch(expression); })
        ->setEnabled(evaluable);
}

} // namespace tlastep
