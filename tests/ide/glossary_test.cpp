#include "core/explore/stepper.h"
#include "core/ide/glossary.h"
#include "core/pluscal/line_lexer.h"
#include "core/syntax/spellings.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

#include <sstream>

using namespace tlastep;

namespace {

/// The title of the entry for what follows the `§` in `text`.
std::string titleAt(std::string text, bool isConfig = false) {
    const std::size_t offset = text.find("§");
    text.erase(offset, std::string_view("§").size());
    const ide::GlossaryHit hit = ide::glossaryAt(text, offset, isConfig);
    return hit.entry ? std::string(hit.entry->title) : "";
}

} // namespace

class GlossaryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hasEverySpellingOfTheLexer() {
        std::string missing;
        for (const std::string_view spelling : syntax::fixedSpellings())
            if (titleAt("a §" + std::string(spelling) + " b").empty())
                missing += spelling;
        COMPARE_TEXT(missing, ",_()");
        COMPARE_TEXT(titleAt("§WF_vars(Next)"), "weak fairness");
        COMPARE_TEXT(titleAt("S§F_vars(Next)"), "strong fairness");
    }

    void hasEveryWordOfPlusCal() {
        for (const std::string_view word : pluscal::allReservedWords()) {
            QVERIFY2(!titleAt("(* --algorithm A\nbegin §" + std::string(word)).empty(), word.data());
            COMPARE_TEXT(titleAt("§" + std::string(word)), "");
        }
    }

    void eachEntryIsWhole() {
        for (const ide::GlossaryEntry& entry : ide::glossary())
            QVERIFY2(!entry.title.empty() && entry.meaning.ends_with('.') && !entry.example.empty(),
                     std::string(entry.terms.front()).c_str());
    }

    void examplesHaveTheValuesThatTheyClaim() {
        constexpr std::string_view claim = "\\* is ";
        int claims = 0;
        for (const ide::GlossaryEntry& entry : ide::glossary()) {
            std::istringstream lines{std::string(entry.example)};
            const std::string modules = entry.module.empty() ? "Integers, Sequences" : std::string(entry.module);
            for (std::string line; std::getline(lines, line);) {
                const std::size_t at = line.find(claim);
                if (at == std::string::npos)
                    continue;
                explore::Stepper stepper(test::modelOf("EXTENDS " + modules, ""));
                const std::string equation = "(" + line.substr(0, at) + ") = " + line.substr(at + claim.size());
                QVERIFY2(stepper.evaluate(equation) == stepper.evaluate("TRUE"), line.c_str());
                ++claims;
            }
        }
        QVERIFY(claims > 60);
    }

    void tellsMeaningsApartByTheirPlace() {
        COMPARE_TEXT(titleAt("Spec == Init /\\ §[][Next]_x"), "always");
        COMPARE_TEXT(titleAt("A == CASE x -> 1 \\* one\n §[] y -> 2"), "a choice of several values");
        COMPARE_TEXT(titleAt("A == x §- 1"), "minus");
        COMPARE_TEXT(titleAt("A == §-1"), "negative");
        COMPARE_TEXT(titleAt("(* --algorithm A\nbegin x §:= 1"), "assigns");
        COMPARE_TEXT(titleAt("(* --algorithm A\nbegin L:§+ x := 1"), "does not stop for ever");
        COMPARE_TEXT(titleAt("(* --algorithm A\nbegin x := x §+ 1"), "plus");
        COMPARE_TEXT(titleAt("(* --algorithm A begin skip end algorithm *) A == x §:= 1"),
                     "a symbol that a spec may define");
        COMPARE_TEXT(titleAt("§CONSTANTS N = 1", true), "values for the constants");
    }

    void saysNothingOfProse() {
        for (const char* text : {"\\* a §/\\ b", "(* a\n §/\\ b *)", "A == \"a §/\\ b\"", "A == r.§Len",
                                 "A == [§Head |-> 1]", "a §- b\n---- MODULE M ----", "A == 1§", "§"})
            COMPARE_TEXT(titleAt(text), "");
    }
};

TLASTEP_TEST(GlossaryTest)
#include "glossary_test.moc"
