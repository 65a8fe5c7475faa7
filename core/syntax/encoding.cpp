#include "core/syntax/diagnostic.h"
#include "core/syntax/text_file.h"
#include "core/syntax/utf8.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <iconv.h>

namespace tlastep {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view replacementCharacter = "\xEF\xBF\xBD";

class Converter {
public:
    Converter(const char* from, const char* to) : handle_(iconv_open(to, from)) {
        if (reinterpret_cast<std::intptr_t>(handle_) == -1)
            throw Failure(Fault::Input, fmt::format("this system cannot convert text from {} to {}", from, to));
    }
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() { iconv_close(handle_); }

    /// Appends what it can to `output`, and returns the input from the first character that does not convert.
    std::string_view convert(std::string_view input, std::string& output) {
        char* next = const_cast<char*>(input.data());
        std::size_t left = input.size();
        while (left > 0) {
            std::array<char, 4096> buffer;
            char* end = buffer.data();
            std::size_t room = buffer.size();
            const bool stuck = iconv(handle_, &next, &left, &end, &room) == std::size_t(-1) && errno != E2BIG;
            output.append(buffer.data(), end);
            if (stuck)
                break;
        }
        return {next, left};
    }

private:
    iconv_t handle_;
};

const char* utf16Name(Encoding encoding) {
    return encoding == Encoding::Utf16Little ? "UTF-16LE" : "UTF-16BE";
}

/// One stray byte in a file that is otherwise UTF-8 does not make it Windows-1252.
bool isMostlyUtf8(std::string_view bytes) {
    std::size_t wellFormed = 0;
    std::size_t stray = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (static_cast<unsigned char>(bytes[i]) < 0x80)
            continue;
        const std::size_t size = firstCodePoint(bytes.substr(i)).size;
        ++(size == 0 ? stray : wellFormed);
        i += size == 0 ? 0 : size - 1;
    }
    return stray == 0 || wellFormed > stray;
}

TextFormat detectEncoding(std::string_view bytes) {
    if (bytes.starts_with(utf8Mark))
        return {Encoding::Utf8WithMark};
    if (bytes.starts_with("\xFF\xFE"))
        return {Encoding::Utf16Little};
    if (bytes.starts_with("\xFE\xFF"))
        return {Encoding::Utf16Big};
    // TLA+ is mostly ASCII, so in UTF-16 every other byte tends to be zero.
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i)
        zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more > sample.size() / 8 && more > fewer * 4)
        return {.encoding = zeros[1] > zeros[0] ? Encoding::Utf16Little : Encoding::Utf16Big, .unmarked = true};
    return {isMostlyUtf8(bytes) ? Encoding::Utf8 : Encoding::Windows1252};
}

std::string fromUtf16(std::string_view bytes, Encoding encoding) {
    Converter converter(utf16Name(encoding), "UTF-8");
    std::string text;
    while (!(bytes = converter.convert(bytes, text)).empty()) {
        text += replacementCharacter;
        bytes.remove_prefix(std::min<std::size_t>(2, bytes.size()));
    }
    return text;
}

// Five bytes have no character in Windows-1252. Like Windows, we pass them through as the controls of that number.
std::string fromWindows1252(std::string_view bytes) {
    Converter converter("WINDOWS-1252", "UTF-8");
    std::string text;
    while (!(bytes = converter.convert(bytes, text)).empty()) {
        text += {'\xC2', bytes[0]};
        bytes.remove_prefix(1);
    }
    return text;
}

/// A stray byte was most likely typed in an editor that took the file for Windows-1252.
std::string fromUtf8(std::string_view bytes) {
    std::string text;
    std::size_t copied = 0;
    for (std::size_t i = 0; i < bytes.size();) {
        const std::size_t size = static_cast<unsigned char>(bytes[i]) < 0x80 ? 1 : firstCodePoint(bytes.substr(i)).size;
        if (size == 0) {
            text.append(bytes.substr(copied, i - copied)).append(fromWindows1252(bytes.substr(i, 1)));
            copied = ++i;
        }
        i += size;
    }
    text.append(bytes.substr(copied));
    return text;
}

std::string toWindows1252(std::string_view text) {
    Converter converter("UTF-8", "WINDOWS-1252");
    std::string bytes;
    while (!(text = converter.convert(text, bytes)).empty()) {
        const CodePoint lacking = firstCodePoint(text);
        if (std::u32string_view(U"\x81\x8D\x8F\x90\x9D").find(lacking.value) == std::u32string_view::npos)
            throw Failure(Fault::Input, fmt::format("the file's encoding, Windows-1252, has no character `{}`",
                                                    text.substr(0, lacking.size)));
        bytes += static_cast<char>(lacking.value);
        text.remove_prefix(lacking.size);
    }
    return bytes;
}

/// Returns the kind that most lines had.
LineEnd normaliseLineEnds(std::string& text) {
    if (text.find('\r') == std::string::npos)
        return LineEnd::Lf;
    std::array<std::size_t, 3> counts{};
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char character = text[i];
        if (character == '\r' && text[i + 1] == '\n') {
            ++counts[static_cast<std::size_t>(LineEnd::CrLf)];
            ++i;
        } else if (character == '\r' || character == '\n') {
            ++counts[static_cast<std::size_t>(character == '\r' ? LineEnd::Cr : LineEnd::Lf)];
        }
        text[kept++] = character == '\r' ? '\n' : character;
    }
    text.resize(kept);
    return static_cast<LineEnd>(std::max_element(counts.begin(), counts.end()) - counts.begin());
}

} // namespace

DecodedText decodeText(std::string_view bytes) {
    DecodedText decoded{.format = detectEncoding(bytes)};
    switch (decoded.format.encoding) {
    case Encoding::Utf8:
        decoded.text = fromUtf8(bytes);
        break;
    case Encoding::Utf8WithMark:
        decoded.text = fromUtf8(bytes.substr(utf8Mark.size()));
        break;
    case Encoding::Utf16Little:
    case Encoding::Utf16Big:
        decoded.text = fromUtf16(bytes.substr(decoded.format.unmarked ? 0 : 2), decoded.format.encoding);
        break;
    case Encoding::Windows1252:
        decoded.text = fromWindows1252(bytes);
        break;
    }
    decoded.format.lineEnd = normaliseLineEnds(decoded.text);
    return decoded;
}

std::string encodeText(std::string_view text, TextFormat format) {
    const bool utf16 = format.encoding == Encoding::Utf16Little || format.encoding == Encoding::Utf16Big;
    std::string lines(format.encoding == Encoding::Utf8WithMark || (utf16 && !format.unmarked) ? utf8Mark : "");
    for (const char character : text) {
        if (character == '\n' && format.lineEnd != LineEnd::Lf)
            lines += format.lineEnd == LineEnd::Cr ? "\r" : "\r\n";
        else
            lines += character;
    }
    if (format.encoding == Encoding::Windows1252)
        return toWindows1252(lines);
    if (!utf16)
        return lines;
    std::string bytes;
    Converter("UTF-8", utf16Name(format.encoding)).convert(fromUtf8(lines), bytes);
    return bytes;
}

} // namespace tlastep
