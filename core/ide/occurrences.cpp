#include "core/ide/occurrences.h"

#include "core/pluscal/reading.h"
#include "core/semantics/resolution.h"
#include "core/syntax/config.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"

#include <algorithm>

namespace tlastep::ide {
namespace {

using syntax::SyntaxKind;
using syntax::Token;
using syntax::TokenKind;

std::vector<Token> codeOf(const semantics::ModuleFile& file) {
    const std::string_view text = file.source->text();
    const std::size_t header = syntax::findModuleHeader(text);
    std::vector<Token> tokens;
    int openModules = 0;
    const auto isModuleOpen = [&](const Token& token) {
        openModules += token.is("MODULE") ? 1 : token.kind == TokenKind::ModuleEnd ? -1 : 0;
        return token.kind != TokenKind::End && (token.kind != TokenKind::ModuleEnd || openModules > 0);
    };
    const std::uint32_t opening = file.algorithm ? file.algorithm->opening.begin : 0;
    syntax::Lexer lexer(text, header == std::string_view::npos ? 0 : header);
    for (Token token = lexer.next(); isModuleOpen(token); token = lexer.next()) {
        if (token.kind != TokenKind::Comment) {
            tokens.push_back(token);
        } else if (token.begin < opening && opening < token.end) {
            syntax::Lexer inner(text.substr(0, token.end), file.algorithm->opening.end);
            inner.next(); // The algorithm's own name.
            for (Token word = inner.next(); word.kind != TokenKind::End; word = inner.next())
                if (word.kind != TokenKind::Comment)
                    tokens.push_back(word);
        }
    }
    return tokens;
}

void addNamesakes(const semantics::Resolution& resolution, Occurrences& found) {
    for (std::size_t known = 0; known != found.declarations.size();) {
        known = found.declarations.size();
        for (const auto& [one, other] : resolution.namesakes)
            if (found.isDeclaredAt(one) != found.isDeclaredAt(other))
                found.declarations.push_back(found.isDeclaredAt(one) ? other : one);
    }
}

/// Names of modules and labels, which look like any other word.
void collectOtherNames(const syntax::Syntax& tree, std::set<std::uint32_t>& offsets) {
    if (tree.kind == SyntaxKind::Module || tree.kind == SyntaxKind::Instance || tree.kind == SyntaxKind::Label)
        offsets.insert(tree.textSpan.begin);
    for (const syntax::Syntax& child : tree.children) {
        if (tree.kind == SyntaxKind::Extends)
            offsets.insert(child.span.begin);
        collectOtherNames(child, offsets);
    }
}

bool meansIt(const semantics::ResolvedModule& module, const Word& word, const Occurrences& found) {
    const auto outer = module.visible.find(word.instance.empty() ? word.span.text() : word.instance);
    if (outer == module.visible.end())
        return false;
    if (!word.instance.empty()) {
        const auto member = outer->second->members.find(word.span.text());
        return member != outer->second->members.end() && found.isDeclaredAt(member->second->span);
    }
    const auto parameter = module.parameters.find(word.span.text());
    return found.isDeclaredAt(parameter == module.parameters.end() ? outer->second->span : parameter->second);
}

void addUnresolved(const Spec& spec, const semantics::ModuleFile& file, std::string_view name, Occurrences& found) {
    std::set<std::uint32_t> known;
    for (const semantics::Reference& reference : spec.references())
        if (reference.span.source == file.source.get() && reference.span.text() == name)
            known.insert(reference.span.begin);
    std::vector<Word> words = wordsOf(file, name);
    std::erase_if(words, [&](const Word& word) { return known.contains(word.span.begin); });
    const semantics::ResolvedSpec& resolved = spec.resolved();
    const auto reading = resolved.resolution.firstReadings.find(file.module);
    const semantics::ResolvedModule* module = &file == &spec.files().front() ? &resolved.root
                                              : reading == resolved.resolution.firstReadings.end()
                                                  ? nullptr
                                                  : reading->second.get();
    if (words.empty() || !module)
        return;
    Diagnostics ignored;
    for (const syntax::Syntax& tree : syntax::parseModules(*file.source, ignored).modules)
        collectOtherNames(tree, known);
    for (const Word& word : words)
        if (!known.contains(word.span.begin) && meansIt(*module, word, found))
            found.inModules.push_back(word.span);
}

class ConfigSearch {
public:
    ConfigSearch(const semantics::ResolvedSpec& spec, std::string_view name, Occurrences& found)
        : spec_(spec), name_(name), found_(found) {}

    void search(const syntax::Config& config) {
        for (const auto* name : {&config.specification, &config.init, &config.next, &config.symmetry, &config.view,
                                 &config.alias, &config.periodic, &config.reward})
            if (*name)
                note(**name);
        for (const auto* names : {&config.invariants, &config.properties, &config.constraints,
                                  &config.actionConstraints, &config.postconditions, &config.possible})
            for (const syntax::ConfigName& name : *names)
                note(name);
        // `Nil = Nil` makes a model value that is called after the constant, and it stays so.
        const bool isOwnValue = std::ranges::any_of(config.constants, [&](const syntax::ConfigConstant& constant) {
            return constant.name.text == name_ && constant.value && constant.value->text == name_ && isIt(name_);
        });
        for (const syntax::ConfigConstant& constant : config.constants) {
            if (constant.module && constant.name.text == name_ && isItIn(constant.module->text))
                found_.inConfig.push_back(constant.name.span);
            else
                note(constant.name);
            if (constant.replacement)
                note(*constant.replacement);
            if (constant.value)
                noteValue(*constant.value, !isOwnValue);
        }
    }

private:
    bool isIt(std::string_view path) const {
        const Symbol* symbol = spec_.find(path);
        return symbol && found_.isDeclaredAt(symbol->span);
    }

    bool isItIn(const std::string& module) const {
        const auto reading = spec_.resolution.firstReadings.find(module);
        if (reading == spec_.resolution.firstReadings.end())
            return false;
        const auto symbol = reading->second->visible.find(name_);
        return symbol != reading->second->visible.end() && found_.isDeclaredAt(symbol->second->span);
    }

    void note(const syntax::ConfigName& name) {
        std::string path;
        syntax::Lexer lexer(std::string_view(name.span.source->text()).substr(0, name.span.end), name.span.begin);
        for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next())
            if (path += token.text; token.text == name_ && isIt(path))
                found_.inConfig.push_back({name.span.source, token.begin, token.end});
    }

    /// In the values that TLC reads, every name is a model value.
    void noteValue(const syntax::Syntax& value, bool isModelValue) {
        if (value.kind == SyntaxKind::Name && value.text == name_ && (!isModelValue || !value.children.empty()) &&
            isIt(name_))
            found_.inConfig.push_back(value.textSpan);
        for (const syntax::Syntax& part : value.children)
            noteValue(part, isModelValue && value.kind == SyntaxKind::Set);
    }

    const semantics::ResolvedSpec& spec_;
    std::string_view name_;
    Occurrences& found_;
};

} // namespace

const semantics::Reference* referenceAt(const Spec& spec, const Place& place) {
    const semantics::Reference* found = nullptr;
    for (const semantics::ModuleFile& file : spec.files()) {
        if (!file.source || file.source->path() != place.path)
            continue;
        const std::uint32_t offset = file.source->offset(place.line, place.column);
        // Between a name and an operator, the name is meant.
        for (const semantics::Reference& each : spec.references())
            if (each.span.source == file.source.get() && offset >= each.span.begin && offset <= each.span.end &&
                (!found || syntax::isIdentifier(each.span.text())))
                found = &each;
    }
    return found;
}

bool Occurrences::isDeclaredAt(Span span) const {
    return std::ranges::any_of(declarations,
                               [&](Span each) { return each.source == span.source && each.begin == span.begin; });
}

std::vector<Word> wordsOf(const semantics::ModuleFile& file, std::string_view text) {
    const std::vector<Token> tokens = codeOf(file);
    std::vector<Word> words;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const Token& token = tokens[index];
        if (token.kind != TokenKind::Identifier)
            continue;
        const Token before = index > 0 ? tokens[index - 1] : Token();
        const Token after = index + 1 < tokens.size() ? tokens[index + 1] : Token();
        const bool isField =
            before.is(".") || ((before.is("[") || before.is(",")) && (after.is("|->") || after.is(":")));
        if (token.text == text && !isField)
            words.push_back({{file.source.get(), token.begin, token.end},
                             before.is("!") && index > 1 ? tokens[index - 2].text : std::string_view()});
    }
    return words;
}

Occurrences occurrencesOf(const Spec& spec, const semantics::Reference& name, const Source* config) {
    Occurrences found{.declarations = {name.declaration}};
    // One word of an algorithm may be declared several times in its translation, as `self` or a macro's names are.
    const Span written = name.declaration.written();
    for (const Symbol& symbol : spec.resolved().resolution.symbols)
        if (symbol.span.source && symbol.span.source->origins() && symbol.name == written.text() &&
            symbol.span.written().begin == written.begin && !found.isDeclaredAt(symbol.span))
            found.declarations.push_back(symbol.span);
    addNamesakes(spec.resolved().resolution, found);
    for (const semantics::ModuleFile& file : spec.files()) {
        if (file.builtIn)
            continue;
        const auto first = std::ssize(found.inModules);
        for (const semantics::Reference& each : spec.references())
            if (each.span.source == file.source.get() && found.isDeclaredAt(each.declaration))
                found.inModules.push_back(each.span);
        addUnresolved(spec, file, name.span.text(), found);
        std::sort(found.inModules.begin() + first, found.inModules.end(),
                  [](Span left, Span right) { return left.begin < right.begin; });
    }
    if (config) {
        Diagnostics ignored;
        ConfigSearch(spec.resolved(), name.span.text(), found).search(syntax::parseConfig(*config, ignored));
        std::ranges::sort(found.inConfig, {}, &Span::begin);
    }
    return found;
}

} // namespace tlastep::ide
