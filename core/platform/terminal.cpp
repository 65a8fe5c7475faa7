#include "core/platform/terminal.h"

#include <array>
#include <mutex>

namespace tlastep::platform {
namespace {

struct Interrupt {
    std::mutex mutex;
    std::stop_source source;
};

Interrupt& shared() {
    // Never destroyed, since the waiting thread outlives main.
    static auto* const state = new Interrupt;
    return *state;
}

} // namespace

std::optional<std::string> readPlainLine() {
    static std::string unread;
    static bool hasEnded = false;
    std::size_t end = unread.find('\n');
    while (end == std::string::npos && !hasEnded) {
        std::array<char, 4096> buffer;
        const std::size_t count = readInput(buffer).value_or(0);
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

std::stop_token interruptToken() {
    const std::lock_guard lock(shared().mutex);
    if (shared().source.stop_requested())
        shared().source = {};
    return shared().source.get_token();
}

bool interrupt() {
    const std::lock_guard lock(shared().mutex);
    return shared().source.request_stop();
}

} // namespace tlastep::platform
