#include "core/explore/stepper.h"
#include "core/ide/occurrences.h"
#include "core/ide/rename.h"
#include "core/syntax/lexer.h"
#include "core/text/json.h"
#include "tests/support/test.h"

#include <fstream>
#include <random>
#include <set>

using namespace tlastep;

namespace {

using Texts = std::map<std::filesystem::path, std::string>;

std::shared_ptr<const Spec> loadWith(const std::filesystem::path& path, const Texts& texts = {}) {
    Diagnostics diagnostics;
    return Spec::load(path, {.unsavedText = texts}, diagnostics);
}

/// Renames the name that `at` begins with, in the root or in `file`.
Texts renamed(const std::filesystem::path& root, const std::string& at, const std::string& name,
              const Source* config = nullptr, std::size_t file = 0) {
    const auto spec = loadWith(root);
    const Source& source = *spec->files().at(file).source;
    const auto offset = static_cast<std::uint32_t>(source.text().find(at));
    return ide::rename(*spec, *ide::referenceAt(*spec, source.place(offset, offset)), name, config).texts;
}

/// The successors along one way, as words: a renaming may change the order of fields and elements.
std::vector<std::multiset<std::string>> walkOf(const std::shared_ptr<const Spec>& spec,
                                               std::shared_ptr<const Source> config, const std::string& from,
                                               const std::string& to) {
    constexpr std::size_t mostStates = 300;
    Diagnostics errors;
    const auto silent = [](const std::string&) {};
    const auto model = Model::bind(spec, {.config = std::move(config), .print = silent, .notify = silent}, errors);
    if (!model)
        throw Failure(errors.front());
    explore::Stepper stepper(model);
    std::vector<std::multiset<std::string>> walk;
    for (std::size_t level = 1; level <= 4 && model->hasBehaviour(); ++level) {
        std::map<std::string, State> next;
        std::size_t count = 0;
        stepper.forEachNextState([&](const explore::Step& step) {
            const std::string text = model->stateText(step.state);
            std::string words;
            syntax::Lexer lexer(text);
            for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next())
                words.append(token.text == from ? to : token.text) += ' ';
            next.emplace(words, step.state);
            return ++count < mostStates;
        });
        if (next.empty())
            break;
        std::multiset<std::string>& seen = walk.emplace_back();
        for (const auto& [words, state] : next)
            seen.insert(words);
        stepper.goToState(next.rbegin()->second, level);
    }
    return walk;
}

std::vector<std::pair<std::filesystem::path, std::filesystem::path>> modelsToRename() {
    std::vector<std::pair<std::filesystem::path, std::filesystem::path>> models;
    for (const auto& file : std::filesystem::recursive_directory_iterator(test::projectFolder() / "tests/bench/models"))
        if (file.path().extension() == ".cfg")
            models.emplace_back(std::filesystem::path(file.path()).replace_extension(".tla"), file.path());
    std::ranges::sort(models);
    for (const char* suite : {"industry.jsonl", "models.jsonl"}) {
        std::ifstream cases(test::corpusFolder() / suite);
        for (std::string line; std::getline(cases, line);) {
            const Source source(suite, line);
            const Json entry = text::parseJson({&source, 0, static_cast<std::uint32_t>(line.size())});
            if (entry.find("cfg") != nullptr && entry.find("trace") == nullptr && entry.find("distinct") != nullptr &&
                entry.find("distinct")->integer > 0)
                models.emplace_back((test::corpusFolder() / entry.find("spec")->text).lexically_normal(),
                                    (test::corpusFolder() / entry.find("cfg")->text).lexically_normal());
        }
    }
    return models;
}

} // namespace

class RenameTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNameChangesInEveryModuleAndTheConfig() {
        const test::ScratchFolder folder;
        const auto inner =
            folder.write("Inner.tla", "---- MODULE Inner ----\nCONSTANT N\nVARIABLE v\nStep == v' = [N |-> N].N\n====");
        const auto root =
            folder.write("Root.tla", "---- MODULE Root ----\nCONSTANT N\nVARIABLE x\nI == INSTANCE Inner WITH v <- x\n"
                                     "Next == I!Step \\* N\nTHEOREM N = N\n<1>1. I!Step BY DEF N\n<1> QED\n====");
        const Source config("Root.cfg", "CONSTANT N = N\nNEXT Next ACTION_CONSTRAINT I!Step");
        Texts texts = renamed(root, "N\nVAR", "Size", &config);
        VERIFY_CONTAINS(texts[inner], "CONSTANT Size\nVARIABLE v\nStep == v' = [N |-> Size].N");
        VERIFY_CONTAINS(texts[root], "\\* N\nTHEOREM Size = Size\n<1>1. I!Step BY DEF Size");
        VERIFY_CONTAINS(texts["Root.cfg"], "CONSTANT Size = Size");
        texts = renamed(root, "v <-", "own", &config);
        VERIFY_CONTAINS(texts[root], "WITH own <- x");
        VERIFY_CONTAINS(texts[inner], "VARIABLE own\nStep == own'");
        QCOMPARE(renamed(root, "x\nI", "y", &config).size(), 1U);
        texts = renamed(root, "Step ==", "Go", &config, 1);
        VERIFY_CONTAINS(texts[root], "<1>1. I!Go BY");
        VERIFY_CONTAINS(texts["Root.cfg"], "I!Go");
    }

    void listsStayAlignedAndOtherScopesAlone() {
        const test::ScratchFolder folder;
        const auto root = folder.write("Root.tla", "---- MODULE Root ----\nRECURSIVE LongName(_)\n"
                                                   "LongName(a) == /\\ \\/ a\n                  \\/ LongName(a)\n"
                                                   "               /\\ a\n            => a\nOther(a) == a\n====");
        VERIFY_CONTAINS(renamed(root, "LongName", "F")[root],
                        "RECURSIVE F(_)\nF(a) == /\\ \\/ a\n           \\/ F(a)\n        /\\ a\n     => a\n");
        VERIFY_CONTAINS(renamed(root, "a) == /", "abc")[root],
                        "\n                 /\\ abc\n            => abc\nOther(a) == a");
    }

    void whatWouldClashIsRefused() {
        const test::ScratchFolder folder;
        const auto root = folder.write(
            "Root.tla", "---- MODULE Root ----\nEXTENDS Sequences\nCONSTANT S\nA == \\E b \\in S : Len(b) = 1\n====");
        const Source config("Root.cfg", "CONSTANT S = {s1}");
        for (const auto& [at, name, reason] : {std::tuple("S\nA", "b", "b is already defined"),
                                               {"A ==", "Head", "already defined in the module Sequences"},
                                               {"S\nA", "s1", "the model uses s1"},
                                               {"S\nA", "VIEW", "keyword of .cfg"},
                                               {"A ==", "IF", "cannot be a name"},
                                               {"A ==", "a b", "cannot be a name"},
                                               {"Len", "Size", "built-in module Sequences"}}) {
            const std::string where = at;
            const std::string wanted = name;
            VERIFY_CONTAINS(test::failureOf([&] { renamed(root, where, wanted, &config); }).message, reason);
        }
    }

    void anAlgorithmIsRenamedAndItsLabelsAreNot() {
        const test::ScratchFolder folder;
        const auto root = folder.write(
            "Root.tla", "---- MODULE Root ----\n(* --algorithm Root { variables x = 0; { Go: x := x } } *)\n"
                        "Inv == x = 0 \\/ pc = \"Go\" \\/ ENABLED Go\n====");
        VERIFY_CONTAINS(renamed(root, "x = 0;", "y")[root], "variables y = 0; { Go: y := y } } *)\nInv == y = 0");
        VERIFY_CONTAINS(test::failureOf([&] { renamed(root, "Go\n==", "Run"); }).message, "is also a value");
        VERIFY_CONTAINS(test::failureOf([&] { renamed(root, "pc", "at"); }).message, "comes from the translation");
    }

    /// TLASTEP_RENAMINGS asks for more turns than the few that keep this quick.
    void aRandomRenamingKeepsTheSuccessors() {
        const auto models = modelsToRename();
        const int turns = std::max(qEnvironmentVariableIntValue("TLASTEP_RENAMINGS"), 25);
        std::mt19937 random(14);
        int compared = 0;
        for (int turn = 0; turn < turns; ++turn) {
            const auto& [root, configPath] = models[random() % models.size()];
            const auto spec = loadWith(root);
            const auto config = Source::read(configPath);
            const semantics::Reference& name = spec->references()[random() % spec->references().size()];
            const std::string fresh = random() % 2 == 0 ? "zQ" : "aNameThatIsMuchLongerThanBefore";
            if (!ide::obstacleToRenaming(*spec, name).empty())
                continue;
            const std::string said = root.string() + ": " + std::string(name.span.text()) + " to " + fresh;
            try {
                Texts texts = ide::rename(*spec, name, fresh, config.get()).texts;
                const auto newConfig =
                    texts.contains(configPath) ? std::make_shared<const Source>(configPath, texts[configPath]) : config;
                QVERIFY2(walkOf(spec, config, {}, {}) ==
                             walkOf(loadWith(root, texts), newConfig, fresh, std::string(name.span.text())),
                         said.c_str());
            } catch (const Failure& failure) {
                QFAIL((said + ": " + failure.diagnostic.render()).c_str());
            }
            ++compared;
        }
        QVERIFY(compared > turns / 2);
    }
};

TLASTEP_TEST(RenameTest)
#include "rename_test.moc"
