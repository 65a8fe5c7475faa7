#include "core/ide/module_names.h"

#include "core/syntax/lexer.h"

namespace tlastep::ide {

std::string withModulesRenamed(std::string_view text, const std::map<std::string, std::string, std::less<>>& names,
                               bool isConfig) {
    const std::size_t header = isConfig ? std::string_view::npos : syntax::findModuleHeader(text);
    syntax::Lexer lexer(text, header == std::string_view::npos ? 0 : header);
    std::string renamed;
    std::size_t copied = 0;
    syntax::Token before;
    bool isInExtends = false;
    for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next()) {
        if (token.kind == syntax::TokenKind::Comment)
            continue;
        isInExtends = before.is("EXTENDS") || (isInExtends && (token.is(",") || before.is(",")));
        const bool namesModule =
            isConfig ? before.is("[") : isInExtends || before.is("MODULE") || before.is("INSTANCE");
        if (const auto name = names.find(token.text); namesModule && name != names.end()) {
            renamed.append(text.substr(copied, token.begin - copied)).append(name->second);
            copied = token.end;
        }
        before = token;
    }
    return renamed.append(text.substr(copied));
}

} // namespace tlastep::ide
