// Threads that work through numbered tasks together, many times a second. The calling thread is worker 0.
#pragma once

#include "core/base/function_ref.h"
#include "core/platform/deep_thread.h"

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

namespace tlastep::check {

class WorkerPool {
public:
    using Task = FunctionRef<void(unsigned worker, std::size_t task)>;

    explicit WorkerPool(unsigned workers);
    WorkerPool(const WorkerPool&) = delete;
    WorkerPool& operator=(const WorkerPool&) = delete;
    ~WorkerPool();

    unsigned size() const { return static_cast<unsigned>(threads_.size()) + 1; }
    /// Tasks begin in order. Returns when all are done, and rethrows what one of them threw.
    void run(std::size_t taskCount, Task task);

private:
    void serve(unsigned worker);
    void takeTasks(unsigned worker);

    // The round, its task count and the next task share one word, so that a worker that is late cannot take a task of
    // the next round by mistake, and nobody has to wait for it.
    static constexpr unsigned countShift = 20;
    static constexpr unsigned roundShift = 40;
    static constexpr std::uint64_t fieldMask = (1U << countShift) - 1;

    alignas(64) std::atomic<std::uint64_t> tickets_ = 0;
    alignas(64) std::atomic<std::uint32_t> unfinished_ = 0;
    alignas(64) std::atomic<std::uint32_t> round_ = 0;
    std::atomic<bool> dismissed_ = false;
    const Task* task_ = nullptr;
    std::mutex failureMutex_;
    std::exception_ptr failure_;
    std::vector<std::unique_ptr<platform::DeepThread>> threads_;
};

/// Keeps the lowest of the numbers that workers report, so that the others can stop once they are past it.
class Earliest {
public:
    bool isBefore(std::size_t number) const { return earliest_.load(std::memory_order_relaxed) < number; }
    void report(std::size_t number) {
        for (std::size_t seen = earliest_.load(); number < seen && !earliest_.compare_exchange_weak(seen, number);) {
        }
    }
    std::size_t get() const { return earliest_.load(); }

private:
    std::atomic<std::size_t> earliest_ = ~std::size_t{0};
};

} // namespace tlastep::check
