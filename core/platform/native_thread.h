// What each system does for a DeepThread, since std::thread cannot be given the size of its stack.
#pragma once

#include <cstdint>
#include <functional>
#include <span>

namespace tlastep::platform {

/// `work` must outlive the thread, and throw nothing. Throws std::system_error.
std::uintptr_t startNativeThread(std::function<void()>& work, std::size_t reservedBytes);
void joinNativeThread(std::uintptr_t thread);
/// All that is reserved for the calling thread.
std::span<const char> threadStack();

} // namespace tlastep::platform
