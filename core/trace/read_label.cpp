#include "core/trace/read_label.h"

#include <algorithm>

namespace tlastep::trace {
namespace {

explore::Route split(std::string_view label) {
    constexpr std::string_view lineWord = " line ";
    if (const std::string_view stem = label.substr(0, label.find_last_not_of("0123456789") + 1);
        stem.ends_with(lineWord))
        label = stem.substr(0, stem.size() - lineWord.size());
    if (!label.ends_with(')'))
        return {.name = std::string(label)};
    // The arguments are the last top-level parenthesis, as an instance's may come before: `I(1)!Send(2)`.
    explore::Route parts{.name = std::string(label)};
    std::size_t begin = 0;
    int depth = 0;
    bool inString = false;
    for (std::size_t at = 0; at < label.size(); ++at) {
        const std::string_view rest = label.substr(at);
        if (inString) {
            at += rest[0] == '\\' ? 1 : 0;
            inString = rest[0] != '"';
        } else if (rest[0] == '"') {
            inString = true;
        } else if (rest[0] == '(' && depth == 0) {
            parts = {.name = std::string(label.substr(0, at))};
            begin = at + 1;
            depth = 1;
        } else if (depth == 1 && (rest[0] == ',' || rest[0] == ')')) {
            begin = std::min(label.find_first_not_of(' ', begin), at);
            parts.arguments.push_back({.value = std::string(label.substr(begin, at - begin))});
            begin = at + 1;
            depth = rest[0] == ')' ? 0 : 1;
        } else if (rest.starts_with("<<") || rest.starts_with(">>")) {
            depth += rest[0] == '<' ? 1 : -1;
            ++at;
        } else if (rest[0] == '(' || rest[0] == '[' || rest[0] == '{') {
            ++depth;
        } else if (rest[0] == ')' || rest[0] == ']' || rest[0] == '}') {
            --depth;
        }
    }
    return parts;
}

} // namespace

std::shared_ptr<const explore::Route> LabelReader::routeOf(const std::string& label) {
    std::shared_ptr<const explore::Route>& route = routes_[label];
    if (!route && !label.empty())
        route = std::make_shared<const explore::Route>(split(label));
    return route;
}

} // namespace tlastep::trace
