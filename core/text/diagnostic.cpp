#include "core/text/diagnostic.h"

#include "core/platform/phrase.h"
#include "core/text/utf8.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::text {
namespace {

std::string describe(const Place& place) {
    return place.line == 0 ? place.path : fmt::format("{}:{}:{}", place.path, place.line, place.column);
}

/// A control character from a file must not drive the terminal.
std::string printable(std::string_view text) {
    std::string shown(text);
    for (char& character : shown)
        if ((character >= '\0' && character < ' ' && character != '\t' && character != '\n') || character == '\x7F')
            character = '?';
    return shown;
}

/// The line with a caret under the place. Of a very long line, only the part around the place.
std::string excerpt(std::string_view line, const Place& place) {
    constexpr std::size_t reach = 80;
    const auto column = static_cast<std::size_t>(std::max(place.column, 1) - 1);
    const std::size_t dropped = column > 2 * reach ? column - reach : 0;
    line.remove_prefix(skipCodePoints(line, dropped));
    const std::string_view before = line.substr(0, skipCodePoints(line, column - dropped));
    const std::string_view rest = line.substr(before.size());
    const std::string_view after = rest.substr(0, skipCodePoints(rest, 2 * reach));

    std::string marks(dropped > 0 ? 1 : 0, ' ');
    for (const char byte : before)
        if (!isContinuationByte(byte))
            marks += byte == '\t' ? '\t' : ' ';
    std::size_t width = countCodePoints(after);
    if (place.endLine <= place.line)
        width = std::min(width, static_cast<std::size_t>(std::max(place.endColumn - place.column, 1)));
    marks += '^';
    marks.append(width > 0 ? width - 1 : 0, '~');
    return fmt::format("  {}{}{}{}\n  {}\n", dropped > 0 ? "…" : "", before, after,
                       after.size() < rest.size() ? "…" : "", marks);
}

} // namespace

Diagnostic Diagnostic::at(Span span, Fault fault, std::string message, Severity severity) {
    Diagnostic diagnostic{fault, severity, std::move(message)};
    diagnostic.locate(span);
    return diagnostic;
}

void Diagnostic::locate(Span span) {
    const Origin origin = originOf(span);
    place = origin.span.literalPlace();
    if (origin.span.source)
        sourceLine = origin.span.source->line(place.line);
    if (const std::string_view call = origin.expandedAt.text(); !call.empty())
        callChain.push_back({std::string(call.substr(0, call.find('\n'))), origin.expandedAt.place()});
}

Diagnostic Diagnostic::withHint(std::string mend) && {
    hint = std::move(mend);
    return std::move(*this);
}

std::string Diagnostic::summary() const {
    const std::string file = std::filesystem::path(place.path).filename().string();
    return printable(fmt::format("{}{}.{}{}", place.line == 0 ? "" : fmt::format("{}:{}: ", file, place.line), message,
                                 hint.empty() ? "" : " ", hint));
}

std::string Diagnostic::render() const {
    const std::string where = describe(place);
    std::string text = fmt::format("{}{}{}: {}\n", where, where.empty() ? "" : ": ",
                                   severity == Severity::Error ? phrase("error") : phrase("warning"), message);
    if (!sourceLine.empty())
        text += excerpt(sourceLine, place);
    for (const CallSite& site : callChain) {
        const std::string from = describe(site.place);
        text += "  " + (from.empty() ? phrase("in {}", site.call) : phrase("in {} at {}", site.call, from)) + '\n';
    }
    if (!hint.empty())
        text += "  " + phrase("hint: {}", hint) + '\n';
    return printable(text);
}

bool hasErrors(const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; });
}

} // namespace tlastep::text
