#include "core/base/time_limit.h"

#include <condition_variable>
#include <thread>

namespace tlastep::base {

bool runWithin(std::chrono::milliseconds limit, const std::stop_token& stop,
               FunctionRef<void(const std::stop_token&)> work) {
    std::stop_source either;
    const std::stop_callback relay(stop, [&either] { either.request_stop(); });
    const std::jthread timer([&either, limit](const std::stop_token& isDone) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, isDone, limit, [] { return false; });
        if (!isDone.stop_requested())
            either.request_stop();
    });
    try {
        work(either.get_token());
        return true;
    } catch (const Stopped&) {
        throwIfStopped(stop);
        return false;
    }
}

} // namespace tlastep::base
