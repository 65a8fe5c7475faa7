#include "core/syntax/lexer.h"

#include "core/syntax/spellings.h"
#include "core/text/utf8.h"

#include <algorithm>
#include <array>
#include <vector>

namespace tlastep::syntax {
namespace {

constexpr std::string_view escapeLetters = "ntrf\\\"";
constexpr std::string_view escapedCharacters = "\n\t\r\f\\\"";

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isWordCharacter(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
}

bool isBlank(char c) {
    // 0x1A is the end-of-file mark that some Windows tools append.
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f' || c == '\x1A';
}

struct Spelling {
    std::string_view written;
    TokenKind kind;
    std::string_view canonical;
    const OperatorInfo* op;
};

/// Every fixed spelling, found by its first byte, the longest first.
class Spellings {
public:
    Spellings() {
        for (const OperatorInfo& info : allOperators())
            for (const std::string_view written : info.spellings)
                if (!written.empty())
                    add({written, TokenKind::Operator, info.symbol(), &info});
        addAll(TokenKind::Keyword,
               "ACTION=ACTIONS ASSUME=[]ASSUME ASSUMPTION=AXIOM BY CASE CHOOSE CONSTANT=CONSTANTS DEF=DEFS DEFINE ELSE "
               "EXCEPT EXTENDS HAVE HIDE IF IN INSTANCE LAMBDA LET LOCAL MODULE NEW OBVIOUS OMITTED ONLY OTHER PICK "
               "PROOF PROVE=[]PROVE QED RECURSIVE STATE SUFFICES TAKE TEMPORAL=TEMPORALS THEN USE WITH WITNESS "
               "THEOREM=LEMMA=PROPOSITION=COROLLARY VARIABLE=VARIABLES \\A=\\forall=∀ \\E=\\exists=∃ \\AA \\EE");
        addAll(TokenKind::Punctuation, ", : ::=∷ . _ ( ) [ ] ]_ { } <<=⟨ >>=⟩ >>_=⟩_ ! ->=→ <-=← |->=↦");
        addAll(TokenKind::Identifier, "@");
        add({"==", TokenKind::Punctuation, "=="});
        add({"≜", TokenKind::Punctuation, "=="});
        add({"ℕ", TokenKind::Identifier, "Nat"});
        add({"ℤ", TokenKind::Identifier, "Int"});
        add({"ℝ", TokenKind::Identifier, "Real"});
    }

    const Spelling* longestAtStartOf(std::string_view text) const {
        for (const Spelling& spelling : byFirstByte_[static_cast<unsigned char>(text[0])])
            if (text.starts_with(spelling.written))
                return &spelling;
        return nullptr;
    }

    const std::vector<std::string_view>& all() const { return all_; }

private:
    void add(const Spelling& spelling) {
        all_.push_back(spelling.written);
        auto& bucket = byFirstByte_[static_cast<unsigned char>(spelling.written[0])];
        const auto isShorter = [&](const Spelling& other) { return other.written.size() < spelling.written.size(); };
        bucket.insert(std::find_if(bucket.begin(), bucket.end(), isShorter), spelling);
    }

    /// Blanks part the tokens, and `=` joins the spellings of one, the canonical one first.
    void addAll(TokenKind kind, std::string_view list) {
        std::string_view canonical;
        for (std::size_t begin = 0; begin < list.size();) {
            const std::size_t end = std::min(list.find_first_of(" =", begin), list.size());
            const std::string_view written = list.substr(begin, end - begin);
            if (begin == 0 || list[begin - 1] == ' ')
                canonical = written;
            add({written, kind, canonical});
            begin = end + 1;
        }
    }

    std::array<std::vector<Spelling>, 256> byFirstByte_;
    std::vector<std::string_view> all_;
};

const Spellings& spellings() {
    static const Spellings all;
    return all;
}

Token spelledAs(Token token, const Spelling& spelling) {
    return {spelling.kind, token.begin, token.end, spelling.canonical, spelling.op};
}

} // namespace

std::vector<std::string_view> fixedSpellings() {
    return spellings().all();
}

std::size_t Lexer::skip(std::size_t offset, bool (*matches)(char)) const {
    while (offset < text_.size() && matches(text_[offset]))
        ++offset;
    return offset;
}

Token Lexer::take(TokenKind kind, std::size_t end) {
    const Token token{kind, static_cast<std::uint32_t>(position_), static_cast<std::uint32_t>(end),
                      text_.substr(position_, end - position_)};
    position_ = end;
    return token;
}

Token Lexer::next() {
    if (openComments_ > 0 && position_ < text_.size())
        return blockComment(position_);
    position_ = skip(position_, isBlank);
    if (position_ >= text_.size())
        return take(TokenKind::End, position_ = text_.size());

    const std::string_view rest = text_.substr(position_);
    if (isWordCharacter(rest[0]))
        return word();
    if (rest[0] == '"')
        return string();
    if (rest.starts_with("(*")) {
        openComments_ = 1;
        return blockComment(position_ + 2);
    }
    if (rest.starts_with("\\*"))
        return take(TokenKind::Comment, skip(position_, [](char c) { return c != '\n'; }));
    if (rest.starts_with("----"))
        return take(TokenKind::Separator, skip(position_, [](char c) { return c == '-'; }));
    if (rest.starts_with("===="))
        return take(TokenKind::ModuleEnd, skip(position_, [](char c) { return c == '='; }));
    if (const std::size_t end = radixNumberEnd())
        return take(TokenKind::Number, end);
    if (const std::size_t end = proofStepEnd())
        return take(TokenKind::ProofStep, end);
    return symbol();
}

Token Lexer::blockComment(std::size_t offset) {
    while (offset < text_.size() && openComments_ > 0) {
        const bool opens = text_[offset] == '(' && at(offset + 1) == '*';
        const bool closes = text_[offset] == '*' && at(offset + 1) == ')';
        openComments_ += static_cast<int>(opens) - static_cast<int>(closes);
        offset += opens || closes ? 2 : 1;
    }
    return take(TokenKind::Comment, offset);
}

Token Lexer::word() {
    const std::string_view rest = text_.substr(position_);
    if (rest.starts_with("WF_") || rest.starts_with("SF_"))
        return take(TokenKind::Keyword, position_ + 3);
    const std::size_t end = skip(position_, isWordCharacter);
    const std::string_view written = rest.substr(0, end - position_);
    if (std::any_of(written.begin(), written.end(), isLetter)) {
        const Spelling* spelling = spellings().longestAtStartOf(written);
        const Token token = take(TokenKind::Identifier, end);
        return spelling && spelling->written.size() == written.size() ? spelledAs(token, *spelling) : token;
    }
    if (written == "_")
        return take(TokenKind::Punctuation, end);
    if (skip(position_, isDigit) != end)
        return take(TokenKind::Invalid, end);
    return take(TokenKind::Number, at(end) == '.' && isDigit(at(end + 1)) ? skip(end + 1, isDigit) : end);
}

Token Lexer::string() {
    bool valid = true;
    std::size_t offset = position_ + 1;
    for (; offset < text_.size() && text_[offset] != '\n'; ++offset) {
        if (text_[offset] == '"')
            return take(valid ? TokenKind::String : TokenKind::Invalid, offset + 1);
        if (text_[offset] != '\\')
            continue;
        if (escapeLetters.find(at(offset + 1)) == std::string_view::npos)
            valid = false;
        else
            ++offset;
    }
    return take(TokenKind::Invalid, offset);
}

Token Lexer::symbol() {
    const std::string_view rest = text_.substr(position_);
    if (const Spelling* spelling = spellings().longestAtStartOf(rest))
        return spelledAs(take(spelling->kind, position_ + spelling->written.size()), *spelling);
    return take(TokenKind::Invalid, position_ + std::max<std::size_t>(text::firstCodePoint(rest).size, 1));
}

std::size_t Lexer::radixNumberEnd() const {
    if (text_[position_] != '\\')
        return 0;
    const char letter = at(position_ + 1);
    const std::string_view digits = letter == 'b' || letter == 'B'   ? "01"
                                    : letter == 'o' || letter == 'O' ? "01234567"
                                    : letter == 'h' || letter == 'H' ? "0123456789abcdefABCDEF"
                                                                     : "";
    const std::size_t end = std::min(text_.find_first_not_of(digits, position_ + 2), text_.size());
    return end > position_ + 2 ? end : 0;
}

std::size_t Lexer::proofStepEnd() const {
    if (text_[position_] != '<')
        return 0;
    const std::size_t level = position_ + 1;
    const std::size_t close = at(level) == '*' || at(level) == '+' ? level + 1 : skip(level, isDigit);
    // In `<<x<1>>` the `<1>` is no step.
    if (close == level || at(close) != '>' || (at(close + 1) == '>' && at(close + 2) != '>'))
        return 0;
    const bool starred = at(close + 1) == '*' || at(close + 1) == '-';
    return skip(starred ? close + 2 : skip(close + 1, isWordCharacter), [](char c) { return c == '.'; });
}

std::size_t findModuleHeader(std::string_view text, std::size_t start) {
    while ((start = text.find("----", start)) != std::string_view::npos) {
        // A non-breaking space passes here, so that the parser can name it.
        const std::size_t blanks = std::min(text.find_first_not_of('-', start), text.size());
        const std::size_t keyword = std::min(text.find_first_not_of(" \t\xC2\xA0", blanks), text.size());
        if (text.substr(keyword).starts_with("MODULE"))
            break;
        start = keyword;
    }
    return start;
}

bool isIdentifier(std::string_view text) {
    const Token token = Lexer(text).next();
    return token.kind == TokenKind::Identifier && token.text == text && text != "@";
}

std::string unquoteString(std::string_view token) {
    std::string value;
    for (std::size_t i = 1; i + 1 < token.size(); ++i)
        value += token[i] == '\\' ? escapedCharacters[escapeLetters.find(token[++i])] : token[i];
    return value;
}

std::string quoteString(std::string_view value) {
    std::string token = "\"";
    for (const char character : value) {
        const std::size_t escape = escapedCharacters.find(character);
        if (escape == std::string_view::npos)
            token += character;
        else
            token += {'\\', escapeLetters[escape]};
    }
    return token + '"';
}

} // namespace tlastep::syntax
