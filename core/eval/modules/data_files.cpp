#include "core/eval/modules/data_files.h"

#include "core/eval/program.h"
#include "core/platform/phrase.h"
#include "core/text/text_file.h"

#include <fmt/core.h>

#include <mutex>

namespace tlastep::eval {
namespace {

/// The error belongs where the spec calls the operator, so the place in the file moves into the message.
[[noreturn]] void failAtCall(const Diagnostic& inFile) {
    const Place& place = inFile.place;
    throw Failure(inFile.fault == Fault::Limit ? Fault::Limit : Fault::Evaluation,
                  place.path.empty() ? inFile.message
                  : place.line == 0  ? fmt::format("{}: {}", place.path, inFile.message)
                                     : phrase("{}, line {}: {}", place.path, place.line, inFile.message));
}

} // namespace

Value readDataFile(const Call& call, Value name, FunctionRef<Value(Span)> read) {
    const std::filesystem::path path = call.pathToRead(value::stringOf(name));
    try {
        Program& program = call.context.program;
        const auto source = Source::read(path, program.settings().encoding);
        if (const auto warning = text::encodingWarning(*source, phrase("--encoding NAME chooses another")))
            program.notifyOnce(path.string(),
                               phrase("{}, line {}: {}", path.string(), warning->place.line, warning->message));
        return read({source.get(), 0, static_cast<std::uint32_t>(source->text().size())});
    } catch (const Failure& failure) {
        failAtCall(failure.diagnostic);
    }
}

std::vector<Span> linesOf(Span text) {
    std::vector<Span> lines;
    for (std::uint32_t begin = text.begin; begin < text.end; begin = lines.back().end + 1)
        lines.push_back(
            {text.source, begin,
             static_cast<std::uint32_t>(std::min<std::size_t>(text.source->text().find('\n', begin), text.end))});
    return lines;
}

void writeDataFile(const Call& call, std::string_view operatorName, Value name, std::string_view text, WriteMode mode) {
    const std::filesystem::path path = call.dataPath(value::stringOf(name));
    if (!call.mayWrite(operatorName))
        return;
    // Workers append whole lines, one at a time.
    static std::mutex writing;
    const std::lock_guard lock(writing);
    std::error_code showsWhenWriting;
    std::filesystem::create_directories(path.parent_path(), showsWhenWriting);
    try {
        (mode == WriteMode::Append ? text::appendToFile : text::writeFileAtomically)(path, text);
    } catch (const Failure& failure) {
        failAtCall(failure.diagnostic);
    }
}

} // namespace tlastep::eval
