// Which encoding a text is in, where it does not say. uchardet knows the statistics of the languages, but a spec has
// few words that are not ASCII, and on those alone it takes Italian for Czech. So its answers are candidates among
// others, and the one wins whose reading has the fewest oddities: what no writer would have typed.
#pragma once

#include "core/text/source.h"

namespace tlastep::text {

/// For bytes that are neither UTF-16 nor well-formed UTF-8. The answer may still be UTF-8, with stray bytes.
Encoding guessEncoding(std::string_view bytes);

/// For well-formed UTF-8, which a few words in another encoding can be by chance.
bool readsBetterAs(std::string_view bytes, Encoding encoding);

} // namespace tlastep::text
