// An object by its words alone, with no pointer followed. That is how interned objects are found.
#pragma once

#include "core/base/hash.h"
#include "core/value/value.h"

namespace tlastep::value {

/// Of an object with the shape and size of `header`, and these items. Object::hash keeps the low 32 bits.
[[gnu::always_inline]] inline std::uint64_t hashOfWords(const Object& header, const Value* words) {
    return base::hashWords(words, header.wordCount() * sizeof(Value), static_cast<std::uint64_t>(header.shape));
}

[[gnu::always_inline]] inline bool holdsWords(const Object& object, const Object& header, const Value* words) {
    if (object.size != header.size || object.shape != header.shape)
        return false;
    std::uint64_t difference = 0;
    for (std::size_t index = 0; index < header.wordCount(); ++index)
        difference |= words[index].word() ^ object[index].word();
    return difference == 0;
}

} // namespace tlastep::value
