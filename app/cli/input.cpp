#include "app/cli/input.h"

#include "app/cli/output.h"
#include "core/text/text_file.h"

#include <set>

namespace tlastep::cli {
namespace {

std::optional<text::Encoding> chosen;

std::shared_ptr<const Source> standardInput() {
    text::DecodedText decoded = text::decodeText(text::readStandardInput(), chosen);
    return std::make_shared<const Source>("<stdin>", std::move(decoded.text), decoded.format);
}

} // namespace

void chooseEncoding(text::Encoding encoding) {
    chosen = encoding;
}

std::optional<text::Encoding> chosenEncoding() {
    return chosen;
}

void warnOfEncoding(const Source& source, Diagnostics& diagnostics) {
    // Some commands read a file twice.
    static std::set<std::string> warned;
    std::optional<Diagnostic> warning = text::encodingWarning(source, "--encoding NAME chooses another");
    if (warning && warned.insert(source.path()).second)
        diagnostics.push_back(std::move(*warning));
}

std::shared_ptr<const Source> readSource(const std::filesystem::path& file, Fault fault) {
    try {
        auto source = file == "-" ? standardInput() : Source::read(file, chosen);
        Diagnostics warnings;
        warnOfEncoding(*source, warnings);
        acceptOrReject(std::move(warnings));
        return source;
    } catch (Failure& failure) {
        if (failure.diagnostic.fault == Fault::Input)
            failure.diagnostic.fault = fault;
        throw;
    }
}

} // namespace tlastep::cli
