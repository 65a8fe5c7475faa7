#include "core/ide/completion.h"

#include "core/semantics/resolution.h"
#include "core/syntax/lexer.h"

#include <algorithm>

namespace tlastep::ide {
namespace {

using syntax::Token;
using syntax::TokenKind;

struct TypedToken : Token {
    std::size_t column = 0;
    bool startsLine = false;
};

bool opens(const Token& token) {
    return token.is("(") || token.is("[") || token.is("{") || token.is("<<");
}

bool closes(const Token& token) {
    return token.is(")") || token.is("]") || token.is("}") || token.is(">>") || token.is("]_") || token.is(">>_");
}

/// The last is an End at the cursor. A comment that is still open there is an algorithm, and is read too.
std::vector<TypedToken> tokensOf(std::string_view text, std::size_t start) {
    std::vector<TypedToken> tokens;
    syntax::Lexer lexer(text, start);
    do {
        Token token = lexer.next();
        if (token.kind != TokenKind::End && lexer.openComments() > 0)
            return tokensOf(text, text.find("(*", token.begin) + 2);
        token.begin = token.kind == TokenKind::End ? static_cast<std::uint32_t>(text.size()) : token.begin;
        const std::size_t line = token.begin == 0 ? 0 : text.rfind('\n', token.begin - 1) + 1;
        if (token.kind != TokenKind::Comment)
            tokens.push_back({token, token.begin - line, tokens.empty() || tokens.back().begin < line});
    } while (tokens.empty() || tokens.back().kind != TokenKind::End);
    return tokens;
}

/// The names that are bound at the end of some tokens.
class LocalScope {
public:
    struct Name {
        std::string_view text;
        /// Where its set begins, if it has one.
        std::optional<std::size_t> domain;
    };

    explicit LocalScope(const std::vector<TypedToken>& tokens) : tokens_(tokens) {
        for (std::size_t index = 0; index < tokens.size(); ++index)
            read(index);
    }

    std::vector<Name> names;
    /// The module's definition that is being written.
    std::string_view definition;

private:
    struct Frame {
        enum class Kind { Bracket, Item, Let, LetDefinition } kind;
        std::size_t nameCount = 0;
        std::size_t column = 0;
    };

    void open(Frame::Kind kind, std::size_t column = 0) { frames_.push_back({kind, names.size(), column}); }

    void leave(std::size_t depth) {
        names.resize(frames_[depth].nameCount);
        frames_.resize(depth);
    }

    std::optional<std::size_t> innermost(Frame::Kind kind) const {
        for (std::size_t depth = frames_.size(); depth-- > 0;)
            if (frames_[depth].kind == kind)
                return depth;
        return {};
    }

    void read(std::size_t index) {
        const TypedToken& token = tokens_[index];
        for (std::size_t depth = 0; token.startsLine && depth < frames_.size(); ++depth)
            if (frames_[depth].kind == Frame::Kind::Item && token.column <= frames_[depth].column)
                leave(depth);
        const bool followsOperand =
            index > 0 && (tokens_[index - 1].kind == TokenKind::Identifier || closes(tokens_[index - 1]) ||
                          tokens_[index - 1].kind == TokenKind::Number);
        if (opens(token))
            open(Frame::Kind::Bracket);
        else if (const auto bracket = closes(token) ? innermost(Frame::Kind::Bracket) : std::nullopt)
            leave(*bracket);
        else if ((token.is("/\\") || token.is("\\/")) && (token.startsLine || !followsOperand))
            open(Frame::Kind::Item, token.column);
        else if (token.is("LET"))
            open(Frame::Kind::Let);
        else if (const auto let = token.is("IN") ? innermost(Frame::Kind::Let) : std::nullopt)
            endLet(*let);
        else if (token.is("=="))
            define(index);
        else if (token.is("\\in"))
            bindBefore(index);
    }

    void endDefinitionIn(std::size_t let) {
        if (let + 1 < frames_.size())
            leave(let + 1);
    }

    /// Its names last as long as whatever is around it.
    void endLet(std::size_t let) {
        endDefinitionIn(let);
        frames_.pop_back();
    }

    void define(std::size_t sign) {
        std::size_t head = sign;
        for (int depth = 0; head > 0 && (head == sign || depth > 0 || opens(tokens_[head]));) {
            --head;
            depth += closes(tokens_[head]) ? 1 : opens(tokens_[head]) ? -1 : 0;
        }
        if (const auto let = innermost(Frame::Kind::Let)) {
            endDefinitionIn(*let);
            names.push_back({tokens_[head].text});
            open(Frame::Kind::LetDefinition);
        } else {
            frames_.clear();
            names.clear();
            definition = tokens_[head].text;
        }
        for (std::size_t index = head + 2; index < sign; ++index)
            if (tokens_[index].kind == TokenKind::Identifier && (index == head + 2 || tokens_[index - 1].is(",")))
                names.push_back({tokens_[index].text});
    }

    void bindBefore(std::size_t sign) {
        std::size_t first = sign;
        while (first > 0 && tokens_[first - 1].kind == TokenKind::Identifier &&
               (first == sign || tokens_[first].is(",")))
            first -= first > 1 && tokens_[first - 2].is(",") ? 2 : 1;
        if (first == sign || first == 0)
            return;
        const Token& lead = tokens_[first].is(",") ? tokens_[first] : tokens_[first - 1];
        const bool goesOn = lead.is(",") || (first > 0 && tokens_[first - 1].is("\\in"));
        if (!goesOn && !lead.is("\\A") && !lead.is("\\E") && !lead.is("CHOOSE") && !lead.is("{") && !lead.is("[") &&
            !lead.is("(") && lead.text != "with")
            return;
        for (std::size_t index = first + (tokens_[first - 1].is("\\in") ? 1 : 0); index < sign; ++index)
            if (tokens_[index].kind == TokenKind::Identifier)
                names.push_back({tokens_[index].text, sign + 1});
    }

    const std::vector<TypedToken>& tokens_;
    std::vector<Frame> frames_;
};

class Completer {
public:
    Completer(const Spec& spec, const Sorts& sorts, const std::string& path, std::string_view before)
        : spec_(spec.resolved()), sorts_(sorts), module_(&spec_.root),
          tokens_(tokensOf(before, syntax::findModuleHeader(before) == std::string_view::npos
                                       ? 0
                                       : syntax::findModuleHeader(before))),
          scope_(tokens_) {
        for (const semantics::ModuleFile& file : spec.files()) {
            if (!file.source || file.source->path() != path)
                continue;
            file_ = &file;
            if (const auto reading = spec_.resolution.firstReadings.find(file.module);
                reading != spec_.resolution.firstReadings.end())
                module_ = reading->second.get();
        }
    }

    std::vector<std::string> complete() const {
        const std::size_t last = tokens_.size() - 1;
        if (last > 1 && tokens_[last - 1].is("."))
            return fieldsAfter(last - 1);
        if (last > 1 && tokens_[last - 1].is("!"))
            return membersOf(tokens_[startOfPart(last - 2)].text);
        std::vector<std::string> names;
        for (auto name = scope_.names.rbegin(); name != scope_.names.rend(); ++name)
            if (std::ranges::count(names, name->text) == 0)
                names.emplace_back(name->text);
        for (const bool builtIn : {false, true})
            for (const auto& [name, symbol] : module_->visible)
                if (symbol->builtIn == builtIn && syntax::isIdentifier(name) && isDeclared(name, *symbol) &&
                    std::ranges::count(names, name) == 0)
                    names.push_back(name);
        return names;
    }

private:
    /// TLA+ needs a definition before its first use.
    bool isDeclared(const std::string& name, const Symbol& symbol) const {
        if (!file_ || symbol.span.source != &file_->parsed() || file_->algorithm)
            return true;
        return std::ranges::count(tokens_, name, &Token::text) >
               (name == scope_.definition && !symbol.isFunction ? 1 : 0);
    }

    /// Where the name begins whose brackets end at `index`.
    std::size_t startOfPart(std::size_t index) const {
        for (int depth = 0; index > 0; --index) {
            depth += closes(tokens_[index]) ? 1 : opens(tokens_[index]) ? -1 : 0;
            if (depth <= 0 && !opens(tokens_[index]) && !tokens_[index].is("'"))
                break;
        }
        return index;
    }

    std::size_t endOfBrackets(std::size_t index) const {
        for (int depth = 0; index + 1 < tokens_.size(); ++index)
            if ((depth += opens(tokens_[index]) ? 1 : closes(tokens_[index]) ? -1 : 0) == 0)
                break;
        return index;
    }

    std::vector<std::string> membersOf(std::string_view instance) const {
        std::vector<std::string> names;
        if (const auto found = module_->visible.find(instance); found != module_->visible.end())
            for (const auto& [name, member] : found->second->members)
                if (!member->builtIn && syntax::isIdentifier(name))
                    names.push_back(name);
        return names;
    }

    using Ids = std::vector<Sorts::Id>;

    template <class Select>
    Ids partsOf(const Ids& wholes, Select select) const {
        Ids parts;
        for (const Sorts::Id whole : wholes)
            if (const std::optional<Sorts::Id> part = select(sorts_[whole]))
                parts.push_back(*part);
        return parts;
    }

    Ids sortsOfName(std::size_t index) const {
        const std::string_view name = tokens_[index].text;
        for (auto local = scope_.names.rbegin(); local != scope_.names.rend(); ++local)
            if (local->text == name && local->domain && *local->domain < index)
                if (Ids found =
                        partsOf(sortsOfPath(*local->domain + (tokens_[*local->domain].is("DOMAIN") ? 1 : 0), index),
                                [](const Sorts::Sort& set) { return set.element; });
                    !found.empty())
                    return found;
        if (const auto global = module_->visible.find(name); global != module_->visible.end())
            return sorts_.of(*global->second);
        const auto around = module_->visible.find(scope_.definition);
        Ids found;
        for (const Symbol& symbol : spec_.resolution.symbols)
            if (symbol.name == name &&
                (around == module_->visible.end() ||
                 (symbol.span.source == around->second->extent.source &&
                  symbol.span.begin >= around->second->extent.begin && symbol.span.end <= around->second->extent.end)))
                std::ranges::copy(sorts_.of(symbol), std::back_inserter(found));
        return found;
    }

    /// Follows `[…]`, `.field`, arguments and primes from `index`, up to `end` at most.
    Ids follow(Ids sorts, std::size_t index, std::size_t end) const {
        for (; index < end; ++index) {
            if (tokens_[index].is("[")) {
                sorts = partsOf(sorts, [](const Sorts::Sort& function) { return function.range; });
            } else if (tokens_[index].is(".")) {
                sorts = partsOf(sorts, [field = std::string(tokens_[++index].text)](const Sorts::Sort& record) {
                    return record.fields.contains(field) ? std::optional(record.fields.at(field)) : std::nullopt;
                });
            } else if (!tokens_[index].is("(") && !tokens_[index].is("'")) {
                break;
            }
            index = endOfBrackets(index);
        }
        return sorts;
    }

    Ids sortsOfPath(std::size_t start, std::size_t end) const {
        if (tokens_[start].is("!")) {
            std::size_t except = start;
            while (except > 1 && !tokens_[except].is("EXCEPT"))
                --except;
            return except > 1 ? follow(sortsOfPath(startOfPath(except - 1), except), start + 1, end) : Ids();
        }
        if ((tokens_[start].text == "Head" || tokens_[start].text == "Last") && start + 2 < end)
            return follow(partsOf(sortsOfPath(start + 2, end), [](const Sorts::Sort& all) { return all.range; }),
                          start + 1, end);
        return tokens_[start].kind == TokenKind::Identifier ? follow(sortsOfName(start), start + 1, end) : Ids();
    }

    std::size_t startOfPath(std::size_t last) const {
        std::size_t start = startOfPart(last);
        while (start > 1 && tokens_[start - 1].is("."))
            start = startOfPart(start - 2);
        return start;
    }

    std::vector<std::string> fieldsAfter(std::size_t dot) const {
        std::set<std::string> fields;
        const auto add = [&](const Ids& records) {
            for (const Sorts::Id record : records)
                for (const auto& [name, sort] : sorts_[record].fields)
                    if (syntax::isIdentifier(name))
                        fields.insert(name);
        };
        add(sortsOfPath(startOfPath(dot - 1), dot));
        // Of a record that is not known, any field of the spec may be meant.
        if (fields.empty())
            for (const Symbol& symbol : spec_.resolution.symbols)
                add(sorts_.of(symbol));
        return {fields.begin(), fields.end()};
    }

    const semantics::ResolvedSpec& spec_;
    const Sorts& sorts_;
    const semantics::ModuleFile* file_ = nullptr;
    const semantics::ResolvedModule* module_;
    std::vector<TypedToken> tokens_;
    LocalScope scope_;
};

} // namespace

std::vector<std::string> completionsAfter(const Spec& spec, const Sorts& sorts, const std::string& path,
                                          std::string_view before) {
    return Completer(spec, sorts, path, before).complete();
}

} // namespace tlastep::ide
