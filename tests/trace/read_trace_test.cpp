#include "core/export/export.h"
#include "core/trace/trace.h"
#include "core/value/print.h"
#include "core/value/read.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

const std::string plainLog = "Starting...\n"
                             "Error: Invariant Safe is violated.\n"
                             "Error: The behavior up to this point is:\n"
                             "State 1: <Initial predicate>\n"
                             "/\\ x = 0\n"
                             "/\\ y = ( p :> {} @@\n"
                             "  q :> 1..2 )\n"
                             "\n"
                             "State 2: <Go(p,\"a>b\") line 6, col 13 to line 7, col 20 of module M>\n"
                             "/\\ x = -1\n"
                             "/\\ y = [a |-> <<>>]\n"
                             "\n"
                             "3 states generated, 2 distinct states found, 0 states left on queue.\n";
const std::string plainSummary =
    "Initial predicate: x=0 y=(p :> {} @@ q :> {1, 2}); Go(p,\"a>b\"): x=-1 y=[a |-> <<>>]; ";

std::vector<trace::Trace> read(const std::string& text) {
    return trace::readTraces(Source("log", text));
}

std::string summary(const trace::Trace& trace) {
    std::string text;
    for (const explore::Step& step : trace.behaviour.steps) {
        text += step.label + ':';
        for (std::size_t i = 0; i < step.state.size(); ++i)
            text += step.state[i] ? ' ' + trace.variables[i] + '=' + value::toText(step.state[i]) : "";
        text += "; ";
    }
    if (trace.behaviour.loopTo)
        text += "loop " + std::to_string(*trace.behaviour.loopTo) + ' ' + trace.behaviour.loopLabel;
    return trace.damage ? text + "damaged at " + std::to_string(trace.damage->place.line) : text;
}

std::string summary(const std::string& text) {
    return summary(read(text).front());
}

/// Single quotes stand for double ones.
std::string json(std::string text) {
    std::replace(text.begin(), text.end(), '\'', '"');
    return text;
}

std::string withEachLine(const std::string& text, const std::function<QString(const QString&, int)>& change) {
    std::string changed;
    int number = 0;
    for (const QString& line : QString::fromStdString(text).split('\n'))
        changed += change(line, ++number).toStdString() + '\n';
    return changed;
}

} // namespace

class ReadTraceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsPlainOutput() {
        const trace::Trace trace = read(plainLog).front();
        COMPARE_TEXT(summary(trace), plainSummary);
        COMPARE_TEXT(trace.title, "Invariant Safe is violated.");
        QCOMPARE(trace.places.at(1).line, 9);
    }

    void readsTheOtherTextForms() {
        COMPARE_TEXT(
            summary("@!@!@STARTMSG 2217:4 @!@!@\n1: <Init>\nx = 1\n\n@!@!@ENDMSG 2217 @!@!@\n"
                    "@!@!@STARTMSG 2122:4 @!@!@\n1: Back to state: <A line 1, col 1 to line 1, col 2 of module M>\n"),
            "Init: x=1; loop 0 A");
        COMPARE_TEXT(summary("State 1: <I>\n/\\ x = 1\n/\\ y = 2\n\nState 2: <A>\n/\\ y = 3\n\nState 3: <B>\n\nState "
                             "4: Stuttering\n"),
                     "I: x=1 y=2; A: x=1 y=3; B: x=1 y=3; loop 2 ");
        COMPARE_TEXT(
            summary("Error: Invariant Safe is violated by the initial state:\n/\\ x = 0\n/\\ y = 1\n\nFinished\n"),
            ": x=0 y=1; ");
        COMPARE_TEXT(
            summary("---- MODULE s ----\n\\* <I line 1, col 1 to line 1, col 2 of module M>\nSTATE_1 == \nx = 1\n\n"
                    "STATE_2 == \nx = 2\n\n====\n"),
            "I: x=1; : x=2; ");
    }

    void undoesTheSkewOfDifftrace() {
        const std::string start = "1: <I>\n/\\ x = 0\n/\\ y = 0\n/\\ z = 0\n\n2: <A>\n/\\ x = 1\n\n3: <B>\n";
        const std::string end = "/\\ y = 1\n\n4: <C>\n/\\ z = 1\n\n";
        const std::string kept = "I: x=0 y=0 z=0; A: x=1 y=0 z=0; B: x=1 y=1 z=0; C: x=1 y=1 z=1; ";
        COMPARE_TEXT(summary(start + "/\\ x = 1\n" + end), kept);
        COMPARE_TEXT(summary(start + end), kept);
        const trace::Trace searched = read(start + end + "0 states left on queue.").front();
        COMPARE_TEXT(summary(searched), "I: x=0 y=0 z=0; A: x=1 y=0 z=0; B: x=0 y=1 z=0; C: x=0 y=1 z=1; ");
        COMPARE_TEXT(value::toText(searched.otherEnding.at(1).state.at(0)), "1");
    }

    void readsTracesThatAreOneValue() {
        COMPARE_TEXT(
            summary("---- MODULE t ----\nCounterExample == \n\t[action |-> {<<<<1, [x |-> 0]>>, [name |-> \"A\", "
                    "parameters |-> <<\"p\">>, context |-> [p |-> r1]], <<2, [x |-> {1}]>>>>, <<<<2, [x |-> {1}]>>, "
                    "[name |-> \"B\"], <<1, [x |-> 0]>>>>}, state |-> {<<1, [x |-> 0]>>, <<2, [x |-> {1}]>>}]\n===="),
            ": x=0; A(r1): x={1}; loop 0 B");
        COMPARE_TEXT(summary("Trace == \n\t<<[x |-> 0], [x |-> 1]>>"), ": x=0; : x=1; ");
        COMPARE_TEXT(summary("<<\n[_TEAction |-> [name |-> \"A\"], x |-> 0]\n>>"), "A: x=0; ");
    }

    void readsJson() {
        COMPARE_TEXT(summary(json("{'counterexample':{'action':[[[1,{'x':[]}],{'name':'A'},[2,{'x':['p']}]]],"
                                  "'state':[[1,{'x':[]}],[2,{'x':['p']}]]},'vars':['x']}")),
                     ": x=<<>>; A: x=<<\"p\">>; ");
        COMPARE_TEXT(
            summary(json("{'vars':['x'],'loop':1,'states':[{'x':{'#map':[[{'#tup':[1,true]},{'#set':[2.0,1]}]]}},"
                         "{'x':{'#bigint':'-123456789012345678901234567890'}}]}")),
            ": x=(<<1, TRUE>> :> {1, 2}); : x=-123456789012345678901234567890; loop 1 ");
    }

    void expandsTheSetsThatTlcLeavesUnexpanded() {
        const std::pair<std::string, std::string> sets[] = {
            {"SUBSET (1..2)", "{{}, {1}, {2}, {1, 2}}"},
            {"SUBSET SUBSET {}", "{{}, {{}}}"},
            {"[1..2 -> {p}]", "{<<p, p>>}"},
            {"[{[a |-> 1]} -> -1..0]", "{([a |-> 1] :> -1), ([a |-> 1] :> 0)}"},
            {"[a: {[b |-> 1]},\n  IN: BOOLEAN]",
             R"({("IN" :> FALSE @@ "a" :> [b |-> 1]), ("IN" :> TRUE @@ "a" :> [b |-> 1])})"},
            {"(SUBSET {} \\X 1..2 \\X {p})", "{<<{}, 1, p>>, <<{}, 2, p>>}"},
            {"((1..1 \\X 2..2) \\X {3})", "{<<<<1, 2>>, 3>>}"},
            {"{1, 2} \\cup {3} \\ {1} \\cap 1..2", "{2}"},
            {"UNION({1..2, {5}})", "{1, 2, 5}"},
            {"(1..2 :> SUBSET {} @@ {} :> [])", "({} :> <<>> @@ {1, 2} :> {{}})"},
        };
        for (const auto& [written, listed] : sets)
            COMPARE_TEXT(summary("State 1: <I>\n/\\ x = " + written + "\n/\\ y = 0\n\n"), "I: x=" + listed + " y=0; ");
        VERIFY_CONTAINS(failureOf([] { read("State 1: <I>\nx = SUBSET 3"); }).render(),
                        "log:2:5: error: expected a set");
    }

    void keepsWhatCannotBeListedThroughEveryFormat() {
        for (const std::string value :
             {"Nat", "Seq({1})", "SUBSET (1..40)", "[Nat -> {1}]", "[a: Nat]", "Int \\ {0}", "SUBSET Nat \\ {0}",
              "0..2000000000",
              "<<1, {x, y \\in (Nat \\X Nat) : <expression line 1, col 2 to line 1, col 6 of module L> }>>",
              "[x \\in Nat, z \\in {1} |-> <expression line 1, col 3 to line 1, col 3 of module L>]",
              R"(<<<expression "any > text\n">>>)"}) {
            const trace::Trace trace = read("State 1: <I>\nx = " + value + "\n\n").front();
            const std::string itf = exports::exportTrace(trace, exports::ExportFormat::Itf);
            VERIFY_CONTAINS(itf, "#unserializable");
            for (const std::string& text : {itf, exports::exportTrace(trace, exports::ExportFormat::Tlc)})
                COMPARE_TEXT(summary(text), "I: x=" + value + "; ");
        }
        COMPARE_TEXT(summary(json("{'states':[{'a':{'#unserializable':'[{1} → {2}]'},'b':{'#unserializable':'Int'},"
                                  "'c':{'#unserializable':'f(3'}}]}")),
                     ": a={<<2>>} b=Int c=<expression \"f(3\">; ");
    }

    void readsAndWritesAnyFieldName() {
        for (const std::string name :
             {"node-1", "node 2", "",      "1",    "a,b",  "x]",     "[0]",  "é",   "q\"r",
              "(*",     "\\*c",   "IF",    "WF_x", "a: b", "a -> b", "#set", "@id", "http://x/y?z=1",
              "_",      "{",      "SUBSET"}) {
            const std::string key = syntax::quoteString(name);
            const std::string expected = "I: x=<<(" + key + " :> (" + key + " :> 1)), " +
                                         value::toText(value::readValue("\"z\" :> 2 @@ " + key + " :> 3", store_)) +
                                         ">>; ";
            const trace::Trace trace = read("State 1: <I>\nx = <<[" + name + " |-> [" + name +
                                            " |-> 1]], [ z |-> 2,\n  " + name + " |-> 3 ]>>\n\n")
                                           .front();
            COMPARE_TEXT(summary(trace), expected);
            for (const exports::ExportFormat format : {exports::ExportFormat::Tlc, exports::ExportFormat::Itf})
                COMPARE_TEXT(summary(exports::exportTrace(trace, format)), expected);
        }
    }

    void triesEachBracketOnlySoOften() {
        std::string text = "State 1: <I>\nx = ";
        for (int i = 0; i < 60; ++i)
            text += "[[a |-> ";
        QCOMPARE(failureOf([&] { read(text); }).fault, Fault::Input);
    }

    void readsApalachesLasso() {
        const auto lasso = [](std::initializer_list<std::pair<int, bool>> states) {
            std::string text;
            for (const auto& [x, inLoop] : states)
                text += (text.empty() ? "" : ",") + ("{'x':" + std::to_string(x)) +
                        ",'__InLoop':" + (inLoop ? "true" : "false") +
                        ",'__saved_x':0,'__temporal_t_1':true,'__Live_init':false}";
            return json("{'#meta':{'varTypes':{'x':'Int','__InLoop':'Bool'}},'states':[" + text + "]}");
        };
        const std::string looping = lasso({{5, false}, {0, false}, {1, true}, {0, true}});
        COMPARE_TEXT(summary(looping), ": x=5; : x=0; : x=1; loop 1 ");
        COMPARE_TEXT(summary(lasso({{5, false}, {0, false}, {0, true}})), ": x=5; : x=0; loop 1 ");
        COMPARE_TEXT(summary(lasso({{0, false}, {1, true}})), ": x=0; : x=1; ");
        const std::string itf = exports::exportTrace(read(looping).front(), exports::ExportFormat::Itf);
        COMPARE_TEXT(summary(itf), summary(looping));
        QVERIFY(!contains(itf, "__"));
    }

    void readsQuintsActions() {
        const trace::Trace trace =
            read(json("{'vars':['m::x','mbt::actionTaken','mbt::nondetPicks','mbt::actionTaken'],'states':["
                      "{'m::x':1,'mbt::actionTaken':'pay','mbt::nondetPicks':{'who':{'tag':'Some','value':'ann'},"
                      "'n':{'tag':'Some','value':3},'other':{'tag':'None','value':{'#tup':[]}}}}]}"))
                .front();
        const std::string expected = "pay(n = 3, who = \"ann\"): m::x=1; ";
        for (const exports::ExportFormat format : {exports::ExportFormat::Tlc, exports::ExportFormat::Itf})
            COMPARE_TEXT(summary(exports::exportTrace(trace, format)), expected);
        VERIFY_CONTAINS(exports::exportTrace(trace, exports::ExportFormat::Itf), json("'mbt::actionTaken':'pay'"));
    }

    void itfToItfKeepsTypesAndConstants() {
        const std::string state = json("'N':'ModelValue_p','m':{'#map':[[{'#bigint':'1'},'a']]},'t':{'#tup':[]},"
                                       "'u':{'#unserializable':'f(3'}");
        const trace::Trace trace = read(json("{'#meta':{'varTypes':{'m':'Int -> Str'}},'params':['N'],'states':[{") +
                                        state + json(",'i':7},{'m':["))
                                       .front();
        COMPARE_TEXT(trace.constants.at(0).first + value::toText(trace.constants.at(0).second), "Np");
        COMPARE_TEXT(exports::exportTrace(trace, exports::ExportFormat::Itf),
                     json("{\n'#meta': {'varTypes':{'m':'Int -> Str'}},\n'params': ['N'],\n'vars': ['m','t','u','i'],\n"
                          "'states': [\n{") +
                         state + json(",'i':{'#bigint':'7'}}\n]\n}\n"));
    }

    void seesThroughWhatALogAdds() {
        const std::string itf =
            json("building\n{\n  'vars': ['x'],\n  'states': [\n    {\n      '#meta': {},\n      'x': 1\n"
                 "    }, {\n      '#meta': {},\n      'x': 2\n    }\n  ]\n}\ndone");
        const std::function<QString(const QString&, int)> changes[] = {
            [](const QString& line, int n) { return QString("2026-01-02T03:04:%1.5Z %2").arg(n + 10).arg(line); },
            [](const QString& line, int n) {
                return QString("[%1] [%2] %3").arg(n * 7, 4).arg(n % 2 ? "INFO" : "WARN", line).trimmed();
            },
            [](const QString& line, int) { return "\x1B[1;31mtlc-1  |\x1B[0m " + line + "\x1B[K"; },
            [](const QString& line, int) { return "> > " + line; },
            [](const QString& line, int) { return "    " + line + "  "; },
            [](const QString& line, int) { return line + '\n'; },
        };
        for (const auto& change : changes) {
            COMPARE_TEXT(summary(withEachLine(plainLog, change)), plainSummary);
            COMPARE_TEXT(summary(withEachLine(itf, change)), ": x=1; : x=2; ");
        }
    }

    void passesOverOutputInsideAState() {
        COMPARE_TEXT(summary("State 1: <I>\n/\\ x = 1\nProgress(3) at noon\n/\\ y = 2\n"), "I: x=1 y=2; ");
    }

    void findsSeveralTraces() {
        const std::vector<trace::Trace> traces = read(plainLog + "Error: Deadlock reached.\nState 1: <I>\nz = 1\n");
        QCOMPARE(traces.size(), 2U);
        COMPARE_TEXT(traces[1].title + summary(traces[1]), "Deadlock reached.I: z=1; ");
    }

    void keepsTheWholeStatesOfADamagedFile() {
        const std::string first = plainSummary.substr(0, plainSummary.find("Go"));
        const auto cutAt = [](std::string_view text) { return summary(plainLog.substr(0, plainLog.find(text))); };
        COMPARE_TEXT(cutAt("<<>>"), first + "damaged at 11");
        COMPARE_TEXT(cutAt("/\\ y = [a"), first + "damaged at 10");
        COMPARE_TEXT(cutAt("line 6"), first + "damaged at 9");
        COMPARE_TEXT(summary("State 1: <I>\nx = 1\n\nState 2: <A>\nx = {1,, 2}\n\nState 3: <A>\nx = 3\n"),
                     "I: x=1; damaged at 5");
        COMPARE_TEXT(summary(json("{'states':[\n{'x':1},\n{'x':[2,")), ": x=1; damaged at 3");
        COMPARE_TEXT(summary(json("{'states':[\n{'x':1},\n{'x':null}]}")), ": x=1; damaged at 3");
    }

    void saysWhenThereIsNoTrace() {
        VERIFY_CONTAINS(failureOf([] { read(""); }).message, "there is no trace here");
        VERIFY_CONTAINS(failureOf([] { read("Model checking completed. No error has been found."); }).message,
                        "TLC found no error");
        VERIFY_CONTAINS(failureOf([] { read("State 1: <I>\nx = {"); }).render(), "log:2:6: error: expected a value");
    }

    void refusesATableThatIsTooLarge() {
        std::string text;
        for (int i = 1; i <= 5'000; ++i)
            text += "State " + std::to_string(i) + ":\nv" + std::to_string(i) + " = 0\n\n";
        QCOMPARE(failureOf([&] { read(text); }).fault, Fault::Limit);
    }

    void refusesDeepNesting() {
        for (const std::string& start : {std::string(), json("{'states':[{'x':"), json("{'other':")})
            QCOMPARE(failureOf([&] { read(start + std::string(200'000, '[')); }).fault, Fault::Limit);
        QCOMPARE(failureOf([] { read("State 1: <I>\nx = " + std::string(200'000, '{')); }).fault, Fault::Limit);
    }

private:
    value::ValueStore store_;
};

TLASTEP_TEST(ReadTraceTest)
#include "read_trace_test.moc"
