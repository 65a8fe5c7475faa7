#include "core/ide/mends.h"

#include "core/ide/missing_unchanged.h"
#include "core/platform/phrase.h"
#include "core/syntax/lexer.h"

#include <fmt/format.h>

#include <algorithm>

namespace tlastep::ide {
namespace {

using syntax::Token;
using syntax::TokenKind;

/// The module that the end of a message suggests, or nothing.
std::string suggestedModule(std::string_view message) {
    for (; !message.empty(); message.remove_prefix(1))
        if (const auto said =
                platform::argumentsOf(message, "; it is defined in the module {}, so add that to EXTENDS"))
            return said->front();
    return {};
}

std::string unassignedVariables(std::string_view message) {
    const auto said = platform::argumentsOf(
        message, "the action {} gives no next value to {}; if it is to stay the same, add UNCHANGED {}");
    return said ? said->at(1) : "";
}

std::vector<Token> tokensBefore(const std::string& text, std::size_t offset) {
    std::vector<Token> tokens;
    syntax::Lexer lexer(text, std::min(syntax::findModuleHeader(text), text.size()));
    for (Token token = lexer.next(); token.kind != TokenKind::End && token.begin < offset; token = lexer.next())
        if (token.kind != TokenKind::Comment)
            tokens.push_back(token);
    return tokens;
}

/// In the innermost module around `offset`.
std::optional<std::string> withExtends(std::string text, std::size_t offset, std::string_view module) {
    const std::vector<Token> tokens = tokensBefore(text, offset);
    std::vector<std::size_t> openHeaders;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        if (tokens[index].is("MODULE") && index + 2 < tokens.size() && tokens[index + 2].kind == TokenKind::Separator)
            openHeaders.push_back(index + 2);
        else if (tokens[index].kind == TokenKind::ModuleEnd && !openHeaders.empty())
            openHeaders.pop_back();
    }
    if (openHeaders.empty())
        return {};
    std::size_t last = openHeaders.back();
    if (last + 2 >= tokens.size() || !tokens[last + 1].is("EXTENDS"))
        return text.insert(tokens[last].end, fmt::format("\nEXTENDS {}", module));
    for (last += 2; last + 2 < tokens.size() && tokens[last + 1].is(",");)
        last += 2;
    return text.insert(tokens[last].end, fmt::format(", {}", module));
}

std::optional<std::string> withLabel(const Source& file, const Place& statement, const std::string& label) {
    std::string text = file.text();
    const std::size_t offset = file.offset(statement.line, statement.column);
    const std::size_t lineBegin = file.offset(statement.line, 1);
    // An error inside a macro is shown at its call, which may have a label already.
    if (const std::size_t before = text.find_last_not_of(" \t\n+-", offset - 1); text.at(before) == ':')
        return {};
    if (text.find_first_not_of(" \t", lineBegin) == offset) {
        const std::string_view above = file.line(std::max(statement.line - 1, 1));
        const std::size_t ownIndent = offset - lineBegin;
        // As far out as the label of the step above, if that is on the line above.
        const bool followsLabel = above.find(": ") != std::string_view::npos;
        const std::size_t indent = followsLabel ? std::min(above.find_first_not_of(" \t"), ownIndent) : ownIndent;
        return text.insert(lineBegin, text.substr(lineBegin, indent) + label + ":\n");
    }
    // A bulleted list must keep its column.
    const std::string_view rest = file.line(statement.line).substr(offset - lineBegin);
    const bool hasBullet = std::ranges::any_of(std::array{"/\\", "\\/", "∧", "∨"}, [&](const char* bullet) {
        return rest.find(bullet) != std::string_view::npos;
    });
    return text.insert(offset,
                       label + (hasBullet ? ":\n" + std::string(static_cast<std::size_t>(statement.column - 1), ' ')
                                          : std::string(": ")));
}

std::string unusedLabel(const Spec& spec) {
    for (int number = 1;; ++number) {
        std::string label = fmt::format("Step{}", number);
        if (std::ranges::none_of(spec.files(), [&](const semantics::ModuleFile& file) {
                return file.source && file.source->text().find(label) != std::string::npos;
            }))
            return label;
    }
}

} // namespace

std::optional<Mend> mendFor(const Spec& spec, const Diagnostic& error) {
    const auto file = std::ranges::find_if(spec.files(), [&](const semantics::ModuleFile& each) {
        return !each.builtIn && each.source && each.source->path() == error.place.path;
    });
    if (file == spec.files().end() || error.place.line == 0)
        return {};
    const auto mend = [&](Mend::Kind kind, std::string_view added, std::optional<std::string> text) {
        return text ? std::optional(Mend{kind, std::string(added), file->source, std::move(*text)}) : std::nullopt;
    };
    if (error.fault == Fault::Spec &&
        error.hint == phrase("Write a name and a colon before it, such as `Step:`. A label begins a step.")) {
        const std::string label = unusedLabel(spec);
        return mend(Mend::Kind::Label, label, withLabel(*file->source, error.place, label));
    }
    // The other two are only what a message suggests, and a hint tells of a likelier slip.
    if (!error.hint.empty())
        return {};
    if (const auto module = suggestedModule(error.message); error.fault == Fault::Spec && !module.empty())
        return mend(
            Mend::Kind::Extends, module,
            withExtends(file->source->text(), file->source->offset(error.place.line, error.place.column), module));
    if (const auto variables = unassignedVariables(error.message);
        error.fault == Fault::Evaluation && !variables.empty())
        return mend(Mend::Kind::Unchanged, variables, withUnchanged(spec, *file, error.place, variables));
    return {};
}

} // namespace tlastep::ide
