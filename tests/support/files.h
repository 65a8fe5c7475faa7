// Where the tests find things, and a folder for the files that they write.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace tlastep::test {

std::filesystem::path projectFolder();
/// `../shared/corpus`, which may be absent.
std::filesystem::path corpusFolder();

/// A new folder that goes, with all it holds, when this does.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;
    std::string read(const std::filesystem::path& name) const;

private:
    std::filesystem::path path_;
};

} // namespace tlastep::test
