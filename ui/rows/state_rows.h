// A state as rows: the pinned values, the variables, the conditions and the watches.
#pragma once

#include "ui/rows/message_rows.h"

#include <QStringList>
#include <map>

namespace tlastep {

/// A part of a variable by its text, so that it outlasts an edit of the spec.
struct Pin {
    explicit Pin(const ValueAddress& address);

    std::string variable;
    QStringList keys;
    std::string text;

    bool operator==(const Pin& other) const { return variable == other.variable && text == other.text; }
};

/// Remembers what is pinned, and which variables start open.
class VariableRows {
public:
    /// `rowsInSight` is how many fit in the pane. With `processes`, those come in place of their variables; and so
    /// do the tables and the messages of a cast.
    void addTo(Rows& rows, const explore::Snapshot& now, const State& before, const SharedValueStyle& style,
               int rowsInSight, const std::shared_ptr<const explore::Processes>& processes = {},
               const StateCast& cast = {});

    bool isPinned(const Pin& pin) const;
    void togglePin(const Pin& pin);

private:
    void addPins(Rows& rows, const explore::Snapshot& now, const State& before, const SharedValueStyle& style) const;

    std::vector<Pin> pins_;
    /// Whether each variable was open when it was first seen, which then stays so.
    std::map<std::string, bool> openAtFirst_;
};

/// A condition that does not hold is shown whatever the filters say.
struct VerdictRowStyle {
    bool changedOnly = false;
    QString filter;
    bool isOutOfDate = false;
    std::function<void(const explore::Verdict&)> explain;
    std::function<void(const Place&)> highlight;
};

void addVerdictRows(Rows& rows, const std::vector<explore::Verdict>& verdicts, const VerdictRowStyle& style);
void addWatchRows(Rows& rows, const std::vector<WatchReading>& watches, const SharedValueStyle& style);

/// How the state came about, or what is wrong with it.
Fragment stateStatus(const explore::ExploredNode& node);
/// As a TLA+ conjunction, a variable a line.
QString stateAsFormula(const explore::Snapshot& snapshot);

} // namespace tlastep
