#include "core/platform/terminal.h"

#include "core/platform/descriptor.h"

#include <array>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <langinfo.h>
#include <mutex>
#include <termios.h>
#include <thread>
#include <unistd.h>

namespace tlastep::platform {
namespace {

struct Interrupt {
    std::mutex mutex;
    std::stop_source source;
};

Interrupt& shared() {
    // Never destroyed, since the waiting thread outlives main.
    static auto* const interrupt = new Interrupt;
    return *interrupt;
}

} // namespace

bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void useUnicodeLocale() {
    if (!std::setlocale(LC_CTYPE, "") || std::string_view(nl_langinfo(CODESET)) == "ANSI_X3.4-1968")
        std::setlocale(LC_CTYPE, "C.UTF-8");
}

std::optional<std::string> readPlainLine() {
    static std::string unread;
    static bool hasEnded = false;
    std::size_t end = unread.find('\n');
    while (end == std::string::npos && !hasEnded) {
        std::array<char, 4096> buffer;
        const std::size_t count = readSome(STDIN_FILENO, buffer).value_or(0);
        hasEnded = count == 0;
        unread.append(buffer.data(), count);
        end = unread.find('\n', unread.size() - count);
    }
    if (unread.empty())
        return std::nullopt;
    std::string line = unread.substr(0, end);
    unread.erase(0, line.size() + 1);
    if (line.ends_with('\r'))
        line.pop_back();
    return line;
}

void watchForInterrupt(int exitStatus) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    termios terminal{};
    const bool hasTerminal = tcgetattr(STDIN_FILENO, &terminal) == 0;
    std::thread([signals, terminal, hasTerminal, exitStatus] {
        for (int signal = 0; sigwait(&signals, &signal) == 0;) {
            const std::lock_guard lock(shared().mutex);
            if (shared().source.request_stop())
                continue;
            // The console's line editor may have changed the terminal's modes.
            if (hasTerminal && tcgetpgrp(STDIN_FILENO) == getpgrp())
                tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
            std::_Exit(exitStatus);
        }
    }).detach();
}

std::stop_token interruptToken() {
    const std::lock_guard lock(shared().mutex);
    if (shared().source.stop_requested())
        shared().source = {};
    return shared().source.get_token();
}

} // namespace tlastep::platform
