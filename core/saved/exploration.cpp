#include "core/saved/exploration.h"

#include "core/explore/loss_text.h"
#include "core/platform/phrase.h"
#include "core/text/json.h"
#include "core/trace/read_label.h"
#include "core/value/print.h"
#include "core/value/read.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

namespace tlastep::saved {
namespace {

constexpr std::string_view explorationFormatName = "tlastep exploration";
/// A state has a slot for each variable, so without this a short file could ask for a great deal of memory.
constexpr std::size_t mostSavedValues = 100'000'000;

Json stringArray(const std::vector<std::string>& strings) {
    Json array = Json::array();
    for (const std::string& string : strings)
        array.add(string);
    return array;
}

Value valueNamed(const explore::Snapshot& snapshot, const std::string& variable) {
    if (!snapshot)
        return {};
    const auto& known = snapshot.vocabulary->variables;
    const auto found = std::find(known.begin(), known.end(), variable);
    return found == known.end() ? Value() : snapshot.state[static_cast<std::size_t>(found - known.begin())];
}

/// In the order of FormConstant::Kind.
constexpr std::array<std::string_view, 3> constantKinds{"expression", "model value", "set of model values"};

constexpr std::pair<std::string_view, std::vector<explore::Choice> explore::Route::*> choiceLists[] = {
    {"arguments", &explore::Route::arguments},
    {"choices", &explore::Route::choices},
    {"outer", &explore::Route::outerChoices}};

/// In the order of Role::By.
constexpr std::array<std::string_view, 7> roleKinds{"nobody", "given", "entries",   "destination",
                                                    "lone",   "loses", "duplicates"};

Json draftJson(const model::ModelForm& draft) {
    Json constants = Json::array();
    for (const model::FormConstant& constant : draft.constants)
        constants.add(Json::object({{"name", constant.name},
                                    {"kind", constantKinds.at(static_cast<std::size_t>(constant.kind))},
                                    {"text", constant.text},
                                    {"symmetric", constant.isSymmetric},
                                    {"guess", constant.guess}}));
    Json others = Json::object();
    for (const auto& [keyword, names] : draft.others)
        others.add(keyword, stringArray(names));
    Json json = Json::object({{"constants", constants},
                              {"specification", draft.specification},
                              {"init", draft.init},
                              {"next", draft.next},
                              {"invariants", stringArray(draft.invariants)},
                              {"properties", stringArray(draft.properties)},
                              {"deadlock", draft.checkDeadlock},
                              {"statements", draft.otherStatements},
                              {"definitions", draft.definitions}});
    if (draft.knowsRest)
        json.add("others", others);
    return json;
}

Json modelJson(const SavedExploration& saved) {
    Json model = Json::object({{"spec", saved.spec}, {"root", saved.root}});
    if (!saved.config.empty())
        model.add("config", saved.config);
    if (saved.form) {
        Json constants = Json::object();
        for (const auto& [name, expression] : saved.form->expressions)
            constants.add(name, expression);
        model.add("form", Json::object({{"config", saved.form->text}, {"constants", constants}}));
    }
    if (saved.draft)
        model.add("draft", draftJson(*saved.draft));
    return model;
}

Json choicesJson(const std::vector<explore::Choice>& choices) {
    Json list = Json::array();
    for (const auto& [name, value] : choices)
        list.add(stringArray({name, value}));
    return list;
}

Json routeJson(const explore::Route& route) {
    Json json = Json::object(
        {{"name", route.name}, {"body", std::int64_t{route.body}}, {"through", stringArray(route.definitions)}});
    for (const auto& [name, member] : choiceLists)
        if (!(route.*member).empty())
            json.add(std::string(name), choicesJson(route.*member));
    Json forks = Json::array();
    for (const explore::Fork& fork : route.forks) {
        Json branches = Json::array();
        for (const std::int64_t branch : fork.branches)
            branches.add(branch);
        forks.add(Json::object({{"taken", fork.taken}, {"of", branches}}));
    }
    if (!route.forks.empty())
        json.add("forks", std::move(forks));
    return json;
}

/// What is forbidden stays as it was forbidden, wherever an edit makes its steps lead.
const explore::Snapshot& storedSnapshot(const explore::ExploredNode& node) {
    return node.tests.isForbidden() && node.original ? node.original : node.snapshot;
}

void addTests(const explore::StepTests& tests, Json& node) {
    if (!tests.expect.empty())
        node.add("expect", stringArray(tests.expect));
    if (tests.forbidden)
        node.add("forbidden", *tests.forbidden);
    if (!tests.violates.empty())
        node.add("violates", tests.violates);
    if (tests.deadlock)
        node.add("deadlock", true);
}

Json nodeJson(const ExploredTree& tree, NodeId id, const std::vector<std::string>& variables,
              const std::vector<NodeId>& numbers) {
    const explore::ExploredNode& node = tree[id];
    const explore::Snapshot& own = storedSnapshot(node);
    const explore::Snapshot& parents = storedSnapshot(tree[node.parent]);
    const bool comparable = node.parent == ExploredTree::start || own.vocabulary == parents.vocabulary;
    Json values = Json::object();
    for (const std::string& variable : variables) {
        const Value value = valueNamed(own, variable);
        if (!comparable || value != valueNamed(parents, variable))
            values.add(variable, value ? Json(value::toText(value)) : Json());
    }
    Json json = Json::object({{"parent", numbers[node.parent]}, {"action", node.label}});
    if (!node.caption.empty() && node.caption != node.label)
        json.add("caption", node.caption);
    json.add("values", std::move(values));
    if (node.route && node.route->isRecorded)
        json.add("step", routeJson(*node.route));
    if (!node.note.empty())
        json.add("note", node.note);
    addTests(node.tests, json);
    if (node.improvised)
        json.add("console", true);
    if (node.lost)
        json.add("lost", explore::lossInEnglish(*node.lost));
    if (node.loop)
        json.add("loop", Json::object({{"to", numbers[node.loop->to]}, {"action", node.loop->label}}));
    return json;
}

class ExplorationReader {
public:
    explicit ExplorationReader(const Source& source) : source_(source) {}

    SavedExploration read() {
        const Json document = parseDocument();
        const Json* format = document.find("format");
        if (format == nullptr || format->text != explorationFormatName)
            fail(document, phrase("this is not a saved exploration"));
        const Json& version = member(document, "version", Json::Kind::Integer);
        if (version.integer > explorationVersion || version.integer < 1)
            fail(version, phrase("this exploration is in version {} of the format, and this tlastep reads up to "
                                 "version {}; a newer tlastep is needed to open it",
                                 version.integer, explorationVersion));

        if (const Json* model = optionalMember(document, "model", Json::Kind::Object))
            readModel(*model);
        for (const Json& file : itemsOf(document, "files")) {
            saved_.files.push_back(
                {pathOf(file, "path", {".tla", ".cfg"}), member(file, "text").text, flag(file, "unsaved")});
            if (file.find("editOf") != nullptr)
                saved_.files.back().editOf = member(file, "editOf").text;
        }
        saved_.watches = stringsOf(document, "watches");
        if (const Json* story = optionalMember(document, "story", Json::Kind::Object))
            readCorrections(*story);
        readTree(document);
        return std::move(saved_);
    }

private:
    /// A file that came through a mail or a chat may have other text around it.
    Json parseDocument() const {
        const std::string& text = source_.text();
        std::size_t begin = 0;
        if (const std::size_t name = text.find(explorationFormatName);
            name != std::string::npos && text[text.find_first_not_of(" \t\n")] != '{')
            begin = std::min(text.rfind('{', text.find("\"format\"")), name);
        text::ParsedJson parsed = text::parseJsonPrefix(
            {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(text.size())});
        if (parsed.error)
            throw Failure(*parsed.error);
        return std::move(parsed.value);
    }

    [[noreturn]] void fail(const Json& where, std::string message) const {
        throw Failure({&source_, where.offset, where.offset}, Fault::Input, std::move(message));
    }

    const Json& expect(const Json& value, Json::Kind kind, std::string_view name) const {
        static const std::map<Json::Kind, std::string_view> words{{Json::Kind::Boolean, marked("true or false")},
                                                                  {Json::Kind::Integer, marked("a whole number")},
                                                                  {Json::Kind::String, marked("a string")},
                                                                  {Json::Kind::Array, marked("a list")},
                                                                  {Json::Kind::Object, marked("an object")}};
        if (!value.is(kind))
            fail(value, phrase("\"{}\" should be {}", name, translated(words.at(kind))));
        return value;
    }

    const Json* optionalMember(const Json& object, std::string_view name, Json::Kind kind = Json::Kind::String) const {
        const Json* found = object.find(name);
        return found == nullptr ? nullptr : &expect(*found, kind, name);
    }

    const Json& member(const Json& object, std::string_view name, Json::Kind kind = Json::Kind::String) const {
        const Json* found = optionalMember(object, name, kind);
        if (found == nullptr)
            fail(object, phrase("\"{}\" is missing", name));
        return *found;
    }

    std::string optionalText(const Json& object, std::string_view name) const {
        const Json* found = optionalMember(object, name);
        return found == nullptr ? "" : found->text;
    }

    bool flag(const Json& object, std::string_view name) const {
        const Json* found = optionalMember(object, name, Json::Kind::Boolean);
        return found != nullptr && found->integer != 0;
    }

    std::span<const Json> itemsOf(const Json& object, std::string_view name,
                                  Json::Kind kind = Json::Kind::Array) const {
        const Json* found = optionalMember(object, name, kind);
        return found == nullptr ? std::span<const Json>() : found->items;
    }

    std::vector<std::string> stringsOf(const Json& object, std::string_view name) const {
        std::vector<std::string> strings;
        for (const Json& item : itemsOf(object, name))
            strings.push_back(expect(item, Json::Kind::String, name).text);
        return strings;
    }

    /// The window may write these files, so they can be nothing but specs and configs.
    std::string pathOf(const Json& object, std::string_view name,
                       std::initializer_list<std::string_view> endings) const {
        const Json& path = member(object, name);
        if (path.text.find('\0') != std::string::npos ||
            std::none_of(endings.begin(), endings.end(),
                         [&](std::string_view end) { return path.text.ends_with(end); }))
            fail(path, phrase("\"{}\" should name a {} file", name, *endings.begin()));
        return path.text;
    }

    NodeId nodeNumber(const Json& object, std::string_view name) const {
        const Json& number = member(object, name, Json::Kind::Integer);
        if (number.integer < 0 || static_cast<std::size_t>(number.integer) >= saved_.tree.size())
            fail(number, phrase("\"{}\" is {}, and there is no such node", name, number.integer));
        return static_cast<NodeId>(number.integer);
    }

    void readModel(const Json& model) {
        saved_.spec = pathOf(model, "spec", {".tla"});
        saved_.root = pathOf(model, "root", {".tla"});
        if (model.find("config") != nullptr)
            saved_.config = pathOf(model, "config", {".cfg"});
        if (const Json* form = optionalMember(model, "form", Json::Kind::Object)) {
            saved_.form = {.text = member(*form, "config").text};
            for (const Json& constant : itemsOf(*form, "constants", Json::Kind::Object))
                saved_.form->expressions.emplace_back(constant.key,
                                                      expect(constant, Json::Kind::String, constant.key).text);
        }
        if (const Json* draft = optionalMember(model, "draft", Json::Kind::Object))
            readDraft(*draft);
    }

    void readDraft(const Json& json) {
        model::ModelForm& draft =
            saved_.draft.emplace(model::ModelForm{.specification = member(json, "specification").text,
                                                  .init = member(json, "init").text,
                                                  .next = member(json, "next").text,
                                                  .invariants = stringsOf(json, "invariants"),
                                                  .properties = stringsOf(json, "properties"),
                                                  .checkDeadlock = flag(json, "deadlock")});
        for (const Json& constant : itemsOf(json, "constants")) {
            const auto* const kind = std::ranges::find(constantKinds, member(constant, "kind").text);
            if (kind == constantKinds.end())
                fail(constant, phrase("this kind of constant is not known"));
            draft.constants.push_back({.name = member(constant, "name").text,
                                       .kind = static_cast<model::FormConstant::Kind>(kind - constantKinds.begin()),
                                       .text = member(constant, "text").text,
                                       .isSymmetric = flag(constant, "symmetric"),
                                       .guess = optionalText(constant, "guess")});
        }
        const Json* others = optionalMember(json, "others", Json::Kind::Object);
        draft.knowsRest = others != nullptr;
        for (const Json& names : itemsOf(json, "others", Json::Kind::Object))
            draft.others[names.key] = stringsOf(*others, names.key);
        draft.otherStatements = optionalText(json, "statements");
        draft.definitions = optionalText(json, "definitions");
    }

    void readCorrections(const Json& json) {
        story::Corrections& corrections = saved_.corrections;
        for (const Json& role : itemsOf(json, "actions", Json::Kind::Object)) {
            const auto* const by = std::ranges::find(roleKinds, member(role, "by").text);
            if (by == roleKinds.end())
                fail(role, phrase("this way to tell an action's process is not known"));
            corrections.roles[role.key] = {static_cast<story::Role::By>(by - roleKinds.begin()),
                                           member(role, "name").text};
        }
        for (const Json& channel : itemsOf(json, "channels", Json::Kind::Object))
            corrections.carriers[channel.key] = expect(channel, Json::Kind::Boolean, channel.key).integer != 0;
        corrections.order = stringsOf(json, "order");
        for (const auto& [name, set] :
             {std::pair("notProcesses", &corrections.notProcesses), {"hidden", &corrections.hidden}})
            std::ranges::move(stringsOf(json, name), std::inserter(*set, set->end()));
    }

    void readTree(const Json& document) {
        const std::vector<std::string> variables = stringsOf(document, "variables");
        for (const std::string& variable : variables)
            if (!slots_.emplace(variable, slots_.size()).second)
                fail(*document.find("variables"), phrase("the variable {} is listed twice", variable));
        if (variables.size() * itemsOf(document, "nodes").size() > mostSavedValues)
            throw Failure({&source_, 0, 0}, Fault::Limit,
                          phrase("an exploration may hold {} values at most", mostSavedValues));

        saved_.store = std::make_shared<value::ValueStore>();
        saved_.tree =
            ExploredTree(std::make_shared<const explore::Vocabulary>(explore::Vocabulary{variables, saved_.store}));
        for (const Json& node : itemsOf(document, "nodes"))
            readNode(node);
        saved_.tree.visit(nodeNumber(document, "pathEnd"));
        saved_.current = nodeNumber(document, "current");
    }

    void readNode(const Json& node) {
        ExploredTree& tree = saved_.tree;
        const NodeId parent = nodeNumber(node, "parent");
        State state = tree[parent].snapshot.state;
        state.resize(slots_.size());
        for (const Json& value : itemsOf(node, "values", Json::Kind::Object)) {
            const auto slot = slots_.find(value.key);
            if (slot == slots_.end())
                fail(value, phrase("{} is not among the variables", value.key));
            state[slot->second] =
                value.is(Json::Kind::Null) ? Value() : valueOf(expect(value, Json::Kind::String, value.key));
        }
        std::optional<std::string> lost;
        if (const Json* reason = optionalMember(node, "lost"); reason != nullptr || tree[parent].lost)
            lost = reason != nullptr ? explore::lossAsShown(reason->text) : "";

        explore::Step step{member(node, "action").text, std::move(state)};
        if (const Json* caption = optionalMember(node, "caption"))
            step.caption = caption->text;
        if (const Json* route = optionalMember(node, "step", Json::Kind::Object))
            step.route = std::make_shared<const explore::Route>(readRoute(*route));
        else if (!flag(node, "console"))
            step.route = labels_.routeOf(step.label);
        const NodeId id = tree.add(parent, std::move(step), flag(node, "console"), lost);
        if (const Json* note = optionalMember(node, "note"))
            tree.setNote(id, note->text);
        tree.setTests(id, readTests(node));
        if (const Json* loop = optionalMember(node, "loop", Json::Kind::Object)) {
            const NodeId target = nodeNumber(*loop, "to");
            if (target == ExploredTree::start || !tree.isAncestor(target, id))
                fail(*loop, phrase("a loop must go back to a node on its own path"));
            tree.setLoop(id, {.to = target, .label = member(*loop, "action").text});
        }
    }

    explore::StepTests readTests(const Json& node) const {
        explore::StepTests tests{.expect = stringsOf(node, "expect"), .deadlock = flag(node, "deadlock")};
        if (node.find("forbidden") != nullptr)
            tests.forbidden = flag(node, "forbidden");
        if (const Json* name = optionalMember(node, "violates"))
            tests.violates = name->text;
        return tests;
    }

    explore::Route readRoute(const Json& json) const {
        const auto signature = [this](const Json& number) {
            return static_cast<std::uint32_t>(expect(number, Json::Kind::Integer, "of").integer);
        };
        explore::Route route{.name = member(json, "name").text,
                             .definitions = stringsOf(json, "through"),
                             .body = signature(member(json, "body", Json::Kind::Integer)),
                             .isRecorded = true};
        for (const auto& [name, list] : choiceLists) {
            for (const Json& pair : itemsOf(json, name)) {
                if (expect(pair, Json::Kind::Array, name).items.size() != 2)
                    fail(pair, phrase("a choice should be a name and a value"));
                (route.*list)
                    .push_back({expect(pair.items[0], Json::Kind::String, name).text,
                                expect(pair.items[1], Json::Kind::String, name).text});
            }
        }
        for (const Json& given : itemsOf(json, "forks")) {
            const Json& taken = member(given, "taken", Json::Kind::Integer);
            explore::Fork& fork =
                route.forks.emplace_back(explore::Fork{.taken = static_cast<std::size_t>(taken.integer)});
            for (const Json& branch : itemsOf(given, "of"))
                fork.branches.push_back(signature(branch));
            if (fork.taken >= fork.branches.size())
                fail(taken, phrase("\"taken\" should be the index of one of the fork's branches"));
        }
        return route;
    }

    Value valueOf(const Json& text) {
        Value& known = values_[text.text];
        try {
            return known ? known : known = value::readValue(text.text, *saved_.store);
        } catch (const Failure& failure) {
            throw Failure({&source_, text.offset, text.offset}, failure.diagnostic.fault,
                          phrase("in the value of {}: {}", text.key, failure.diagnostic.message));
        }
    }

    const Source& source_;
    SavedExploration saved_;
    std::map<std::string, std::size_t> slots_;
    std::unordered_map<std::string, Value> values_;
    trace::LabelReader labels_;
};

} // namespace

std::string correctionsText(const story::Corrections& corrections) {
    Json roles = Json::object();
    for (const auto& [action, role] : corrections.roles)
        roles.add(action, Json::object({{"by", roleKinds.at(static_cast<std::size_t>(role.by))}, {"name", role.name}}));
    Json channels = Json::object();
    for (const auto& [name, isUsed] : corrections.carriers)
        channels.add(name, isUsed);
    return Json::object(
               {{"actions", roles},
                {"channels", channels},
                {"notProcesses", stringArray({corrections.notProcesses.begin(), corrections.notProcesses.end()})},
                {"order", stringArray(corrections.order)},
                {"hidden", stringArray({corrections.hidden.begin(), corrections.hidden.end()})}})
        .dump();
}

std::string writeExploration(const SavedExploration& exploration) {
    const ExploredTree& tree = exploration.tree;
    std::vector<std::string> variables = tree.vocabulary()->variables;
    std::vector<NodeId> numbers(tree.size());
    NodeId count = 0;
    for (NodeId id = 1; id < tree.size(); ++id) {
        numbers[id] = tree[id].hidden ? 0 : ++count;
        // A step that an edit removed may have variables that the spec has no more.
        if (tree[id].lost && !tree[id].hidden)
            for (const std::string& variable : tree[id].snapshot.vocabulary->variables)
                if (std::find(variables.begin(), variables.end(), variable) == variables.end())
                    variables.push_back(variable);
    }

    // One member, file or node a line, which keeps differences between two saves readable.
    std::string text =
        fmt::format("{{\n\"format\": \"{}\",\n\"version\": {},\n", explorationFormatName, explorationVersion);
    if (!exploration.spec.empty())
        text += "\"model\": " + modelJson(exploration).dump() + ",\n";
    if (exploration.corrections != story::Corrections())
        text += "\"story\": " + correctionsText(exploration.corrections) + ",\n";
    const std::vector<NodeId> line = tree.lineThrough(exploration.current);
    text += fmt::format("\"variables\": {},\n\"watches\": {},\n\"current\": {},\n\"pathEnd\": {},\n\"nodes\": [",
                        stringArray(variables).dump(), stringArray(exploration.watches).dump(),
                        numbers[exploration.current], line.empty() ? 0 : numbers[line.back()]);
    for (NodeId id = 1; id < tree.size(); ++id)
        if (!tree[id].hidden)
            text += (numbers[id] == 1 ? "\n" : ",\n") + nodeJson(tree, id, variables, numbers).dump();
    text += "\n],\n\"files\": [";
    for (const SavedExploration::File& file : exploration.files) {
        Json json = Json::object({{"path", file.path}, {"text", file.text}});
        if (file.unsaved)
            json.add("unsaved", true);
        if (file.editOf)
            json.add("editOf", *file.editOf);
        text += (&file == &exploration.files.front() ? "\n" : ",\n") + json.dump();
    }
    return text + "\n]\n}\n";
}

SavedExploration readExploration(const Source& source) {
    return ExplorationReader(source).read();
}

} // namespace tlastep::saved
