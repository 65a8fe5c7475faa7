// Text as people save it. Every file is read through decodeText or decodeTextAs, so this is the only place that knows
// about encodings and line ends.
#pragma once

#include "core/text/diagnostic.h"

#include <optional>
#include <string>
#include <string_view>

namespace tlastep::text {

struct DecodedText {
    /// Well-formed UTF-8 with '\n' line ends.
    std::string text;
    TextFormat format;
};

/// UTF-8 and UTF-16 are told from the bytes. Any other text is in `legacy`, or with none in the likeliest encoding,
/// which is then `guessed`.
DecodedText decodeText(std::string_view bytes, std::optional<Encoding> legacy = {});

/// In that encoding, whatever the bytes look like.
DecodedText decodeTextAs(std::string_view bytes, Encoding encoding);

/// Throws a Failure of kind Input, with the line, if the text has a character that would not read back.
std::string encodeText(std::string_view text, const TextFormat& format);

/// Such as `Windows-1251`.
std::string_view encodingName(Encoding encoding);
/// Whose text it is made for, such as `Cyrillic`.
std::string_view encodingScript(Encoding encoding);
/// Takes other common names too, such as `cp1251` and `sjis`, in any case and with any punctuation.
std::optional<Encoding> encodingNamed(std::string_view name);
/// What a user may choose from, in the order for a menu.
std::vector<Encoding> offeredEncodings();

/// A warning that names the encoding, where it was guessed or some bytes do not fit it. `mend` ends the message, and
/// tells how to choose another.
std::optional<Diagnostic> encodingWarning(const Source& source, std::string_view mend);

} // namespace tlastep::text
