// The standard streams of a program with no window, and Ctrl-C. All text is UTF-8, with '\n' for a line's end.
#pragma once

#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>

namespace tlastep::platform {

bool inputIsTerminal();
bool errorsGoToTerminal();

/// Waits for at least one byte of standard input. 0 is the end, and nothing is a failure.
std::optional<std::size_t> readInput(std::span<char> buffer);
/// From standard input, without its line end; nothing at the end.
std::optional<std::string> readPlainLine();

enum class Stream { Output, Errors };
/// At once, with no buffer. False on failure.
bool writeTo(Stream stream, std::string_view text);
/// Where errors go to a terminal, empties the line that they are on.
void eraseErrorLine();

/// Call before any other thread starts. A second Ctrl-C for the same token ends the program at once.
void watchForInterrupt(int exitStatus);
/// Stops at the next Ctrl-C. After one, each call gives a new token, so that the console can go on.
std::stop_token interruptToken();
/// What Ctrl-C does. False if the token was stopped already.
bool interrupt();

} // namespace tlastep::platform
