// A vector whose copies share their storage, in chunks, until one of them writes to a chunk. Copying 100,000 elements
// costs a few hundred pointers, so another thread can be given a copy to read at any time, and growing moves nothing.
#pragma once

#include <memory>
#include <vector>

namespace tlastep::explore {

template <class Element>
class SharedVector {
public:
    std::size_t size() const { return size_; }
    const Element& operator[](std::size_t index) const { return (*chunks_[index / chunkSize])[index % chunkSize]; }
    /// References that were taken before may now be to a copy's element.
    Element& edit(std::size_t index) { return own(index / chunkSize)[index % chunkSize]; }

    void add(Element element) {
        if (size_ % chunkSize == 0)
            chunks_.push_back(std::make_shared<Chunk>());
        own(size_++ / chunkSize).push_back(std::move(element));
    }

private:
    using Chunk = std::vector<Element>;
    static constexpr std::size_t chunkSize = 256;

    Chunk& own(std::size_t chunk) {
        // Taking a reference and dropping it orders our writes after the reads of a thread that has just let go.
        if (const bool shared = std::shared_ptr(chunks_[chunk]).use_count() > 2; shared)
            chunks_[chunk] = std::make_shared<Chunk>(*chunks_[chunk]);
        return *chunks_[chunk];
    }

    std::vector<std::shared_ptr<Chunk>> chunks_;
    std::size_t size_ = 0;
};

} // namespace tlastep::explore
