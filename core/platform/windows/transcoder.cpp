// Windows says only whether a whole text converts, and not where it fails, so this goes a character at a time.
#include "core/platform/transcoder.h"

#include "core/platform/windows/win32.h"

#include <algorithm>

namespace tlastep::platform {
namespace {

/// These two have numbers, but no tables.
constexpr unsigned utf16Little = 1200;
constexpr unsigned utf16Big = 1201;
constexpr std::size_t longestCode = 4;

bool isUtf16(unsigned codePage) {
    return codePage == utf16Little || codePage == utf16Big;
}

std::wstring readUtf16(std::string_view code, bool isBig) {
    std::wstring units;
    for (std::size_t at = 0; code.size() % 2 == 0 && at < code.size(); at += 2)
        units += static_cast<wchar_t>(static_cast<unsigned char>(code[at + !isBig]) << 8U |
                                      static_cast<unsigned char>(code[at + isBig]));
    const bool isWhole = units.size() == 2 ? IS_SURROGATE_PAIR(units[0], units[1])
                                           : !IS_HIGH_SURROGATE(units[0]) && !IS_LOW_SURROGATE(units[0]);
    return isWhole ? units : L"";
}

/// Empty unless all of `code` converts.
std::wstring decode(unsigned codePage, std::string_view code) {
    if (isUtf16(codePage))
        return readUtf16(code, codePage == utf16Big);
    std::wstring units(longestCode, L'\0');
    units.resize(MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, code.data(), static_cast<int>(code.size()),
                                     units.data(), longestCode));
    // Windows fills the gaps of its own code pages with control characters, which iconv refuses.
    const bool isGap = codePage < 2000 && units[0] >= 0x80 && units[0] < 0xA0;
    return isGap ? L"" : units;
}

std::string encode(unsigned codePage, const std::wstring& character) {
    std::string code;
    if (isUtf16(codePage)) {
        for (const wchar_t unit : character)
            for (const bool isFirst : {true, false})
                code += static_cast<char>(isFirst == (codePage == utf16Big) ? unit >> 8U : unit);
        return code;
    }
    code.resize(longestCode);
    code.resize(WideCharToMultiByte(codePage, 0, character.data(), static_cast<int>(character.size()), code.data(),
                                    longestCode, nullptr, nullptr));
    // For a character that it lacks, Windows writes a look-alike or a question mark.
    return decode(codePage, code) == character ? code : "";
}

std::string_view convert(unsigned from, unsigned to, std::string_view input, std::string& output) {
    const bool keepsAscii = !isUtf16(from) && !isUtf16(to);
    while (!input.empty()) {
        std::size_t size = 1;
        if (keepsAscii && static_cast<unsigned char>(input[0]) < 0x80) {
            output += input[0];
        } else {
            std::wstring character;
            while ((character = decode(from, input.substr(0, size))).empty())
                if (++size > std::min(input.size(), longestCode))
                    return input;
            const std::string code = encode(to, character);
            if (code.empty())
                return input;
            output += code;
        }
        input.remove_prefix(size);
    }
    return input;
}

class CodePage final : public Transcoder {
public:
    explicit CodePage(unsigned number) : number_(number) {}

    std::string_view read(std::string_view bytes, std::string& output) override {
        return convert(number_, CP_UTF8, bytes, output);
    }
    std::string_view write(std::string_view text, std::string& output) override {
        return convert(CP_UTF8, number_, text, output);
    }

private:
    unsigned number_;
};

} // namespace

std::unique_ptr<Transcoder> Transcoder::open(const char* /*iconvName*/, unsigned codePage) {
    return isUtf16(codePage) || IsValidCodePage(codePage) ? std::make_unique<CodePage>(codePage) : nullptr;
}

} // namespace tlastep::platform
