#include "core/text/charset.h"

#include "core/platform/phrase.h"
#include "core/text/encoding.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <array>
#include <cerrno>

namespace tlastep::text {
namespace {

struct KnownEncoding {
    Encoding encoding;
    std::string_view name;
    std::string_view script;
    /// Where Windows has a superset, that is what files hold. It also keeps Shift-JIS's backslash from being a yen
    /// sign.
    const char* forIconv;
    std::array<std::string_view, 4> aliases;
};

constexpr KnownEncoding knownEncodings[] = {
    {Encoding::Utf8, "UTF-8", marked("Unicode"), "UTF-8"},
    {Encoding::Utf16Little, "UTF-16LE", marked("Unicode"), "UTF-16LE", {"UTF-16"}},
    {Encoding::Utf16Big, "UTF-16BE", marked("Unicode"), "UTF-16BE"},
    {Encoding::Windows1252, "Windows-1252", marked("Western"), "CP1252", {"ISO-8859-1", "Latin-1"}},
    {Encoding::Latin9, "ISO-8859-15", marked("Western"), "ISO-8859-15", {"Latin-9"}},
    {Encoding::Dos850, "IBM850", marked("Western"), "CP850"},
    {Encoding::MacRoman, "MacRoman", marked("Western"), "MACINTOSH"},
    {Encoding::Windows1250, "Windows-1250", marked("Central European"), "CP1250"},
    {Encoding::Latin2, "ISO-8859-2", marked("Central European"), "ISO-8859-2", {"Latin-2"}},
    {Encoding::Windows1257, "Windows-1257", marked("Baltic"), "CP1257"},
    {Encoding::Latin7, "ISO-8859-13", marked("Baltic"), "ISO-8859-13", {"Latin-7"}},
    {Encoding::Windows1254, "Windows-1254", marked("Turkish"), "CP1254", {"ISO-8859-9", "Latin-5"}},
    {Encoding::Windows1258, "Windows-1258", marked("Vietnamese"), "CP1258"},
    {Encoding::Windows1251, "Windows-1251", marked("Cyrillic"), "CP1251"},
    {Encoding::Koi8R, "KOI8-R", marked("Cyrillic"), "KOI8-R"},
    {Encoding::Koi8U, "KOI8-U", marked("Cyrillic"), "KOI8-U"},
    {Encoding::Dos866, "IBM866", marked("Cyrillic"), "CP866"},
    {Encoding::IsoCyrillic, "ISO-8859-5", marked("Cyrillic"), "ISO-8859-5"},
    {Encoding::Windows1253, "Windows-1253", marked("Greek"), "CP1253"},
    {Encoding::IsoGreek, "ISO-8859-7", marked("Greek"), "ISO-8859-7"},
    {Encoding::Windows1255, "Windows-1255", marked("Hebrew"), "CP1255", {"ISO-8859-8"}},
    {Encoding::Windows1256, "Windows-1256", marked("Arabic"), "CP1256"},
    {Encoding::IsoArabic, "ISO-8859-6", marked("Arabic"), "ISO-8859-6"},
    {Encoding::Windows874, "Windows-874", marked("Thai"), "CP874", {"TIS-620", "ISO-8859-11"}},
    {Encoding::Gbk, "GBK", marked("Simplified Chinese"), "GBK", {"GB2312", "EUC-CN", "CP936", "Windows-936"}},
    {Encoding::Gb18030, "GB18030", marked("Simplified Chinese"), "GB18030"},
    {Encoding::Big5, "Big5", marked("Traditional Chinese"), "BIG5", {"CP950", "Windows-950"}},
    {Encoding::ShiftJis, "Shift-JIS", marked("Japanese"), "CP932", {"SJIS", "Windows-31J", "Windows-932", "MS932"}},
    {Encoding::EucJp, "EUC-JP", marked("Japanese"), "EUC-JP"},
    {Encoding::EucKr, "EUC-KR", marked("Korean"), "CP949", {"UHC", "Windows-949", "MS949"}},
};

/// The last of Unicode's characters for private use stand in for bytes.
constexpr char32_t firstStandIn = 0x10FE00;

const KnownEncoding& known(Encoding encoding) {
    return *std::ranges::find(knownEncodings, encoding == Encoding::Utf8WithMark ? Encoding::Utf8 : encoding,
                              &KnownEncoding::encoding);
}

std::string lettersAndDigits(std::string_view name) {
    std::string kept;
    for (const char character : name) {
        if (character >= 'A' && character <= 'Z')
            kept += static_cast<char>(character - 'A' + 'a');
        else if (std::string_view("-_ .").find(character) == std::string_view::npos)
            kept += character;
    }
    return kept;
}

bool isOpen(iconv_t handle) {
    return reinterpret_cast<std::intptr_t>(handle) != -1;
}

std::string_view convert(iconv_t handle, std::string_view input, std::string& output) {
    char* next = const_cast<char*>(input.data());
    std::size_t left = input.size();
    std::array<char, 4096> buffer;
    const auto fill = [&](char** from) {
        char* end = buffer.data();
        std::size_t room = buffer.size();
        const bool hasMore = iconv(handle, from, &left, &end, &room) == std::size_t(-1) && errno == E2BIG;
        output.append(buffer.data(), end);
        return hasMore;
    };
    while (left > 0 && fill(&next)) {
    }
    // Some encodings hold a letter back, in case an accent follows.
    fill(nullptr);
    return {next, left};
}

} // namespace

Charset::Charset(Encoding encoding)
    : reader_(iconv_open("UTF-8", known(encoding).forIconv)), writer_(iconv_open(known(encoding).forIconv, "UTF-8")),
      joinsAccents_(encoding == Encoding::Windows1255 || encoding == Encoding::Windows1258) {
    if (isOpen(reader_) && isOpen(writer_))
        return;
    for (iconv_t handle : {reader_, writer_})
        if (isOpen(handle))
            iconv_close(handle);
    throw Failure(Fault::Input, phrase("this system cannot convert text in {}", encodingName(encoding)));
}

Charset::~Charset() {
    iconv_close(reader_);
    iconv_close(writer_);
}

std::string_view Charset::read(std::string_view bytes, std::string& output) {
    if (!joinsAccents_)
        return convert(reader_, bytes, output);
    while (!bytes.empty() && convert(reader_, bytes.substr(0, 1), output).empty())
        bytes.remove_prefix(1);
    return bytes;
}

std::string_view Charset::write(std::string_view text, std::string& output) {
    return convert(writer_, text, output);
}

std::size_t Charset::readAll(std::string_view bytes, std::string& output) {
    std::size_t strays = 0;
    for (; !(bytes = read(bytes, output)).empty(); ++strays) {
        appendCodePoint(output, firstStandIn + static_cast<unsigned char>(bytes[0]));
        bytes.remove_prefix(1);
    }
    return strays;
}

std::optional<char> byteOfStandIn(char32_t character) {
    if (character < firstStandIn || character > firstStandIn + 0xFF)
        return std::nullopt;
    return static_cast<char>(character - firstStandIn);
}

std::string_view encodingName(Encoding encoding) {
    return known(encoding).name;
}

std::string_view encodingScript(Encoding encoding) {
    return translated(known(encoding).script);
}

std::optional<Encoding> encodingNamed(std::string_view name) {
    const auto matches = [wanted = lettersAndDigits(name)](std::string_view candidate) {
        return !candidate.empty() && lettersAndDigits(candidate) == wanted;
    };
    for (const KnownEncoding& each : knownEncodings)
        if (matches(each.name) || matches(each.forIconv) || std::ranges::any_of(each.aliases, matches))
            return each.encoding;
    return std::nullopt;
}

std::vector<Encoding> offeredEncodings() {
    std::vector<Encoding> encodings;
    for (const KnownEncoding& each : knownEncodings)
        encodings.push_back(each.encoding);
    return encodings;
}

} // namespace tlastep::text
