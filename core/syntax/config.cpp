#include "core/syntax/config.h"

#include "core/platform/phrase.h"
#include "core/syntax/grammar.h"

#include <algorithm>
#include <cctype>

namespace tlastep::syntax {
namespace {

struct Section {
    std::string_view keyword;
    std::string_view plural;
    std::optional<ConfigName> Config::*one = nullptr;
    std::vector<ConfigName> Config::*many = nullptr;
};

constexpr Section sections[] = {
    {"SPECIFICATION", "", &Config::specification},
    {"INIT", "", &Config::init},
    {"NEXT", "", &Config::next},
    {"SYMMETRY", "", &Config::symmetry},
    {"VIEW", "", &Config::view},
    {"ALIAS", "", &Config::alias},
    {"INVARIANT", "INVARIANTS", nullptr, &Config::invariants},
    {"PROPERTY", "PROPERTIES", nullptr, &Config::properties},
    {"CONSTRAINT", "CONSTRAINTS", nullptr, &Config::constraints},
    {"ACTION_CONSTRAINT", "ACTION_CONSTRAINTS", nullptr, &Config::actionConstraints},
    {"POSTCONDITION", "POSTCONDITIONS", nullptr, &Config::postconditions},
    {"CONSTANT", "CONSTANTS"},
    {"CHECK_DEADLOCK"},
    {"_PERIODIC", "", &Config::periodic},
    {"_RL_REWARD", "", &Config::reward},
    {"_POSSIBLE", "", nullptr, &Config::possible},
};

const Section* findSection(std::string_view word) {
    for (const Section& section : sections)
        if (!word.empty() && (word == section.keyword || word == section.plural))
            return &section;
    return nullptr;
}

std::string upperCase(std::string_view word) {
    std::string upper(word);
    std::transform(upper.begin(), upper.end(), upper.begin(), [](unsigned char c) { return std::toupper(c); });
    return upper;
}

/// A model may share a file with its spec, between `---- CONFIG Name ----` and `====`.
Span configIn(const Source& source) {
    const std::string& text = source.text();
    std::size_t begin = 0;
    std::size_t end = text.size();
    if (source.path().ends_with(".tla")) {
        const std::size_t header = std::min(text.find("---- CONFIG "), text.find("----CONFIG "));
        begin = header == std::string::npos ? 0 : std::min(text.find('\n', header), end);
        end = header == std::string::npos ? end : std::min(text.find("====", begin), end);
    }
    return {&source, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// In the forms that TLC reads, a string is the characters between its quotes, backslashes and all.
void keepEscapes(Syntax& value) {
    if (const std::string_view written = value.span.text(); value.kind == SyntaxKind::String)
        value.text = written.substr(1, written.size() - 2);
    if (value.kind == SyntaxKind::Set)
        std::ranges::for_each(value.children, keepEscapes);
}

class ConfigReader {
public:
    ConfigReader(const Source& source, Diagnostics& diagnostics)
        : in_(configIn(source), TokenStream::Extent::WholeSpan, Fault::Config, diagnostics) {}

    Config read() {
        admitReservedWords();
        while (!in_.at(TokenKind::End)) {
            const std::size_t start = in_.position();
            try {
                section();
            } catch (const Failure& failure) {
                in_.setFence(nullptr);
                if (in_.position() == start)
                    in_.advance();
                while (!atSectionEnd())
                    in_.advance();
                in_.report(failure.diagnostic, start);
            }
        }
        in_.collectWords(config_.words, config_.words);
        std::erase_if(config_.words, findSection);
        return std::move(config_);
    }

private:
    /// TLC lets a model value be called IN or NEW, so a reserved word that stands alone as a value is a name.
    void admitReservedWords() {
        for (std::size_t i = 1; in_.ahead(i).kind != TokenKind::End; ++i) {
            const Token& before = in_.ahead(i - 1);
            const Token& after = in_.ahead(i + 1);
            const bool isElement = (before.is("{") || before.is(",")) && (after.is(",") || after.is("}"));
            const bool isValue = before.is("=") && !in_.expressionStartsAt(i) && !in_.ahead(i).is("CONSTANT");
            if (isElement || isValue)
                in_.treatAsIdentifier(i);
        }
    }

    bool atSectionEnd() const { return in_.at(TokenKind::End) || findSection(in_.peek().text); }

    [[noreturn]] void failAtLowerCase(const Token& word) const {
        in_.fail(in_.spanOf(word), phrase("the keywords of a .cfg file are in capitals: write `{}`, not `{}`",
                                          upperCase(word.text), word.text));
    }

    /// `Init` and `Next` are common names, so within a section only a word that heads a line can be a mistaken keyword.
    void rejectLowerCaseKeyword(bool amongConstants) const {
        const PlacedToken& word = in_.peek();
        const PlacedToken& next = in_.ahead(1);
        if (!word.startsLine || next.kind != TokenKind::Identifier || findSection(next.text) ||
            !findSection(upperCase(word.text)))
            return;
        const bool allLowerCase = std::islower(static_cast<unsigned char>(word.text[0])) != 0;
        if (amongConstants || (allLowerCase && (!next.startsLine || next.column > word.column)))
            failAtLowerCase(word);
    }

    void section() {
        const Token& keyword = in_.peek();
        const Section* section = findSection(keyword.text);
        if (!section && findSection(upperCase(keyword.text)))
            failAtLowerCase(keyword);
        if (!section)
            in_.failExpecting("a keyword such as SPECIFICATION, INIT, NEXT, CONSTANT or INVARIANT");
        in_.advance();
        if (section->one) {
            if (config_.*section->one)
                in_.fail(in_.spanOf(keyword), phrase("{} is given twice", section->keyword));
            config_.*section->one = name();
        } else if (section->many) {
            // Commas are not TLC's form, but their meaning is plain.
            for (; !atSectionEnd(); in_.accept(",")) {
                rejectLowerCaseKeyword(false);
                if (const Token& after = in_.ahead(1); after.is("=") || after.is("<-"))
                    in_.fail(
                        in_.spanOf(in_.peek()),
                        phrase("{} is set here, under {}, which lists only names", in_.peek().text, section->keyword),
                        phrase("Write CONSTANT before it, as in `CONSTANT {} {} …`.", in_.peek().text, after.text));
                (config_.*section->many).push_back(name());
            }
        } else if (section->keyword == "CONSTANT") {
            for (; !atSectionEnd(); in_.accept(",")) {
                rejectLowerCaseKeyword(true);
                config_.constants.push_back(constant());
            }
        } else {
            if (in_.peek().text != "TRUE" && in_.peek().text != "FALSE")
                in_.failExpecting("TRUE or FALSE");
            config_.checkDeadlock = in_.advance().text == "TRUE";
        }
    }

    ConfigName name() {
        const Token& first = in_.peek();
        std::string text;
        do {
            if (atSectionEnd() || (!in_.at(TokenKind::Identifier) && !in_.peek().op))
                in_.failExpecting("a name");
            text += text.empty() ? "" : "!";
            text += in_.advance().text;
        } while (in_.accept("!"));
        return {text, in_.spanFrom(first)};
    }

    Syntax value() {
        if (atSectionEnd())
            in_.failExpecting("a value");
        Syntax parsed = Grammar(in_).expression();
        keepEscapes(parsed);
        return parsed;
    }

    ConfigConstant constant() {
        ConfigConstant constant{name()};
        if (const Token& opening = in_.peek(); in_.accept("(")) {
            do
                constant.arguments.push_back(value());
            while (in_.accept(","));
            in_.expectClosing(")", opening);
        }
        if (in_.at("=="))
            in_.fail(in_.spanOf(in_.peek()), phrase("a .cfg file gives a constant its value with `=`, not `==`"));
        const bool replaces = constant.arguments.empty() && in_.accept("<-");
        if (!replaces && !in_.accept("="))
            in_.failExpecting("`=` or `<-`");
        if (in_.at("[") && in_.ahead(2).is("]")) {
            in_.advance();
            constant.module = name();
            in_.expect("]");
        }
        if (replaces)
            constant.replacement = name();
        else
            constant.value = value();
        return constant;
    }

    TokenStream in_;
    Config config_;
};

} // namespace

Config parseConfig(const Source& source, Diagnostics& diagnostics) {
    return ConfigReader(source, diagnostics).read();
}

} // namespace tlastep::syntax
