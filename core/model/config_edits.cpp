#include "core/model/config_edits.h"

#include "core/model/form_choices.h"
#include "core/semantics/resolution.h"
#include "core/syntax/config.h"
#include "core/syntax/lexer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace tlastep::model {
namespace {

std::vector<syntax::Token> tokensOfConfig(const Source& config) {
    std::vector<syntax::Token> tokens;
    syntax::Lexer lexer(config.text());
    for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next())
        if (token.kind != syntax::TokenKind::Comment)
            tokens.push_back(token);
    return tokens;
}

std::string withLastLine(const Source& config, const std::string& line) {
    const std::string& text = config.text();
    return text + (text.empty() || text.ends_with('\n') ? "" : "\n") + line + '\n';
}

/// A keyword goes with its only name, and a line with its only words.
std::string withoutName(const Source& config, const std::vector<syntax::ConfigName>& list, Span name) {
    const std::vector<syntax::Token> tokens = tokensOfConfig(config);
    const auto isListed = [&](const syntax::Token& token) {
        return std::ranges::any_of(list, [&](const syntax::ConfigName& each) {
            return token.begin >= each.span.begin && token.begin < each.span.end;
        });
    };
    const auto first = std::ranges::lower_bound(tokens, name.begin, {}, &syntax::Token::begin);
    const auto after = std::ranges::lower_bound(tokens, name.end, {}, &syntax::Token::begin);
    std::string text = config.text();
    const auto erase = [&text](std::size_t begin, std::size_t end) {
        while (begin > 0 && text[begin - 1] == ' ')
            --begin;
        const bool isWholeLine = (begin == 0 || text[begin - 1] == '\n') && end < text.size() && text[end] == '\n';
        text.erase(begin, end - begin + (isWholeLine ? 1 : 0));
    };
    erase(name.begin, name.end);
    if (first != tokens.begin() && !isListed(first[-1]) && (after == tokens.end() || !isListed(*after)))
        erase(first[-1].begin, first[-1].end);
    return text;
}

} // namespace

std::vector<std::string> unlistedPredicates(const Spec& spec, const ide::Sorts& sorts, const Source* config) {
    std::set<std::string, std::less<>> mentioned{"Init"};
    if (Diagnostics ignored; config != nullptr)
        for (std::string& word : syntax::parseConfig(*config, ignored).words)
            mentioned.insert(std::move(word));
    std::vector<std::string> names = definitionsFor(spec, sorts, "INVARIANT");
    std::erase_if(names, [&](const std::string& name) { return mentioned.contains(name); });
    for (const semantics::Reference& use : spec.references())
        if (use.kind == semantics::NameKind::Definition && std::ranges::count(names, use.span.text()) > 0 &&
            use.span.place() != use.target.place())
            std::erase(names, use.span.text());
    return names;
}

std::string allowingDeadlock(const Source& config) {
    const std::vector<syntax::Token> tokens = tokensOfConfig(config);
    std::string text = config.text();
    bool isSaid = false;
    for (std::size_t index = tokens.size(); index-- > 1;) {
        if (tokens[index - 1].text == "CHECK_DEADLOCK") {
            text.replace(tokens[index].begin, tokens[index].end - tokens[index].begin, "FALSE");
            isSaid = true;
        }
    }
    return isSaid ? text : withLastLine(config, "CHECK_DEADLOCK FALSE");
}

std::string addingInvariants(const Source& config, const std::vector<std::string>& names) {
    return withLastLine(config, fmt::format("INVARIANT {}", fmt::join(names, " ")));
}

std::optional<ConfigMend> mendForUndefined(const Spec& spec, const Source& config, const Place& error,
                                           const std::vector<std::string>& unlisted) {
    Diagnostics ignored;
    const syntax::Config parsed = syntax::parseConfig(config, ignored);
    for (const auto* list : {&parsed.invariants, &parsed.properties, &parsed.constraints, &parsed.actionConstraints,
                             &parsed.postconditions, &parsed.possible}) {
        for (const syntax::ConfigName& name : *list) {
            if (name.span.place() != error || spec.resolved().find(name.text) != nullptr)
                continue;
            if (list != &parsed.invariants || unlisted.size() != 1)
                return ConfigMend{.removed = name.text, .text = withoutName(config, *list, name.span)};
            std::string text = config.text();
            text.replace(name.span.begin, name.span.end - name.span.begin, unlisted.front());
            return ConfigMend{name.text, unlisted.front(), std::move(text)};
        }
    }
    return {};
}

std::vector<std::string> takeUndefined(std::vector<std::string>& names, const ModelForm& form, const Spec& spec) {
    const auto isDefined = [&](const std::string& name) {
        return spec.resolved().find(name) != nullptr || form.definitions.find(name) != std::string::npos;
    };
    const auto rest = std::stable_partition(names.begin(), names.end(), isDefined);
    std::vector<std::string> undefined(rest, names.end());
    names.erase(rest, names.end());
    return undefined;
}

} // namespace tlastep::model
