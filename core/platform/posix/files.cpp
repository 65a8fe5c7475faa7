#include "core/platform/files.h"

#include "core/platform/file_steps.h"
#include "core/platform/posix/beyond_posix.h"
#include "core/platform/posix/descriptor.h"

#include <fmt/core.h>

#include <atomic>
#include <cerrno>
#include <fcntl.h>
#include <map>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace tlastep::platform {
namespace fs = std::filesystem;
namespace {

std::string readDescriptor(int descriptor, const fs::path& name) {
    return readToEnd(name, [descriptor](std::span<char> buffer) { return readSome(descriptor, buffer); });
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
        bytes.resize(call(bytes));
        return bytes;
    };
    const std::string names = fetch([&](std::span<char> buffer) { return listAttributes(path, buffer); });
    std::map<std::string, std::string> attributes;
    for (std::size_t begin = 0; begin < names.size(); begin = names.find('\0', begin) + 1)
        attributes[&names[begin]] =
            fetch([&](std::span<char> buffer) { return readAttribute(path, &names[begin], buffer); });
    return attributes;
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
            failToWrite(name_);
    }

    void replace(const struct stat& old) {
        // Renaming would replace a read-only file without complaint.
        if ((old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(target_.c_str(), W_OK) != 0)
            failToWrite(name_, phrase("it is read-only"));
        const bool isCopied = writeCopy(&old);
        const bool folderIsClosed = copy_.empty() && (errno == EACCES || errno == EPERM || errno == EROFS);
        if (!isCopied && !folderIsClosed)
            failToWrite(name_);
        if (!isCopied || !copyPassesFor(old) || !putCopyInPlace())
            overwrite(OpenFile(target_, O_RDWR), name_, bytes_, copy_);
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
        return file.flush() && file.finish();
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

    const fs::path& name_;
    const fs::path& target_;
    std::string_view bytes_;
    /// Empty while there is none.
    fs::path copy_;
};

} // namespace

std::string lastError() {
    return std::generic_category().message(errno);
}

std::string readWhole(const fs::path& path) {
    const OpenFile file(path, O_RDONLY);
    if (file.isOpen())
        return readDescriptor(file.descriptor(), path);
    const std::string reason = lastError();
    // A socket cannot be opened again by its name, nor can another user's pipe.
    const std::optional<int> descriptor = followLinks(path).descriptor;
    if (!descriptor)
        failToRead(path, reason);
    return readDescriptor(*descriptor, path);
}

std::string readWholeInput() {
    return readDescriptor(STDIN_FILENO, "<stdin>");
}

void addToContent(const fs::path& path, std::string_view bytes) {
    if (const std::optional<int> descriptor = ownStream(followLinks(path))) {
        if (!writeAll(*descriptor, bytes))
            failToWrite(path);
        return;
    }
    OpenFile file(path, O_WRONLY | O_CREAT | O_APPEND);
    if (!file.isOpen() || !writeAll(file.descriptor(), bytes) || !file.finish())
        failToWrite(path);
}

void replaceContent(const fs::path& path, std::string_view bytes) {
    const LinkTarget target = followLinks(path);
    struct stat old {};
    if (stat(path.c_str(), &old) != 0) {
        if (errno != ENOENT)
            failToWrite(path);
        Saving(path, target.path, bytes).create();
    } else if (target.isStream || !S_ISREG(old.st_mode) || ownStream(target)) {
        addToContent(path, bytes);
    } else {
        Saving(path, target.path, bytes).replace(old);
    }
}

} // namespace tlastep::platform
