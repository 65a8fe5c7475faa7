#include "core/ide/module_names.h"

#include "core/syntax/lexer.h"

namespace tlastep::ide {

std::vector<std::string_view> modulesNamedIn(std::string_view text, bool isConfig) {
    const std::size_t header = isConfig ? std::string_view::npos : syntax::findModuleHeader(text);
    syntax::Lexer lexer(text, header == std::string_view::npos ? 0 : header);
    std::vector<std::string_view> names;
    syntax::Token before;
    bool isInExtends = false;
    for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next()) {
        if (token.kind == syntax::TokenKind::Comment)
            continue;
        isInExtends = before.is("EXTENDS") || (isInExtends && (token.is(",") || before.is(",")));
        const bool namesModule =
            isConfig ? before.is("[") : isInExtends || before.is("MODULE") || before.is("INSTANCE");
        if (namesModule && token.kind == syntax::TokenKind::Identifier)
            names.push_back(text.substr(token.begin, token.end - token.begin));
        before = token;
    }
    return names;
}

std::string withModulesRenamed(std::string_view text, const std::map<std::string, std::string, std::less<>>& names,
                               bool isConfig) {
    std::string renamed;
    std::size_t copied = 0;
    for (const std::string_view old : modulesNamedIn(text, isConfig)) {
        if (const auto name = names.find(old); name != names.end()) {
            const auto begin = static_cast<std::size_t>(old.data() - text.data());
            renamed.append(text.substr(copied, begin - copied)).append(name->second);
            copied = begin + old.size();
        }
    }
    return renamed.append(text.substr(copied));
}

} // namespace tlastep::ide
