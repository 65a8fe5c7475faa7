#include "tests/support/files.h"

#include "core/text/text_file.h"

#include <cstdlib>
#include <fstream>
#include <stdexcept>

namespace tlastep::test {
namespace fs = std::filesystem;

fs::path projectFolder() {
    return TLASTEP_SOURCE_DIR;
}

fs::path corpusFolder() {
    return projectFolder().parent_path() / "shared" / "corpus";
}

ScratchFolder::ScratchFolder() {
    std::string pattern = fs::temp_directory_path() / "tlastep-test-XXXXXX";
    if (!mkdtemp(pattern.data()))
        throw std::runtime_error("cannot make " + pattern);
    path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

fs::path ScratchFolder::write(const fs::path& name, std::string_view bytes) const {
    fs::path file = path_ / name;
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

std::string ScratchFolder::read(const fs::path& name) const {
    return text::readFileBytes(path_ / name);
}

} // namespace tlastep::test
