// The parts of reading and saving a file that are the same on every system.
#pragma once

#include "core/platform/files.h"
#include "core/platform/phrase.h"

#include <algorithm>
#include <span>
#include <utility>

namespace tlastep::platform {

/// Why this thread's last call of the system failed.
std::string lastError();

[[noreturn]] inline void failToRead(const std::filesystem::path& name, const std::string& reason = lastError()) {
    throw FileError{name, phrase("cannot read the file: {}", reason)};
}

[[noreturn]] inline void failToWrite(const std::filesystem::path& name, const std::string& reason = lastError()) {
    throw FileError{name, phrase("cannot write the file: {}", reason)};
}

/// Gives up the copy that holds the new text, so that it stays on disk.
inline std::string damageNote(std::filesystem::path& copy) {
    return copy.empty() ? phrase("; it is now damaged")
                        : phrase("; it is now damaged, and the new text is in {}", std::exchange(copy, {}).string());
}

/// `read` fills some of a buffer and says how much: 0 at the end, and nothing on failure.
template <class Read>
std::string readToEnd(const std::filesystem::path& name, const Read& read) {
    std::string bytes;
    std::string buffer(std::size_t{1} << 16U, '\0');
    for (;;) {
        const std::optional<std::size_t> count = read(std::span<char>(buffer));
        if (!count)
            failToRead(name);
        if (*count == 0)
            return bytes;
        if (bytes.size() + *count > largestFile)
            throw FileError{name, phrase("the file is larger than the limit of {} MiB", largestFile >> 20U), true};
        bytes.append(buffer, 0, *count);
    }
}

/// For a file that a copy cannot stand in for. It grows before any of it changes, so that a full disk shows while the
/// old text is whole.
template <class File>
void overwrite(const File& file, const std::filesystem::path& name, std::string_view bytes,
               std::filesystem::path& copy) {
    if (!file.isOpen())
        failToWrite(name);
    const std::string old = readToEnd(name, [&file](std::span<char> buffer) { return file.read(buffer); });
    const auto endAt = [&file](std::size_t size) { return file.resize(size) && file.flush(); };
    const std::size_t shared = std::min(old.size(), bytes.size());
    const bool hasGrown = file.writeAt(shared, bytes.substr(shared)) && file.flush();
    if (hasGrown && file.writeAt(0, bytes.substr(0, shared)) && endAt(bytes.size()))
        return;
    std::string reason = lastError();
    if (hasGrown)
        file.writeAt(0, old);
    if (!endAt(old.size()) || readWhole(name) != old)
        reason += damageNote(copy);
    failToWrite(name, reason);
}

} // namespace tlastep::platform
