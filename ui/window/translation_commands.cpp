#include "ui/window/translation_commands.h"

#include "ui/panes/translation/translation_dialog.h"
#include "ui/workbench/workbench.h"

#include <QMenu>

namespace tlastep {

void addTranslationCommands(QMenu& menu, Workbench& workbench, QWidget& window) {
    Translations& translations = workbench.translations;
    const auto filesThat = [&translations](bool areInDoubt) {
        std::vector<std::filesystem::path> files = translations.files();
        std::erase_if(files, [&](const std::filesystem::path& path) {
            const auto reading = translations.readingOf(path);
            return areInDoubt ? !translations.isInDoubt(*reading) : reading->freshness != pluscal::Freshness::Missing;
        });
        return files;
    };
    QAction* write =
        menu.addAction(QObject::tr("Add the &translation to the file"), &window, [&translations, filesThat] {
            for (const std::filesystem::path& path : filesThat(false))
                translations.write(path);
        });
    QAction* compare = menu.addAction(QObject::tr("Co&mpare the translation…"), &window, [&workbench, filesThat] {
        for (const std::filesystem::path& path : filesThat(true))
            Q_EMIT workbench.requests.showTranslation(path);
    });
    const auto enable = [write, compare, filesThat] {
        write->setEnabled(!filesThat(false).empty());
        compare->setEnabled(!filesThat(true).empty());
    };
    enable();
    QObject::connect(&workbench.project, &Project::diagnosticsChanged, write, enable);
    QObject::connect(&workbench.requests, &UiRequests::showTranslation, &window,
                     [&workbench, &window](const std::filesystem::path& path) {
                         if (const auto reading = workbench.translations.readingOf(path))
                             (new TranslationDialog(workbench.translations, path, *reading, &window))->open();
                     });
}

} // namespace tlastep
