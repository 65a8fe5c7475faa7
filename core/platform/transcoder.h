// Conversion between UTF-8 and one other encoding, with the system's tables: iconv's, or the code pages of Windows.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace tlastep::platform {

class Transcoder {
public:
    /// Null if the system lacks the encoding.
    static std::unique_ptr<Transcoder> open(const char* iconvName, unsigned codePage);
    virtual ~Transcoder() = default;

    /// Each appends what it can to `output`, and returns the input from the first character that does not convert.
    virtual std::string_view read(std::string_view bytes, std::string& output) = 0;
    virtual std::string_view write(std::string_view text, std::string& output) = 0;
};

} // namespace tlastep::platform
