#include "core/syntax/json.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

Span allOf(const Source& source) {
    return {&source, 0, static_cast<std::uint32_t>(source.text().size())};
}

} // namespace

class JsonTest : public QObject {
    Q_OBJECT

private slots:
    void writesWhatItReads() {
        const Source source("a.json",
                            "{\"b\":[1,-2,true,null,1.5,99999999999999999999],\"a\":\"é\\n\\\"\\u0001\",\"c\":{}}");
        COMPARE_TEXT(parseJson(allOf(source)).dump(), source.text());
    }

    void keepsWhatCameBeforeTheDamage() {
        const Source source("a.json", "[[1],\n [2, 3");
        const ParsedJson parsed = parseJsonPrefix(allOf(source));
        QVERIFY(parsed.value.items.at(0).whole && !parsed.value.items.at(1).whole);
        VERIFY_CONTAINS(parsed.error.value_or(Diagnostic()).render(), "a.json:2:6: error: the JSON is cut off");
    }

    void refusesTextAfterTheValue() {
        for (const char* text : {"{} x", "1x"})
            VERIFY_CONTAINS(failureOf([text] { parseJson(allOf(Source("a.json", text))); }).message, "more text");
    }

    void refusesDeepNesting() {
        const Source source("a.json", std::string(200'000, '['));
        QCOMPARE(failureOf([&] { parseJson(allOf(source)); }).fault, Fault::Limit);
    }
};

TLASTEP_TEST(JsonTest)
#include "json_test.moc"
