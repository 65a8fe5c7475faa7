#include "core/text/decimal.h"
#include "tests/support/test.h"

#include <tuple>

using namespace tlastep;

class DecimalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void takesTheNumberAndLeavesTheRest() {
        using Case = std::tuple<std::string_view, double, std::string_view>;
        for (auto [given, number, rest] : {Case{"12", 12, ""}, Case{"-1.5e3px", -1500, "px"}, Case{"2em", 2, "em"},
                                           Case{".5.5", 0.5, ".5"}, Case{"1.e-1-2", 0.1, "-2"}, Case{"3e+", 3, "e+"}}) {
            QCOMPARE(text::takeDecimal(given).value_or(0), number);
            COMPARE_TEXT(given, rest);
        }
    }

    void leavesWhatIsNoFiniteNumber() {
        for (const std::string_view given : {"", "-", ".", "e5", "+1", " 1", "inf", "nan", "1e999"}) {
            std::string_view rest = given;
            QVERIFY(!text::takeDecimal(rest));
            COMPARE_TEXT(rest, given);
        }
    }
};

TLASTEP_TEST(DecimalTest)
#include "decimal_test.moc"
