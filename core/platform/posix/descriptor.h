// Reading and writing through a file descriptor, whatever it leads to: a file, a pipe, a terminal or a socket, even one
// that its maker set not to block. On failure the functions leave the reason in errno.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string_view>

namespace tlastep::platform {

class OpenFile {
public:
    OpenFile(const std::filesystem::path& path, int flags, unsigned permissions = 0666);
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile();

    int descriptor() const { return descriptor_; }
    bool isOpen() const { return descriptor_ >= 0; }
    std::optional<std::size_t> read(std::span<char> buffer) const;
    bool writeAt(std::size_t offset, std::string_view bytes) const;
    bool resize(std::size_t size) const;
    bool flush() const;
    /// Closing is where some file systems first report that they are full.
    bool finish();

private:
    int descriptor_;
};

/// Waits for at least one byte. 0 is the end, and nothing is a failure.
std::optional<std::size_t> readSome(int descriptor, std::span<char> buffer);
bool writeAll(int descriptor, std::string_view bytes);

struct LinkTarget {
    /// It need not exist.
    std::filesystem::path path;
    /// The path is in /proc/…/fd or /dev/fd, and so names an open stream rather than a place on disk.
    bool isStream = false;
    /// Where the stream is this process's own, as for /dev/stdout and /dev/fd/3.
    std::optional<int> descriptor;
};

LinkTarget followLinks(std::filesystem::path path);

} // namespace tlastep::platform
