// Zeroed memory for tables and pools. A large block comes straight from the kernel, in huge pages where it has them:
// the checker's look-ups land all over such blocks, and would otherwise mostly wait for the page tables.
#pragma once

#include <cstddef>
#include <utility>

namespace tlastep::platform {

class Block {
public:
    Block() = default;
    /// Throws std::bad_alloc.
    explicit Block(std::size_t bytes);
    Block(Block&& other) noexcept : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
    Block& operator=(Block&& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        return *this;
    }
    ~Block();

    template <class Item>
    Item* as() const {
        return static_cast<Item*>(data_);
    }
    std::size_t size() const { return size_; }

private:
    void* data_ = nullptr;
    std::size_t size_ = 0;
};

} // namespace tlastep::platform
