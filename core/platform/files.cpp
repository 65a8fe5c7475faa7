#include "core/platform/files.h"

#include "core/platform/descriptor.h"
#include "core/platform/phrase.h"

#include <fmt/core.h>

#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <map>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace tlastep::platform {
namespace fs = std::filesystem;
namespace {

constexpr const char* cannotRead = marked("cannot read the file: {}");
constexpr const char* cannotWrite = marked("cannot write the file: {}");

[[noreturn]] void fail(const fs::path& path, fmt::format_string<const std::string&> message,
                       const std::string& reason) {
    throw FileError{path, phrase(message, reason)};
}

std::string lastError() {
    return std::generic_category().message(errno);
}

std::string readToEnd(int descriptor, const fs::path& name) {
    std::string bytes;
    std::string buffer(std::size_t{1} << 16U, '\0');
    for (;;) {
        const std::optional<std::size_t> count = readSome(descriptor, buffer);
        if (!count)
            fail(name, cannotRead, lastError());
        if (*count == 0)
            return bytes;
        if (bytes.size() + *count > largestFile)
            throw FileError{name, phrase("the file is larger than the limit of {} MiB", largestFile >> 20U), true};
        bytes.append(buffer, 0, *count);
    }
}

/// The descriptor that the path names, or standard output or error where it is redirected to that file. Writing to it
/// by any other way would overwrite what it has had or is still to get.
std::optional<int> ownStream(const LinkTarget& target) {
    struct stat named {};
    if (target.descriptor || stat(target.path.c_str(), &named) != 0)
        return target.descriptor;
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
        if (struct stat open{}; fstat(descriptor, &open) == 0 && S_ISREG(open.st_mode) && open.st_dev == named.st_dev &&
                                open.st_ino == named.st_ino)
            return descriptor;
    return std::nullopt;
}

/// Access control lists and security labels are among them.
std::map<std::string, std::string> extendedAttributes(const fs::path& path) {
    constexpr std::size_t mostBytes = 65'536;
    const auto fetch = [](auto call) {
        std::string bytes(mostBytes, '\0');
        bytes.resize(static_cast<std::size_t>(std::max<ssize_t>(call(bytes.data()), 0)));
        return bytes;
    };
    const std::string names = fetch([&](char* buffer) { return listxattr(path.c_str(), buffer, mostBytes); });
    std::map<std::string, std::string> attributes;
    for (std::size_t begin = 0; begin < names.size(); begin = names.find('\0', begin) + 1)
        attributes[&names[begin]] =
            fetch([&](char* buffer) { return getxattr(path.c_str(), &names[begin], buffer, mostBytes); });
    return attributes;
}

bool writeAt(const OpenFile& file, std::size_t offset, std::string_view bytes) {
    return lseek(file.descriptor(), static_cast<off_t>(offset), SEEK_SET) >= 0 && writeAll(file.descriptor(), bytes);
}

/// A regular file, new or old. The bytes go to a copy beside it first.
class Saving {
public:
    Saving(const fs::path& name, const fs::path& target, std::string_view bytes)
        : name_(name), target_(target), bytes_(bytes) {}
    Saving(const Saving&) = delete;
    Saving& operator=(const Saving&) = delete;
    ~Saving() {
        if (!copy_.empty())
            unlink(copy_.c_str());
    }

    void create() {
        if (!writeCopy(nullptr) || !putCopyInPlace())
            fail(name_, cannotWrite, lastError());
    }

    void replace(const struct stat& old) {
        // Renaming would replace a read-only file without complaint.
        if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(target_.c_str(), W_OK) != 0)
            fail(name_, cannotWrite, phrase("it is read-only"));
        const bool isCopied = writeCopy(&old);
        const bool folderIsClosed = copy_.empty() && (errno == EACCES || errno == EPERM || errno == EROFS);
        if (!isCopied && !folderIsClosed)
            fail(name_, cannotWrite, lastError());
        if (!isCopied || !copyPassesFor(old) || !putCopyInPlace())
            overwrite();
    }

private:
    bool writeCopy(const struct stat* old) {
        static std::atomic<unsigned> serial;
        const fs::path path = target_.parent_path() / fmt::format(".tlastep-{}-{}.tmp", getpid(), serial++);
        OpenFile file(path, O_WRONLY | O_CREAT | O_EXCL, old ? 0600 : 0666);
        if (!file.isOpen())
            return errno == EEXIST && writeCopy(old);
        copy_ = path;
        if (!writeAll(file.descriptor(), bytes_))
            return false;
        // Only a privileged user may give a file away. copyPassesFor sees what came of this.
        if (old && fchown(file.descriptor(), old->st_uid, old->st_gid) == 0)
            fchmod(file.descriptor(), old->st_mode & ALLPERMS);
        return fsync(file.descriptor()) == 0 && file.finish();
    }

    bool copyPassesFor(const struct stat& old) const {
        struct stat copy {};
        return old.st_nlink == 1 && stat(copy_.c_str(), &copy) == 0 && copy.st_uid == old.st_uid &&
               copy.st_gid == old.st_gid && copy.st_mode == old.st_mode &&
               extendedAttributes(copy_) == extendedAttributes(target_);
    }

    bool putCopyInPlace() {
        if (rename(copy_.c_str(), target_.c_str()) != 0)
            return false;
        copy_.clear();
        return true;
    }

    /// The file grows before any of it changes, so that a full disk shows while the old text is whole.
    void overwrite() {
        OpenFile file(target_, O_RDWR);
        if (!file.isOpen())
            fail(name_, cannotWrite, lastError());
        const std::string old = readToEnd(file.descriptor(), name_);
        const auto endAt = [&file](std::size_t size) {
            return ftruncate(file.descriptor(), static_cast<off_t>(size)) == 0 && fsync(file.descriptor()) == 0;
        };
        const std::size_t shared = std::min(old.size(), bytes_.size());
        const bool hasGrown = writeAt(file, shared, bytes_.substr(shared)) && fsync(file.descriptor()) == 0;
        if (hasGrown && writeAt(file, 0, bytes_.substr(0, shared)) && endAt(bytes_.size()))
            return;
        std::string reason = lastError();
        if (hasGrown)
            writeAt(file, 0, old);
        if (!endAt(old.size()) || readWhole(target_) != old)
            reason += copy_.empty()
                          ? phrase("; it is now damaged")
                          : phrase("; it is now damaged, and the new text is in {}", std::exchange(copy_, {}).string());
        fail(name_, cannotWrite, reason);
    }

    const fs::path& name_;
    const fs::path& target_;
    std::string_view bytes_;
    /// Empty while there is none.
    fs::path copy_;
};

} // namespace

std::string readWhole(const fs::path& path) {
    const OpenFile file(path, O_RDONLY);
    if (file.isOpen())
        return readToEnd(file.descriptor(), path);
    const std::string reason = lastError();
    // A socket cannot be opened again by its name, nor can another user's pipe.
    const std::optional<int> descriptor = followLinks(path).descriptor;
    if (!descriptor)
        fail(path, cannotRead, reason);
    return readToEnd(*descriptor, path);
}

std::string readWholeInput() {
    return readToEnd(STDIN_FILENO, "<stdin>");
}

void addToContent(const fs::path& path, std::string_view bytes) {
    if (const std::optional<int> descriptor = ownStream(followLinks(path))) {
        if (!writeAll(*descriptor, bytes))
            fail(path, cannotWrite, lastError());
        return;
    }
    OpenFile file(path, O_WRONLY | O_CREAT | O_APPEND);
    if (!file.isOpen() || !writeAll(file.descriptor(), bytes) || !file.finish())
        fail(path, cannotWrite, lastError());
}

void replaceContent(const fs::path& path, std::string_view bytes) {
    const LinkTarget target = followLinks(path);
    struct stat old {};
    if (stat(path.c_str(), &old) != 0) {
        if (errno != ENOENT)
            fail(path, cannotWrite, lastError());
        Saving(path, target.path, bytes).create();
    } else if (target.isStream || !S_ISREG(old.st_mode) || ownStream(target)) {
        addToContent(path, bytes);
    } else {
        Saving(path, target.path, bytes).replace(old);
    }
}

} // namespace tlastep::platform
