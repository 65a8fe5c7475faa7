#include "core/platform/deep_thread.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <span>
#include <sys/resource.h>
#include <system_error>
#include <utility>

#if defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#endif

namespace tlastep::platform {

namespace {

std::span<const char> threadStack() {
    pthread_attr_t attributes;
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_getattr_np(pthread_self(), &attributes);
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    return {static_cast<const char*>(lowest), size};
}

} // namespace

DeepThread::DeepThread(std::function<void()> work) : work_(std::move(work)) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stackBytes);
    const int status = pthread_create(&thread_, &attributes, &DeepThread::run, this);
    pthread_attr_destroy(&attributes);
    if (status != 0)
        throw std::system_error(status, std::generic_category(), phrase("cannot start a thread"));
}

DeepThread::~DeepThread() {
    if (!joined_)
        pthread_join(thread_, nullptr);
}

void DeepThread::join() {
    if (!std::exchange(joined_, true))
        pthread_join(thread_, nullptr);
    if (thrown_)
        std::rethrow_exception(std::exchange(thrown_, nullptr));
}

void* DeepThread::run(void* self) {
    auto& thread = *static_cast<DeepThread*>(self);
    try {
        thread.work_();
    } catch (...) {
        thread.thrown_ = std::current_exception();
    }
    return nullptr;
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

void deepenMainStack() {
    constexpr rlim_t wanted = rlim_t{96} << 20U;
    rlimit limit{};
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < wanted) {
        limit.rlim_cur = std::min(wanted, limit.rlim_max);
        setrlimit(RLIMIT_STACK, &limit);
    }
}

void prepareDeepThrow() {
#if defined(__SANITIZE_ADDRESS__)
    const std::span<const char> stack = threadStack();
    __asan_unpoison_memory_region(stack.data(), stack.size());
#endif
}

} // namespace tlastep::platform
