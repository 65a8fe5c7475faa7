#include "core/platform/deep_thread.h"

#include "core/platform/native_thread.h"

#include <algorithm>
#include <utility>

#if defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#endif

namespace tlastep::platform {

DeepThread::DeepThread(std::function<void()> work)
    : work_([this, given = std::move(work)] {
          try {
              given();
          } catch (...) {
              thrown_ = std::current_exception();
          }
      }),
      thread_(startNativeThread(work_, stackBytes)) {}

DeepThread::~DeepThread() {
    if (!joined_)
        joinNativeThread(thread_);
}

void DeepThread::join() {
    if (!std::exchange(joined_, true))
        joinNativeThread(thread_);
    if (thrown_)
        std::rethrow_exception(std::exchange(thrown_, nullptr));
}

void runDeep(std::function<void()> work) {
    DeepThread(std::move(work)).join();
}

const char* stackFloor() {
    thread_local const char* const floor = [] {
        const std::span<const char> stack = threadStack();
        return stack.data() + std::min(stack.size() / 4, stackBytes / 16);
    }();
    return floor;
}

void prepareDeepThrow() {
#if defined(__SANITIZE_ADDRESS__)
    const std::span<const char> stack = threadStack();
    __asan_unpoison_memory_region(stack.data(), stack.size());
#endif
}

} // namespace tlastep::platform
