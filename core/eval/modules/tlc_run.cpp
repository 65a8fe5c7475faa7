// TLCGet and TLCSet: the registers, and what there is to know about the run. A spec sees one worker, however many
// there are, since they take their turns at whatever it could tell them apart by.
#include "core/eval/modules/standard.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"

#include <array>

namespace tlastep::eval {

namespace {

bool isNamedRegister(Value key) {
    return key.isString() && key.text().starts_with("s:");
}

bool isRegister(Value key) {
    return (key.isSmallInteger() && key.asSmall() >= 0) || isNamedRegister(key);
}

Value seconds(const RunFacts& facts) {
    return value::makeInteger(
        std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - facts.started).count());
}

Value configuration(const Call& call) {
    const RunFacts& facts = *call.context.facts;
    const Value common = call.record({{"mode", call.string(facts.mode)},
                                      {"deadlock", Value::boolean(facts.checksDeadlock)},
                                      {"worker", value::makeCount(1)},
                                      {"seed", call.string(std::to_string(facts.seed))},
                                      {"fingerprint", call.string("0")},
                                      {"install", call.string("")}});
    if (facts.mode == "bfs")
        return common;
    std::vector<std::pair<Value, Value>> fields = {{call.string("depth"), value::makeCount(facts.maxDepth)},
                                                   {call.string("traces"), value::makeCount(facts.maxRuns)}};
    for (std::size_t index = 0; index < common.size(); ++index)
        fields.emplace_back(common.keyAt(index), common.items()[index]);
    return value::makeFunction(std::move(fields));
}

Value statistics(const Call& call) {
    call.context.workspace.takeTurn();
    const RunFacts& facts = *call.context.facts;
    if (facts.mode != "bfs")
        return call.record({{"traces", value::makeCount(facts.runs)},
                            {"generated", value::makeCount(facts.generated)},
                            {"duration", seconds(facts)},
                            {"worker", value::makeCount(0)}});
    return call.record({{"queue", value::makeCount(facts.queued)},
                        {"distinct", value::makeCount(facts.distinct)},
                        {"initial", value::makeCount(facts.initial)},
                        {"generated", value::makeCount(facts.generated)},
                        {"diameter", value::makeCount(facts.diameter)},
                        {"duration", seconds(facts)},
                        {"worker", value::makeCount(0)}});
}

/// For each register, the tuple of every worker's value.
Value allRegisters(const Call& call, bool named) {
    call.context.workspace.takeTurn();
    std::vector<std::pair<Value, Value>> pairs;
    for (const auto& [word, value] : call.context.facts->registers) {
        if (isNamedRegister(Value::fromWord(word)) == named)
            pairs.emplace_back(Value::fromWord(word), value::makeTuple({value}));
    }
    return value::makeFunction(std::move(pairs));
}

Value describeAction(const Call& call, const Site& site) {
    return partRecord(call.context, semantics::qualifiedName(*site.owner), site.formula->span.literalPlace());
}

Value specification(const Call& call) {
    const Program& program = call.context.program;
    std::vector<std::pair<Value, Value>> fields;
    value::ValueList actions;
    for (const Site& site : program.actions())
        actions.add(describeAction(call, site));
    fields.emplace_back(call.string("actions"), actions.toSet());
    for (const auto& [category, parts] : program.outline) {
        value::ValueList records;
        for (const auto& [name, span] : parts)
            records.add(partRecord(call.context, name, span.literalPlace()));
        fields.emplace_back(call.string(category), records.toSet());
    }
    return value::makeFunction(std::move(fields));
}

Value fact(const Call& call, std::string_view name) {
    const Context& context = call.context;
    const RunFacts& facts = *context.facts;
    if (name == "level")
        return Value::small(levelOf(context.variables));
    if (name == "config")
        return configuration(call);
    if (name == "stats")
        return statistics(call);
    if (name == "all" || name == "all:named")
        return allRegisters(call, name != "all");
    if (name == "spec")
        return specification(call);
    if (name == "action" && context.site < context.program.actions().size())
        return describeAction(call, context.program.actions()[context.site]);
    if (name == "duration")
        return seconds(facts);
    if (name == "revision")
        return call.record({{"count", value::makeCount(0)},
                            {"timestamp", value::makeCount(0)},
                            {"date", call.string("")},
                            {"tag", call.string("tlastep")},
                            {"calver", call.string("")}});
    // TLC must be told to allow \cdot, and specs check that it was. A property that is not set gives its own name.
    if (name.starts_with("-D"))
        return name == "-Dtlc2.tool.impl.Tool.cdot" ? call.string("true") : call[0];
    call.context.workspace.takeTurn();
    const std::array<std::pair<std::string_view, std::uint64_t>, 4> figures = {{{"distinct", facts.distinct},
                                                                                {"generated", facts.generated},
                                                                                {"queue", facts.queued},
                                                                                {"diameter", facts.diameter}}};
    const auto* figure = std::ranges::find(figures, name, &std::pair<std::string_view, std::uint64_t>::first);
    return figure == figures.end() ? Value() : value::makeCount(figure->second);
}

Value get(const Call& call) {
    if (const Value value = registerValue(call, call[0]))
        return value;
    if (isRegister(call[0]))
        fail(phrase("TLCGet({}) has no value: nothing has been put there with TLCSet", value::toText(call[0])));
    fail(phrase("TLCGet knows nothing by the name of {}", value::describe(call[0])));
}

Value set(const Call& call) {
    call.context.workspace.takeTurn();
    const Value key = call[0];
    if (isRegister(key)) {
        const Value kept = call.context.store.keep(call[1]);
        call.context.facts->registers[key.word()] = kept ? kept : call.context.store.intern(call[1]);
    } else if (key.isString() && key.text() == "exit") {
        if (call[1] == Value::boolean(true))
            call.context.facts->exitRequested = true;
    } else if (!key.isString() || (key.text() != "pause" && !key.text().starts_with("-D"))) {
        value::failExpected("a register's number for TLCSet", key);
    }
    return Value::boolean(true);
}

Value javaTime(const Call&) {
    return value::makeInteger(
        std::chrono::duration_cast<std::chrono::seconds>(std::chrono::system_clock::now().time_since_epoch()).count());
}

constexpr std::array tlcRunTable = std::to_array<Native>({
    {"TLC", "TLCGet", 1, get, Purity::AsksRun},
    {"TLC", "TLCSet", 2, set, Purity::AsksRun},
    {"TLC", "JavaTime", 0, javaTime, Purity::AsksRun},
});

} // namespace

Value registerValue(const Call& call, Value key) {
    if (!isRegister(key))
        return key.isString() ? fact(call, key.text()) : Value();
    call.context.workspace.takeTurn();
    const auto& registers = call.context.facts->registers;
    const auto found = registers.find(key.word());
    return found == registers.end() ? Value() : found->second;
}

Value partRecord(Context& context, std::string_view name, const Place& place) {
    const Call call(context);
    const Value location = call.record({{"beginLine", Value::small(place.line)},
                                        {"beginColumn", Value::small(place.column)},
                                        {"endLine", Value::small(place.endLine)},
                                        {"endColumn", Value::small(place.endColumn - 1)},
                                        {"module", call.string(std::filesystem::path(place.path).stem().string())}});
    return call.record({{"name", call.string(name)}, {"location", location}});
}

Natives tlcRunNatives() {
    return tlcRunTable;
}

} // namespace tlastep::eval
