#include "core/syntax/text_file.h"

#include "core/base/limits.h"
#include "core/syntax/diagnostic.h"

#include <fmt/core.h>

#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace tlastep {
namespace fs = std::filesystem;
namespace {

class File {
public:
    File(const fs::path& path, int flags) : descriptor_(open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File() { finish(); }

    int descriptor() const { return descriptor_; }
    bool isOpen() const { return descriptor_ >= 0; }
    bool finish() { return isOpen() && close(std::exchange(descriptor_, -1)) == 0; }

    bool writeAll(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = write(descriptor_, bytes.data(), bytes.size());
            if (written < 0 && errno != EINTR)
                return false;
            bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
        }
        return true;
    }

private:
    int descriptor_;
};

[[noreturn]] void fail(const fs::path& path, std::string_view verb, const std::string& reason) {
    throw Failure(Diagnostic{.fault = Fault::Input,
                             .message = fmt::format("cannot {} the file: {}", verb, reason),
                             .place = {path.string()}});
}

std::string lastError() {
    return std::generic_category().message(errno);
}

/// Unlike fs::canonical, this also follows a link to a file that does not exist yet.
fs::path followLinks(fs::path path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    for (int i = 0; i < mostLinks && fs::is_symlink(path, error); ++i)
        path = path.parent_path() / fs::read_symlink(path, error);
    return path;
}

bool copyPermissions(const struct stat& old, const File& file) {
    // Only a privileged user may give a file away, and for any other the new owner is right.
    if (fchown(file.descriptor(), old.st_uid, old.st_gid) != 0 && errno != EPERM && errno != EINVAL)
        return false;
    return fchmod(file.descriptor(), old.st_mode & ALLPERMS) == 0 || errno == EPERM;
}

} // namespace

std::string readFileBytes(const fs::path& path) {
    const File file(path, O_RDONLY);
    if (!file.isOpen())
        fail(path, "read", lastError());
    std::string bytes;
    std::string buffer(std::size_t{1} << 16U, '\0');
    while (const ssize_t count = read(file.descriptor(), buffer.data(), buffer.size())) {
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            fail(path, "read", lastError());
        if (bytes.size() + static_cast<std::size_t>(count) > limits::fileBytes)
            throw Failure(Diagnostic{
                .fault = Fault::Limit,
                .message = fmt::format("the file is larger than the limit of {} MiB", limits::fileBytes >> 20U),
                .place = {path.string()}});
        bytes.append(buffer, 0, static_cast<std::size_t>(count));
    }
    return bytes;
}

void writeFileAtomically(const fs::path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT)
        fail(path, "write", lastError());
    if (exists && !S_ISREG(old.st_mode)) {
        // A pipe or a device must be written to, not replaced.
        File stream(path, O_WRONLY);
        if (!stream.isOpen() || !stream.writeAll(bytes) || !stream.finish())
            fail(path, "write", lastError());
        return;
    }
    // Renaming would replace a read-only file without complaint.
    if (exists && ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(path.c_str(), W_OK) != 0))
        fail(path, "write", "it is read-only");

    static std::atomic<unsigned> serial;
    const fs::path target = followLinks(path);
    const fs::path temporary = target.parent_path() / fmt::format(".tlastep-{}-{}.tmp", getpid(), serial++);
    File file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    if (!file.isOpen())
        fail(path, "write", lastError());
    if ((exists && !copyPermissions(old, file)) || !file.writeAll(bytes) || fsync(file.descriptor()) != 0 ||
        !file.finish() || rename(temporary.c_str(), target.c_str()) != 0) {
        const std::string reason = lastError();
        unlink(temporary.c_str());
        fail(path, "write", reason);
    }
}

} // namespace tlastep
