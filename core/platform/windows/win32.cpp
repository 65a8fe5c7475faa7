#include "core/platform/windows/win32.h"

#include <algorithm>

namespace tlastep::platform {
namespace {

/// The calls count in 32 bits, and pipes and consoles refuse far less than that.
constexpr std::size_t mostInOneCall = std::size_t{1} << 14U;

bool writeCharacters(HANDLE console, std::wstring_view text) {
    for (DWORD written = 0; !text.empty(); text.remove_prefix(written)) {
        auto count = static_cast<DWORD>(std::min(text.size(), mostInOneCall));
        count -= count < text.size() && IS_HIGH_SURROGATE(text[count - 1]) ? 1 : 0;
        if (!WriteConsoleW(console, text.data(), count, &written, nullptr))
            return false;
    }
    return true;
}

} // namespace

Handle::~Handle() {
    const DWORD reason = GetLastError();
    if (isOpen())
        CloseHandle(handle_);
    SetLastError(reason);
}

std::optional<std::size_t> Handle::read(std::span<char> buffer) const {
    return readSome(handle_, buffer);
}

bool Handle::writeAt(std::size_t offset, std::string_view bytes) const {
    return seek(offset) && writeAll(handle_, bytes);
}

bool Handle::resize(std::size_t size) const {
    return seek(size) && SetEndOfFile(handle_);
}

bool Handle::flush() const {
    return FlushFileBuffers(handle_);
}

bool Handle::seek(std::size_t offset) const {
    return SetFilePointerEx(handle_, {.QuadPart = static_cast<LONGLONG>(offset)}, nullptr, FILE_BEGIN);
}

bool isConsole(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode);
}

std::optional<std::size_t> readSome(HANDLE handle, std::span<char> buffer) {
    DWORD count = 0;
    if (ReadFile(handle, buffer.data(), static_cast<DWORD>(buffer.size()), &count, nullptr))
        return count;
    // That is how a pipe ends.
    return GetLastError() == ERROR_BROKEN_PIPE ? std::optional<std::size_t>(0) : std::nullopt;
}

bool writeAll(HANDLE handle, std::string_view bytes) {
    if (isConsole(handle))
        return writeCharacters(handle, toWide(bytes));
    for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written))
        if (!WriteFile(handle, bytes.data(), static_cast<DWORD>(std::min(bytes.size(), mostInOneCall)), &written,
                       nullptr))
            return false;
    return true;
}

std::wstring toWide(std::string_view text) {
    const auto size = static_cast<int>(text.size());
    std::wstring wide(text.size(), L'\0');
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
    return wide;
}

std::string toUtf8(std::wstring_view text) {
    const auto size = static_cast<int>(text.size());
    std::string narrow(3 * text.size(), '\0');
    narrow.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(), 3 * size, nullptr, nullptr));
    return narrow;
}

} // namespace tlastep::platform
