// The translator's hook, and the code that reads a message after it has been translated.
#include "core/explore/loss_text.h"
#include "core/explore/tree_replay.h"
#include "core/ide/mends.h"
#include "core/platform/phrase.h"
#include "tests/support/test.h"

#include <map>

using namespace tlastep;

namespace {

std::string inGerman(const std::string& english, int count) {
    static const std::map<std::string, std::string> known{
        {"{} before {}", "{1} nach {0}"},
        {"too many: {}", "{} {}"},
        {"too few: {}", "keine"},
        {"unclosed: {}", "offen {"},
        {"other format: {}", "{:d}"},
        {"mixed: {} {}", "{} {1}"},
        {"a {set}", "eine {Menge}"},
        {"needs {}", "{} fehlt"},
        {"; it is defined in the module {}, so add that to EXTENDS", "; {} fehlt bei EXTENDS"}};
    if (english == "{} states")
        return count == 1 ? "ein Zustand" : "{} Zustände";
    return known.contains(english) ? known.at(english) : english;
}

} // namespace

class PhraseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { platform::setTranslator(inGerman); }
    void cleanup() { platform::setTranslator(nullptr); }

    void aTranslationMayReorder() {
        COMPARE_TEXT(phrase("{} before {}", "a", 2), "2 nach a");
        QVERIFY(platform::argumentsOf("2 nach a", "{} before {}") == (std::vector<std::string>{"a", "2"}));
        QVERIFY(!platform::argumentsOf("a before 2", "{} before {}"));
        COMPARE_TEXT(translated("a {set}"), "eine {Menge}");
    }

    void englishIsLeftWhereNoTranslationFits() {
        for (const char* pattern : {"too many: {}", "too few: {}", "unclosed: {}", "other format: {}", "mixed: {} {}"})
            COMPARE_TEXT(phrase(fmt::runtime(pattern), "a", "b"), fmt::format(fmt::runtime(pattern), "a", "b"));
    }

    void englishCanBeAskedFor() {
        {
            const platform::InEnglish english;
            COMPARE_TEXT(phrase("needs {}", "x"), "needs x");
        }
        COMPARE_TEXT(phrase("needs {}", "x"), "x fehlt");
    }

    void aCountChoosesTheForm() {
        COMPARE_TEXT(plural(1, "{} state", "{} states", 1), "ein Zustand");
        COMPARE_TEXT(plural(2, "{} state", "{} states", 2), "2 Zustände");
        COMPARE_TEXT(plural(1, "{} step", "{} steps", 1), "1 step");
        COMPARE_TEXT(plural(0, "{} step", "{} steps", 0), "0 steps");
    }

    void aLossIsSavedAndToldApartInEnglish() {
        COMPARE_TEXT(explore::lossAsShown("needs x > 0"), "x > 0 fehlt");
        COMPARE_TEXT(explore::lossInEnglish("x > 0 fehlt"), "needs x > 0");
        QVERIFY(explore::lossOf("x > 0 fehlt") == explore::Loss::Blocked);
    }

    void aTranslatedErrorHasItsMend() {
        const std::filesystem::path path = "/none/M.tla";
        Diagnostics errors;
        const auto spec =
            Spec::load(path, {.unsavedText = {{path, "---- MODULE M ----\nA == Len(<<>>)\n===="}}}, errors);
        VERIFY_CONTAINS(errors.at(0).message, "Sequences fehlt bei EXTENDS");
        VERIFY_CONTAINS(ide::mendFor(*spec, errors.at(0)).value_or(ide::Mend{}).text, "EXTENDS Sequences");
    }
};

TLASTEP_TEST(PhraseTest)
#include "phrase_test.moc"
