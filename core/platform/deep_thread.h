// Parsing and evaluation recurse as deeply as the spec does, which the usual 8 MiB stack cannot hold. They run on a
// DeepThread, and ask stackIsLow() so that the end of any stack is a diagnostic and not a crash.
#pragma once

#include <cstdint>
#include <exception>
#include <functional>

namespace tlastep::platform {

/// Only the pages that are touched use memory.
inline constexpr std::size_t stackBytes = std::size_t{256} << 20U;

class DeepThread {
public:
    explicit DeepThread(std::function<void()> work);
    DeepThread(const DeepThread&) = delete;
    DeepThread& operator=(const DeepThread&) = delete;
    ~DeepThread();

    /// Waits for the work, and rethrows what it threw.
    void join();

private:
    std::exception_ptr thrown_;
    std::function<void()> work_;
    std::uintptr_t thread_;
    bool joined_ = false;
};

/// Runs `work` on a deep stack and waits for it.
void runDeep(std::function<void()> work);

/// The lowest address that the calling thread's stack may reach, with room left to report an error.
const char* stackFloor();

/// Lets the main thread's stack grow to 96 MiB, where the system allows it. Elsewhere the linker gives it that much.
void deepenMainStack();

/// AddressSanitizer does not clear its marks when an exception leaves more than 64 MiB of stack, and then reports
/// faults that are none. This clears them, and in other builds does nothing.
void prepareDeepThrow();

inline bool stackIsLow() {
    return static_cast<const char*>(__builtin_frame_address(0)) < stackFloor();
}

} // namespace tlastep::platform
