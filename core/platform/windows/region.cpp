#include "core/platform/region.h"

#include "core/platform/windows/win32.h"

#include <new>

namespace tlastep::platform {

Region::Region(std::size_t wantedBytes) : size_(wantedBytes) {
    constexpr std::size_t least = std::size_t{4} << 20U;
    for (; size_ >= least; size_ /= 2) {
        base_ = reinterpret_cast<std::uintptr_t>(VirtualAlloc(nullptr, size_, MEM_RESERVE, PAGE_READWRITE));
        if (base_ != 0)
            return;
    }
    throw std::bad_alloc();
}

Region::~Region() {
    VirtualFree(reinterpret_cast<void*>(base_), 0, MEM_RELEASE);
}

// Windows promises no more memory than it has, so each piece is asked for as it is taken. A page that two pieces share
// keeps its content.
std::byte* Region::take(std::size_t bytes) {
    const std::size_t offset = used_.fetch_add(bytes, std::memory_order_relaxed);
    auto* const piece = reinterpret_cast<std::byte*>(base_ + offset);
    if (offset + bytes > size_ || !VirtualAlloc(piece, bytes, MEM_COMMIT, PAGE_READWRITE))
        throw std::bad_alloc();
    return piece;
}

} // namespace tlastep::platform
