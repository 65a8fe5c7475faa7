#include "core/check/search/worker_pool.h"

#include "core/base/assertion.h"

#include <chrono>
#include <system_error>
#include <thread>
#include <utility>

namespace tlastep::check {

namespace {

/// The wait between two rounds is usually shorter than a sleep and a wake-up.
void awaitChange(const std::atomic<std::uint32_t>& value, std::uint32_t old) {
    const auto patience = std::chrono::steady_clock::now() + std::chrono::microseconds(500);
    while (value.load() == old && std::chrono::steady_clock::now() < patience)
        std::this_thread::yield();
    value.wait(old);
}

} // namespace

WorkerPool::WorkerPool(unsigned workers) {
    try {
        for (unsigned worker = 1; worker < workers; ++worker)
            threads_.push_back(std::make_unique<platform::DeepThread>([this, worker] { serve(worker); }));
    } catch (const std::system_error&) {
        // Fewer workers give the same answer.
        threads_.shrink_to_fit();
    }
}

WorkerPool::~WorkerPool() {
    dismissed_ = true;
    ++round_;
    round_.notify_all();
    threads_.clear();
}

void WorkerPool::serve(unsigned worker) {
    for (std::uint32_t seen = 0;;) {
        awaitChange(round_, seen);
        seen = round_.load();
        if (dismissed_)
            return;
        takeTasks(worker);
    }
}

void WorkerPool::takeTasks(unsigned worker) {
    for (std::uint64_t ticket = tickets_.load(); (ticket & fieldMask) < (ticket >> countShift & fieldMask);) {
        if (!tickets_.compare_exchange_weak(ticket, ticket + 1))
            continue;
        try {
            (*task_)(worker, ticket & fieldMask);
        } catch (...) {
            const std::lock_guard lock(failureMutex_);
            failure_ = std::current_exception();
        }
        if (--unfinished_ == 0)
            unfinished_.notify_one();
        ticket = tickets_.load();
    }
}

void WorkerPool::run(std::size_t taskCount, Task task) {
    TLASTEP_ASSERT_ALWAYS(unfinished_ == 0, "a pool runs one round at a time, and no task begins another");
    if (threads_.empty() || taskCount <= 1) {
        for (std::size_t index = 0; index < taskCount; ++index)
            task(0, index);
        return;
    }
    TLASTEP_ASSERT_ALWAYS(taskCount <= fieldMask, "the number of tasks fits its field of the ticket");
    task_ = &task;
    unfinished_ = static_cast<std::uint32_t>(taskCount);
    tickets_ = std::uint64_t{round_.load()} << roundShift | taskCount << countShift;
    ++round_;
    round_.notify_all();
    takeTasks(0);
    while (const std::uint32_t left = unfinished_.load())
        awaitChange(unfinished_, left);
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
}

} // namespace tlastep::check
