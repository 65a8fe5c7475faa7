#include "core/platform/block.h"

#include "core/platform/windows/win32.h"

#include <cstdlib>
#include <new>

namespace tlastep::platform {
namespace {
constexpr std::size_t leastFromKernel = std::size_t{2} << 20U;
}

// Windows gives huge pages only to an account with a special right.
Block::Block(std::size_t bytes)
    : data_(bytes < leastFromKernel ? std::calloc(bytes, 1)
                                    : VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE)),
      size_(bytes) {
    if (!data_)
        throw std::bad_alloc();
}

Block::~Block() {
    if (size_ < leastFromKernel)
        std::free(data_);
    else
        VirtualFree(data_, 0, MEM_RELEASE);
}

} // namespace tlastep::platform
