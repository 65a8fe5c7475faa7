// What permutations of model values make of values. Images are remembered, since the same values and parts come again
// and again: a small value has a row that all threads share, and each thread keeps the latest images of the large ones.
#pragma once

#include "core/base/concurrent_index.h"
#include "core/eval/context.h"
#include "core/model/labelling.h"

namespace tlastep::model {

/// Of an interned, explicit value, with nothing remembered. Needs a Workspace.
Value renamed(eval::Context& context, Value value, const Permutation& permutation);

class Images {
public:
    /// One image for each permutation, filled in as they are needed.
    using Row = std::atomic<Value>*;

    /// One thread's.
    class Recent {
    public:
        /// `bits` is the logarithm of how much it holds.
        explicit Recent(unsigned bits) : shift_(64 - bits) {}

    private:
        friend class Images;
        struct Image {
            Value original;
            std::size_t permutation = 0;
            Value image;
        };

        template <class Entry>
        Entry& entry(std::vector<Entry>& table, std::uint64_t key) const {
            if (table.empty()) [[unlikely]]
                table.resize(std::size_t{1} << (64 - shift_));
            return table[key * 0x9E3779B97F4A7C15U >> shift_];
        }

        unsigned shift_;
        std::vector<std::pair<Value, Row>> rows_;
        std::vector<Image> images_;
    };

    /// The first leaves everything in its place. They must outlive this, and stay as they are once it is used.
    explicit Images(const std::vector<Permutation>& permutations) : permutations_(permutations) {}

    /// Null if it has none.
    Row rowOf(Recent& recent, Value value) const {
        if (!value.isObject())
            return nullptr;
        auto& [original, row] = recent.entry(recent.rows_, value.word());
        if (original != value) {
            row = sharedRowOf(value);
            original = value;
        }
        return row;
    }
    /// Of an interned, explicit value, given its row. Needs a Workspace.
    Value imageOf(eval::Context& context, Recent& recent, Value value, Row row, std::size_t permutation) const {
        const Value known = permutation == 0 ? value : row ? row[permutation].load(std::memory_order_acquire) : Value();
        return known ? known : makeImage(context, recent, value, row, permutation);
    }

    std::size_t bytesUsed() const { return rows_.bytesUsed(); }

private:
    /// Followed by the Row.
    struct Header {
        std::uint32_t hash;
        Value original;
    };

    Row sharedRowOf(Value value) const;
    Value makeImage(eval::Context& context, Recent& recent, Value value, Row row, std::size_t permutation) const;

    const std::vector<Permutation>& permutations_;
    mutable base::ConcurrentIndex<Header> rows_;
};

} // namespace tlastep::model
