// Getting at a trace inside a log. What a CI system or a terminal adds to each line is removed, and no line is added or
// lost, so a place in the result is a place in the file.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace tlastep::trace {

/// Without colour codes, and with blanks for whatever stands before each line of a trace, such as a timestamp.
std::string cleanLog(std::string_view log);

/// A line of TLC's output that begins a state or ends a trace.
struct StateHeader {
    enum class Kind { State, Stuttering, BackTo };

    Kind kind = Kind::State;
    /// The state's number, or the one to go back to.
    std::size_t number = 0;
    std::string label;
};

/// `line` is trimmed.
std::optional<StateHeader> readStateHeader(std::string_view line);

/// The action in `<Send(1) line 3, col 1 to line 4, col 9 of module M>`.
std::string readActionLabel(std::string_view text);

/// Whether the text is an object's inside, and begins with a member that a JSON trace has.
bool startsWithTraceMember(std::string_view text);

std::string_view trimBlanks(std::string_view text);

/// The line that begins at `offset`, without its end.
std::string_view lineAt(std::string_view text, std::size_t offset);

} // namespace tlastep::trace
