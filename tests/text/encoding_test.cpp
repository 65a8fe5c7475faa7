#include "core/text/encoding.h"
#include "tests/support/test.h"

#include <random>

using namespace tlastep;
using namespace tlastep::test;
using namespace std::string_literals;

namespace {

std::string specSaying(const std::string& words) {
    return "---- MODULE A ----\nEXTENDS Naturals\nVARIABLE x\n\\* " + words +
           "\nInit == x \\in 1..2 /\\ ~FALSE\n====\n";
}

} // namespace

class EncodingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsAndKeepsEachEncoding() {
        const std::pair<std::string, text::TextFormat> files[] = {
            {"a é€\nb", {text::Encoding::Utf8, text::LineEnd::Lf}},
            {"\xEF\xBB\xBF"
             "a é€\r\nb",
             {text::Encoding::Utf8WithMark, text::LineEnd::CrLf}},
            {"a \xE9\x80\rb", {.encoding = text::Encoding::Windows1252, .lineEnd = text::LineEnd::Cr, .guessed = true}},
            {"\xFF\xFE"
             "a\0 \0\xE9\0\xAC\x20\r\0\n\0b\0"s,
             {text::Encoding::Utf16Little, text::LineEnd::CrLf}},
            {"\xFE\xFF\0a\0 \0\xE9\x20\xAC\0\n\0b"s, {text::Encoding::Utf16Big, text::LineEnd::Lf}},
            {"a\0 \0\xE9\0\xAC\x20\n\0b\0"s, {text::Encoding::Utf16Little, text::LineEnd::Lf, true}},
            {"\0a\0 \0\xE9\x20\xAC\0\n\0b"s, {text::Encoding::Utf16Big, text::LineEnd::Lf, true}},
        };
        for (const auto& [bytes, format] : files) {
            const text::DecodedText decoded = text::decodeText(bytes);
            COMPARE_TEXT(decoded.text, "a é€\nb");
            QVERIFY(decoded.format == format);
            QVERIFY(text::encodeText(decoded.text, format) == bytes);
        }
    }

    void guessesTheEncodingOfAFewWords() {
        const std::pair<text::Encoding, std::vector<std::string>> texts[] = {
            {text::Encoding::Windows1251, {"ожидание ответа от сервера", "готов", "Да", "ОШИБКА", "черга повідомлень"}},
            {text::Encoding::Koi8R, {"ожидание ответа от сервера"}},
            {text::Encoding::Dos866, {"ожидание ответа от сервера"}},
            {text::Encoding::Gbk, {"等待服务器的响应", "测试", "每个进程发送一条消息，然后等待"}},
            {text::Encoding::Big5, {"等待伺服器的回應"}},
            {text::Encoding::ShiftJis, {"サーバーからの応答を待つ", "テスト", "表示できる能力のソース"}},
            {text::Encoding::EucJp, {"サーバーからの応答を待つ"}},
            {text::Encoding::EucKr, {"서버의 응답을 기다린다", "대기 중"}},
            {text::Encoding::Windows1253, {"αναμονή απάντησης από τον διακομιστή"}},
            {text::Encoding::Windows1255, {"ממתין לתשובה מן השרת ואחר כך שולח הודעה"}},
            {text::Encoding::Windows1250, {"każdy proces wysyła wiadomość", "čeká na odpověď, může ještě přijít"}},
            {text::Encoding::Windows1254, {"sunucudan yanıt bekliyor, değişken güncellendiğinde çalışır"}},
            {text::Encoding::Windows1252,
             {"café", "è già più lunga, però", "Größe", "ação", "¿Qué año?", "Gödel, Muñoz, Bjørner and Poincaré",
              "© 2009", "it’s “done” – or… not", "¬P, ¬Q, ¬R, a×b", "5 µs ± 1, 20 °C, §3", "É", "à", "«élu»", "Þú"}},
        };
        for (const auto& [encoding, samples] : texts) {
            for (const std::string& words : samples) {
                const text::DecodedText decoded = text::decodeText(text::encodeText(specSaying(words), {encoding}));
                COMPARE_TEXT(decoded.text, specSaying(words));
                QVERIFY(decoded.format.guessed);
            }
        }
    }

    void aBackslashAndATildeStayInShiftJis() {
        COMPARE_TEXT(text::decodeTextAs("\\in ~ \x95\x5C", text::Encoding::ShiftJis).text, "\\in ~ 表");
    }

    void keepsEveryByteOfEveryLegacyEncoding() {
        std::mt19937 random(1);
        for (const text::Encoding encoding : text::offeredEncodings()) {
            for (int round = 0; round < 50 && text::encodingScript(encoding) != "Unicode"; ++round) {
                std::string bytes;
                while (bytes.size() < 40)
                    bytes += static_cast<char>(' ' + random() % (256 - ' '));
                const text::DecodedText decoded = text::decodeTextAs(bytes, encoding);
                QVERIFY2(text::encodeText(decoded.text, decoded.format) == bytes, text::encodingName(encoding).data());
            }
        }
    }

    void keepsWhichOfACharactersTwoCodesTheFileHas() {
        for (const std::string bytes : {"\xEE\xE0", "\xFB\xFC"}) {
            const text::DecodedText decoded = text::decodeTextAs(bytes, text::Encoding::ShiftJis);
            COMPARE_TEXT(decoded.text, "髙");
            QVERIFY(text::encodeText("a" + decoded.text, decoded.format) == "a" + bytes);
        }
    }

    void aNamedEncodingLeavesUnicodeAlone() {
        COMPARE_TEXT(text::decodeText("\xE4\xE0", text::Encoding::Windows1253).text, "δΰ");
        QVERIFY(!text::decodeText("\xE4\xE0", text::Encoding::Windows1253).format.guessed);
        COMPARE_TEXT(text::decodeText("да, café ∧ 状态", text::Encoding::Windows1251).text, "да, café ∧ 状态");
        COMPARE_TEXT(text::decodeText("café", text::Encoding::Gbk).text, "café");
        COMPARE_TEXT(text::decodeText("\xFF\xFE\xE9\0"s, text::Encoding::Gbk).text, "é");
        // These two characters of GBK happen to be well-formed UTF-8.
        COMPARE_TEXT(text::decodeText("\xD7\xB4\xCC\xAC", text::Encoding::Gbk).text, "状态");
        COMPARE_TEXT(text::decodeTextAs("é", text::Encoding::Windows1252).text, "Ã©");
    }

    void staysWithUtf8DespiteAStrayByte() {
        const text::DecodedText decoded = text::decodeText("∧ ∨\n\xE9");
        COMPARE_TEXT(decoded.text, "∧ ∨\né");
        COMPARE_TEXT(text::encodingWarning(Source("A.tla", decoded.text, decoded.format), "mend it")->render(),
                     "A.tla:2:1: warning: this file is read as UTF-8, but this line has bytes that are not UTF-8; "
                     "mend it\n  é\n  ^\n");
    }

    void refusesACharacterThatTheEncodingLacks() {
        VERIFY_CONTAINS(failureOf([] { text::encodeText("a\na ∧ b", {text::Encoding::Windows1252}); }).message,
                        "Windows-1252, has no character `∧` (U+2227, on line 2)");
        // iconv would write a backslash for the first, and nothing for the second.
        VERIFY_CONTAINS(failureOf([] { text::encodeText("¥", {text::Encoding::ShiftJis}); }).message,
                        "no character `¥`");
        VERIFY_CONTAINS(failureOf([] { text::encodeText("a\U000E0041", {text::Encoding::Gbk}); }).message, "U+E0041");
    }

    void knowsEncodingsByTheirNames() {
        for (const text::Encoding encoding : text::offeredEncodings())
            QVERIFY(text::encodingNamed(text::encodingName(encoding)) == encoding);
        QVERIFY(text::encodingNamed("cp1251") == text::Encoding::Windows1251);
        QVERIFY(text::encodingNamed("Shift_JIS") == text::Encoding::ShiftJis);
        QVERIFY(!text::encodingNamed("") && !text::encodingNamed("klingon"));
    }
};

TLASTEP_TEST(EncodingTest)
#include "encoding_test.moc"
