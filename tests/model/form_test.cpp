#include "core/explore/stepper.h"
#include "core/model/discovery.h"
#include "core/model/form.h"
#include "core/value/print.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

constexpr std::string_view ring = R"(---- MODULE Ring ----
EXTENDS Naturals
CONSTANTS Nodes, Nobody, Size, Order
VARIABLE at
Init == at = Nobody
Next == at' \in Nodes
Inv == at \in Nodes \cup {Nobody}
Few == TRUE
====
)";

std::shared_ptr<const Spec> load(const std::filesystem::path& path) {
    Diagnostics diagnostics;
    return Spec::load(path, {}, diagnostics);
}

std::string constantsOf(const std::shared_ptr<const Spec>& spec, const model::FormConfig& config) {
    Diagnostics diagnostics;
    const auto model = Model::bind(
        spec, {.config = std::make_shared<Source>("M.cfg", config.text), .constants = config.expressions}, diagnostics);
    return model
               ? value::toText(explore::Stepper(model).evaluate("<<Nodes, Nobody, Size, Order, Order[1] \\in Nodes>>"))
               : diagnostics.front().render();
}

} // namespace

class FormTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSpecWithNoConfigSaysWhatIsMissing() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write("Ring.tla", ring));
        model::ModelForm form = model::readForm(*spec, nullptr);
        COMPARE_TEXT(form.init + form.next, "InitNext");
        COMPARE_TEXT(model::formProblem(form, *spec), "Nodes needs a value.");
        form.constants[0] = {"Nodes", model::FormConstant::Kind::ModelValueSet, "a, 3"};
        VERIFY_CONTAINS(model::formProblem(form, *spec), "names with commas");
        form.constants[0] = {"Nodes", model::FormConstant::Kind::Expression, "{1,"};
        VERIFY_CONTAINS(model::formProblem(form, *spec), "Nodes: ");
    }

    void bothWritingsGiveTheSameModel() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write("Ring.tla", ring));
        model::ModelForm form = model::readForm(*spec, nullptr);
        form.constants = {{"Nodes", model::FormConstant::Kind::ModelValueSet, "a, b"},
                          {"Nobody", model::FormConstant::Kind::ModelValue},
                          {"Size", model::FormConstant::Kind::Expression, "-1"},
                          {"Order", model::FormConstant::Kind::Expression, "<<b, a>>"}};
        COMPARE_TEXT(model::formProblem(form, *spec), "");
        const std::string expected = "<<{a, b}, Nobody, -1, <<b, a>>, TRUE>>";
        COMPARE_TEXT(constantsOf(spec, model::configOf(form, *spec)), expected);

        const model::TlcModel forTlc = model::tlcModelOf(form, *spec, "MC");
        QVERIFY2(!test::contains(forTlc.config, "<<") && !test::contains(forTlc.config, "-1"), forTlc.config.c_str());
        COMPARE_TEXT(constantsOf(load(folder.write("MC.tla", forTlc.module)), {forTlc.config}), expected);
    }

    void aConfigSurvivesTheForm() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write("Ring.tla", ring));
        const Source config("Ring.cfg",
                            "CONSTANTS Nodes = {a, b} Nobody = Nobody Size = 3 Order <- Few Few = FALSE\n"
                            "INIT Init NEXT Next INVARIANT Inv CONSTRAINT Few VIEW Inv CHECK_DEADLOCK FALSE");
        const model::ModelForm form = model::readForm(*spec, &config);
        QCOMPARE(form.constants[0], (model::FormConstant{"Nodes", model::FormConstant::Kind::ModelValueSet, "a, b"}));
        COMPARE_TEXT(form.otherStatements, "CONSTANT Few = FALSE\nVIEW Inv\nCONSTRAINT Few\n");
        QVERIFY(model::tlcModelOf(form, *spec, "MC").module.empty());
        const Source written("Ring.cfg", model::configOf(form, *spec).text);
        QCOMPARE(model::readForm(*spec, &written), form);
    }

    void onlyModelsThatFitAreFound() {
        const test::ScratchFolder folder;
        const auto spec = folder.write("Ring.tla", ring);
        const std::string constants = "CONSTANTS Nodes = {a} Nobody = n Size = 1 Order = 2\n";
        const auto small = folder.write("Small.cfg", constants + "INIT Init NEXT Next");
        folder.write("NoConstants.cfg", "INIT Init NEXT Next");
        folder.write("OtherNames.cfg", constants + "SPECIFICATION Spec");
        folder.write("Between.tla", "---- MODULE Between ----\nEXTENDS Ring\n====");
        const model::ModelFiles extending{folder.write("MCRing.tla", "---- MODULE MCRing ----\nEXTENDS Between\n===="),
                                          folder.write("MCRing.cfg", constants + "INIT Init NEXT Next")};
        folder.write("MCOther.tla", "---- MODULE MCOther ----\nEXTENDS MCOther\n====");
        folder.write("MCOther.cfg", constants + "INIT Init NEXT Next");
        QCOMPARE(model::findModels(spec), (std::vector<model::ModelFiles>{{spec, small}, extending}));
        const auto own = folder.write("Ring.cfg", "");
        QCOMPARE(model::findModels(spec).front().config, own);
        QCOMPARE(model::findSpecFor(extending.config), std::optional(extending.root));
        QCOMPARE(model::findSpecFor(folder.write("RingOfOne.cfg", constants + "INIT Init NEXT Next")),
                 std::optional(spec));
        QCOMPARE(model::findSpecFor(folder.path() / "OtherNames.cfg"), std::nullopt);
    }
};

TLASTEP_TEST(FormTest)
#include "form_test.moc"
