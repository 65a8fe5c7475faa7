#include "core/platform/terminal.h"

#include "core/platform/windows/win32.h"

namespace tlastep::platform {
namespace {

/// A console's bytes would be in its code page. A line that begins with Ctrl-Z ends the input.
std::optional<std::size_t> readTyped(std::span<char> buffer) {
    // A character takes up to three bytes.
    std::wstring typed(buffer.size() / 3, L'\0');
    DWORD count = 0;
    if (!ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed.data(), static_cast<DWORD>(typed.size()), &count, nullptr))
        return std::nullopt;
    typed.resize(typed.starts_with(L'\x1A') ? 0 : count);
    return toUtf8(typed).copy(buffer.data(), buffer.size());
}

} // namespace

bool inputIsTerminal() {
    return isConsole(GetStdHandle(STD_INPUT_HANDLE));
}

bool errorsGoToTerminal() {
    return isConsole(GetStdHandle(STD_ERROR_HANDLE));
}

std::optional<std::size_t> readInput(std::span<char> buffer) {
    return inputIsTerminal() ? readTyped(buffer) : readSome(GetStdHandle(STD_INPUT_HANDLE), buffer);
}

bool writeTo(Stream stream, std::string_view text) {
    return writeAll(GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE), text);
}

void eraseErrorLine() {
    const HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (!GetConsoleScreenBufferInfo(console, &screen))
        return;
    const COORD start{0, screen.dwCursorPosition.Y};
    DWORD erased = 0;
    FillConsoleOutputCharacterW(console, L' ', screen.dwSize.X, start, &erased);
    SetConsoleCursorPosition(console, start);
}

void watchForInterrupt(int exitStatus) {
    static const auto status = static_cast<UINT>(exitStatus);
    // Windows calls this on a thread of its own.
    const auto onEvent = [](DWORD event) -> BOOL {
        if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
            return FALSE;
        return interrupt() || TerminateProcess(GetCurrentProcess(), status);
    };
    SetConsoleCtrlHandler(onEvent, TRUE);
}

} // namespace tlastep::platform
