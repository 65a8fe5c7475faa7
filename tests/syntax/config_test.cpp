#include "core/syntax/config.h"
#include "core/syntax/one_line.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

std::string joined(const std::vector<syntax::ConfigName>& names) {
    std::string text;
    for (const syntax::ConfigName& name : names)
        text += name.text + ';';
    return text;
}

} // namespace

class ConfigTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEveryKeyword() {
        const Source source("M.cfg", "SPECIFICATION S INIT I NEXT N SYMMETRY Y VIEW V ALIAS A (* a (* b *) *)\n"
                                     "INVARIANT a INVARIANTS b I!c PROPERTY d PROPERTIES e CONSTRAINT f CONSTRAINTS g\n"
                                     "ACTION_CONSTRAINT h ACTION_CONSTRAINTS i POSTCONDITION j POSTCONDITIONS k\n"
                                     "INVARIANTS \\* none\nCHECK_DEADLOCK FALSE");
        Diagnostics diagnostics;
        const syntax::Config config = syntax::parseConfig(source, diagnostics);
        QVERIFY(diagnostics.empty());
        const auto textOf = [](const std::optional<syntax::ConfigName>& name) { return name ? name->text : "?"; };
        COMPARE_TEXT(textOf(config.specification) + textOf(config.init) + textOf(config.next) +
                         textOf(config.symmetry) + textOf(config.view) + textOf(config.alias),
                     "SINYVA");
        COMPARE_TEXT(joined(config.invariants) + joined(config.properties) + joined(config.constraints) +
                         joined(config.actionConstraints) + joined(config.postconditions),
                     "a;b;I!c;d;e;f;g;h;i;j;k;");
        QVERIFY(!config.checkDeadlock);
    }

    void readsEveryFormOfConstant() {
        const Source source("M.cfg", "CONSTANTS A = -1 B = <<z, \"y\">> C = {IN, NEW}\n"
                                     "\\o <- Glue  Nat <- [Other] Few  F(1, 2) = [Other] 3  R = [a |-> 1]");
        Diagnostics diagnostics;
        const syntax::Config config = syntax::parseConfig(source, diagnostics);
        QVERIFY(diagnostics.empty());
        std::string text;
        for (const syntax::ConfigConstant& constant : config.constants)
            text += constant.name.text + '/' + std::to_string(constant.arguments.size()) + ' ' +
                    (constant.module ? constant.module->text + ' ' : "") +
                    (constant.value ? syntax::oneLine(constant.value->span)
                                    : "<- " + constant.replacement.value_or(syntax::ConfigName()).text) +
                    "; ";
        COMPARE_TEXT(
            text,
            "A/0 -1; B/0 <<z, \"y\">>; C/0 {IN, NEW}; \\o/0 <- Glue; Nat/0 Other <- Few; F/2 Other 3; R/0 [a |-> 1]; ");
        QCOMPARE(std::vector(config.words.begin(), config.words.begin() + 4),
                 (std::vector<std::string>{"A", "B", "z", "y"}));
    }

    void readsAModelFromItsSpecsFile() {
        Diagnostics diagnostics;
        const Source source("M.tla", "---- MODULE M ----\n====\n----- CONFIG M -----\nINVARIANT Safe\n=====\nnotes");
        COMPARE_TEXT(joined(syntax::parseConfig(source, diagnostics).invariants), "Safe;");
        QVERIFY(diagnostics.empty());
    }

    void namesTheCause() {
        const std::pair<const char*, const char*> cases[] = {
            {"specification Spec", "1:1: error: the keywords of a .cfg file are in capitals: write `SPECIFICATION`"},
            {"INIT Init\nNext Next", "2:1: error: the keywords of a .cfg file are in capitals: write `NEXT`"},
            {"CONSTANT N = 1\ninvariant Safe", "2:1: error: the keywords of a .cfg file are in capitals"},
            {"INVARIANT Safe\nproperty Live", "2:1: error: the keywords of a .cfg file are in capitals"},
            {"CONSTANT N == 1", "1:12: error: a .cfg file gives a constant its value with `=`"},
            {"CONSTANT N =\nINIT Init", "2:1: error: expected a value"},
            {"CONSTANT N = “a”", "1:14: error: `“` is a curly quote"},
            {"INIT A INIT B", "1:8: error: INIT is given twice"},
            {"CHECK_DEADLOCK no", "1:16: error: expected TRUE or FALSE"},
        };
        for (const auto& [text, expected] : cases) {
            Diagnostics diagnostics;
            syntax::parseConfig(Source("M.cfg", text), diagnostics);
            QVERIFY2(!diagnostics.empty() && diagnostics[0].fault == Fault::Config, text);
            VERIFY_CONTAINS(diagnostics[0].render(), expected);
        }
    }
};

TLASTEP_TEST(ConfigTest)
#include "config_test.moc"
