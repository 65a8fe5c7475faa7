#include "core/platform/native_thread.h"

#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"

#include <algorithm>
#include <bit>
#include <pthread.h>
#include <sys/resource.h>
#include <system_error>

namespace tlastep::platform {

std::uintptr_t startNativeThread(std::function<void()>& work, std::size_t reservedBytes) {
    const auto run = [](void* given) -> void* {
        (*static_cast<std::function<void()>*>(given))();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, reservedBytes);
    pthread_t thread{};
    const int status = pthread_create(&thread, &attributes, run, &work);
    pthread_attr_destroy(&attributes);
    if (status != 0)
        throw std::system_error(status, std::generic_category(), phrase("cannot start a thread"));
    return std::bit_cast<std::uintptr_t>(thread);
}

void joinNativeThread(std::uintptr_t thread) {
    pthread_join(std::bit_cast<pthread_t>(thread), nullptr);
}

void deepenMainStack() {
    constexpr rlim_t wanted = rlim_t{96} << 20U;
    rlimit limit{};
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < wanted) {
        limit.rlim_cur = std::min(wanted, limit.rlim_max);
        setrlimit(RLIMIT_STACK, &limit);
    }
}

} // namespace tlastep::platform
