#include "ui/window/help_commands.h"

#include "core/ide/glossary.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/help/help_window.h"
#include "ui/rows/print_symbols.h"
#include "ui/widgets/pane.h"
#include "ui/workbench/files/documents.h"
#include "ui/workbench/text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QMenu>
#include <QPointer>

namespace tlastep {
namespace {

QString termAtCursor(const QWidget& window) {
    const auto* editor = dynamic_cast<const CodeEditor*>(window.focusWidget());
    if (editor == nullptr)
        return {};
    const std::string text = editor->source().text();
    const std::size_t offset = qt(text).left(editor->textCursor().position()).toStdString().size();
    for (const std::size_t beside : {offset, std::max<std::size_t>(offset, 1) - 1})
        if (const ide::GlossaryHit hit = ide::glossaryAt(text, beside, editor->source().isConfig()); hit.entry)
            return qt(std::ranges::count(hit.entry->terms, hit.written) > 0 ? hit.written : hit.entry->terms.front());
    return {};
}

} // namespace

void addHelpCommands(QMenu& menu, QWidget& window) {
    menu.addAction(QObject::tr("&Reference and manual"), QKeySequence("F1"), &window,
                   [&window, help = QPointer<HelpWindow>()]() mutable {
                       if (!help)
                           help = new HelpWindow(&window);
                       help->lookUp(termAtCursor(window));
                   });
}

void addPrintSymbolsOption(QMenu& menu) {
    QAction* option = menu.addAction(QObject::tr("S&ymbols as in print (∧ ∨ ∈)"));
    option->setCheckable(true);
    option->setChecked(showsPrintSymbols());
    QObject::connect(option, &QAction::toggled, option, [](bool shows) {
        setShowsPrintSymbols(shows);
        for (QWidget* widget : QApplication::allWidgets()) {
            if (auto* view = qobject_cast<QAbstractItemView*>(widget))
                view->doItemsLayout();
            if (auto* pane = dynamic_cast<Pane*>(widget))
                pane->printSymbolsChanged();
            widget->update();
        }
    });
}

} // namespace tlastep
