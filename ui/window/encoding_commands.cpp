#include "ui/window/encoding_commands.h"

#include "core/text/encoding.h"
#include "ui/panes/editor/code_editor.h"
#include "ui/panes/editor/editor_tabs.h"
#include "ui/workbench/files/encodings.h"
#include "ui/workbench/workbench.h"

#include <QMenu>

namespace tlastep {
namespace {

void listEncodings(QMenu& menu, std::optional<text::Encoding> current,
                   const std::function<void(text::Encoding)>& chosen) {
    for (const text::Encoding encoding : text::offeredEncodings()) {
        QAction* entry = menu.addAction(encodingLabel(encoding), &menu, [chosen, encoding] { chosen(encoding); });
        entry->setCheckable(true);
        entry->setChecked(current && text::encodingName(encoding) == text::encodingName(*current));
    }
}

} // namespace

void addEncodingCommands(QMenu& menu, Workbench& workbench, EditorTabs& tabs) {
    QObject::connect(&menu, &QMenu::aboutToShow, &tabs, [&menu, &workbench, &tabs] {
        menu.clear();
        if (tabs.current() == nullptr || tabs.current()->source().isBuiltIn()) {
            menu.addAction(QObject::tr("No file is in the editor"))->setEnabled(false);
            return;
        }
        const Document& document = tabs.current()->source();
        listEncodings(menu, document.encoding(), [&workbench, path = document.path()](text::Encoding chosen) {
            workbench.documents.reopenAs(path, chosen);
        });
    });
    QObject::connect(&workbench.requests, &UiRequests::askForEncoding, &tabs,
                     [&tabs](const std::function<void(text::Encoding)>& chosen) {
                         auto* choices = new QMenu(tabs.window());
                         choices->setAttribute(Qt::WA_DeleteOnClose);
                         listEncodings(*choices, {}, chosen);
                         choices->popup(QCursor::pos());
                     });
}

} // namespace tlastep
