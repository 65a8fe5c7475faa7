#include "core/explore/summary.h"

#include "core/explore/diff.h"
#include "core/value/order.h"
#include "core/value/print.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

namespace tlastep::explore {

namespace {

using Words = std::initializer_list<std::string_view>;

/// `mtype`, `msgType` and `msg_type` all end in the word "type".
bool endsInOneOf(std::string_view field, Words words) {
    return std::ranges::any_of(words, [field](std::string_view word) {
        if (field.size() < word.size())
            return false;
        const std::size_t at = field.size() - word.size();
        const bool startsWord = at == 0 || (at == 1 && field[0] == 'm') || field[at - 1] == '_' ||
                                std::isupper(static_cast<unsigned char>(field[at])) != 0;
        return startsWord && std::ranges::equal(field.substr(at), word, {}, [](unsigned char letter) {
                   return static_cast<char>(std::tolower(letter));
               });
    });
}

/// The index of the field with the shortest such name, among those that hold no collection.
std::optional<std::size_t> fieldLike(Value record, Words words) {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < record.size(); ++index) {
        const std::string_view name = record.keyAt(index).text();
        if (!isCollection(record.items()[index]) && endsInOneOf(name, words) &&
            (!best || name.size() < record.keyAt(*best).text().size()))
            best = index;
    }
    return best;
}

std::string wordFor(Value value) {
    constexpr std::size_t longestWord = 48;
    return value.isString() && value.text().size() <= longestWord && value.text().find('\n') == std::string::npos
               ? std::string(value.text())
               : value::toText(value, longestWord);
}

/// The fields by which a record that looks like a message is known.
struct Headline {
    explicit Headline(Value record)
        : kind(fieldLike(record, {"type", "kind", "tag", "op"})),
          from(fieldLike(record, {"src", "source", "from", "sender"})),
          to(fieldLike(record, {"dst", "dest", "destination", "to", "receiver"})),
          round(fieldLike(record, {"term", "epoch", "ballot", "bal", "round"})) {}

    bool has(std::size_t field) const { return field == kind || field == from || field == to || field == round; }

    std::optional<std::size_t> kind;
    std::optional<std::size_t> from;
    std::optional<std::size_t> to;
    std::optional<std::size_t> round;
};

/// A message's kind, its two ends and its round; of any other record its first fields.
std::vector<std::string> headlineOf(Value record, std::string_view known) {
    const auto [kind, from, to, round] = Headline(record);
    const auto word = [record](std::optional<std::size_t> field) {
        return field ? wordFor(record.items()[*field]) : "";
    };
    std::vector<std::string> words;
    if (kind && (!(from || to) || known.find(word(kind)) == std::string_view::npos))
        words.push_back(word(kind));
    if (from || to)
        words.push_back(word(from) + "→" + word(to));
    if (!words.empty() && round)
        words.push_back(detailAt(record, {record.keyAt(*round)}));
    if (from || to || (kind && round))
        return words;
    std::size_t length = word(kind).size();
    for (const std::size_t index : value::displayOrder(record)) {
        if (length < longestWholeValue * 2 / 3 && index != kind && !isCollection(record.items()[index]))
            length += words.emplace_back(detailAt(record, {record.keyAt(index)})).size();
    }
    if (!words.empty() && words.size() < record.size())
        words.emplace_back("…");
    return words;
}

std::string elementsOf(Value collection) {
    const bool isSet = collection.is(Shape::Set);
    const std::size_t first = value::displayOrder(collection).front();
    return (isSet ? "{" : "<<") + summaryOf(collection.items()[first]) +
           (collection.size() > 1 ? fmt::format(", {} more", collection.size() - 1) : "") + (isSet ? "}" : ">>");
}

} // namespace

std::string summaryOf(Value value, std::size_t longestWhole, const std::vector<std::string>& details,
                      std::string_view known) {
    std::string start = value::toText(value, longestWhole + 1);
    if (start.size() <= longestWhole || !isCollection(value))
        return start;
    const bool isRecord = value.is(Shape::Function) && value.isRecord();
    if (!isRecord && details.empty())
        return !value.is(Shape::Function) && isCollection(value.items().front()) ? elementsOf(value) : start;
    std::vector<std::string> words = isRecord ? headlineOf(value, known) : std::vector<std::string>();
    if (!details.empty())
        std::erase(words, "…");
    for (const std::string& detail : details) {
        if (std::ranges::count(words, detail) == 0)
            words.push_back(detail);
    }
    return words.empty() ? start : fmt::format("⟨{}⟩", fmt::join(words, " "));
}

std::string messageName(Value message, std::vector<std::string> ends) {
    if (!message.is(Shape::Function) || !message.isRecord())
        return isCollection(message) ? summaryOf(message) : wordFor(message);
    constexpr std::size_t longestName = 24;
    Headline headline(message);
    std::vector<std::size_t> payload;
    for (const std::size_t index : value::displayOrder(message)) {
        const Value field = message.items()[index];
        if (headline.has(index) || isCollection(field))
            continue;
        // A number may be that of a process by chance.
        const auto end = field.isSmallInteger() || headline.from || headline.to
                             ? ends.end()
                             : std::ranges::find(ends, value::toText(field));
        if (end != ends.end())
            ends.erase(end);
        else if (!headline.kind && field.isString())
            headline.kind = index;
        else
            payload.push_back(index);
    }
    std::vector<std::string> words;
    if (headline.kind)
        words.push_back(wordFor(message.items()[*headline.kind]));
    if (headline.round)
        words.push_back(detailAt(message, {message.keyAt(*headline.round)}));
    for (const std::size_t index : payload) {
        std::string detail = detailAt(message, {message.keyAt(index)});
        if (!words.empty() && fmt::formatted_size("{} {}", fmt::join(words, " "), detail) > longestName)
            break;
        words.push_back(std::move(detail));
    }
    return words.empty() ? summaryOf(message) : fmt::to_string(fmt::join(words, " "));
}

std::vector<Value> firstDifference(Value one, Value other) {
    if (!areAlike(one, other))
        return {};
    // A plain part says the most in the least room.
    std::optional<Value> deep;
    for (const Value side : {one, other}) {
        for (const std::size_t index : value::displayOrder(side)) {
            const Value key = keyOf(side, index);
            const Value part = side.items()[index];
            if (part == partAt(side == one ? other : one, {&key, 1}))
                continue;
            if (!isCollection(part))
                return {key};
            deep = deep.value_or(key);
        }
    }
    if (!deep)
        return {};
    std::vector<Value> keys{*deep};
    const Value left = partAt(one, keys);
    const Value right = partAt(other, keys);
    const auto fits = [](Value part) { return value::toText(part, longestWholeValue).size() < longestWholeValue / 2; };
    if (left && right && !(fits(left) && fits(right)))
        std::ranges::copy(firstDifference(left, right), std::back_inserter(keys));
    return keys;
}

std::string shortPath(Value value, std::span<const Value> keys) {
    std::string path;
    for (const Value& key : keys) {
        if (value && value.is(Shape::Set))
            path += " ∋ " + summaryOf(key);
        else
            path +=
                value && isCollection(value) && !isCollection(key) ? pathStep(value, key) : "[" + summaryOf(key) + "]";
        value = partAt(value, {&key, 1});
    }
    return path;
}

std::string placeText(const std::vector<std::string>& variables, const State& state, const StatePlace& place) {
    return (place.isDomain ? "DOMAIN " : "") + variables[place.variable] + shortPath(state[place.variable], place.keys);
}

FootprintText textOf(const Footprint& footprint, const std::vector<std::string>& variables, const State& before,
                     const State& now) {
    FootprintText text;
    for (const StatePlace& place : footprint.reads)
        text.reads.push_back(placeText(variables, before, place));
    for (const StatePlace& place : footprint.writes)
        if (!place.isDomain)
            text.writes.push_back(placeText(variables, now, place));
    return text;
}

std::string detailAt(Value value, const std::vector<Value>& keys) {
    const Value part = partAt(value, keys);
    if (!part || keys.empty())
        return {};
    const std::span<const Value> toContainer = std::span(keys).first(keys.size() - 1);
    const bool isElement = partAt(value, toContainer).is(Shape::Set);
    std::string path = shortPath(value, isElement ? toContainer : keys);
    path.erase(0, path.starts_with('.') ? 1 : 0);
    return path + (path.empty() ? "" : " ") + (isElement ? "with " : "") + summaryOf(part);
}

std::string absenceAt(Value value, const std::vector<Value>& keys) {
    const bool isElement = keys.size() == 1 && value.is(Shape::Set);
    return "without " + (isElement ? summaryOf(keys.front()) : shortPath(value, keys));
}

} // namespace tlastep::explore
