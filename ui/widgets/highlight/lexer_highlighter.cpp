// The stand-in for systems with no Qt 6 build of KSyntaxHighlighting.
#include "ui/widgets/highlight/highlighter.h"

#include "core/pluscal/line_lexer.h"

#include <QSet>
#include <QTextDocument>

namespace tlastep {
namespace {

bool isConfigKeyword(std::string_view word) {
    static const QSet<QByteArray> keywords{
        "SPECIFICATION", "INIT",       "NEXT",           "INVARIANT",         "INVARIANTS",         "PROPERTY",
        "PROPERTIES",    "CONSTRAINT", "CONSTRAINTS",    "ACTION_CONSTRAINT", "ACTION_CONSTRAINTS", "SYMMETRY",
        "VIEW",          "ALIAS",      "CHECK_DEADLOCK", "POSTCONDITION",     "POSTCONDITIONS"};
    return keywords.contains(QByteArray(word.data(), static_cast<qsizetype>(word.size())));
}

class LexerHighlighter : public Highlighter, private QSyntaxHighlighter {
public:
    LexerHighlighter(QTextDocument* document, Language language, bool dark)
        : QSyntaxHighlighter(document), language_(language), dark_(dark) {}

    void setDark(bool dark) override {
        if (std::exchange(dark_, dark) != dark)
            rehighlight();
    }

private:
    QSyntaxHighlighter& base() override { return *this; }

    void highlightBlock(const QString& line) override {
        const std::string bytes = line.toStdString();
        const bool ascii = std::ssize(bytes) == line.size();
        std::uint32_t offset = 0;
        int position = 0;
        const auto advanceTo = [&](std::uint32_t next) {
            const qsizetype length = next - offset;
            position += static_cast<int>(ascii ? length : QString::fromUtf8(bytes.data() + offset, length).size());
            offset = next;
            return position;
        };
        pluscal::LineLexer lexer(bytes, std::max(previousBlockState(), 0), language_ == Language::Spec);
        for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next()) {
            const int begin = advanceTo(token.begin);
            const int end = advanceTo(token.end);
            setFormat(begin, end - begin, formatOf(token));
            if (token.kind == syntax::TokenKind::Identifier)
                for (const Run& run : overlay(line, begin, end, dark_))
                    setFormat(run.begin, run.length, run.format);
        }
        setCurrentBlockState(lexer.state());
    }

    QTextCharFormat formatOf(const syntax::Token& token) const {
        const auto coloured = [&](QRgb light, QRgb dark) {
            QTextCharFormat format;
            format.setForeground(QColor(dark_ ? dark : light));
            return format;
        };
        const bool word = !token.text.empty() && token.text.front() >= 'A' && token.text.front() <= 'Z';
        const bool name = token.kind == syntax::TokenKind::Identifier;
        if (token.kind == syntax::TokenKind::Keyword || token.kind == syntax::TokenKind::ProofStep ||
            (token.kind == syntax::TokenKind::Operator && word) ||
            (name && language_ == Language::Config && isConfigKeyword(token.text)))
            return coloured(0x8a2bb8, 0xd29bf5);
        if (token.kind == syntax::TokenKind::Number || (name && (token.text == "TRUE" || token.text == "FALSE" ||
                                                                 token.text == "BOOLEAN" || token.text == "STRING")))
            return coloured(0xb3500a, 0xf5a571);
        switch (token.kind) {
        case syntax::TokenKind::String:
            return coloured(0x22763a, 0x98d48f);
        case syntax::TokenKind::Operator:
            return coloured(0xa8325e, 0xee93b4);
        case syntax::TokenKind::Comment:
        case syntax::TokenKind::Separator:
        case syntax::TokenKind::ModuleEnd:
            return coloured(0x6a737d, 0x8f98a3);
        default:
            return {};
        }
    }

    Language language_;
    bool dark_;
};

} // namespace

std::unique_ptr<Highlighter> Highlighter::create(QTextDocument* document, Language language, bool dark) {
    return std::make_unique<LexerHighlighter>(document, language, dark);
}

QString Highlighter::engine() {
    return "tlastep's lexer";
}

} // namespace tlastep
