#include "core/render/dot.h"

#include "core/platform/desktop.h"
#include "core/platform/phrase.h"
#include "core/platform/process.h"
#include "core/trace/log_text.h"

#include <algorithm>
#include <system_error>

namespace tlastep::render {
namespace {

platform::ProgramResult runDot(const std::string& dot, const std::string& format, const std::stop_token& stop) {
    try {
        return platform::runProgram({"dot", "-T" + format}, dot, stop);
    } catch (const std::system_error& error) {
        throw Failure(Fault::Input,
                      error.code() == std::errc::no_such_file_or_directory
                          ? phrase("drawing a graph needs Graphviz, whose `dot` program was not found; {}",
                                   platform::howToGetGraphviz())
                          : phrase("cannot run Graphviz: {}", error.code().message()));
    }
}

std::vector<std::string> distinctLines(std::string_view text) {
    constexpr std::size_t mostLines = 20;
    std::vector<std::string> lines;
    for (std::size_t begin = 0; begin < text.size() && lines.size() < mostLines;
         begin += trace::lineAt(text, begin).size() + 1)
        if (const std::string_view line = trace::trimBlanks(trace::lineAt(text, begin));
            !line.empty() && std::ranges::count(lines, line) == 0)
            lines.emplace_back(line);
    return lines;
}

} // namespace

std::string runGraphviz(const std::string& dot, const std::string& format, const std::stop_token& stop,
                        std::vector<std::string>* warnings) {
    auto [succeeded, output, errors] = runDot(dot, format, stop);
    base::throwIfStopped(stop);
    std::vector<std::string> said = distinctLines(errors);
    if (!succeeded) {
        // Warnings may come before the cause.
        std::stable_partition(said.begin(), said.end(),
                              [](const std::string& line) { return line.starts_with("Error"); });
        throw Failure(Fault::Input,
                      phrase("Graphviz could not lay out the graph{}", said.empty() ? "" : ": " + said.front()));
    }
    if (warnings)
        *warnings = std::move(said);
    return std::move(output);
}

} // namespace tlastep::render
