#include "core/eval/modules/data_files.h"
#include "core/eval/modules/library.h"
#include "core/platform/phrase.h"

#include <charconv>

namespace tlastep::eval {
namespace {

bool fileExists(const Call& call, Value name) {
    std::error_code error;
    return std::filesystem::exists(call.pathToRead(value::stringOf(name)), error);
}

/// TLC takes the delimiter as a regular expression, so a spec writes `"\\|"` for a bar and may write `"\\t"` for a tab.
std::string plainDelimiter(Value written) {
    const std::string_view pattern = value::stringOf(written);
    std::string delimiter;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool isEscaped = pattern[i] == '\\' && i + 1 < pattern.size();
        i += isEscaped ? 1 : 0;
        delimiter += isEscaped && pattern[i] == 't' ? '\t' : pattern[i];
    }
    if (delimiter.empty())
        value::failExpected("a delimiter", written);
    return delimiter;
}

Value read(const Call& call) {
    const std::span<const Value> columns = value::sequenceOf(call[0]);
    const std::string delimiter = plainDelimiter(call[1]);
    if (!fileExists(call, call[2]))
        return value::makeTuple({});
    return readDataFile(call, call[2], [&](Span text) {
        value::ValueList records;
        for (const Span line : linesOf(text)) {
            std::vector<std::pair<Value, Value>> fields;
            std::size_t begin = 0;
            for (const Value column : columns) {
                if (begin > line.text().size())
                    throw Failure(line, Fault::Input,
                                  phrase("there is no field for the column {}", value::toText(column)));
                const std::size_t end = std::min(line.text().find(delimiter, begin), line.text().size());
                fields.emplace_back(column, call.string(line.text().substr(begin, end - begin)));
                begin = end + delimiter.size();
            }
            records.add(value::makeFunction(std::move(fields)));
        }
        return records.toTuple();
    });
}

Value countRecords(const Call& call) {
    if (!fileExists(call, call[0]))
        return value::makeCount(0);
    return readDataFile(call, call[0], [](Span text) { return value::makeCount(linesOf(text).size()); });
}

/// Fills in `%s`, `%2$s`, `%n` and `%%`, as Java's format does.
std::string filledIn(Value pattern, std::span<const Value> values) {
    std::string line;
    std::size_t next = 0;
    for (std::string_view rest = value::stringOf(pattern); !rest.empty();) {
        if (rest[0] != '%' || rest.starts_with("%%") || rest.starts_with("%n")) {
            line += rest.starts_with("%n") ? '\n' : rest[0];
            rest.remove_prefix(rest[0] == '%' ? 2 : 1);
            continue;
        }
        std::size_t position = 0;
        const char* const digitsEnd = std::from_chars(rest.data() + 1, rest.data() + rest.size(), position).ptr;
        const bool isNumbered = digitsEnd != rest.data() + 1;
        rest.remove_prefix(static_cast<std::size_t>(digitsEnd - rest.data()));
        position = isNumbered ? position : ++next;
        if (!rest.starts_with(isNumbered ? "$s" : "s") || position == 0 || position > values.size())
            value::failExpected(phrase("a template with `%1$s` to `%{}$s`", values.size()), pattern);
        line += value::toTextInValueOrder(values[position - 1]);
        rest.remove_prefix(isNumbered ? 2 : 1);
    }
    return line;
}

Value write(const Call& call) {
    writeDataFile(call, "CSVWrite", call[2], filledIn(call[0], value::sequenceOf(call[1])) + '\n', WriteMode::Append);
    return Value::boolean(true);
}

Value writeRecord(const Call& call) {
    const Value record = value::explicitFunction(call[0]);
    std::string header;
    std::string line;
    for (std::size_t i = 0; i < record.size(); ++i) {
        const std::string_view delimiter = i == 0 ? "" : value::stringOf(call[1]);
        header.append(delimiter).append(value::stringOf(record.keyAt(i)));
        line.append(delimiter).append(value::toTextInValueOrder(record.items()[i]));
    }
    writeDataFile(call, "CSVWriteRecord", call[3], (value::booleanOf(call[2]) ? header + '\n' : "") + line + '\n',
                  WriteMode::Append);
    return Value::boolean(true);
}

constexpr Native csvTable[] = {
    {"CSV", "CSVRead", 3, read, Purity::Effect},
    {"CSV", "CSVRecords", 1, countRecords, Purity::Effect},
    {"CSV", "CSVWrite", 3, write, Purity::Effect},
    {"CSV", "CSVWriteRecord", 4, writeRecord, Purity::Effect},
};

} // namespace

Natives csvNatives() {
    return csvTable;
}

} // namespace tlastep::eval
