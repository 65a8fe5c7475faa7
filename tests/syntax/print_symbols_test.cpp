#include "core/syntax/print_symbols.h"
#include "tests/support/test.h"

using namespace tlastep;
using syntax::withPrintSymbols;

class PrintSymbolsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void replacesOperators() {
        COMPARE_TEXT(withPrintSymbols("needs \\A x \\in 1..3 : x /= 2 /\\ ~P \\/ []<>Q"),
                     "needs ∀ x ∈ 1..3 : x ≠ 2 ∧ ¬P ∨ □◇Q");
        COMPARE_TEXT(withPrintSymbols("<<<<>>, <<-1>>, [a |-> S \\union T]>>"), "⟨⟨⟩, ⟨-1⟩, [a ↦ S ∪ T]⟩");
    }

    void leavesStringsAlone() {
        COMPARE_TEXT(withPrintSymbols("<<\"a => b\", \"\\\" <<\">>"), "⟨\"a => b\", \"\\\" <<\"⟩");
        COMPARE_TEXT(withPrintSymbols("<<\"cut => o…"), "⟨\"cut => o…");
        COMPARE_TEXT(withPrintSymbols("…ff => here\", 1"), "…ff => here\", 1");
    }

    void leavesPathsAlone() { COMPARE_TEXT(withPrintSymbols("~/specs C:\\input"), "~/specs C:\\input"); }
};

TLASTEP_TEST(PrintSymbolsTest)
#include "print_symbols_test.moc"
