#include "core/platform/descriptor.h"

#include <cerrno>
#include <charconv>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>
#include <utility>

namespace tlastep::platform {
namespace fs = std::filesystem;
namespace {

/// After a call has failed: waits until it is worth making again, if it ever will be.
bool mayRetry(int descriptor, short event) {
    pollfd waiting{descriptor, event};
    return errno == EINTR || (errno == EAGAIN && (poll(&waiting, 1, -1) >= 0 || errno == EINTR));
}

} // namespace

OpenFile::OpenFile(const fs::path& path, int flags, unsigned permissions)
    : descriptor_(open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY, permissions)) {}

OpenFile::~OpenFile() {
    const int reason = errno;
    finish();
    errno = reason;
}

bool OpenFile::finish() {
    return isOpen() && close(std::exchange(descriptor_, -1)) == 0;
}

std::optional<std::size_t> readSome(int descriptor, std::span<char> buffer) {
    do {
        if (const ssize_t count = read(descriptor, buffer.data(), buffer.size()); count >= 0)
            return static_cast<std::size_t>(count);
    } while (mayRetry(descriptor, POLLIN));
    return std::nullopt;
}

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        if (const ssize_t written = write(descriptor, bytes.data(), bytes.size()); written >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(written));
        else if (!mayRetry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

LinkTarget followLinks(fs::path path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int i = 0; i < mostLinks && fs::is_symlink(path, error); ++i) {
        const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
        if (folder.filename() == "fd" && folder.native().starts_with("/proc/")) {
            const std::string number = path.filename();
            int descriptor = -1;
            std::from_chars(number.data(), number.data() + number.size(), descriptor);
            const bool isOwn = folder.native().starts_with(fs::canonical("/proc/self", error).native() + '/');
            return {path, true, isOwn ? std::optional(descriptor) : std::nullopt};
        }
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return {path};
}

} // namespace tlastep::platform
