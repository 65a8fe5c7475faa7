// The standard streams of a program with no window, and Ctrl-C.
#pragma once

#include <optional>
#include <stop_token>
#include <string>

namespace tlastep::platform {

bool inputIsTerminal();
bool errorsGoToTerminal();
/// Takes characters as the user's locale does, or as UTF-8 if that has only ASCII or is not installed.
void useUnicodeLocale();
/// From standard input, without its line end; nothing at the end.
std::optional<std::string> readPlainLine();

/// Call before any other thread starts. A signal handler may not touch a std::stop_source, so a thread waits for the
/// signal instead. A second Ctrl-C for the same token ends the program at once.
void watchForInterrupt(int exitStatus);
/// Stops at the next Ctrl-C. After one, each call gives a new token, so that the console can go on.
std::stop_token interruptToken();

} // namespace tlastep::platform
