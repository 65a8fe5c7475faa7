#include "core/text/text_file.h"

#include "core/platform/files.h"

namespace tlastep::text {
namespace {

template <class Work>
auto withDiagnostic(const Work& work) {
    try {
        return work();
    } catch (const platform::FileError& error) {
        throw Failure(Diagnostic{.fault = error.isTooLarge ? Fault::Limit : Fault::Input,
                                 .message = error.message,
                                 .place = {error.path.string()}});
    }
}

} // namespace

std::string readFileBytes(const std::filesystem::path& path) {
    return withDiagnostic([&] { return platform::readWhole(path); });
}

std::string readStandardInput() {
    return withDiagnostic(platform::readWholeInput);
}

void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    withDiagnostic([&] { platform::replaceContent(path, bytes); });
}

void appendToFile(const std::filesystem::path& path, std::string_view bytes) {
    withDiagnostic([&] { platform::addToContent(path, bytes); });
}

} // namespace tlastep::text
