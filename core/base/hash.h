// Hashing of short runs of machine words, which is all that interning and the caches need. One wide multiplication a
// word, inlined, is cheaper at these lengths than a call into a hashing library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace tlastep::base {

inline std::uint64_t mixHash(std::uint64_t left, std::uint64_t right) {
    __extension__ using Wide = unsigned __int128;
    const Wide product = static_cast<Wide>(left ^ 0x9E3779B97F4A7C15U) * (right ^ 0xD1B54A32D192ED03U);
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}

/// `bytes` is a multiple of four.
inline std::uint64_t hashWords(const void* data, std::size_t bytes, std::uint64_t seed = 0) {
    const auto* at = static_cast<const unsigned char*>(data);
    const auto load = [&at]<class Word>(Word word) -> std::uint64_t {
        std::memcpy(&word, at, sizeof word);
        at += sizeof word;
        return word;
    };
    std::uint64_t hash = seed + bytes;
    for (; bytes >= 16; bytes -= 16) {
        const std::uint64_t first = load(std::uint64_t{});
        hash = mixHash(first, load(std::uint64_t{}) ^ hash);
    }
    const std::uint64_t whole = (bytes & 8U) != 0 ? load(std::uint64_t{}) : 0;
    const std::uint64_t half = (bytes & 4U) != 0 ? load(std::uint32_t{}) : 0;
    return mixHash(mixHash(whole, hash), half);
}

} // namespace tlastep::base
