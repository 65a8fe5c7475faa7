// What each operator and keyword means, in a sentence with an example. The entries are in resources/glossary.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tlastep::ide {

enum class Dialect { Tla, PlusCal, Config };

struct GlossaryEntry {
    Dialect dialect = Dialect::Tla;
    std::string_view topic;
    /// With the other spellings of each.
    std::vector<std::string_view> terms;
    std::string_view title;
    /// Empty for what is part of the language. Otherwise a spec may give the term a meaning of its own.
    std::string_view module;
    std::string_view meaning;
    /// A line that ends in `\* is VALUE` is a constant expression with that value.
    std::string_view example;
};

/// By topic.
const std::vector<GlossaryEntry>& glossary();

struct GlossaryHit {
    const GlossaryEntry* entry = nullptr;
    /// The term, as a part of the text that was searched.
    std::string_view written;
};

/// For the token that holds the byte at `offset` of a module or a config. No entry in a comment or a string.
GlossaryHit glossaryAt(std::string_view text, std::size_t offset, bool isConfig);

} // namespace tlastep::ide
