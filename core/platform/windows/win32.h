// What the files of this folder share: handles, and the way between our UTF-8 and the UTF-16 of Windows. On failure the
// functions leave the reason in GetLastError().
#pragma once

#include <windows.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace tlastep::platform {

class Handle {
public:
    explicit Handle(HANDLE handle) : handle_(handle) {}
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle();

    HANDLE get() const { return handle_; }
    bool isOpen() const { return handle_ != nullptr && handle_ != INVALID_HANDLE_VALUE; }

    std::optional<std::size_t> read(std::span<char> buffer) const;
    bool writeAt(std::size_t offset, std::string_view bytes) const;
    bool resize(std::size_t size) const;
    bool flush() const;
    bool seek(std::size_t offset) const;

private:
    HANDLE handle_;
};

bool isConsole(HANDLE handle);
/// Waits for at least one byte. 0 is the end, and nothing is a failure.
std::optional<std::size_t> readSome(HANDLE handle, std::span<char> buffer);
/// A console gets them as characters, whatever its code page; anything else gets the bytes.
bool writeAll(HANDLE handle, std::string_view bytes);

/// What is ill-formed becomes U+FFFD.
std::wstring toWide(std::string_view text);
std::string toUtf8(std::wstring_view text);

} // namespace tlastep::platform
