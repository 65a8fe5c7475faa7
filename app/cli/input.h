// The text that a command is given: files, standard input and arguments, in the encoding that `--encoding` names.
#pragma once

#include "core/text/diagnostic.h"

namespace tlastep::cli {

/// Of whatever is neither UTF-8 nor UTF-16. It is set once, before a command runs.
void chooseEncoding(text::Encoding encoding);
std::optional<text::Encoding> chosenEncoding();

/// Adds a warning if the source's encoding is a guess, or does not fit.
void warnOfEncoding(const Source& source, Diagnostics& diagnostics);

/// A file, or standard input for `-`. One that cannot be read is a Failure of the given kind.
std::shared_ptr<const Source> readSource(const std::filesystem::path& file, Fault fault);

} // namespace tlastep::cli
