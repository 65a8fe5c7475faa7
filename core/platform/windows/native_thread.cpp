#include "core/platform/native_thread.h"

#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/platform/windows/win32.h"

#include <cerrno>
#include <process.h>
#include <system_error>

namespace tlastep::platform {

// MinGW's pthread_create would charge the whole stack to the system's memory at once. It also frees a thread's
// thread_local objects before their destructors run.
std::uintptr_t startNativeThread(std::function<void()>& work, std::size_t reservedBytes) {
    const auto run = [](void* given) -> unsigned {
        (*static_cast<std::function<void()>*>(given))();
        return 0;
    };
    const std::uintptr_t thread = _beginthreadex(nullptr, static_cast<unsigned>(reservedBytes), run, &work,
                                                 STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
    if (thread == 0)
        throw std::system_error(errno, std::generic_category(), phrase("cannot start a thread"));
    return thread;
}

void joinNativeThread(std::uintptr_t thread) {
    const Handle ending(reinterpret_cast<HANDLE>(thread));
    WaitForSingleObject(ending.get(), INFINITE);
}

std::span<const char> threadStack() {
    ULONG_PTR lowest = 0;
    ULONG_PTR highest = 0;
    GetCurrentThreadStackLimits(&lowest, &highest);
    return {reinterpret_cast<const char*>(lowest), highest - lowest};
}

void deepenMainStack() {
    // Its size is in the program's header.
}

} // namespace tlastep::platform
