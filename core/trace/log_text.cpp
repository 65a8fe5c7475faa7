#include "core/trace/log_text.h"

#include <algorithm>
#include <bitset>
#include <charconv>

namespace tlastep::trace {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
/// No timestamp or job name is longer, and a bound keeps the search for one out of long values.
constexpr std::size_t longestPrefix = 300;

bool isAlphanumeric(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isBlank(char c) {
    return c == ' ' || c == '\t';
}

bool consume(std::string_view& text, std::string_view start) {
    if (!text.starts_with(start))
        return false;
    text = trimBlanks(text.substr(start.size()));
    return true;
}

bool consumeNumber(std::string_view& text, std::size_t& number) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc())
        text = trimBlanks(text.substr(static_cast<std::size_t>(end - text.data())));
    return error == std::errc();
}

std::string withoutEscapeCodes(std::string_view log) {
    std::string text;
    text.reserve(log.size());
    for (std::size_t escape = 0; (escape = log.find('\x1B')) != nowhere;) {
        text += log.substr(0, escape);
        log.remove_prefix(escape + 1);
        if (log.starts_with('[') || log.starts_with('(')) {
            const std::size_t last = std::min(log.find_first_not_of("0123456789;:?", 1), log.size());
            log.remove_prefix(last < log.size() && isAlphanumeric(log[last]) ? last + 1 : last);
        }
    }
    return text += log;
}

/// How much of `line` has the form of `sample`, in which any word stands for any other; 0 if it has not.
std::size_t matchPrefix(std::string_view sample, std::string_view line) {
    const auto skip = [](std::string_view text, std::size_t offset, bool (*matches)(char)) {
        while (offset < text.size() && matches(text[offset]))
            ++offset;
        return offset;
    };
    std::size_t inLine = 0;
    for (std::size_t inSample = 0; (inSample = skip(sample, inSample, isBlank)) < sample.size();) {
        inLine = skip(line, inLine, isBlank);
        if (inLine == line.size())
            return 0;
        if (isAlphanumeric(sample[inSample]) && isAlphanumeric(line[inLine])) {
            inSample = skip(sample, inSample, isAlphanumeric);
            inLine = skip(line, inLine, isAlphanumeric);
        } else if (sample[inSample++] != line[inLine++]) {
            return 0;
        }
    }
    return inLine;
}

/// Where in the line some text begins that only a trace has, and that its writer puts at the start of a line.
std::size_t findAnchor(std::string_view line, std::string_view nextLine) {
    std::string_view head = line.substr(0, longestPrefix);
    head = head.substr(0, head.find('"'));
    // Most lines have none of the words' first letters.
    std::bitset<256> letters;
    for (const char letter : head)
        letters[static_cast<unsigned char>(letter)] = true;
    const auto find = [&](std::string_view word) {
        return letters[static_cast<unsigned char>(word.front())] ? head.find(word) : nowhere;
    };
    using namespace std::string_view_literals;
    for (const std::string_view word :
         {"@!@!@STARTMSG"sv, "Error: Invariant"sv, "Error: Property"sv, "Error: Deadlock"sv, "Error: Temporal"sv,
          "Error: Action property"sv, "CounterExample =="sv})
        if (const std::size_t found = find(word); found != nowhere)
            return found;
    for (const std::string_view word : {"State "sv, "STATE"sv})
        if (const std::size_t found = find(word); found != nowhere && readStateHeader(trimBlanks(line.substr(found))))
            return found;
    const std::size_t brace = std::min(find("{"), find("}"));
    if (brace == nowhere || head[brace] == '}' || trimBlanks(head.substr(0, brace)).ends_with('['))
        return nowhere;
    std::string_view inside = trimBlanks(line.substr(brace + 1));
    if (inside.empty())
        inside = nextLine.substr(matchPrefix(head.substr(0, brace), nextLine));
    return startsWithTraceMember(inside) ? brace : nowhere;
}

} // namespace

std::string_view trimBlanks(std::string_view text) {
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string_view lineAt(std::string_view text, std::size_t offset) {
    text.remove_prefix(std::min(offset, text.size()));
    return text.substr(0, text.find('\n'));
}

bool startsWithTraceMember(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const auto members = {"\"#meta\"", "\"vars\"",           "\"states\"", "\"params\"",
                          "\"loop\"",  "\"counterexample\"", "\"state\"",  "\"action\""};
    return std::any_of(members.begin(), members.end(), [&](const char* member) { return text.starts_with(member); });
}

std::string readActionLabel(std::string_view text) {
    if (!consume(text, "<"))
        return "";
    const std::size_t column = text.rfind(", col ", text.rfind(" to line "));
    const bool isLocated =
        column != nowhere && text.find(" of module ", column) != nowhere && text.find('"', column) == nowhere;
    return std::string(trimBlanks(text.substr(0, isLocated ? text.rfind("line ", column) : text.rfind('>'))));
}

std::optional<StateHeader> readStateHeader(std::string_view line) {
    StateHeader header;
    if (line.ends_with(" the initial state:"))
        return StateHeader{.number = 1};
    if (line.empty() || (line[0] != 'S' && line[0] != 'B' && (line[0] < '0' || line[0] > '9')))
        return std::nullopt;
    if (consume(line, "STATE_"))
        return consumeNumber(line, header.number) && line == "==" ? std::optional(header) : std::nullopt;
    const bool isNamed = consume(line, "State ") || consume(line, "STATE ");
    const bool isNumbered = consumeNumber(line, header.number);
    if (isNumbered ? !consume(line, ":") : isNamed)
        return std::nullopt;
    if (consume(line, "Back to state")) {
        header.kind = StateHeader::Kind::BackTo;
        if (!consumeNumber(line, header.number) && !isNumbered)
            return std::nullopt;
        consume(line, ":");
    } else if (isNumbered && line.starts_with("Stuttering")) {
        header.kind = StateHeader::Kind::Stuttering;
    } else if (!isNumbered || !(line.empty() ? isNamed : line[0] == '<' && (isNamed || !line.starts_with("<<")))) {
        return std::nullopt;
    }
    header.label = readActionLabel(line);
    return header;
}

std::string cleanLog(std::string_view log) {
    std::string text = withoutEscapeCodes(log);
    std::string prefix;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::string_view line = lineAt(text, begin);
        const std::size_t next = begin + line.size() + 1;
        const bool changesNothing = line.empty() || (prefix.empty() && line.starts_with("State "));
        if (const std::size_t anchor = changesNothing ? nowhere : findAnchor(line, lineAt(text, next));
            anchor != nowhere)
            prefix = line.substr(0, anchor);
        if (!prefix.empty())
            std::fill_n(text.begin() + static_cast<std::ptrdiff_t>(begin), matchPrefix(prefix, line), ' ');
        begin = next;
    }
    return text;
}

} // namespace tlastep::trace
