#include "core/export/owned_folder.h"

#include "core/platform/phrase.h"
#include "core/text/text_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

namespace tlastep::exports {
namespace fs = std::filesystem;
namespace {

constexpr const char* listName = ".tlastep-files";

/// FNV-1a, which is the same in every build.
std::string checksumOf(std::string_view bytes) {
    std::uint64_t sum = 0xcbf29ce484222325;
    for (const char byte : bytes)
        sum = (sum ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return fmt::format("{:016x}", sum);
}

bool isThere(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

/// Those on the list that nobody has changed.
std::vector<fs::path> ownFiles(const fs::path& folder) {
    std::vector<fs::path> files;
    std::istringstream list(isThere(folder / listName) ? text::readFileBytes(folder / listName) : "");
    for (std::string sum, name; std::getline(list, sum, ' ') && std::getline(list, name);) {
        const fs::path file = fs::path(name).lexically_normal();
        if (!file.empty() && file.is_relative() && *file.begin() != ".." && isThere(folder / file) &&
            checksumOf(text::readFileBytes(folder / file)) == sum)
            files.push_back(file);
    }
    return files;
}

} // namespace

void makeFolder(const fs::path& folder) {
    std::error_code error;
    if (fs::create_directories(folder, error); error)
        throw Failure(Diagnostic{.fault = Fault::Input,
                                 .message = phrase("cannot make the folder: {}", error.message()),
                                 .place = {folder.string()}});
}

void fillFolder(const fs::path& folder, const FolderContents& contents, bool ownsUnlisted) {
    std::vector<fs::path> own = ownFiles(folder);
    const bool ownsAll = ownsUnlisted && !isThere(folder / listName);
    std::string list;
    std::vector<fs::path> due;
    for (const auto& [file, bytes] : contents) {
        const bool there = isThere(folder / file);
        const bool isOwn = std::ranges::count(own, file) > 0 || (ownsAll && bytes);
        const bool isRight = there && bytes && text::readFileBytes(folder / file) == *bytes;
        if (there && !isOwn && !isRight)
            throw Failure(Fault::Input, phrase("{} in this folder is not as tlastep wrote it, and is in the way. "
                                               "Move it, or choose another folder",
                                               file.string()));
        if (!bytes)
            continue;
        std::erase(own, file);
        if (!isRight)
            due.push_back(file);
        if (isOwn || !there)
            list += fmt::format("{} {}\n", checksumOf(*bytes), file.generic_string());
    }
    for (const fs::path& stale : own)
        fs::remove(folder / stale);
    for (const fs::path& file : due) {
        makeFolder((folder / file).parent_path());
        text::writeFileAtomically(folder / file, *contents.at(file));
    }
    text::writeFileAtomically(folder / listName, list);
}

} // namespace tlastep::exports
