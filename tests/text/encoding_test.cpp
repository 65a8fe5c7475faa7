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

private slots:
    void readsAndKeepsEachEncoding() {
        const std::pair<std::string, TextFormat> files[] = {
            {"a é€\nb", {Encoding::Utf8, LineEnd::Lf}},
            {"\xEF\xBB\xBF"
             "a é€\r\nb",
             {Encoding::Utf8WithMark, LineEnd::CrLf}},
            {"a \xE9\x80\rb", {.encoding = Encoding::Windows1252, .lineEnd = LineEnd::Cr, .guessed = true}},
            {"\xFF\xFE"
             "a\0 \0\xE9\0\xAC\x20\r\0\n\0b\0"s,
             {Encoding::Utf16Little, LineEnd::CrLf}},
            {"\xFE\xFF\0a\0 \0\xE9\x20\xAC\0\n\0b"s, {Encoding::Utf16Big, LineEnd::Lf}},
            {"a\0 \0\xE9\0\xAC\x20\n\0b\0"s, {Encoding::Utf16Little, LineEnd::Lf, true}},
            {"\0a\0 \0\xE9\x20\xAC\0\n\0b"s, {Encoding::Utf16Big, LineEnd::Lf, true}},
        };
        for (const auto& [bytes, format] : files) {
            const DecodedText decoded = decodeText(bytes);
            COMPARE_TEXT(decoded.text, "a é€\nb");
            QVERIFY(decoded.format == format);
            QVERIFY(encodeText(decoded.text, format) == bytes);
        }
    }

    void guessesTheEncodingOfAFewWords() {
        const std::pair<Encoding, std::vector<std::string>> texts[] = {
            {Encoding::Windows1251, {"ожидание ответа от сервера", "готов", "Да", "ОШИБКА", "черга повідомлень"}},
            {Encoding::Koi8R, {"ожидание ответа от сервера"}},
            {Encoding::Dos866, {"ожидание ответа от сервера"}},
            {Encoding::Gbk, {"等待服务器的响应", "测试", "每个进程发送一条消息，然后等待"}},
            {Encoding::Big5, {"等待伺服器的回應"}},
            {Encoding::ShiftJis, {"サーバーからの応答を待つ", "テスト", "表示できる能力のソース"}},
            {Encoding::EucJp, {"サーバーからの応答を待つ"}},
            {Encoding::EucKr, {"서버의 응답을 기다린다", "대기 중"}},
            {Encoding::Windows1253, {"αναμονή απάντησης από τον διακομιστή"}},
            {Encoding::Windows1255, {"ממתין לתשובה מן השרת ואחר כך שולח הודעה"}},
            {Encoding::Windows1250, {"każdy proces wysyła wiadomość", "čeká na odpověď, může ještě přijít"}},
            {Encoding::Windows1254, {"sunucudan yanıt bekliyor, değişken güncellendiğinde çalışır"}},
            {Encoding::Windows1252,
             {"café", "è già più lunga, però", "Größe", "ação", "¿Qué año?", "Gödel, Muñoz, Bjørner and Poincaré",
              "© 2009", "it’s “done” – or… not", "¬P, ¬Q, ¬R, a×b", "5 µs ± 1, 20 °C, §3", "É", "à", "«élu»", "Þú"}},
        };
        for (const auto& [encoding, samples] : texts) {
            for (const std::string& words : samples) {
                const DecodedText decoded = decodeText(encodeText(specSaying(words), {encoding}));
                COMPARE_TEXT(decoded.text, specSaying(words));
                QVERIFY(decoded.format.guessed);
            }
        }
    }

    void aBackslashAndATildeStayInShiftJis() {
        COMPARE_TEXT(decodeTextAs("\\in ~ \x95\x5C", Encoding::ShiftJis).text, "\\in ~ 表");
    }

    void keepsEveryByteOfEveryLegacyEncoding() {
        std::mt19937 random(1);
        for (const Encoding encoding : offeredEncodings()) {
            for (int round = 0; round < 50 && encodingScript(encoding) != "Unicode"; ++round) {
                std::string bytes;
                while (bytes.size() < 40)
                    bytes += static_cast<char>(' ' + random() % (256 - ' '));
                const DecodedText decoded = decodeTextAs(bytes, encoding);
                QVERIFY2(encodeText(decoded.text, decoded.format) == bytes, encodingName(encoding).data());
            }
        }
    }

    void keepsWhichOfACharactersTwoCodesTheFileHas() {
        for (const std::string bytes : {"\xEE\xE0", "\xFB\xFC"}) {
            const DecodedText decoded = decodeTextAs(bytes, Encoding::ShiftJis);
            COMPARE_TEXT(decoded.text, "髙");
            QVERIFY(encodeText("a" + decoded.text, decoded.format) == "a" + bytes);
        }
    }

    void aNamedEncodingLeavesUnicodeAlone() {
        COMPARE_TEXT(decodeText("\xE4\xE0", Encoding::Windows1253).text, "δΰ");
        QVERIFY(!decodeText("\xE4\xE0", Encoding::Windows1253).format.guessed);
        COMPARE_TEXT(decodeText("да, café ∧ 状态", Encoding::Windows1251).text, "да, café ∧ 状态");
        COMPARE_TEXT(decodeText("café", Encoding::Gbk).text, "café");
        COMPARE_TEXT(decodeText("\xFF\xFE\xE9\0"s, Encoding::Gbk).text, "é");
        // These two characters of GBK happen to be well-formed UTF-8.
        COMPARE_TEXT(decodeText("\xD7\xB4\xCC\xAC", Encoding::Gbk).text, "状态");
        COMPARE_TEXT(decodeTextAs("é", Encoding::Windows1252).text, "Ã©");
    }

    void staysWithUtf8DespiteAStrayByte() {
        const DecodedText decoded = decodeText("∧ ∨\n\xE9");
        COMPARE_TEXT(decoded.text, "∧ ∨\né");
        COMPARE_TEXT(encodingWarning(Source("A.tla", decoded.text, decoded.format), "mend it")->render(),
                     "A.tla:2:1: warning: this file is read as UTF-8, but this line has bytes that are not UTF-8; "
                     "mend it\n  é\n  ^\n");
    }

    void refusesACharacterThatTheEncodingLacks() {
        VERIFY_CONTAINS(failureOf([] { encodeText("a\na ∧ b", {Encoding::Windows1252}); }).message,
                        "Windows-1252, has no character `∧` (U+2227, on line 2)");
        // iconv would write a backslash for the first, and nothing for the second.
        VERIFY_CONTAINS(failureOf([] { encodeText("¥", {Encoding::ShiftJis}); }).message, "no character `¥`");
        VERIFY_CONTAINS(failureOf([] { encodeText("a\U000E0041", {Encoding::Gbk}); }).message, "U+E0041");
    }

    void knowsEncodingsByTheirNames() {
        for (const Encoding encoding : offeredEncodings())
            QVERIFY(encodingNamed(encodingName(encoding)) == encoding);
        QVERIFY(encodingNamed("cp1251") == Encoding::Windows1251);
        QVERIFY(encodingNamed("Shift_JIS") == Encoding::ShiftJis);
        QVERIFY(!encodingNamed("") && !encodingNamed("klingon"));
    }
};

TLASTEP_TEST(EncodingTest)
#include "encoding_test.moc"
