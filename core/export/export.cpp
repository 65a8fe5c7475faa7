#include "core/export/export.h"

#include "core/value/print.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace tlastep::exports {
namespace {

std::string onOneLine(std::string text) {
    std::replace(text.begin(), text.end(), '\n', ' ');
    return text;
}

std::string bracketed(const std::string& label) {
    return label.empty() ? "" : " <" + onOneLine(label) + '>';
}

/// A spreadsheet runs a cell that begins like a formula, quoted or not. An apostrophe before it makes it text.
std::string csvCell(std::string text) {
    const std::size_t first = text.find_first_not_of(' ');
    const bool isNegativeNumber =
        text.size() > 1 && text[0] == '-' && text.find_first_not_of("0123456789", 1) == std::string::npos;
    if (first != std::string::npos && !isNegativeNumber &&
        std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
        text.insert(0, "'");
    if (text.find_first_of("\",;\t\r\n") == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char character : text)
        quoted.append(character == '"' ? 2 : 1, character);
    return quoted + '"';
}

} // namespace

std::string toTlcText(const ExportedPath& path) {
    const check::Behaviour& behaviour = path.behaviour;
    std::string text = path.title.empty() ? "" : onOneLine(path.title) + "\n\n";
    for (std::size_t i = 0; i < behaviour.steps.size(); ++i) {
        const explore::Step& step = behaviour.steps[i];
        text += fmt::format("State {}:{}\n", i + 1, bracketed(step.label));
        if (i > 0 && step.title() != step.label)
            text += "\\* " + onOneLine(step.caption) + '\n';
        for (std::size_t k = 0; k < step.state.size(); ++k)
            if (step.state[k])
                text += fmt::format("/\\ {} = {}\n", path.variables[k], value::toText(step.state[k]));
        text += '\n';
    }
    if (behaviour.loopTo && *behaviour.loopTo + 1 == behaviour.steps.size() && behaviour.loopLabel.empty())
        text += fmt::format("State {}: Stuttering\n\n", behaviour.steps.size() + 1);
    else if (behaviour.loopTo)
        text += fmt::format("Back to state {}:{}\n\n", *behaviour.loopTo + 1, bracketed(behaviour.loopLabel));
    return text;
}

std::string toCsv(const ExportedPath& path) {
    const check::Behaviour& behaviour = path.behaviour;
    std::string text = "step,action";
    for (const std::string& variable : path.variables)
        text += ',' + csvCell(variable);
    const bool hasCaptions =
        std::ranges::any_of(behaviour.steps, [](const explore::Step& step) { return step.title() != step.label; });
    text += std::string(behaviour.loopTo ? ",then" : "") + (hasCaptions ? ",caption" : "") + "\r\n";
    for (std::size_t i = 0; i < behaviour.steps.size(); ++i) {
        text += fmt::format("{},{}", i + 1, csvCell(behaviour.steps[i].label));
        for (const Value value : behaviour.steps[i].state)
            text += value ? ',' + csvCell(value::toText(value)) : ",";
        if (behaviour.loopTo)
            text += i + 1 < behaviour.steps.size() ? "," : fmt::format(",back to step {}", *behaviour.loopTo + 1);
        text += (hasCaptions ? ',' + csvCell(behaviour.steps[i].title()) : "") + "\r\n";
    }
    // Without a byte-order mark, Excel takes the file for Windows-1252.
    const bool isAscii = std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
    return isAscii ? text : "\xEF\xBB\xBF" + text;
}

std::string exportPath(const ExportedPath& path, ExportFormat format) {
    switch (format) {
    case ExportFormat::Itf:
        return toItf(path);
    case ExportFormat::Csv:
        return toCsv(path);
    case ExportFormat::Html:
        return toHtmlPage(path);
    case ExportFormat::Tlc:
        break;
    }
    return toTlcText(path);
}

std::string exportTrace(const trace::Trace& trace, ExportFormat format) {
    return format == ExportFormat::Itf && !trace.itf.empty()
               ? rewriteItf(trace)
               : exportPath({trace.title, trace.variables, trace.behaviour}, format);
}

ExportFormat exportFormatOf(const std::filesystem::path& file) {
    std::string extension = file.extension().string();
    std::transform(extension.begin(), extension.end(), extension.begin(),
                   [](unsigned char c) { return std::tolower(c); });
    if (extension == ".json" || extension == ".itf")
        return ExportFormat::Itf;
    if (extension == ".html" || extension == ".htm")
        return ExportFormat::Html;
    return extension == ".csv" ? ExportFormat::Csv : ExportFormat::Tlc;
}

} // namespace tlastep::exports
