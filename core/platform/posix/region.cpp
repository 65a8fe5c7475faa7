#include "core/platform/region.h"

#include "core/platform/posix/beyond_posix.h"

#include <algorithm>
#include <new>
#include <sys/mman.h>
#include <sys/resource.h>

namespace tlastep::platform {

Region::Region(std::size_t wantedBytes) : size_(wantedBytes) {
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    // A few regions live at once, beside the stacks and the tables of a search.
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        size_ = std::min<std::size_t>(size_, limit.rlim_cur / 10 / hugePage * hugePage);
    for (; size_ >= 2 * hugePage; size_ /= 2) {
        void* mapped = mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        if (mapped == MAP_FAILED)
            continue;
        // The start stays in small pages, which is all that a small model needs.
        preferHugePages(static_cast<std::byte*>(mapped) + hugePage, size_ - hugePage);
        base_ = reinterpret_cast<std::uintptr_t>(mapped);
        return;
    }
    throw std::bad_alloc();
}

Region::~Region() {
    munmap(reinterpret_cast<void*>(base_), size_);
}

std::byte* Region::take(std::size_t bytes) {
    const std::size_t offset = used_.fetch_add(bytes, std::memory_order_relaxed);
    if (offset + bytes > size_)
        throw std::bad_alloc();
    return reinterpret_cast<std::byte*>(base_ + offset);
}

} // namespace tlastep::platform
