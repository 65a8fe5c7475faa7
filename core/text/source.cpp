#include "core/text/source.h"

#include "core/text/text_file.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace tlastep::text {

Source::Source(std::string path, std::string text, TextFormat format, std::shared_ptr<const Origins> origins)
    : path_(std::move(path)), text_(std::move(text)), format_(std::move(format)), lineStarts_{0},
      origins_(std::move(origins)) {
    for (std::size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1))
        lineStarts_.push_back(static_cast<std::uint32_t>(end + 1));
}

std::shared_ptr<const Source> Source::read(const std::filesystem::path& path, std::optional<Encoding> legacy) {
    DecodedText decoded = decodeText(readFileBytes(path), legacy);
    return std::make_shared<const Source>(path.string(), std::move(decoded.text), decoded.format);
}

std::shared_ptr<const Source> Source::readAs(const std::filesystem::path& path, Encoding encoding) {
    DecodedText decoded = decodeTextAs(readFileBytes(path), encoding);
    return std::make_shared<const Source>(path.string(), std::move(decoded.text), decoded.format);
}

Place Source::place(std::uint32_t begin, std::uint32_t end) const {
    const auto locate = [this](std::uint32_t offset) {
        const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
        const std::string_view before = std::string_view(text_).substr(next[-1], offset - next[-1]);
        return std::pair(static_cast<int>(next - lineStarts_.begin()), static_cast<int>(countCodePoints(before)) + 1);
    };
    Place place{path_};
    std::tie(place.line, place.column) = locate(begin);
    std::tie(place.endLine, place.endColumn) = locate(end);
    return place;
}

std::uint32_t Source::offset(int line, int column) const {
    if (line < 1)
        return 0;
    if (static_cast<std::size_t>(line) > lineStarts_.size())
        return static_cast<std::uint32_t>(text_.size());
    const std::size_t within = skipCodePoints(this->line(line), static_cast<std::size_t>(std::max(column, 1) - 1));
    return lineStarts_[static_cast<std::size_t>(line) - 1] + static_cast<std::uint32_t>(within);
}

std::string_view Source::line(int number) const {
    if (number < 1 || static_cast<std::size_t>(number) > lineStarts_.size())
        return {};
    const std::string_view rest = std::string_view(text_).substr(lineStarts_[static_cast<std::size_t>(number) - 1]);
    return rest.substr(0, rest.find('\n'));
}

Origin originOf(Span span) {
    return span.source && span.source->origins() ? span.source->origins()->of(span.begin, span.end) : Origin{span};
}

Span Span::written() const {
    return originOf(*this).span;
}

Place Span::place() const {
    return written().literalPlace();
}

} // namespace tlastep::text
