#include "ui/window/system_conventions.h"

#include <QMenu>
#include <QMenuBar>
#include <QSysInfo>

namespace tlastep {
namespace {

QList<QAction*> commandsUnder(const QWidget& menu) {
    QList<QAction*> commands;
    for (QAction* action : menu.actions())
        commands += action->menu() ? commandsUnder(*action->menu()) << action : QList{action};
    return commands;
}

/// There Qt's Ctrl is Command, with which H hides the program and Space opens Spotlight.
void leaveKeysToMacOs(QAction& command) {
    if (command.shortcut() == QKeySequence("Ctrl+H"))
        command.setShortcut(QKeySequence("Ctrl+Alt+F"));
    command.setText(command.text().replace("\tCtrl+Space", "\tMeta+Space"));
}

} // namespace

void followSystemConventions(QMenuBar& bar) {
    static constexpr std::pair<const char*, QKeySequence::StandardKey> meanings[] = {
        {"Ctrl+Shift+Z", QKeySequence::Redo},     {"F3", QKeySequence::FindNext},
        {"Shift+F3", QKeySequence::FindPrevious}, {"Ctrl+H", QKeySequence::Replace},
        {"Ctrl+Shift+S", QKeySequence::SaveAs},   {"Ctrl+W", QKeySequence::Close},
        {"Ctrl+Q", QKeySequence::Quit},           {"F1", QKeySequence::HelpContents}};
    const QList<QAction*> commands = commandsUnder(bar);
    QList<QKeySequence> taken;
    for (const QAction* command : commands)
        taken += command->shortcuts();
    for (QAction* command : commands) {
        // macOS would otherwise take whatever begins with a word such as "Config" for the application's menu.
        if (command->menuRole() == QAction::TextHeuristicRole)
            command->setMenuRole(QAction::NoRole);
        if (QSysInfo::productType() == "macos")
            leaveKeysToMacOs(*command);
        for (const auto& [listed, meaning] : meanings)
            if (command->shortcut() == QKeySequence(listed))
                for (const QKeySequence& key : QKeySequence::keyBindings(meaning))
                    if (!taken.contains(key))
                        command->setShortcuts(command->shortcuts() << key);
    }
}

} // namespace tlastep
