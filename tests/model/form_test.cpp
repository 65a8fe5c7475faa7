#include "core/check/check.h"
#include "core/explore/proposal.h"
#include "core/explore/stepper.h"
#include "core/model/discovery.h"
#include "core/model/form.h"
#include "core/model/form_choices.h"
#include "core/model/toolbox_model.h"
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
        QCOMPARE(form.constants.back(), (model::FormConstant{.name = "Few", .text = "FALSE", .isDefinition = true}));
        QCOMPARE(form.others, (decltype(form.others){{"CONSTRAINT", {"Few"}}, {"VIEW", {"Inv"}}}));
        QVERIFY(model::tlcModelOf(form, *spec, "MC").module.empty());
        const Source written("Ring.cfg", model::configOf(form, *spec).text);
        QCOMPARE(model::readForm(*spec, &written), form);
    }

    void guessesMeetTheAssumptionsAndKeepWhatWasGiven() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write(
            "Vote.tla",
            "---- MODULE Vote ----\nEXTENDS Naturals\nCONSTANTS Voter, Quorum, Chair, Rounds, Weight, Given\n"
            "ASSUME Chair \\in Voter /\\ Rounds > 40 /\\ \\A a, b \\in Quorum : a \\subseteq Voter /\\ a \\cap b # {}\n"
            "None == CHOOSE v : v \\notin Voter\nVARIABLES round, last\nStart == round = Weight[Chair] + Given /\\ "
            "last = None\n"
            "Turn == \\E n \\in Nat : round' = n /\\ last' = Chair\nSmall == round < Rounds\nBoth == <<round, "
            "last>>\n===="));
        model::ModelForm form = model::readForm(*spec, nullptr);
        form.constants.back().text = "7";
        const explore::Proposal proposal = explore::propose(spec, form, {});
        COMPARE_TEXT(proposal.obstacle, "");
        const std::vector<model::FormConstant>& rows = proposal.form.constants;
        COMPARE_TEXT(rows[0].text + "; " + rows[3].text + "; " + rows[5].text + rows[5].guess, "v1, v2, v3; 41; 7");
        COMPARE_TEXT(rows[2].guess, "ASSUME, line 4");
        COMPARE_TEXT(rows[6].name + rows[7].name + proposal.form.init + proposal.form.next, "NoneNatStartTurn");
        QCOMPARE(model::definitionsFor(*spec, ide::Sorts(*spec), "INVARIANT"),
                 (std::vector<std::string>{"Small", "Start"}));
        QCOMPARE(model::definitionsFor(*spec, ide::Sorts(*spec), "VIEW"), std::vector<std::string>{"Both"});
    }

    void aGuessThatReachesNoStepSaysSo() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write(
            "No.tla",
            "---- MODULE No ----\nCONSTANT N\nASSUME N # N\nVARIABLE x\nInit == x = N\nNext == x' = 1\n===="));
        VERIFY_CONTAINS(explore::propose(spec, model::readForm(*spec, nullptr), {}).obstacle, "assumption is false");
    }

    void aToolboxModelBecomesFilesThatCheck() {
        const test::ScratchFolder folder;
        const auto spec = load(folder.write("Ring.tla", ring));
        const model::LaunchAttributes launch{
            {"modelBehaviorSpecType", {"2"}},
            {"modelBehaviorInit", {"Init"}},
            {"modelBehaviorNext", {"Next /\\ at' # Spare"}},
            {"modelCorrectnessInvariants", {"1Inv", "0FALSE", "1/\\ Few\r\n/\\ Size = Twice(2)"}},
            {"modelParameterNewDefinitions", {"Twice(n) == 2 * n"}},
            {"modelParameterModelValues", {"{Spare}"}},
            {"modelParameterConstants",
             {"Nodes;;{a, b, c};1;1", "Nobody;;Nobody;1;0", "Size;;Twice(2);0;0", "Order;;\";\";0;0", "Gone;;1;0;0"}}};
        const model::ModelForm form = model::formOfLaunch(*spec, launch);
        COMPARE_TEXT(model::formProblem(form, *spec), "");
        const model::TlcModel files = model::tlcModelOf(form, *spec, "MC");
        Diagnostics errors;
        const auto model = Model::bind(load(folder.write("MC.tla", files.module)),
                                       {.config = std::make_shared<Source>("MC.cfg", files.config)}, errors);
        QVERIFY2(model != nullptr, files.module.c_str());
        const check::CheckResult result = check::check(*model);
        QCOMPARE(result.outcome, check::Outcome::Success);
        QCOMPARE(result.checked.invariants, (std::vector<std::string>{"Inv", "ModelInvariant"}));
        QCOMPARE(result.figures.distinct, 2U);
        VERIFY_CONTAINS(test::failureOf([&] {
                            model::formOfLaunch(*spec, {{"modelParameterConstants", {"Size"}}});
                        }).message,
                        "`Size` is not");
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
