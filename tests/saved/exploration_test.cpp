#include "core/saved/exploration.h"
#include "core/text/text_file.h"
#include "core/value/print.h"
#include "core/value/read.h"
#include "tests/support/test.h"

#include <fmt/format.h>

#include <random>

using namespace tlastep;

namespace {

/// All that is kept of a tree, with no ids in it.
std::string describeTree(const saved::SavedExploration& saved) {
    const ExploredTree& tree = saved.tree;
    const std::vector<NodeId> line = tree.lineThrough(saved.current);
    std::string text;
    for (const explore::TreeRow& row : tree.rows()) {
        const explore::ExploredNode& node = tree[row.node];
        text += fmt::format("{} {} {} [{}] {} {}{}{}", row.indent, node.level, node.label, node.note,
                            node.lost.value_or("live"), node.improvised ? "console " : "",
                            row.node == saved.current ? "current " : "",
                            std::count(line.begin(), line.end(), row.node) > 0 ? "line" : "");
        for (const Value value : node.snapshot.state)
            text += ' ' + (value ? value::toText(value) : "none");
        if (node.route && node.route->isRecorded) {
            const explore::Route& route = *node.route;
            text += fmt::format(" as {} by {} {} {}", node.step().title(), route.name, route.body,
                                fmt::join(route.definitions, ">"));
            for (const auto* choices : {&route.arguments, &route.choices, &route.outerChoices})
                for (const auto& [name, value] : *choices)
                    text += fmt::format(" {}{}={}", choices == &route.choices ? "inner " : "", name, value);
            for (const explore::Fork& fork : route.forks)
                text += fmt::format(" {} of {}", fork.taken, fmt::join(fork.branches, ","));
        }
        text += node.loop ? fmt::format(" loop {} {}\n", tree[node.loop->to].level, node.loop->label) : "\n";
    }
    return text;
}

saved::SavedExploration randomExploration(std::mt19937& random) {
    const std::vector<std::string> values{"1",
                                          "-7",
                                          "TRUE",
                                          "r1",
                                          "\"r1\"",
                                          "\"a\\\"b\\\\c\\n é\"",
                                          "{}",
                                          "<<>>",
                                          "{{1}, {1, 2}}",
                                          "9223372036854775807",
                                          "[a |-> <<1, {r1}>>]",
                                          "(r1 :> 1 @@ r2 :> <<>>)",
                                          "(\"no field\" :> 1)",
                                          "(0 :> 1)"};
    const std::vector<std::string> texts{"", "Send(p1, \"x\")", "two\nlines", "</b> \\ \t ∀", "\"nodes\": ["};
    const auto pick = [&](const std::vector<std::string>& choices) { return choices[random() % choices.size()]; };
    saved::SavedExploration saved{
        .spec = "a b/É.tla", .root = "../MC.tla", .files = {{"../MC.tla", pick(texts), random() % 2 == 0}}};
    if (random() % 2 == 0)
        saved.form = {pick(texts), {{"N", pick(values)}}};
    else
        saved.config = "MC.cfg";
    saved.watches = {pick(texts)};
    saved.store = std::make_shared<value::ValueStore>();
    ExploredTree& tree = saved.tree =
        ExploredTree(std::make_shared<explore::Vocabulary>(explore::Vocabulary{{"x", "y"}, saved.store}));
    const auto anyNode = [&] { return static_cast<NodeId>(random() % tree.size()); };
    for (auto count = random() % 40; count > 0; --count) {
        const NodeId parent = anyNode();
        const State state{value::readValue(pick(values), *saved.store),
                          random() % 8 == 0 ? Value() : value::readValue(pick(values), *saved.store)};
        const bool lost = tree[parent].lost || random() % 10 == 0;
        explore::Step step{pick(texts), state, pick(texts)};
        if (random() % 2 == 0)
            step.route = std::make_shared<const explore::Route>(
                explore::Route{.name = pick(texts),
                               .arguments = {{"p", pick(values)}},
                               .choices = {{"k", pick(values)}, {"k", pick(values)}},
                               .outerChoices = {{pick(texts), pick(values)}},
                               .forks = {{{0, 0xFFFF'FFFF, 7}, random() % 3}},
                               .definitions = {"Next", pick(texts)},
                               .body = static_cast<std::uint32_t>(random()),
                               .isRecorded = true});
        const NodeId id = tree.add(parent, step, random() % 8 == 0, lost ? std::optional(pick(texts)) : std::nullopt);
        tree.setNote(id, pick(texts));
        if (random() % 6 == 0)
            tree.setLoop(id, {tree.lineThrough(id)[random() % tree[id].level], pick(texts)});
        if (random() % 12 == 0)
            tree.setPruned(id, true);
    }
    tree.visit(anyNode());
    saved.current = tree.nearestLive(anyNode());
    tree.visit(saved.current);
    return saved;
}

std::string refusal(const std::string& text) {
    try {
        saved::readExploration(Source("saved.tlastep", text));
        return "accepted";
    } catch (const Failure& failure) {
        return failure.diagnostic.render();
    }
}

} // namespace

class ExplorationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void randomTreesSurviveSavingAndLoading() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            std::mt19937 random(seed);
            const saved::SavedExploration saved = randomExploration(random);
            const saved::SavedExploration loaded =
                saved::readExploration(Source("saved.tlastep", saved::writeExploration(saved)));
            COMPARE_TEXT(describeTree(loaded), describeTree(saved));
            QVERIFY(std::tie(loaded.spec, loaded.root, loaded.config, loaded.form, loaded.files, loaded.watches) ==
                    std::tie(saved.spec, saved.root, saved.config, saved.form, saved.files, saved.watches));
        }
    }

    void version1StillOpens() {
        const saved::SavedExploration saved =
            saved::readExploration(*Source::read(test::projectFolder() / "tests/saved/explorations/version1.tlastep"));
        COMPARE_TEXT(describeTree(saved), "0 1 Init [] live line 0 \"off\"\n"
                                          "1 2 Jump [too far] needs n > Limit  9 \"off\"\n"
                                          "1 2 n' = 5 /\\ lamp' = lamp [] live console  5 \"off\"\n"
                                          "0 2 Count(1) [] live current line 1 \"off\"\n"
                                          "0 3 Switch [] live line 1 \"on\" loop 2 Switch\n");
        COMPARE_TEXT(saved.form.value().expressions.at(0).second, "1 + 2");
        COMPARE_TEXT(saved.watches.at(0), "n' - n");
        VERIFY_CONTAINS(saved.files.at(0).text, "MODULE Lamp");
    }

    void anyEncodingAndSurroundingTextWillDo() {
        std::string text = Source::read(test::projectFolder() / "tests/saved/explorations/version1.tlastep")->text();
        text.replace(text.find("too far"), 3, "très");
        const std::string expected = describeTree(saved::readExploration(Source("plain", text)));
        const test::ScratchFolder folder;
        for (const text::Encoding encoding : {text::Encoding::Utf8WithMark, text::Encoding::Utf16Little,
                                              text::Encoding::Utf16Big, text::Encoding::Windows1252}) {
            for (const text::LineEnd lineEnd : {text::LineEnd::CrLf, text::LineEnd::Cr}) {
                const auto file = folder.write(
                    "é é.tlastep", text::encodeText("See {this}:\n" + text + "Regards", {encoding, lineEnd}));
                COMPARE_TEXT(describeTree(saved::readExploration(*Source::read(file))), expected);
            }
        }
    }

    void badFilesAreRefusedWithTheirLine() {
        const std::string head = "{\"format\": \"tlastep exploration\", \"version\": 1, \"variables\": [\"x\"], "
                                 "\"current\": 0, \"pathEnd\": 0,"
                                 "\n";
        VERIFY_CONTAINS(refusal(R"({"format": "tlastep exploration", "version": 3})"), "a newer tlastep is needed");
        VERIFY_CONTAINS(refusal("[1]"), "not a saved exploration");
        VERIFY_CONTAINS(refusal(head + "\"nodes\": [{\"parent\": 1, \"action\": \"\"}]}"), "saved.tlastep:2:");
        VERIFY_CONTAINS(refusal(head + "\"nodes\": [{\"parent\": 0, \"action\": \"\", \"values\": {\"x\": \"{1\"}}]}"),
                        "in the value of x");
        VERIFY_CONTAINS(refusal(head + "\"nodes\": [{\"parent\": 0, \"action\": \"\", \"values\": {\"y\": \"1\"}}]}"),
                        "y is not among");
        VERIFY_CONTAINS(
            refusal(head + "\"nodes\": [{\"parent\": 0, \"action\": \"\", \"loop\": {\"to\": 0, \"action\": \"\"}}]}"),
            "own path");
        VERIFY_CONTAINS(refusal(head + R"("nodes": [{"parent": 0, "action": "",
                            "step": {"name": "", "body": 0, "forks": [{"taken": 1, "of": [5]}]}}]})"),
                        "one of the fork's branches");
        VERIFY_CONTAINS(refusal(head + "\"files\": [{\"path\": \"../.profile\", \"text\": \"\"}]}"),
                        "should name a .tla file");
        COMPARE_TEXT(refusal(head + "\"later\": {\"addition\": 1}}"), "accepted");
    }
};

TLASTEP_TEST(ExplorationTest)
#include "exploration_test.moc"
