#include "core/eval/native.h"
#include "core/semantics/builtin_modules.h"
#include "core/semantics/spec.h"
#include "core/syntax/parser.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

class BuiltinModulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachLoadsAndHasItsNativeCode() {
        const ScratchFolder folder;
        QVERIFY(semantics::builtinModuleNames().size() > 30);
        for (const std::string_view name : semantics::builtinModuleNames()) {
            Diagnostics diagnostics;
            Spec::load(folder.write("M.tla", "---- MODULE M ----\nEXTENDS " + std::string(name) + "\n===="), {},
                       diagnostics);
            QVERIFY2(diagnostics.empty(), diagnostics.empty() ? "" : diagnostics.front().render().c_str());

            const Source source("", std::string(semantics::builtinModuleText(name).value_or("")));
            const syntax::ParsedFile file = syntax::parseModules(source, diagnostics);
            for (const syntax::Syntax& unit : file.modules.at(0).children)
                if (unit.kind == syntax::SyntaxKind::OperatorDefinition && unit.children.back().text == "NATIVE")
                    QVERIFY2(eval::findNative(name, unit.text, unit.children.size() - 1), unit.text.c_str());
        }
    }
};

TLASTEP_TEST(BuiltinModulesTest)
#include "builtin_modules_test.moc"
