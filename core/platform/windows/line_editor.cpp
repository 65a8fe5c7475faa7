// The console of Windows edits a line and keeps the history. It hands the line over early at Tab and at Ctrl-D.
#include "core/platform/line_editor.h"

#include "core/platform/terminal.h"
#include "core/platform/windows/win32.h"

#include <algorithm>

namespace tlastep::platform {
namespace {

constexpr char controlD = '\x04';
constexpr char controlZ = '\x1A';

/// `begun` is on the screen already. The result has the key that ended it, unless that was Ctrl-C.
std::optional<std::string> editLine(const std::string& begun) {
    constexpr DWORD longest = 16'384;
    std::wstring line = toWide(begun);
    CONSOLE_READCONSOLE_CONTROL control{sizeof control, static_cast<ULONG>(line.size()), 1U << '\t' | 1U << controlD};
    line.resize(line.size() + longest);
    DWORD count = 0;
    SetLastError(ERROR_SUCCESS);
    ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), line.data(), static_cast<DWORD>(line.size()), &count, &control);
    if (count == 0 && GetLastError() != ERROR_OPERATION_ABORTED)
        return std::nullopt;
    return toUtf8({line.data(), count});
}

/// Adds what all the names that fit have in common, or if that is nothing lists them.
void complete(std::string& line, const char* prompt, const std::vector<std::string>& names) {
    const std::string word = line.substr(line.find_last_of(wordBreaks) + 1);
    std::optional<std::string> common;
    std::string listed;
    for (const std::string& name : names) {
        if (!name.starts_with(word))
            continue;
        common = common ? std::string(name.begin(), std::ranges::mismatch(name, *common).in1) : name;
        listed += name + "  ";
    }
    if (!common)
        return;
    const std::string added = common->substr(word.size());
    writeTo(Stream::Output, added.empty() ? '\n' + listed + '\n' + prompt + line : added);
    line += added;
}

} // namespace

std::optional<std::string> readEditedLine(const char* prompt, const std::vector<std::string>& names) {
    writeTo(Stream::Output, prompt);
    for (std::string line;;) {
        const std::optional<std::string> typed = editLine(line);
        if (!typed || typed->starts_with(controlD) || typed->starts_with(controlZ))
            return std::nullopt;
        const std::size_t end = typed->find_first_of({'\r', '\n', '\t', controlD});
        line = typed->substr(0, end);
        if (typed->empty())
            writeTo(Stream::Output, std::string("\n") + prompt);
        else if (end != std::string::npos && (*typed)[end] == '\t')
            complete(line, prompt, names);
        else if (end != std::string::npos && (*typed)[end] != controlD)
            return line;
    }
}

} // namespace tlastep::platform
