// One stretch of address space that is handed out in order and takes memory only where it is touched. What lives in it
// can be named by its offset, and turning an offset into an address reads nothing.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>

namespace tlastep::platform {

class Region {
public:
    /// Settles for less where the address space is limited. Throws std::bad_alloc if there is next to none.
    explicit Region(std::size_t wantedBytes);
    Region(const Region&) = delete;
    Region& operator=(const Region&) = delete;
    ~Region();

    std::uintptr_t base() const { return base_; }
    std::size_t size() const { return size_; }
    /// Zeroed, from any thread. Throws std::bad_alloc when the region is used up.
    std::byte* take(std::size_t bytes);

private:
    std::uintptr_t base_ = 0;
    std::size_t size_;
    std::atomic<std::size_t> used_ = 0;
};

} // namespace tlastep::platform
