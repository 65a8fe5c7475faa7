#include "core/platform/terminal.h"

#include "core/platform/posix/descriptor.h"

#include <csignal>
#include <cstdlib>
#include <termios.h>
#include <thread>
#include <unistd.h>

namespace tlastep::platform {

bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

std::optional<std::size_t> readInput(std::span<char> buffer) {
    return readSome(STDIN_FILENO, buffer);
}

bool writeTo(Stream stream, std::string_view text) {
    return writeAll(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO, text);
}

void eraseErrorLine() {
    writeTo(Stream::Errors, "\r\x1B[K");
}

// A signal handler may not touch a std::stop_source, so a thread waits for the signal instead.
void watchForInterrupt(int exitStatus) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    termios terminal{};
    const bool hasTerminal = tcgetattr(STDIN_FILENO, &terminal) == 0;
    std::thread([signals, terminal, hasTerminal, exitStatus] {
        for (int signal = 0; sigwait(&signals, &signal) == 0;) {
            if (interrupt())
                continue;
            // The console's line editor may have changed the terminal's modes.
            if (hasTerminal && tcgetpgrp(STDIN_FILENO) == getpgrp())
                tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
            std::_Exit(exitStatus);
        }
    }).detach();
}

} // namespace tlastep::platform
