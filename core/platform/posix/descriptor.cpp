#include "core/platform/posix/descriptor.h"

#include "core/platform/posix/beyond_posix.h"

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

std::optional<std::size_t> OpenFile::read(std::span<char> buffer) const {
    return readSome(descriptor_, buffer);
}

bool OpenFile::writeAt(std::size_t offset, std::string_view bytes) const {
    return lseek(descriptor_, static_cast<off_t>(offset), SEEK_SET) >= 0 && writeAll(descriptor_, bytes);
}

bool OpenFile::resize(std::size_t size) const {
    return ftruncate(descriptor_, static_cast<off_t>(size)) == 0;
}

bool OpenFile::flush() const {
    return fsync(descriptor_) == 0;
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
    for (int i = 0; i < mostLinks && fs::exists(fs::symlink_status(path, error)); ++i) {
        const StreamsOf owner = streamsIn(fs::canonical(fs::absolute(path, error).parent_path(), error));
        if (owner != StreamsOf::Nobody) {
            const std::string number = path.filename();
            int descriptor = -1;
            std::from_chars(number.data(), number.data() + number.size(), descriptor);
            return {path, true, owner == StreamsOf::ThisProcess ? std::optional(descriptor) : std::nullopt};
        }
        if (!fs::is_symlink(path, error))
            break;
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return {path};
}

} // namespace tlastep::platform
