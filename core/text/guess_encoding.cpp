#include "core/text/guess_encoding.h"

#include "core/text/charset.h"
#include "core/text/encoding.h"
#include "core/text/utf8.h"

#include <uchardet/uchardet.h>

#include <algorithm>
#include <set>

namespace tlastep::text {
namespace {

/// No encoding has these bytes inside a character.
bool endsWord(char byte) {
    return static_cast<unsigned char>(byte) < '0';
}

/// The distinct words that are not all ASCII, or enough of them, each with a blank after it.
std::string foreignWords(std::string_view bytes) {
    constexpr std::size_t enough = 16'384;
    std::string words;
    std::set<std::string_view> seen;
    for (auto begin = bytes.begin(); begin != bytes.end() && words.size() < enough;) {
        const std::string_view word(begin, std::find_if(begin, bytes.end(), endsWord));
        if (std::ranges::any_of(word, isHighByte) && seen.insert(word).second)
            words.append(word.substr(0, enough)).append(" ");
        begin = std::find_if_not(word.end(), bytes.end(), endsWord);
    }
    return words;
}

std::optional<Encoding> askUchardet(const std::string& words, std::size_t times) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    for (; times > 0; --times)
        uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const std::optional<Encoding> encoding = encodingNamed(uchardet_get_charset(detector.get()));
    return encoding == Encoding::Utf8 ? std::nullopt : encoding;
}

enum class Glyph { Plain, AsciiLetter, Accented, OtherAlphabet, Ideograph, Punctuation, Symbol, Rare };

Glyph glyphOf(char32_t character) {
    const auto within = [character](char32_t first, char32_t last) { return character >= first && character <= last; };
    if (character < 0x80)
        return within('a', 'z') || within('A', 'Z') ? Glyph::AsciiLetter : Glyph::Plain;
    if (std::u32string_view(U"\u00A0«»‘’‚“”„–—…´·").find(character) != std::u32string_view::npos ||
        within(0x200C, 0x200F) || within(0x3000, 0x301F) || within(0xFF01, 0xFF5E))
        return Glyph::Punctuation;
    if (std::u32string_view(U"¤¦¨¯¸\u00AD‡‰").find(character) != std::u32string_view::npos)
        return Glyph::Rare;
    if (within(0xA1, 0xBF) || character == U'×' || character == U'÷' || within(0x2010, 0x24FF) ||
        within(0x25A0, 0x2AFF))
        return Glyph::Symbol;
    if (within(0xC0, 0x17F) || within(0x1A0, 0x1B0) || within(0x300, 0x323))
        return Glyph::Accented;
    if (within(0x386, 0x3CE) || within(0x400, 0x45F) || within(0x490, 0x491) || within(0x5B0, 0x5F4) ||
        within(0x60C, 0x652) || within(0x67E, 0x6AF) || within(0xE01, 0xE4C))
        return Glyph::OtherAlphabet;
    if (within(0x3041, 0x30FF) || within(0x4E00, 0x9FFF) || within(0xAC00, 0xD7A3))
        return Glyph::Ideograph;
    return Glyph::Rare;
}

bool isCapital(char32_t letter) {
    return (letter >= 0xC0 && letter <= 0xDE) || (letter >= 0x386 && letter <= 0x3AB && letter != 0x390) ||
           (letter >= 0x400 && letter <= 0x42F);
}

bool isSmall(char32_t letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 0xE0 && letter <= 0xFF) ||
           (letter >= 0x3AC && letter <= 0x3CE) || (letter >= 0x430 && letter <= 0x45F);
}

/// The accented letters that are left over by the language that has most of them.
std::size_t lettersOfNoOneLanguage(const std::u32string& text) {
    static constexpr std::u32string_view alphabets[] = {U"àâæçéèêëîïôœùûüÿÀÂÇÉÈÊÎÔŒ",
                                                        U"äöüßéÄÖÜ",
                                                        U"áéíóúüñÁÉÍÓÚÑ",
                                                        U"áàâãçéêíóôõúÁÀÂÃÇÉÊÍÓÔÕÚ",
                                                        U"àèéìòóùÀÈÉÌÒÙ",
                                                        U"àçèéíïòóúüÀÇÈÉÍÒÓÚ",
                                                        U"åæøéÅÆØ",
                                                        U"åäöéÅÄÖ",
                                                        U"äöõüšžÄÖÕÜŠŽ",
                                                        U"áðéíóúýþæöÁÐÉÍÓÚÝÞÆÖ",
                                                        U"ąćęłńóśźżĄĆĘŁŃÓŚŹŻ",
                                                        U"áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ",
                                                        U"áäčďéíĺľňóôŕšťúýžÁČĎÉÍĽŇÓŠŤÚÝŽ",
                                                        U"áéíóöőúüűÁÉÍÓÖŐÚÜŰ",
                                                        U"čćđšžČĆĐŠŽ",
                                                        U"ăâîşţĂÂÎŞŢ",
                                                        U"âçğıöşüÇĞİÖŞÜ",
                                                        U"ąčęėįšųūžĄČĘĖĮŠŲŪŽ",
                                                        U"āčēģīķļņšūžĀČĒĢĪĶĻŅŠŪŽ"};
    std::set<char32_t> letters;
    // The letters from here on are Vietnamese, which has too many to list.
    constexpr char32_t vietnamese = 0x1A0;
    for (const char32_t character : text)
        if (glyphOf(character) == Glyph::Accented && character < vietnamese)
            letters.insert(character);
    std::size_t fewest = letters.size();
    for (const std::u32string_view alphabet : alphabets)
        fewest = std::min<std::size_t>(fewest, std::ranges::count_if(letters, [alphabet](char32_t letter) {
                                           return alphabet.find(letter) == std::u32string_view::npos;
                                       }));
    return fewest;
}

/// Each national standard has a block of the characters in daily use.
bool isEverydayIdeograph(char32_t character, Encoding encoding, Charset& charset) {
    std::string text;
    std::string bytes;
    appendCodePoint(text, character);
    charset.write(text, bytes);
    if (bytes.size() != 2)
        return encoding == Encoding::Utf8;
    const unsigned lead = static_cast<unsigned char>(bytes[0]);
    const bool hasHighTrail = static_cast<unsigned char>(bytes[1]) > 0xA0;
    switch (encoding) {
    case Encoding::ShiftJis:
        return lead <= 0x98;
    case Encoding::EucJp:
        return lead <= 0xCF;
    case Encoding::Big5:
        return lead <= 0xC6;
    default:
        return hasHighTrail && lead >= 0xB0 && lead <= (encoding == Encoding::EucKr ? 0xC8U : 0xD7U);
    }
}

std::size_t odditiesAt(const std::u32string& text, std::size_t index) {
    const Glyph before = glyphOf(text[index - 1]);
    const Glyph glyph = glyphOf(text[index]);
    const Glyph after = glyphOf(text[index + 1]);
    const bool isRepeated = text[index] == text[index - 1] || text[index] == text[index + 1];
    const auto isLetter = [](Glyph other) { return other >= Glyph::AsciiLetter && other <= Glyph::Ideograph; };
    const std::size_t miscased = isSmall(text[index - 1]) && isCapital(text[index]) ? 1 : 0;
    switch (glyph) {
    case Glyph::Accented:
        if (before != glyph)
            return miscased;
        // Three in a row, or a word of two and nothing else.
        return miscased + (after == glyph ? 2 : !isLetter(after) && !isLetter(glyphOf(text[index - 2])) ? 1 : 0);
    case Glyph::OtherAlphabet:
        return miscased + (before == Glyph::AsciiLetter || after == Glyph::AsciiLetter ? 2 : 0);
    case Glyph::Ideograph:
        // Alone beside a word of ASCII, it is more likely an accented letter and the one after it.
        return before != glyph && after != glyph && (before == Glyph::AsciiLetter || after == Glyph::AsciiLetter) ? 2
                                                                                                                  : 0;
    case Glyph::Punctuation:
        return text[index] < 0x3000 && !isRepeated && after > Glyph::Punctuation ? 1 : 0;
    case Glyph::Symbol:
        if (std::u32string_view(U"¬×÷±°µ§©").find(text[index]) != std::u32string_view::npos &&
            before <= Glyph::AsciiLetter && after <= Glyph::AsciiLetter)
            return 0;
        if (isLetter(before) && isLetter(after))
            return 2;
        return !isRepeated && (before > Glyph::Plain || after > Glyph::Plain) ? 1 : 0;
    case Glyph::Rare:
        return 3;
    default:
        return 0;
    }
}

std::size_t oddities(std::string_view words, Encoding encoding) {
    Charset charset(encoding);
    std::string utf8;
    charset.readAll(words, utf8);
    std::u32string text = U" ";
    for (std::string_view rest = utf8; !rest.empty();
         rest.remove_prefix(std::max<std::size_t>(firstCodePoint(rest).size, 1)))
        text += firstCodePoint(rest).value;
    std::size_t count = lettersOfNoOneLanguage(text);
    for (std::size_t i = 1; i + 1 < text.size(); ++i) {
        count += odditiesAt(text, i);
        count += glyphOf(text[i]) == Glyph::Ideograph && !isEverydayIdeograph(text[i], encoding, charset) ? 1 : 0;
    }
    return count;
}

bool isMostlyUtf8(std::string_view bytes) {
    std::string text;
    const std::size_t strays = Charset(Encoding::Utf8).readAll(bytes, text);
    const auto wide = std::ranges::count_if(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0xC0; });
    return static_cast<std::size_t>(wide) > 2 * strays;
}

} // namespace

Encoding guessEncoding(std::string_view bytes) {
    const std::string words = foreignWords(bytes);
    // A lead is the number of oddities that a reading is forgiven, for being likelier.
    struct Candidate {
        std::optional<Encoding> encoding;
        std::size_t lead;
    };
    const auto evidence = static_cast<std::size_t>(std::ranges::count_if(words, isHighByte));
    const auto believed = [evidence](std::optional<Encoding> answer) {
        constexpr Encoding widespread[] = {Encoding::Windows1250, Encoding::Latin2, Encoding::Windows1251,
                                           Encoding::Gb18030,     Encoding::Big5,   Encoding::ShiftJis,
                                           Encoding::EucJp,       Encoding::EucKr};
        constexpr std::size_t twoWords = 10;
        return evidence >= twoWords || std::ranges::count(widespread, answer) > 0 ? answer : std::nullopt;
    };
    // uchardet gives no answer for Chinese, Japanese or Korean before it has seen a good many characters.
    const std::optional<Encoding> byStatistics = believed(askUchardet(words, 1 + 600 / words.size()));
    const Candidate candidates[] = {
        {isMostlyUtf8(bytes) ? std::optional(Encoding::Utf8) : std::nullopt, 3 + evidence / 8},
        {Encoding::Windows1252, 1},
        {byStatistics == Encoding::Gb18030 ? Encoding::Gbk : byStatistics, evidence / 16},
        {byStatistics, evidence / 16},
        {believed(askUchardet(words, 1)), 0},
        {Encoding::Windows1251, 0},
        {Encoding::EucKr, 0},
        {Encoding::Gbk, 0},
        {Encoding::ShiftJis, 0},
        {Encoding::Big5, 0},
        {Encoding::Windows1253, 0},
        {Encoding::Koi8R, 0},
        {Encoding::Windows1250, 0},
        {Encoding::Windows1254, 0},
        {Encoding::Windows1257, 0},
    };
    Encoding best = Encoding::Windows1252;
    std::ptrdiff_t fewest = PTRDIFF_MAX;
    for (const auto& [encoding, lead] : candidates) {
        if (!encoding || !Charset::exists(*encoding))
            continue;
        const auto count = static_cast<std::ptrdiff_t>(oddities(words, *encoding)) - static_cast<std::ptrdiff_t>(lead);
        if (count < fewest) {
            best = *encoding;
            fewest = count;
        }
    }
    return best;
}

bool readsBetterAs(std::string_view bytes, Encoding encoding) {
    const std::string words = foreignWords(bytes);
    return !words.empty() && oddities(words, encoding) < oddities(words, Encoding::Utf8);
}

} // namespace tlastep::text
