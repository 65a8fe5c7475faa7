// A folder that the program fills again and again, and that a person may keep files in too. A list in it tells which
// files are the program's and what they held, so that those alone are replaced or removed.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace tlastep::exports {

/// By relative path. A file with no bytes must not be there.
using FolderContents = std::map<std::filesystem::path, std::optional<std::string>>;

/// Also removes what an earlier call wrote and this one does not. If somebody else's file is in the way, it changes
/// nothing and throws a Failure of kind Input. With `ownsUnlisted`, a folder that has no list is all the program's.
void fillFolder(const std::filesystem::path& folder, const FolderContents& contents, bool ownsUnlisted);

/// With its parents. Throws a Failure of kind Input.
void makeFolder(const std::filesystem::path& folder);

} // namespace tlastep::exports
