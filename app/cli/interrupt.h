// Ctrl-C as a stop token. A signal handler may not touch a std::stop_source, so a thread waits for the signal instead.
#pragma once

#include <stop_token>

namespace tlastep::cli {

/// Call before any other thread starts. A second Ctrl-C for the same token ends the program at once.
void watchForInterrupt();

/// Stops at the next Ctrl-C. After one, each call gives a new token, so that the console can go on.
std::stop_token interruptToken();

} // namespace tlastep::cli
