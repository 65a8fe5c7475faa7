// A row for each step of each enabled action, then the actions that fail, then the disabled ones with the guard that
// blocks each. The disabled instances of one action fold into one row. The steps have slots, for a Seating.
#pragma once

#include "core/story/outlook.h"
#include "ui/rows/row_model.h"

namespace tlastep {

class Mends;

/// Where one takes a pointer to a step, null stands for an action that has none.
struct ActionCommands {
    std::function<void(const explore::Step&)> take;
    std::function<void(const explore::Step&)> preview;
    std::function<void(const explore::Action&, const explore::Step*)> select;
    std::function<void(const Diagnostic&)> explainError;
    std::function<void(QMenu&, const explore::Action&, const explore::Step*)> fillMenu;
    std::function<void(const std::string& label)> moreSteps;
    std::function<void()> moreRows;
    /// For the row that several disabled instances share, with their name and their sites.
    std::function<void(QMenu&, const QString&, const std::vector<std::size_t>&)> fillFamilyMenu;
    const Mends* mends = nullptr;
};

struct ListedProcesses {
    /// Null unless the actions are an algorithm's, which are then by process.
    std::shared_ptr<const explore::Processes> table;
    /// Otherwise a process with no action in the list is left out.
    bool areAllListed = true;
    /// For processes that are guessed. It is of the same list.
    const story::Outlook* outlook = nullptr;
};

/// Whether each can have a row of its own, enabled or not. Those that `wereFew` a step ago may become many more before
/// the list changes its form.
bool areFewActions(const explore::ActionList& list, const ListedProcesses& processes, bool wereFew);

/// `from` is none for the initial states. After `pageSize` rows of a kind comes one that offers more.
Rows actionRows(std::shared_ptr<const explore::ActionList> list, std::vector<std::string> variables,
                std::optional<State> from, std::size_t pageSize, ActionCommands commands,
                const ListedProcesses& processes = {}, bool listsEach = false);

/// A row that is never cut off.
Row sentenceRow(const QString& key, const QString& text, Tone tone, std::function<void()> activate = {});

} // namespace tlastep
