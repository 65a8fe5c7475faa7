#include "core/text/text_file.h"

#include "core/platform/files.h"

namespace tlastep {
namespace {

template <class Work>
auto withDiagnostic(const Work& work) {
    try {
        return work();
    } catch (const FileError& error) {
        throw Failure(Diagnostic{.fault = error.isTooLarge ? Fault::Limit : Fault::Input,
                                 .message = error.message,
                                 .place = {error.path.string()}});
    }
}

} // namespace

std::string readFileBytes(const std::filesystem::path& path) {
    return withDiagnostic([&] { return readWhole(path); });
}

std::string readStandardInput() {
    return withDiagnostic(readWholeInput);
}

void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    withDiagnostic([&] { replaceContent(path, bytes); });
}

void appendToFile(const std::filesystem::path& path, std::string_view bytes) {
    withDiagnostic([&] { addToContent(path, bytes); });
}

} // namespace tlastep
