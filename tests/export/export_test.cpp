#include "core/export/export.h"
#include "core/trace/trace.h"
#include "core/value/functions.h"
#include "core/value/read.h"
#include "core/value/scalars.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

Value randomValue(value::ValueStore& store, int depth) {
    switch (below(depth > 0 ? 8 : 4)) {
    case 0:
        return Value::boolean(below(2) == 0);
    case 1:
        return value::makeInteger(*rc::gen::arbitrary<std::int64_t>());
    case 2:
        return store.string(
            oneOf({"", "a", "p1", "p1*", "IF", "12", "#set", "a b", "\"\\\n\t", "é∧", "(*", "State 1: <A>"}));
    case 3:
        return store.modelValue(oneOf({"p1", "p2", "a", "K_a", "NEW"}));
    default:
        break;
    }
    const std::size_t shape = below(3);
    std::vector<Value> items;
    std::vector<std::pair<Value, Value>> pairs;
    for (std::size_t count = below(4); count > 0; --count) {
        items.push_back(randomValue(store, depth - 1));
        pairs.emplace_back(randomValue(store, depth - 2), items.back());
    }
    return shape == 0   ? value::makeSet(items)
           : shape == 1 ? value::makeTuple(items)
                        : value::makeFunction(std::move(pairs));
}

check::Behaviour randomBehaviour(value::ValueStore& store, std::size_t variables) {
    const auto label = [] {
        return oneOf({"", "Next", "Send(p1, <<1, \"a>\">>)", "Next line 12", "<<A>>_v", "Stuttering"});
    };
    check::Behaviour behaviour;
    for (std::size_t count = 1 + below(5); count > 0; --count) {
        behaviour.steps.push_back({label()});
        while (behaviour.steps.back().state.size() < variables)
            behaviour.steps.back().state.push_back(store.intern(randomValue(store, 3)));
    }
    if (below(2) == 0) {
        behaviour.loopTo = below(behaviour.steps.size());
        behaviour.loopLabel = label();
    }
    return behaviour;
}

void survivesExport(exports::ExportFormat format) {
    const value::ReadingScope scope;
    value::ValueStore store;
    std::vector<std::string> variables = {"x", "State", "a_1"};
    variables.resize(1 + below(3));
    const check::Behaviour written = randomBehaviour(store, variables.size());
    const std::string text = exports::exportPath({"A title", variables, written}, format);
    RC_LOG() << text;
    const std::vector<trace::Trace> traces = trace::readTraces(Source("exported", text));
    RC_ASSERT(traces.size() == 1U && !traces[0].damage && traces[0].variables == variables);
    const check::Behaviour& read = traces[0].behaviour;
    RC_ASSERT(read.steps.size() == written.steps.size() && read.loopTo == written.loopTo &&
              read.loopLabel == written.loopLabel);
    for (std::size_t i = 0; i < read.steps.size(); ++i) {
        RC_ASSERT(read.steps[i].label == written.steps[i].label);
        const bool sameState = store.adopt(read.steps[i].state) == written.steps[i].state;
        RC_ASSERT(sameState);
    }
}

std::string exported(exports::ExportFormat format, const std::string& name, const std::vector<const char*>& values) {
    value::ValueStore store;
    check::Behaviour behaviour;
    for (const char* value : values)
        behaviour.steps.push_back({name, {value::readValue(value, store)}});
    return exports::exportPath({name, {name}, behaviour}, format);
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void behavioursSurviveItf() {
        QVERIFY(rc::check([] { survivesExport(exports::ExportFormat::Itf); }));
    }

    void behavioursSurviveTlcText() {
        QVERIFY(rc::check([] { survivesExport(exports::ExportFormat::Tlc); }));
    }

    void itfListsModelValues() {
        const std::string itf = exported(exports::ExportFormat::Itf, "x", {"(p :> {1})"});
        VERIFY_CONTAINS(itf, "\"modelValues\":[\"p\"]");
        VERIFY_CONTAINS(itf, "\"x\":{\"#map\":[[\"p\",{\"#set\":[{\"#bigint\":\"1\"}]}]]}");
    }

    void csvHoldsNoFormula() {
        COMPARE_TEXT(exported(exports::ExportFormat::Csv, "=1+1", {"-5", "\"=2\"", "<<1, 2>>"}),
                     "step,action,'=1+1\r\n1,'=1+1,-5\r\n2,'=1+1,\"\"\"=2\"\"\"\r\n3,'=1+1,\"<<1, 2>>\"\r\n");
    }

    void htmlHoldsNoMarkupFromTheTrace() {
        const std::string html = exported(exports::ExportFormat::Html, "</script><b>", {"\"<!--<b>\""});
        QVERIFY(!contains(html, "<b>") && !contains(html, "<!--") && !contains(html, "://"));
        VERIFY_CONTAINS(html, "\\u003c/script>\\u003cb>");
    }
};

TLASTEP_TEST(ExportTest)
#include "export_test.moc"
