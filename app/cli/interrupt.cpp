#include "app/cli/interrupt.h"

#include "app/cli/exit_status.h"

#include <csignal>
#include <cstdlib>
#include <mutex>
#include <termios.h>
#include <thread>
#include <unistd.h>

namespace tlastep::cli {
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

void watchForInterrupt() {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    termios terminal{};
    const bool hasTerminal = tcgetattr(STDIN_FILENO, &terminal) == 0;
    std::thread([signals, terminal, hasTerminal] {
        for (int signal = 0; sigwait(&signals, &signal) == 0;) {
            const std::lock_guard lock(shared().mutex);
            if (shared().source.request_stop())
                continue;
            // The console's line editor may have changed the terminal's modes.
            if (hasTerminal && tcgetpgrp(STDIN_FILENO) == getpgrp())
                tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
            std::_Exit(status::interrupted);
        }
    }).detach();
}

std::stop_token interruptToken() {
    const std::lock_guard lock(shared().mutex);
    if (shared().source.stop_requested())
        shared().source = {};
    return shared().source.get_token();
}

} // namespace tlastep::cli
