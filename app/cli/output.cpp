#include "app/cli/output.h"

#include "core/platform/terminal.h"
#include "core/text/text_file.h"
#include "core/value/print.h"

#include <fmt/core.h>

#include <mutex>

namespace tlastep::cli {
namespace {

using platform::Stream;

std::mutex outputMutex;
bool outputIsLost = false;
bool progressIsShown = false;
std::vector<std::string> warnings;

void print(Stream stream, std::string_view text, bool isProgress = false) {
    const std::lock_guard lock(outputMutex);
    if (std::exchange(progressIsShown, isProgress))
        platform::eraseErrorLine();
    if (!platform::writeTo(stream, text) && stream == Stream::Output)
        outputIsLost = true;
}

} // namespace

void printResult(std::string_view text) {
    print(Stream::Output, text);
}

void printJson(const Json& object) {
    print(Stream::Output, object.dump() + '\n');
}

void writeResult(const std::string& file, std::string_view text) {
    if (file.empty() || file == "-")
        print(Stream::Output, text);
    else
        text::writeFileAtomically(file, text);
}

void printNotice(std::string_view text) {
    print(Stream::Errors, text);
}

bool progressIsOnTerminal() {
    static const bool terminal = platform::errorsGoToTerminal();
    return terminal;
}

void printProgress(std::string_view line) {
    print(Stream::Errors, progressIsOnTerminal() ? std::string(line) : std::string(line) + '\n',
          progressIsOnTerminal());
}

bool finishOutput() {
    print(Stream::Output, "");
    return !outputIsLost;
}

void printDiagnostics(const Diagnostics& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        printNotice(diagnostic.render());
        if (diagnostic.severity == Severity::Warning)
            warnings.push_back(diagnostic.summary());
    }
}

const std::vector<std::string>& warningsSoFar() {
    return warnings;
}

void acceptOrReject(Diagnostics diagnostics) {
    if (text::hasErrors(diagnostics))
        throw Rejected{std::move(diagnostics)};
    printDiagnostics(diagnostics);
}

Json toJson(const Diagnostic& diagnostic) {
    Json calls = Json::array();
    for (const text::CallSite& site : diagnostic.callChain)
        calls.add(Json::object({{"call", site.call}, {"file", site.place.path}, {"line", site.place.line}}));
    Json object = Json::object({{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
                                {"message", diagnostic.message},
                                {"file", diagnostic.place.path},
                                {"line", diagnostic.place.line},
                                {"column", diagnostic.place.column},
                                {"calls", calls}});
    if (!diagnostic.hint.empty())
        object.add("hint", diagnostic.hint);
    return object;
}

Json toJson(const std::vector<std::string>& texts) {
    Json list = Json::array();
    for (const std::string& text : texts)
        list.add(text);
    return list;
}

Json toJson(const std::vector<explore::Choice>& choices) {
    Json object = Json::object();
    for (const auto& [name, value] : choices) {
        // A helper that is called twice binds its names twice.
        std::string key = name;
        for (int count = 2; object.find(key); ++count)
            key = fmt::format("{} #{}", name, count);
        object.add(key, value);
    }
    return object;
}

Json toJson(const std::vector<std::string>& variables, const State& state) {
    Json object = Json::object();
    for (std::size_t i = 0; i < variables.size(); ++i)
        if (state[i])
            object.add(variables[i], value::toText(state[i]));
    return object;
}

} // namespace tlastep::cli
