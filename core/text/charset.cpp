#include "core/text/charset.h"

#include "core/platform/phrase.h"
#include "core/text/encoding.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <array>

namespace tlastep::text {
namespace {

struct KnownEncoding {
    Encoding encoding;
    std::string_view name;
    std::string_view script;
    /// Where Windows has a superset, that is what files hold. It also keeps Shift-JIS's backslash from being a yen
    /// sign.
    const char* forIconv;
    unsigned codePage;
    std::array<std::string_view, 4> aliases;
};

constexpr KnownEncoding knownEncodings[] = {
    {Encoding::Utf8, "UTF-8", marked("Unicode"), "UTF-8", 65001},
    {Encoding::Utf16Little, "UTF-16LE", marked("Unicode"), "UTF-16LE", 1200, {"UTF-16"}},
    {Encoding::Utf16Big, "UTF-16BE", marked("Unicode"), "UTF-16BE", 1201},
    {Encoding::Windows1252, "Windows-1252", marked("Western"), "CP1252", 1252, {"ISO-8859-1", "Latin-1"}},
    {Encoding::Latin9, "ISO-8859-15", marked("Western"), "ISO-8859-15", 28605, {"Latin-9"}},
    {Encoding::Dos850, "IBM850", marked("Western"), "CP850", 850},
    {Encoding::MacRoman, "MacRoman", marked("Western"), "MACINTOSH", 10000},
    {Encoding::Windows1250, "Windows-1250", marked("Central European"), "CP1250", 1250},
    {Encoding::Latin2, "ISO-8859-2", marked("Central European"), "ISO-8859-2", 28592, {"Latin-2"}},
    {Encoding::Windows1257, "Windows-1257", marked("Baltic"), "CP1257", 1257},
    {Encoding::Latin7, "ISO-8859-13", marked("Baltic"), "ISO-8859-13", 28603, {"Latin-7"}},
    {Encoding::Windows1254, "Windows-1254", marked("Turkish"), "CP1254", 1254, {"ISO-8859-9", "Latin-5"}},
    {Encoding::Windows1258, "Windows-1258", marked("Vietnamese"), "CP1258", 1258},
    {Encoding::Windows1251, "Windows-1251", marked("Cyrillic"), "CP1251", 1251},
    {Encoding::Koi8R, "KOI8-R", marked("Cyrillic"), "KOI8-R", 20866},
    {Encoding::Koi8U, "KOI8-U", marked("Cyrillic"), "KOI8-U", 21866},
    {Encoding::Dos866, "IBM866", marked("Cyrillic"), "CP866", 866},
    {Encoding::IsoCyrillic, "ISO-8859-5", marked("Cyrillic"), "ISO-8859-5", 28595},
    {Encoding::Windows1253, "Windows-1253", marked("Greek"), "CP1253", 1253},
    {Encoding::IsoGreek, "ISO-8859-7", marked("Greek"), "ISO-8859-7", 28597},
    {Encoding::Windows1255, "Windows-1255", marked("Hebrew"), "CP1255", 1255, {"ISO-8859-8"}},
    {Encoding::Windows1256, "Windows-1256", marked("Arabic"), "CP1256", 1256},
    {Encoding::IsoArabic, "ISO-8859-6", marked("Arabic"), "ISO-8859-6", 28596},
    {Encoding::Windows874, "Windows-874", marked("Thai"), "CP874", 874, {"TIS-620", "ISO-8859-11"}},
    {Encoding::Gbk, "GBK", marked("Simplified Chinese"), "GBK", 936, {"GB2312", "EUC-CN", "CP936", "Windows-936"}},
    {Encoding::Gb18030, "GB18030", marked("Simplified Chinese"), "GB18030", 54936},
    {Encoding::Big5, "Big5", marked("Traditional Chinese"), "BIG5", 950, {"CP950", "Windows-950"}},
    {Encoding::ShiftJis,
     "Shift-JIS",
     marked("Japanese"),
     "CP932",
     932,
     {"SJIS", "Windows-31J", "Windows-932", "MS932"}},
    {Encoding::EucJp, "EUC-JP", marked("Japanese"), "EUC-JP", 20932},
    {Encoding::EucKr, "EUC-KR", marked("Korean"), "CP949", 949, {"UHC", "Windows-949", "MS949"}},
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

std::unique_ptr<platform::Transcoder> transcoderFor(Encoding encoding) {
    return platform::Transcoder::open(known(encoding).forIconv, known(encoding).codePage);
}

} // namespace

Charset::Charset(Encoding encoding)
    : transcoder_(transcoderFor(encoding)),
      joinsAccents_(encoding == Encoding::Windows1255 || encoding == Encoding::Windows1258) {
    if (!transcoder_)
        throw Failure(Fault::Input, phrase("this system cannot convert text in {}", encodingName(encoding)));
}

bool Charset::exists(Encoding encoding) {
    return transcoderFor(encoding) != nullptr;
}

std::string_view Charset::read(std::string_view bytes, std::string& output) {
    if (!joinsAccents_)
        return transcoder_->read(bytes, output);
    while (!bytes.empty() && transcoder_->read(bytes.substr(0, 1), output).empty())
        bytes.remove_prefix(1);
    return bytes;
}

std::string_view Charset::write(std::string_view text, std::string& output) {
    return transcoder_->write(text, output);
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
