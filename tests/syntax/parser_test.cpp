#include "core/base/limits.h"
#include "core/syntax/one_line.h"
#include "core/syntax/operators.h"
#include "core/syntax/parser.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

/// `(+ a (* b c))`, with the kind's name where a node has no text.
std::string shape(const syntax::Syntax& node) {
    const std::string line = syntax::printTree({.kind = node.kind});
    std::string head = node.text.empty() ? line.substr(0, line.size() - 1) : node.text;
    if (node.children.empty())
        return head;
    std::string text = "(" + head;
    for (const syntax::Syntax& child : node.children)
        text += " " + shape(child);
    return text + ")";
}

struct Parsed {
    Parsed(const std::string& text, syntax::ParsedFile (*parse)(const Source&, Diagnostics&))
        : source("M.tla", text), file(parse(source, diagnostics)) {}

    std::string units() const {
        std::string text;
        for (const syntax::Syntax& unit : file.modules.at(0).children)
            text += (text.empty() ? "" : " ") + shape(unit);
        return text;
    }

    std::string messages() const {
        std::string text;
        for (const Diagnostic& diagnostic : diagnostics)
            text += diagnostic.render();
        return text;
    }

    Source source;
    Diagnostics diagnostics;
    syntax::ParsedFile file;
};

Parsed scratch(const std::string& text) {
    return {text, syntax::parseScratch};
}

Parsed inModule(const std::string& body) {
    return {"---- MODULE M ----\n" + body + "\n====\n", syntax::parseModules};
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    for (std::size_t i = 0; i < times; ++i)
        all += text;
    return all;
}

void addRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QByteArray>("expected");
    for (const auto& [text, expected] : rows)
        QTest::newRow(QByteArray(text).replace('\n', "\\n")) << QByteArray(text) << QByteArray(expected);
}

} // namespace

class ParserTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void buildsTrees_data() {
        addRows({
            {"a + b * c - d", "(+ a (- (* b c) d))"},
            {"a - b - c", "(- (- a b) c)"},
            {"-a ^ 2 + b", "(+ (-. (^ a 2)) b)"},
            {"~ a = b /\\ c", "(/\\ (~ (= a b)) c)"},
            {"SUBSET S \\union DOMAIN f", "(\\cup (SUBSET S) (DOMAIN f))"},
            {"A \\X B \\times C", "(Product A B C)"},
            {"(A \\X B) \\X C", "(Product (Product A B) C)"},
            {"f[x].a'[1, 2]", "(Application (' (Field (Application f x) a)) 1 2)"},
            {"∀ x ∈ ℕ : x ≥ 0 ⇒ ⟨x⟩ ≠ y", "(Forall (Bound x Nat) (=> (>= x 0) (# (Tuple x) y)))"},
            {"\\hFF + \\b101 + \\o17 + 007", "(+ (+ (+ 255 5) 15) 7)"},
            {"{x \\in S : x \\in T}", "(SetFilter (Bound x S) (\\in x T))"},
            {"{(x \\in S) : x \\in T}", "(SetMap (Bound x T) (\\in x S))"},
            {"{<<a, b>> \\in S : a}", "(SetFilter (Bound (TuplePattern a b) S) a)"},
            {"{x \\in S /\\ p}", "(Set (/\\ (\\in x S) p))"},
            {"[x, y \\in S |-> 1]", "(Function (Bound x y S) 1)"},
            {"[][x \\in S]_v", "([] (Square (\\in x S) v))"},
            {"[f EXCEPT ![1, 2].IF = @]", "(Except f (Update (Tuple 1 2) IF @))"},
            {"WF_v(A(1)) /\\ SF_g(1)(B)", "(/\\ (WeakFairness v (A 1)) (StrongFairness (g 1) B))"},
            {"I(1)!Op!2!(x)", "(Selection (I 1) Op 2 (( x))"},
            {"F(+, LAMBDA x : x, - 1)", "(F + (Lambda x x) (-. 1))"},
            {"CASE a -> 1 [] OTHER -> 2", "(Case a 1 2)"},
            {"<<x<1>>", "(Tuple (< x 1))"},
            {"p ==\n /\\ a\n /\\ \\/ b\n    \\/ c\n => d", "(p (=> (Conjunction a (Disjunction b c)) d))"},
            {"p ==\n /\\ \\A x : a\n /\\ b", "(p (Conjunction (Forall (Unbounded x) a) b))"},
            {"(* a (* nested *) comment *) 1 \\* more", "1"},
            {"k == f\n(1)\n-2\n[a |-> 1]", "(k f) 1 (-. 2) (Record a 1)"},
            {"k == f\n  (1)\n  - 2", "(k (- (f 1) 2))"},
            {"THEOREM T == a\n<1>1. b BY DEF >\n<1> QED BY <1>1\nk == 1", "(T a) (k 1)"},
        });
    }

    void buildsTrees() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Parsed parsed = scratch(text.toStdString());
        COMPARE_TEXT(parsed.messages(), "");
        COMPARE_TEXT(parsed.units(), expected.toStdString());
    }

    void readsEachConstruct_data() {
        addRows({
            {"EXTENDS A, B", "(Extends A B)"},
            {"CONSTANT a\nCONSTANTS F(_, _), _ + _, -. _, _ ^+",
             "(Constants a) (Constants (F Placeholder Placeholder) (+ Placeholder Placeholder) (-. Placeholder) (^+ "
             "Placeholder))"},
            {"VARIABLE x\nVARIABLES y, z", "(Variables x) (Variables y z)"},
            {"RECURSIVE F(_), g", "(Recursive (F Placeholder) g)"},
            {"F(a, G(_), _ ** _) ≜ a", "(F a (G Placeholder) (** Placeholder Placeholder) a)"},
            {"a \\oplus b == a\n-. a == a\na ^# == a", "((+) a b a) (-. a a) (^# a a)"},
            {"f[a, b \\in S, <<c, d>> \\in T] == a", "(f (Bound a b S) (Bound (TuplePattern c d) T) a)"},
            {"INSTANCE A\nLOCAL INSTANCE B", "A B"},
            {"INSTANCE A WITH x <- y + 1, F <- LAMBDA a : a, + <- -, G ← \\cup",
             "(A (x (+ y 1)) (F (Lambda a a)) (+ -) (G \\cup))"},
            {"I(a) == INSTANCE A WITH x <- a\nLOCAL J == INSTANCE B", "(I a (A (x a))) (J B)"},
            {"ASSUME a\nASSUMPTION N == b\nAXIOM c", "(Assumption a) (N b) (Assumption c)"},
            {"THEOREM a\nLEMMA L == b\nPROPOSITION c\nCOROLLARY d", "(Theorem a) (L b) (Theorem c) (Theorem d)"},
            {"a == 1\n--------\n---- MODULE Inner ----\nb == 2\n====\nc == 3", "(a 1) (Inner (b 2)) (c 3)"},
            {"2nd == a_1 + _b + WFx + 1_2a", "(2nd (+ (+ (+ a_1 _b) WFx) 1_2a))"},
            {"p == <<1.5, \\B11, \\O7, \\Hff, 123456789012345678901234567890>>",
             "(p (Tuple 1.5 3 7 255 123456789012345678901234567890))"},
            {"p == <<\"a\\\"\\\\\\t\", \"(* \\\\* *)\">>", "(p (Tuple a\"\\\t (* \\* *)))"},
            {"p == <<TRUE, FALSE, BOOLEAN, STRING, <<>>, {}, {1, 2}>>",
             "(p (Tuple TRUE FALSE BOOLEAN STRING Tuple Set (Set 1 2)))"},
            {"p == IF a THEN b ELSE IF c THEN d ELSE e + 1", "(p (If a b (If c d (+ e 1))))"},
            {"p == CASE a → 1 □ b -> CASE c -> 2 [] d -> 3", "(p (Case a 1 b (Case c 2 d 3)))"},
            {"p == LET RECURSIVE F(_) F(a) == a g[b \\in S] == b I == INSTANCE A IN 1",
             "(p (Let (Recursive (F Placeholder)) (F a a) (g (Bound b S) b) (I A) 1))"},
            {"p == \\E a, b \\in S, <<c, d>> \\in T : \\exists e, f : a",
             "(p (Exists (Bound a b S) (Bound (TuplePattern c d) T) (Exists (Unbounded e f) a)))"},
            {"p == \\AA a, b : \\EE c : a", "(p (TemporalForall (Unbounded a b) (TemporalExists (Unbounded c) a)))"},
            {"p == CHOOSE a \\in S : CHOOSE <<b, c>> : a",
             "(p (Choose (Bound a S) (Choose (Unbounded (TuplePattern b c)) a)))"},
            {"p == {a + b : a \\in S, <<b, c>> \\in T}",
             "(p (SetMap (Bound a S) (Bound (TuplePattern b c) T) (+ a b)))"},
            {"p == [S -> [T → U]]", "(p (FunctionSet S (FunctionSet T U)))"},
            {"p == [a |-> 1, b ↦ [c : S, d : T]]", "(p (Record a 1 b (RecordSet c S d T)))"},
            {"p == [f EXCEPT !.a = 1, ![2][3] = [@ EXCEPT !.b = @]]",
             "(p (Except f (Update a 1) (Update 2 3 (Except @ (Update b @)))))"},
            {"p == <><<A>>_<<x, y>> ~> [][B]_(x + 1)", "(p (~> (<> (Angle A (Tuple x y))) ([] (Square B (+ x 1)))))"},
            {"p == WF_<<x, y>>(A) -+-> SF_I!v(A \\cdot B)",
             "(p (-+-> (WeakFairness (Tuple x y) A) (StrongFairness (Selection I v) (\\cdot A B))))"},
            {"p == ENABLED A /\\ UNCHANGED <<x>> /\\ x \\in UNION S",
             "(p (/\\ (/\\ (ENABLED A) (UNCHANGED (Tuple x))) (\\in x (UNION S))))"},
            {"p == a^+^*^#", "(p (^# (^* (^+ a))))"},
            {"p == \\A a \\in S : here(a) :: a + 1", "(p (Forall (Bound a S) (here a (+ a 1))))"},
            {"p == q!<<!>>!:!@!there", "(p (Selection q << >> : @ there))"},
            {"p == I!+(1, 2)", "(p (Selection I (+ 1 2)))"},
            {"p == ∧ a\n     ∧ ∨ b\n       ∨ c", "(p (Conjunction a (Disjunction b c)))"},
            {"p == /\\ a\n      /\\ b\n     /\\ (c\n         \\/ d)", "(p (Conjunction (/\\ a b) (\\/ c d)))"},
            {"p == IF /\\ a\n        /\\ b THEN <</\\ c, d>> ELSE e",
             "(p (If (Conjunction a b) (Tuple (Conjunction c) d) e))"},
        });
    }

    void readsEachConstruct() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Parsed parsed = inModule(text.toStdString());
        COMPARE_TEXT(parsed.messages(), "");
        COMPARE_TEXT(parsed.units(), expected.toStdString());
    }

    void readsEachSpellingOfEachOperator() {
        for (const syntax::OperatorInfo& info : syntax::allOperators()) {
            const std::string name(info.spellings.front());
            for (const std::string_view spelling : info.spellings) {
                // The two that make other trees have rows in buildsTrees.
                if (spelling.empty() || name == "-." || name == "\\X")
                    continue;
                const bool infix = info.fixity == syntax::Fixity::Infix;
                const std::string symbol(spelling);
                const Parsed parsed = scratch(
                    info.fixity == syntax::Fixity::Prefix ? symbol + " a" : "a " + symbol + (infix ? " b" : ""));
                COMPARE_TEXT(parsed.messages(), "");
                COMPARE_TEXT(parsed.units(), "(" + name + (infix ? " a b)" : " a)"));
            }
        }
    }

    void findsTheEndOfAProof_data() {
        addRows({
            {"THEOREM a OBVIOUS", "(Theorem a)"},
            {"THEOREM a PROOF OMITTED", "(Theorem a)"},
            {"THEOREM a PROOF BY ONLY b, MODULE A DEFS c, +, MODULE B", "(Theorem a)"},
            {"USE ONLY a DEF b\nHIDE DEF c", ""},
            {"THEOREM ASSUME NEW a \\in S, NEW CONSTANT F(_), VARIABLE v, NEW STATE s, ACTION A, TEMPORAL T PROVE a",
             "(Theorem AssumeProve)"},
            {"THEOREM ASSUME a, inner :: ASSUME b PROVE c PROVE d", "(Theorem AssumeProve)"},
            {"THEOREM a\n<1>1. b\n  <2>a. c OBVIOUS\n  <2>. QED BY <2>a\n<1>2. QED BY <1>1!2", "(Theorem a)"},
            {"THEOREM a\n<*> b\n  <+> c\n  <*> QED\n<*> QED", "(Theorem a)"},
            {"THEOREM a\n<1> DEFINE b == 1 c(d) == 2\n<1> e == 3\n<1> INSTANCE A WITH x <- 1\n<1> USE b\n<1> HIDE DEF "
             "b\n<1> QED",
             "(Theorem a)"},
            {"THEOREM a\n<1> HAVE b\n<1> TAKE c, d \\in S\n<1> TAKE e\n<1> WITNESS 1 \\in S, 2\n<1> QED",
             "(Theorem a)"},
            {"THEOREM a\n<1> SUFFICES ASSUME b PROVE c OBVIOUS\n<1> CASE d BY e\n<1> PICK f \\in S : g OMITTED\n<1> "
             "QED",
             "(Theorem a)"},
        });
    }

    void findsTheEndOfAProof() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Parsed parsed = inModule(text.toStdString() + "\nafter == 1");
        COMPARE_TEXT(parsed.messages(), "");
        COMPARE_TEXT(parsed.units(), (expected + " (after 1)").trimmed().toStdString());
    }

    void saysWhatIsMissing_data() {
        addRows({
            {"THEOREM a\n<1>1. b", "of which the last is QED"},
            {"THEOREM a\n<1>1. b\n  <2>1. c\n<1>2. QED", "this step's level does not fit its proof"},
            {"THEOREM a PROOF", "expected a proof"},
            {"THEOREM ASSUME a", "expected `PROVE`"},
            {"p == IF a THEN b", "`ELSE`"},
            {"p == LET a == 1", "`IN`"},
            {"p == CASE a", "`->`"},
            {"p == \\A a \\in S", "`:`"},
            {"p == [f EXCEPT [1] = 2]", "`!`"},
            {"p == <<a, b", "`>>`"},
            {"p == {a, }", "expected an expression"},
            {"VARIABLES a,", "expected a name"},
            {"INSTANCE A WITH x", "`<-`"},
        });
    }

    void saysWhatIsMissing() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Parsed parsed = inModule(text.toStdString());
        QVERIFY(!parsed.diagnostics.empty());
        VERIFY_CONTAINS(parsed.diagnostics.front().message, expected.toStdString());
    }

    void namesTheCause_data() {
        addRows({
            {"p == a /\\ b \\/ c", "2:13: error: the precedences of `/\\` and `\\/` conflict"},
            {"p == a = b = c", "2:12: error: `=` is not associative"},
            {"Init = x = 0", "2:6: error: a definition is written with `==`, not `=`"},
            {"p == LET f(x) = 1 IN 2", "2:15: error: a definition is written with `==`"},
            {"p == x == 0", "2:8: error: `==` makes a definition"},
            {"p == \\E x in S : x", "2:11: error: `in` is a plain name"},
            {"p == x != 0", "2:8: error: `!=` is not TLA+"},
            {"p == “a”", "2:6: error: `“` is a curly quote"},
            {"p == x’ = 1", "2:7: error: `’` is a curly quote"},
            {"p\u00A0== 1", "2:2: error: this is a non-breaking space"},
            {"p == \"a\\qb\"", "2:6: error: `\\q` is not an escape"},
            {"p == \"open", "2:6: error: this string has no closing"},
            {"p == 1 (* open", "2:8: error: this comment is never closed"},
            {"p == (1 +\n 2\nq == 3", "3:2: error: expected `)` to go with the `(` on line 2"},
            {"p == 1 +\nq == 3", "2:8: error: expected an expression after `+`"},
            {"p ==\n  /\\ (a\n  )",
             "4:3: error: expected `)` to go with the `(` on line 3, but `)` ends the list item"},
            {"p ==\n\t/\\ a\n    /\\ b", "4:5: warning: tabs make the bulleted list on line 3 ambiguous"},
            {"VARIABLE x\nEXTENDS Naturals", "3:1: error: a module has one EXTENDS"},
            {"STATE == 1", "2:1: error: `STATE` is a reserved word"},
        });
    }

    void namesTheCause() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        VERIFY_CONTAINS(inModule(text.toStdString()).messages(), "M.tla:" + expected.toStdString());
    }

    void saysNothingOfTabsThatDecideNothing() { COMPARE_TEXT(inModule("p ==\n\t/\\ a\n\t/\\ b").messages(), ""); }

    void aWordInAnotherScriptIsOneError() { QCOMPARE(inModule("слово == 1").diagnostics.size(), 1U); }

    void reportsAMissingFooter() {
        const Parsed parsed("---- MODULE M ----\np == 1\n", syntax::parseModules);
        VERIFY_CONTAINS(parsed.messages(), "module M has no end");
        COMPARE_TEXT(parsed.units(), "(p 1)");
    }

    void recoversAtTheNextUnit() {
        const Parsed parsed = inModule("a == (1\nb == 2\nc == LET d == +\n         e == 1 IN e\nf == 3");
        QCOMPARE(parsed.diagnostics.size(), 2U);
        COMPARE_TEXT(parsed.units(), "(b 2) (f 3)");
    }

    void ignoresTextAroundModules() {
        const Parsed parsed(
            "don't (* read\n---- MODULE A ----\n====\n\" or this\n---- MODULE B ----\nx == \"s\"\n====\n"
            "---- MODULE Draft ----\n(",
            syntax::parseModules);
        COMPARE_TEXT(parsed.messages(), "");
        QCOMPARE(parsed.file.modules.size(), 2U);
        QCOMPARE(parsed.file.names, (std::vector<std::string>{"A", "B", "x"}));
        QCOMPARE(parsed.file.strings, std::vector<std::string>{"s"});
    }

    void takesLongExpressions() {
        const Parsed sum = scratch("1" + repeated(" + 1", 4'999));
        QCOMPARE(sum.file.modules[0].children.at(0).height, 5'000U);
        const Parsed tuple = scratch("<<1" + repeated(", 1", 199'999) + ">>");
        QCOMPARE(tuple.file.modules[0].children.at(0).children.size(), 200'000U);
        COMPARE_TEXT(scratch(repeated("{[x \\in ", 2'000) + "S" + repeated(" |-> 1]}", 2'000)).messages(), "");
    }

    void refusesDeepNesting() {
        for (const std::string& text :
             {repeated("(", 200'000) + "1" + repeated(")", 200'000), "1" + repeated(" + 1", 200'000),
              repeated("~", 200'000) + "a", "f" + repeated("[1]", 200'000), repeated("[a]_", 200'000),
              "THEOREM " + repeated("ASSUME ", 200'000), repeated("---- MODULE M ----\n", 200'000)}) {
            const Parsed parsed = scratch(text);
            QVERIFY(!parsed.diagnostics.empty());
            QCOMPARE(parsed.diagnostics.back().fault, Fault::Limit);
            VERIFY_CONTAINS(parsed.messages(), std::to_string(limits::nesting));
            QVERIFY(parsed.messages().size() < 1'000);
        }
    }

    void putsASpanOnOneLine() {
        const Parsed parsed = scratch("/\\ a \\* why\n/\\ (* so *) \"b  c\"");
        COMPARE_TEXT(syntax::oneLine(parsed.file.modules[0].children.at(0).span), "/\\ a /\\ \"b  c\"");
    }

    void pointsAtTheColumnInCodePoints() {
        COMPARE_TEXT(scratch("\"é\" = 1 = 2").messages(),
                     "M.tla:1:9: error: `=` is not associative; add parentheses to say which comes first\n"
                     "  \"é\" = 1 = 2\n"
                     "          ^\n");
    }
};

TLASTEP_TEST(ParserTest)
#include "parser_test.moc"
