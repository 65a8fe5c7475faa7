#include "core/eval/modules/data_files.h"
#include "core/eval/modules/library.h"
#include "core/platform/phrase.h"
#include "core/platform/process.h"
#include "core/text/text_file.h"
#include "core/value/read.h"

#include <algorithm>
#include <charconv>

namespace tlastep::eval {
namespace {

/// IOSerialize writes TLA+ text after this line, where TLC has a binary format of its own.
constexpr std::string_view serializedMark = "\\* A value from IOSerialize, written by tlastep\n";

Value environment(const Call& call) {
    std::vector<std::pair<Value, Value>> variables;
    for (const std::string& entry : platform::environmentEntries()) {
        const std::string text = text::decodeText(entry).text;
        if (const std::size_t equals = text.find('='); equals != std::string::npos)
            variables.emplace_back(call.string(text.substr(0, equals)), call.string(text.substr(equals + 1)));
    }
    return value::makeFunction(std::move(variables));
}

Value refuseToRun(const Call& /*call*/) {
    fail(phrase("a spec may not run programs, so IOExec and its kin are refused"));
}

Value textToInteger(const Call& call) {
    std::string_view text = value::stringOf(call[0]);
    text.remove_prefix(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
        value::failExpected("the digits of an integer", call[0]);
    return value::makeInteger(number);
}

/// Serialize and Deserialize report a file's trouble in their result, as a program would.
Value outcomeOf(const Call& call, FunctionRef<Value()> work) {
    const auto outcome = [&](std::int64_t status, Value output, std::string_view error) {
        return call.record(
            {{"exitValue", value::makeInteger(status)}, {"stdout", output}, {"stderr", call.string(error)}});
    };
    // A message becomes part of a value here.
    const platform::InEnglish english;
    try {
        return outcome(0, work(), "");
    } catch (const Failure& failure) {
        if (failure.diagnostic.fault == Fault::Limit)
            throw;
        return outcome(1, call.string(""), failure.what());
    }
}

std::string_view formatIn(const Call& call, Value options) {
    return value::stringOf(value::applyFunction(options, call.string("format")));
}

Value serialize(const Call& call) {
    const std::string_view format = formatIn(call, call[2]);
    const std::span<const Value> openOptions =
        value::sequenceOf(value::applyFunction(call[2], call.string("openOptions")));
    const auto has = [&](std::string_view option) {
        return std::find(openOptions.begin(), openOptions.end(), call.string(option)) != openOptions.end();
    };
    const auto write = [&](std::string_view text) {
        if (std::error_code error;
            has("CREATE_NEW") && std::filesystem::exists(call.dataPath(value::stringOf(call[1])), error))
            fail(phrase("{} exists already", value::stringOf(call[1])));
        writeDataFile(call, "Serialize", call[1], text, has("APPEND") ? WriteMode::Append : WriteMode::Replace);
    };
    if (format == "NDJSON") {
        write(jsonLines(call[0]));
        return Value::boolean(true);
    }
    if (format != "TXT")
        value::failExpected("options with the format \"TXT\" or \"NDJSON\"", call[2]);
    return outcomeOf(call, [&] {
        write(value::stringOf(call[0]));
        // A spec may compare the whole result with TLC's.
        return call.string("Finish writing to the file with success!");
    });
}

Value deserialize(const Call& call) {
    if (formatIn(call, call[1]) != "TXT")
        value::failExpected("options with the format \"TXT\"", call[1]);
    return outcomeOf(call,
                     [&] { return readDataFile(call, call[0], [&](Span text) { return call.string(text.text()); }); });
}

Value serializeValue(const Call& call) {
    const std::string text = std::string(serializedMark) + value::toText(call.context.store.intern(call[0])) + '\n';
    writeDataFile(call, "IOSerialize", call[1], text, WriteMode::Replace);
    return Value::boolean(true);
}

Value deserializeValue(const Call& call) {
    return readDataFile(call, call[0], [&](Span text) {
        if (!text.text().starts_with(serializedMark))
            fail(phrase("IODeserialize reads only what this program's IOSerialize wrote: TLC's binary format is not "
                        "supported"));
        return value::ValueReader(text, call.context.store).read();
    });
}

constexpr Native ioUtilsTable[] = {
    {"IOUtils", "IOEnv", 0, environment, Purity::Costly},
    {"IOUtils", "atoi", 1, textToInteger},
    {"IOUtils", "Serialize", 3, serialize, Purity::Effect},
    {"IOUtils", "Deserialize", 2, deserialize, Purity::Effect},
    {"IOUtils", "IOSerialize", 3, serializeValue, Purity::Effect},
    {"IOUtils", "IODeserialize", 2, deserializeValue, Purity::Effect},
    {"IOUtils", "IOExec", 1, refuseToRun},
    {"IOUtils", "IOEnvExec", 2, refuseToRun},
    {"IOUtils", "IOExecTemplate", 2, refuseToRun},
    {"IOUtils", "IOEnvExecTemplate", 3, refuseToRun},
};

} // namespace

Natives ioUtilsNatives() {
    return ioUtilsTable;
}

} // namespace tlastep::eval
