// Conversion between UTF-8 and one other encoding. For encoding.cpp and guess_encoding.cpp.
#pragma once

#include "core/platform/transcoder.h"
#include "core/text/source.h"

#include <optional>

namespace tlastep::text {

class Charset {
public:
    /// Throws a Failure of kind Input if the system lacks the encoding.
    explicit Charset(Encoding encoding);
    static bool exists(Encoding encoding);

    /// Each appends what it can to `output`, and returns the input from the first character that does not convert.
    std::string_view read(std::string_view bytes, std::string& output);
    std::string_view write(std::string_view text, std::string& output);

    /// Reads past the bytes that are no character, each as a stand-in that byteOfStandIn undoes. Returns their number.
    std::size_t readAll(std::string_view bytes, std::string& output);

private:
    std::unique_ptr<platform::Transcoder> transcoder_;
    /// iconv would make one character of a letter and the accent after it, which may then be written another way.
    bool joinsAccents_;
};

std::optional<char> byteOfStandIn(char32_t character);

} // namespace tlastep::text
