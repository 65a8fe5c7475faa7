#include "core/text/json.h"
#include "tests/support/cli.h"
#include "tests/support/test.h"

#include <clocale>

using namespace tlastep;
using namespace tlastep::test;

namespace {

Span allOf(const Source& source) {
    return {&source, 0, static_cast<std::uint32_t>(source.text().size())};
}

} // namespace

class JsonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void writesWhatItReads() {
        const Source source("a.json",
                            "{\"b\":[1,-2,true,null,1.5,99999999999999999999],\"a\":\"é\\n\\\"\\u0001\",\"c\":{}}");
        COMPARE_TEXT(text::parseJson(allOf(source)).dump(), source.text());
    }

    void numbersHaveAPointInALocaleWithAComma() {
        const ScratchFolder folder;
        folder.write("numbers", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
        runShell(folder.path(), "localedef --force -i ./numbers ./comma");
        qputenv("LOCPATH", folder.path().c_str());
        const bool hasComma = std::setlocale(LC_NUMERIC, "comma") && std::localeconv()->decimal_point[0] == ',';
        qunsetenv("LOCPATH");
        const Source source("a.json", "[1.5e3,-3.0,2E-1]");
        const std::string text = text::parseJson(allOf(source)).dump() + Json(0.25).dump();
        std::setlocale(LC_NUMERIC, "C");
        if (!hasComma)
            QSKIP("localedef cannot make a locale here");
        COMPARE_TEXT(text, source.text() + "0.250");
    }

    void keepsWhatCameBeforeTheDamage() {
        const Source source("a.json", "[[1],\n [2, 3");
        const text::ParsedJson parsed = text::parseJsonPrefix(allOf(source));
        QVERIFY(parsed.value.items.at(0).whole && !parsed.value.items.at(1).whole);
        VERIFY_CONTAINS(parsed.error.value_or(Diagnostic()).render(), "a.json:2:6: error: the JSON is cut off");
    }

    void refusesTextAfterTheValue() {
        for (const char* text : {"{} x", "1x"})
            VERIFY_CONTAINS(failureOf([text] { text::parseJson(allOf(Source("a.json", text))); }).message, "more text");
    }

    void refusesDeepNesting() {
        const Source source("a.json", std::string(200'000, '['));
        QCOMPARE(failureOf([&] { text::parseJson(allOf(source)); }).fault, Fault::Limit);
    }
};

TLASTEP_TEST(JsonTest)
#include "json_test.moc"
