#include "core/platform/files.h"

#include "core/platform/file_steps.h"
#include "core/platform/terminal.h"
#include "core/platform/windows/win32.h"

#include <array>
#include <atomic>

namespace tlastep::platform {
namespace fs = std::filesystem;
namespace {

/// Other programs may go on using the file, as editors and backups do.
HANDLE openShared(const fs::path& path, DWORD access, DWORD disposition) {
    return CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                       disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
}

/// Windows says of a folder only that access is denied.
std::string whyNotOpened(const fs::path& path) {
    const std::string reason = lastError();
    std::error_code ignored;
    return fs::is_directory(path, ignored) ? phrase("it is a directory") : reason;
}

/// Nothing for a pipe or a device.
std::optional<BY_HANDLE_FILE_INFORMATION> factsOnDisk(HANDLE file) {
    BY_HANDLE_FILE_INFORMATION facts{};
    const bool isOnDisk = GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &facts);
    return isOnDisk ? std::optional(facts) : std::nullopt;
}

/// Standard output or error, where it is redirected to that file. Writing to it by any other way would overwrite what
/// it has had or is still to get.
HANDLE ownStream(const fs::path& path) {
    for (const DWORD stream : {STD_OUTPUT_HANDLE, STD_ERROR_HANDLE}) {
        const auto open = factsOnDisk(GetStdHandle(stream));
        const auto named = open ? factsOnDisk(Handle(openShared(path, 0, OPEN_EXISTING)).get()) : std::nullopt;
        if (named && named->dwVolumeSerialNumber == open->dwVolumeSerialNumber &&
            named->nFileIndexHigh == open->nFileIndexHigh && named->nFileIndexLow == open->nFileIndexLow)
            return GetStdHandle(stream);
    }
    return nullptr;
}

/// With its links followed.
fs::path finalPath(const Handle& file, const fs::path& name) {
    constexpr DWORD longest = 32'768;
    std::wstring path(longest, L'\0');
    path.resize(GetFinalPathNameByHandleW(file.get(), path.data(), longest, FILE_NAME_NORMALIZED));
    return path.empty() ? name : fs::path(path);
}

/// A file on disk, new or old. The bytes go to a copy beside it first.
class Saving {
public:
    Saving(const fs::path& name, const fs::path& target, std::string_view bytes)
        : name_(name), target_(target), bytes_(bytes) {}
    Saving(const Saving&) = delete;
    Saving& operator=(const Saving&) = delete;
    ~Saving() {
        if (!copy_.empty())
            DeleteFileW(copy_.c_str());
    }

    void create() {
        if (!writeCopy() || !moveCopy())
            failToWrite(name_);
    }

    void replace(const BY_HANDLE_FILE_INFORMATION& old) {
        if (old.dwFileAttributes & FILE_ATTRIBUTE_READONLY)
            failToWrite(name_, phrase("it is read-only"));
        const bool isCopied = writeCopy();
        if (!isCopied && !(copy_.empty() && GetLastError() == ERROR_ACCESS_DENIED))
            failToWrite(name_);
        // Another program that has it open may forbid that.
        const bool mayBeMoved = Handle(openShared(target_, DELETE, OPEN_EXISTING)).isOpen();
        // ReplaceFile keeps the permissions and attributes, but would part the file from its hard links.
        if (isCopied && mayBeMoved && old.nNumberOfLinks <= 1) {
            if (ReplaceFileW(target_.c_str(), copy_.c_str(), nullptr, 0, nullptr, nullptr))
                return copy_.clear();
            // It can fail after it has taken the old file away.
            if (GetFileAttributesW(target_.c_str()) == INVALID_FILE_ATTRIBUTES) {
                if (moveCopy())
                    return;
                const std::string reason = lastError();
                failToWrite(name_, reason + damageNote(copy_));
            }
        }
        overwrite(Handle(openShared(target_, GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING)), name_, bytes_, copy_);
    }

private:
    bool writeCopy() {
        static std::atomic<unsigned> serial;
        const fs::path path =
            fs::path(target_).replace_filename(fmt::format(".tlastep-{}-{}.tmp", GetCurrentProcessId(), serial++));
        const Handle file(openShared(path, GENERIC_WRITE, CREATE_NEW));
        if (!file.isOpen())
            return GetLastError() == ERROR_FILE_EXISTS && writeCopy();
        copy_ = path;
        return writeAll(file.get(), bytes_) && file.flush();
    }

    bool moveCopy() {
        if (!MoveFileExW(copy_.c_str(), target_.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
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
    const DWORD code = GetLastError();
    std::array<wchar_t, 512> buffer;
    const DWORD size =
        FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK,
                       nullptr, code, 0, buffer.data(), buffer.size(), nullptr);
    std::string message = toUtf8({buffer.data(), size});
    message.erase(message.find_last_not_of(". \r\n") + 1);
    return message.empty() ? phrase("error {} of Windows", code) : message;
}

std::string readWhole(const fs::path& path) {
    const Handle file(openShared(path, GENERIC_READ, OPEN_EXISTING));
    if (!file.isOpen())
        failToRead(path, whyNotOpened(path));
    return readToEnd(path, [&file](std::span<char> buffer) { return file.read(buffer); });
}

std::string readWholeInput() {
    return readToEnd("<stdin>", readInput);
}

void addToContent(const fs::path& path, std::string_view bytes) {
    if (const HANDLE stream = ownStream(path)) {
        if (!writeAll(stream, bytes))
            failToWrite(path);
        return;
    }
    const Handle file(openShared(path, FILE_APPEND_DATA, OPEN_ALWAYS));
    if (!file.isOpen() || !writeAll(file.get(), bytes))
        failToWrite(path, whyNotOpened(path));
}

void replaceContent(const fs::path& path, std::string_view bytes) {
    if (ownStream(path))
        return addToContent(path, bytes);
    std::optional<BY_HANDLE_FILE_INFORMATION> old;
    fs::path target = path;
    if (const Handle file(openShared(path, GENERIC_WRITE, OPEN_EXISTING)); file.isOpen()) {
        old = factsOnDisk(file.get());
        // A pipe may not take a second opening.
        if (!old && writeAll(file.get(), bytes))
            return;
        if (!old)
            failToWrite(path);
        target = finalPath(file, path);
    } else if (GetLastError() != ERROR_FILE_NOT_FOUND) {
        const std::string reason = whyNotOpened(path);
        const DWORD kind = GetFileAttributesW(path.c_str()) & (FILE_ATTRIBUTE_READONLY | FILE_ATTRIBUTE_DIRECTORY);
        failToWrite(path, kind == FILE_ATTRIBUTE_READONLY ? phrase("it is read-only") : reason);
    }
    Saving saving(path, target, bytes);
    if (old)
        saving.replace(*old);
    else
        saving.create();
}

} // namespace tlastep::platform
