#include "ui/panes/editor/notation_tip.h"

#include "core/ide/glossary.h"
#include "core/ide/occurrences.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"

namespace tlastep {
namespace {

bool isDefinedOtherwise(const ide::GlossaryHit& hit, const Spec& spec, const Place& place) {
    const semantics::Reference* name = ide::referenceAt(spec, place);
    if (name == nullptr || name->span.text() != hit.written || name->target.source == nullptr)
        return false;
    const std::filesystem::path module = name->target.source->path();
    return !hit.entry->module.empty() && (module.is_absolute() || module.stem() != hit.entry->module);
}

} // namespace

QString notationTip(const CodeEditor& editor, const Project& project, int position, QPoint at) {
    QTextCursor nearest(editor.document());
    nearest.setPosition(position);
    // A cursor is between two characters, and the pointer may be on the one before it.
    const QRect caret = editor.cursorRect(nearest);
    if (position > 0 &&
        caret.adjusted(-caret.height(), 0, -caret.width(), 0).contains(editor.viewport()->mapFromGlobal(at)))
        --position;
    if (position >= editor.textCursor().selectionStart() && position < editor.textCursor().selectionEnd())
        return {};
    const std::string text = editor.source().text();
    const ide::GlossaryHit hit =
        ide::glossaryAt(text, qt(text).left(position).toStdString().size(), editor.source().isConfig());
    if (hit.entry == nullptr ||
        (project.spec() && isDefinedOtherwise(hit, *project.spec(), editor.source().placeOf(position))))
        return {};
    const QString footer = hit.entry->module.empty()
                               ? QObject::tr("F1 opens the reference.")
                               : QObject::tr("From the module %1. F1 opens the reference.").arg(qt(hit.entry->module));
    return QObject::tr("<p><b style=\"font-family:'%1'\">%2</b>&nbsp; <b>%3</b><br>%4</p>"
                       "<p style=\"white-space:pre; font-family:'%1'\">%5</p><p><small>%6</small></p>")
        .arg(codeFont().family().toHtmlEscaped(), qt(hit.written).left(20).toHtmlEscaped(),
             qt(hit.entry->title).toHtmlEscaped(), qt(hit.entry->meaning).toHtmlEscaped(),
             qt(hit.entry->example).toHtmlEscaped(), footer.toHtmlEscaped());
}

} // namespace tlastep
