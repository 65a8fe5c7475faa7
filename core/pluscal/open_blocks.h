// What still waits for its `end`, in the syntax with no braces, so that an error can name the block that lacks one.
#pragma once

#include "core/pluscal/word_reader.h"

namespace tlastep::pluscal {

class OpenBlocks {
public:
    explicit OpenBlocks(WordReader& words) : words_(words) {}

    /// Reads the keyword that opens a block, if it is next.
    bool accept(std::string_view keyword);
    /// Reads the innermost block's `end`. Where that is only left out, it reports so and goes on.
    void close();

    std::size_t size() const { return blocks_.size(); }
    void truncate(std::size_t size) { blocks_.resize(size); }

private:
    struct Opened {
        const Word* keyword = nullptr;
        /// An `if` straight after `else`.
        bool followsElse = false;
        /// An inner block that, by the layout, took this one's `end`.
        const Word* taker = nullptr;
        bool takerFollowsElse = false;
    };

    void noteIfTaken(const Opened& inner);
    Diagnostic unclosed(const Opened& block) const;

    WordReader& words_;
    std::vector<Opened> blocks_;
};

} // namespace tlastep::pluscal
