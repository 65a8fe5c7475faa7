// What one worker has learnt of the guards on a variable or slot, for the values that it has met lately. Beside each
// value is a mask of the instances that it blocks, so a few look-ups rule out most of a long list.
//
// A guard reads nothing else, so its answer for a value stands. It is evaluated only where the instance would evaluate
// it, and an instance enters a mask only if every guard before the false one is on the same variable. No error is
// therefore met early, or passed over.
#pragma once

#include "core/platform/block.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace tlastep::check {

class GuardTable {
public:
    enum class Answer : std::uint8_t { Unknown, False, True };

    /// One value's words: its id, the mask, and two bits for each guard.
    class Row {
    public:
        explicit Row(std::uint64_t* words = nullptr, std::size_t maskWords = 0)
            : mask_(words + (words ? 1 : 0)), answers_(mask_ + maskWords) {}

        std::uint64_t blocked(std::size_t word) const { return mask_[word]; }
        void block(std::size_t instance) { mask_[instance / 64] |= std::uint64_t{1} << (instance % 64); }
        Answer answer(std::size_t guard) const {
            return static_cast<Answer>(answers_[guard / 32] >> (guard % 32 * 2) & 3U);
        }
        void setAnswer(std::size_t guard, Answer answer) {
            answers_[guard / 32] |= static_cast<std::uint64_t>(answer) << (guard % 32 * 2);
        }

    private:
        std::uint64_t* mask_;
        std::uint64_t* answers_;
    };

    GuardTable(std::size_t maskWords, std::size_t guardCount)
        : maskWords_(maskWords), width_(1 + maskWords + (guardCount + 31) / 32),
          rowBits_(static_cast<unsigned>(std::bit_width(std::max<std::size_t>(mostWords / width_, 2)) - 1)),
          words_((width_ * sizeof(std::uint64_t)) << rowBits_) {}

    /// Blank if the value is new, or has been pushed out.
    Row rowOf(std::uint64_t id) {
        std::uint64_t* const row =
            words_.as<std::uint64_t>() + (static_cast<std::uint32_t>(id) * 0x9E3779B1U >> (32 - rowBits_)) * width_;
        if (const std::uint64_t tag = id + 1; row[0] != tag) {
            row[0] = tag;
            std::fill_n(row + 1, width_ - 1, 0);
        }
        return Row(row, maskWords_);
    }

private:
    static constexpr std::size_t mostWords = std::size_t{1} << 15U;

    std::size_t maskWords_;
    std::size_t width_;
    unsigned rowBits_;
    platform::Block words_;
};

} // namespace tlastep::check
