#include "core/text/encoding.h"

#include "core/platform/phrase.h"
#include "core/text/charset.h"
#include "core/text/guess_encoding.h"
#include "core/text/utf8.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace tlastep::text {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view replacementCharacter = "\xEF\xBF\xBD";

bool isUtf8(Encoding encoding) {
    return encoding == Encoding::Utf8 || encoding == Encoding::Utf8WithMark;
}

bool isUtf16(Encoding encoding) {
    return encoding == Encoding::Utf16Little || encoding == Encoding::Utf16Big;
}

int lineAfter(std::string_view text) {
    const auto count = [text](char end) { return static_cast<int>(std::ranges::count(text, end)); };
    return 1 + std::max(count('\n'), count('\r'));
}

std::size_t wellFormedLength(std::string_view bytes) {
    std::size_t length = 0;
    for (std::size_t size = 1; size > 0 && length < bytes.size(); length += size)
        size = isHighByte(bytes[length]) ? firstCodePoint(bytes.substr(length)).size : 1;
    return length;
}

/// By a byte-order mark, or for UTF-16 by its zeros.
std::optional<Encoding> evidentEncoding(std::string_view bytes) {
    if (bytes.starts_with(utf8Mark))
        return Encoding::Utf8;
    if (bytes.starts_with("\xFF\xFE"))
        return Encoding::Utf16Little;
    if (bytes.starts_with("\xFE\xFF"))
        return Encoding::Utf16Big;
    // TLA+ is mostly ASCII, so in UTF-16 every other byte tends to be zero.
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i)
        zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more > sample.size() / 8 && more > fewer * 4)
        return zeros[1] > zeros[0] ? Encoding::Utf16Little : Encoding::Utf16Big;
    return std::nullopt;
}

void noteStray(DecodedText& decoded) {
    if (decoded.format.strayLine == 0)
        decoded.format.strayLine = lineAfter(decoded.text);
}

/// A stray byte was most likely typed in an editor that took the file for Windows-1252.
void readUtf8(std::string_view bytes, DecodedText& decoded) {
    const bool isMarked = bytes.starts_with(utf8Mark);
    decoded.format.encoding = isMarked ? Encoding::Utf8WithMark : Encoding::Utf8;
    bytes.remove_prefix(isMarked ? utf8Mark.size() : 0);
    std::optional<Charset> western;
    for (;;) {
        const std::size_t length = wellFormedLength(bytes);
        decoded.text.append(bytes.substr(0, length));
        if (length == bytes.size())
            return;
        noteStray(decoded);
        (western ? *western : western.emplace(Encoding::Windows1252)).readAll(bytes.substr(length, 1), decoded.text);
        bytes.remove_prefix(length + 1);
    }
}

void readUtf16(std::string_view bytes, DecodedText& decoded) {
    Charset charset(decoded.format.encoding);
    while (!(bytes = charset.read(bytes, decoded.text)).empty()) {
        noteStray(decoded);
        decoded.text += replacementCharacter;
        bytes.remove_prefix(std::min<std::size_t>(2, bytes.size()));
    }
    decoded.format.unmarked = !decoded.text.starts_with(utf8Mark);
    decoded.text.erase(0, decoded.format.unmarked ? 0 : utf8Mark.size());
}

void noteSpellings(std::string_view bytes, Charset& charset, TextFormat& format) {
    constexpr std::size_t longestCode = 4;
    while (!bytes.empty()) {
        std::string character;
        std::size_t size = 1;
        while (size <= longestCode && !charset.read(bytes.substr(0, size), character).empty() && character.empty())
            ++size;
        const std::string_view code = bytes.substr(0, size <= longestCode ? size : 1);
        std::string usual;
        charset.write(character, usual);
        const char32_t value = firstCodePoint(character).value;
        if (size <= longestCode && value >= 0x80 && usual != code &&
            std::ranges::count(format.spellings, value, &std::pair<char32_t, std::string>::first) == 0)
            format.spellings.emplace_back(value, code);
        bytes.remove_prefix(code.size());
    }
}

std::string writeLegacy(std::string_view text, const TextFormat& format, Charset& charset) {
    std::string bytes;
    std::size_t pending = 0;
    const auto writeUpTo = [&](std::size_t end) {
        // What does not convert is left out, and so does not read back.
        for (std::string_view rest = text.substr(pending, end - pending); !(rest = charset.write(rest, bytes)).empty();)
            rest.remove_prefix(skipCodePoints(rest, 1));
    };
    for (std::size_t i = 0, size = 0; i < text.size(); i += size) {
        const CodePoint character = firstCodePoint(text.substr(i));
        size = std::max<std::size_t>(character.size, 1);
        const auto spelling =
            std::ranges::find(format.spellings, character.value, &std::pair<char32_t, std::string>::first);
        const std::optional<char> stray = byteOfStandIn(character.value);
        if (!stray && spelling == format.spellings.end())
            continue;
        writeUpTo(i);
        bytes += stray ? std::string(1, *stray) : spelling->second;
        pending = i + size;
    }
    writeUpTo(text.size());
    return bytes;
}

void readLegacy(std::string_view bytes, DecodedText& decoded) {
    Charset charset(decoded.format.encoding);
    if (const std::string_view rest = charset.read(bytes, decoded.text); !rest.empty()) {
        noteStray(decoded);
        charset.readAll(rest, decoded.text);
    }
    if (writeLegacy(decoded.text, decoded.format, charset) != bytes)
        noteSpellings(bytes, charset, decoded.format);
}

/// iconv drops some characters and writes others as their look-alikes, without a word.
void requireSameText(std::string_view text, std::string_view readBack, Encoding encoding) {
    auto offset = static_cast<std::size_t>(std::ranges::mismatch(text, readBack).in1 - text.begin());
    if (offset == text.size())
        return;
    while (offset > 0 && isContinuationByte(text[offset]))
        --offset;
    const CodePoint lacking = firstCodePoint(text.substr(offset));
    throw Failure(Fault::Input, phrase("the file's encoding, {}, has no character `{}` (U+{:04X}, on line {})",
                                       encodingName(encoding), text.substr(offset, lacking.size),
                                       static_cast<unsigned>(lacking.value), lineAfter(text.substr(0, offset))));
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

DecodedText decodeText(std::string_view bytes, std::optional<Encoding> legacy) {
    if (const std::optional<Encoding> evident = evidentEncoding(bytes))
        return decodeTextAs(bytes, *evident);
    if (wellFormedLength(bytes) == bytes.size())
        return decodeTextAs(bytes,
                            legacy && !isUtf16(*legacy) && readsBetterAs(bytes, *legacy) ? *legacy : Encoding::Utf8);
    DecodedText decoded = decodeTextAs(bytes, legacy ? *legacy : guessEncoding(bytes));
    decoded.format.guessed = !legacy;
    return decoded;
}

DecodedText decodeTextAs(std::string_view bytes, Encoding encoding) {
    DecodedText decoded{.format = {encoding}};
    (isUtf8(encoding) ? readUtf8 : isUtf16(encoding) ? readUtf16 : readLegacy)(bytes, decoded);
    decoded.format.lineEnd = normaliseLineEnds(decoded.text);
    return decoded;
}

std::string encodeText(std::string_view text, const TextFormat& format) {
    const Encoding encoding = format.encoding;
    std::string lines(encoding == Encoding::Utf8WithMark || (isUtf16(encoding) && !format.unmarked) ? utf8Mark : "");
    for (const char character : text) {
        if (character == '\n' && format.lineEnd != LineEnd::Lf)
            lines += format.lineEnd == LineEnd::Cr ? "\r" : "\r\n";
        else
            lines += character;
    }
    if (isUtf8(encoding))
        return lines;
    Charset charset(encoding);
    std::string bytes;
    if (isUtf16(encoding))
        charset.write(lines, bytes);
    else
        bytes = writeLegacy(lines, format, charset);
    std::string readBack;
    charset.readAll(bytes, readBack);
    requireSameText(lines, readBack, encoding);
    return bytes;
}

std::optional<Diagnostic> encodingWarning(const Source& source, std::string_view mend) {
    const TextFormat& format = source.format();
    if (!format.guessed && format.strayLine == 0)
        return std::nullopt;
    const std::string_view name = encodingName(format.encoding);
    const bool isGuess = format.guessed && !isUtf8(format.encoding);
    const std::string message =
        isGuess ? phrase("this file is not UTF-8, and is read as {} ({}), which is a guess", name,
                         encodingScript(format.encoding))
                : phrase("this file is read as {}, but this line has bytes that are not {}", name, name);
    const std::string& text = source.text();
    const auto foreign = static_cast<std::uint32_t>(
        std::find_if(text.begin() + (isGuess ? 0 : source.offset(format.strayLine, 1)), text.end(), isHighByte) -
        text.begin());
    return Diagnostic::at({&source, foreign, foreign}, Fault::Input, fmt::format("{}; {}", message, mend),
                          Severity::Warning);
}

} // namespace tlastep::text
