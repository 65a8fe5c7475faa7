// Stops work that takes too long. One thread serves all of it, since starting one costs more than most inputs do.
#pragma once

#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <thread>
#include <utility>

namespace tlastep::test {

class Deadline {
public:
    /// It is stopped after one to two ticks.
    std::stop_token renew() {
        const std::lock_guard lock(mutex_);
        source_ = {};
        isFresh_ = true;
        return source_.get_token();
    }

private:
    static constexpr std::chrono::milliseconds tick{10};

    void watch(const std::stop_token& ending) {
        std::unique_lock lock(mutex_);
        while (!ending.stop_requested()) {
            ticks_.wait_for(lock, tick);
            if (!std::exchange(isFresh_, false))
                source_.request_stop();
        }
    }

    std::mutex mutex_;
    std::condition_variable ticks_;
    std::stop_source source_;
    bool isFresh_ = false;
    std::jthread thread_{[this](const std::stop_token& ending) { watch(ending); }};
};

} // namespace tlastep::test
