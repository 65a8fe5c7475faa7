#include "core/platform/block.h"

#include "core/platform/posix/beyond_posix.h"

#include <cstdlib>
#include <new>
#include <sys/mman.h>

namespace tlastep::platform {

namespace {
constexpr std::size_t hugePage = std::size_t{2} << 20U;
}

Block::Block(std::size_t bytes) : size_(bytes) {
    if (bytes < hugePage) {
        data_ = std::calloc(bytes, 1);
    } else if (void* mapped = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
               mapped != MAP_FAILED) {
        preferHugePages(mapped, bytes);
        data_ = mapped;
    }
    if (!data_)
        throw std::bad_alloc();
}

Block::~Block() {
    if (size_ < hugePage)
        std::free(data_);
    else
        munmap(data_, size_);
}

} // namespace tlastep::platform
