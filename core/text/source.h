// Source text and places in it. Whatever a file's encoding and line ends, the rest of the program sees UTF-8 with
// '\n'; the TextFormat remembers the original so that saving can keep it. A Span is two offsets and is only good while
// its Source lives. A Place is a self-contained copy for people, and may outlive everything.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tlastep::text {

// clang-format off
enum class Encoding {
    Utf8, Utf8WithMark, Utf16Little, Utf16Big,
    Windows874, Windows1250, Windows1251, Windows1252, Windows1253, Windows1254, Windows1255, Windows1256, Windows1257,
    Windows1258, Latin2, Latin7, Latin9, IsoArabic, IsoCyrillic, IsoGreek, Koi8R, Koi8U, Dos850, Dos866, MacRoman,
    Gbk, Gb18030, Big5, ShiftJis, EucJp, EucKr,
};
// clang-format on
enum class LineEnd { Lf, CrLf, Cr };

struct TextFormat {
    Encoding encoding = Encoding::Utf8;
    LineEnd lineEnd = LineEnd::Lf;
    /// UTF-16 that came without a byte-order mark.
    bool unmarked = false;
    /// The bytes did not tell the encoding, and nobody named it.
    bool guessed = false;
    /// The first line with bytes that are no character in the encoding, or 0.
    int strayLine = 0;
    /// Some encodings have two codes for one character. These are the characters that the file has by the other code.
    std::vector<std::pair<char32_t, std::string>> spellings;

    bool operator==(const TextFormat&) const = default;
};

/// Lines and columns count from 1, and a column counts code points. Line 0 means "nowhere in particular".
struct Place {
    std::string path;
    int line = 0;
    int column = 0;
    int endLine = 0;
    /// One past the last character.
    int endColumn = 0;

    bool operator==(const Place&) const = default;
};

class Origins;

class Source {
public:
    /// `text` is UTF-8 with '\n' line ends.
    Source(std::string path, std::string text, TextFormat format = {}, std::shared_ptr<const Origins> origins = {});

    /// These read a file, and decode it as decodeText and decodeTextAs do. They throw a Failure of kind Input.
    static std::shared_ptr<const Source> read(const std::filesystem::path& path, std::optional<Encoding> legacy = {});
    static std::shared_ptr<const Source> readAs(const std::filesystem::path& path, Encoding encoding);

    const std::string& path() const { return path_; }
    const std::string& text() const { return text_; }
    const TextFormat& format() const { return format_; }
    /// Null unless this text was made from the file's, which is then the one that people are shown.
    const Origins* origins() const { return origins_.get(); }

    Place place(std::uint32_t begin, std::uint32_t end) const;
    std::uint32_t offset(int line, int column) const;
    /// Without its line end.
    std::string_view line(int number) const;

private:
    std::string path_;
    std::string text_;
    TextFormat format_;
    std::vector<std::uint32_t> lineStarts_;
    std::shared_ptr<const Origins> origins_;
};

struct Span {
    const Source* source = nullptr;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    /// What it comes from in the file.
    Span written() const;
    /// Of that.
    Place place() const;
    /// In its own Source, whatever that was made from.
    Place literalPlace() const { return source ? source->place(begin, end) : Place{}; }
    std::string_view text() const { return source ? std::string_view(source->text()).substr(begin, end - begin) : ""; }
};

struct Origin {
    Span span;
    /// The text there means the same, and does not merely give rise to it.
    bool isSame = true;
    /// For text in a macro, the call.
    Span expandedAt;
};

class Origins {
public:
    virtual ~Origins() = default;

    virtual Origin of(std::uint32_t begin, std::uint32_t end) const = 0;
};

Origin originOf(Span span);

} // namespace tlastep::text

namespace tlastep {
using text::Place;
using text::Source;
using text::Span;
} // namespace tlastep
