// KSyntaxHighlighting, with the definitions in resources/syntax and the library's own themes.
#include "ui/widgets/highlight/highlighter.h"

// Tools that read every source file see this one on systems that lack the library too.
#if __has_include(<KSyntaxHighlighting/Repository>)

#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/SyntaxHighlighter>
#include <KSyntaxHighlighting/Theme>
#include <QTextDocument>

namespace tlastep {
namespace {

namespace kde = KSyntaxHighlighting;

/// It finds the bundled definitions by their resource path.
kde::Repository& repository() {
    static kde::Repository shared;
    return shared;
}

class KdeHighlighter : public Highlighter, private kde::SyntaxHighlighter {
public:
    KdeHighlighter(QTextDocument* document, Language language, bool dark)
        : kde::SyntaxHighlighter(document), dark_(dark) {
        chooseTheme();
        setDefinition(
            repository().definitionForName(language == Language::Spec ? "TLA+ (tlastep)" : "TLC model (tlastep)"));
    }

    void setDark(bool dark) override {
        if (std::exchange(dark_, dark) == dark)
            return;
        chooseTheme();
        rehighlight();
    }

private:
    QSyntaxHighlighter& base() override { return *this; }

    void chooseTheme() {
        setTheme(repository().defaultTheme(dark_ ? kde::Repository::DarkTheme : kde::Repository::LightTheme));
    }

    void applyFormat(int offset, int length, const kde::Format& format) override {
        kde::SyntaxHighlighter::applyFormat(offset, length, format);
        if (format.textStyle() == kde::Theme::Normal)
            for (const Run& run : overlay(currentBlock().text(), offset, offset + length, dark_))
                setFormat(run.begin, run.length, run.format);
    }

    bool dark_;
};

} // namespace

std::unique_ptr<Highlighter> Highlighter::create(QTextDocument* document, Language language, bool dark) {
    return std::make_unique<KdeHighlighter>(document, language, dark);
}

QString Highlighter::engine() {
    return "KSyntaxHighlighting";
}

} // namespace tlastep

#endif
