#include "core/explore/stepper.h"
#include "core/ide/mends.h"
#include "core/ide/module_names.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

constexpr std::string_view header = "---- MODULE M ----\n";
constexpr std::string_view footer = "\n====";

struct Faulty {
    std::shared_ptr<const Spec> spec;
    /// Of loading, or else of the first step.
    std::optional<Diagnostic> error;
};

Faulty load(const std::string& text) {
    const std::filesystem::path path = "/none/M.tla";
    Diagnostics errors;
    const auto spec = Spec::load(path, {.unsavedText = {{path, text}}}, errors);
    if (!spec->valid())
        return {spec, *std::ranges::find(errors, Severity::Error, &Diagnostic::severity)};
    if (const auto model = Model::bind(spec, {}, errors); model && model->hasBehaviour()) {
        explore::Stepper stepper(model);
        stepper.goToState(stepper.getNextStates().actions.at(0).steps.at(0).state);
        for (const explore::Action& action : stepper.getNextStates().actions)
            if (action.error)
                return {spec, action.error};
    }
    return {spec, {}};
}

/// The inside of the module once its first error is mended, which must leave none.
std::string mended(const std::string& units) {
    const Faulty before = load(std::string(header) + units + std::string(footer));
    if (!before.error)
        return "no error";
    const std::optional<ide::Mend> mend = ide::mendFor(*before.spec, *before.error);
    if (!mend)
        return "no mend";
    if (const Faulty after = load(mend->text); after.error)
        return mend->text + after.error->message;
    return mend->text.substr(header.size(), mend->text.size() - header.size() - footer.size());
}

std::string mendedAction(const std::string& definitions) {
    const std::string start = "VARIABLES x, y, z\nInit == x = 0 /\\ y = 0 /\\ z = 0\n";
    const std::string text = mended(start + definitions);
    return text.starts_with(start) ? text.substr(start.size()) : text;
}

} // namespace

class MendsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void addsAModuleToExtends() {
        COMPARE_TEXT(mended("A == 1 + 1"), "EXTENDS Naturals\nA == 1 + 1");
        COMPARE_TEXT(mended("\\* EXTENDS\nEXTENDS Naturals,\n  TLC \\* why\nA == Len(<<>>)"),
                     "\\* EXTENDS\nEXTENDS Naturals,\n  TLC, Sequences \\* why\nA == Len(<<>>)");
        COMPARE_TEXT(mended("---- MODULE In ----\n====\nA == -1"),
                     "EXTENDS Integers\n---- MODULE In ----\n====\nA == -1");
        COMPARE_TEXT(mended("A == Nonsense"), "no mend");
    }

    void addsToTheUnchangedThatIsThere() {
        COMPARE_TEXT(mendedAction("Next == x' = 1 /\\ UNCHANGED y"), "Next == x' = 1 /\\ UNCHANGED <<y, z>>");
        COMPARE_TEXT(mendedAction("Next == UNCHANGED << x >>"), "Next == UNCHANGED << x, y, z >>");
    }

    void addsAConjunct() {
        COMPARE_TEXT(mendedAction("Next == x' = 1"), "Next == x' = 1 /\\ UNCHANGED <<y, z>>");
        COMPARE_TEXT(mendedAction("Next == \\E n \\in {1} :\n  /\\ x' = n\n  /\\ y' = n \\* both"),
                     "Next == \\E n \\in {1} :\n  /\\ x' = n\n  /\\ y' = n \\* both\n  /\\ UNCHANGED z");
        COMPARE_TEXT(mendedAction("Next == \\/ x' = 1 /\\ y' = 1\n        \\/ UNCHANGED <<x, y, z>>"),
                     "Next == \\/ x' = 1 /\\ y' = 1 /\\ UNCHANGED z\n        \\/ UNCHANGED <<x, y, z>>");
    }

    void doesNotLetAnElseSwallowIt() {
        COMPARE_TEXT(mendedAction("Next == x' = IF y = 0 THEN 1 ELSE 2"),
                     "Next == /\\ x' = IF y = 0 THEN 1 ELSE 2\n        /\\ UNCHANGED <<y, z>>");
    }

    void leavesTheBranchThatAssignsAlone() {
        const std::string start = "Set == z' = 1\nNext == x' = 1 /\\ IF x = 1 THEN y' = 1 /\\ Set ELSE y' = 2";
        COMPARE_TEXT(mendedAction(start), start + " /\\ UNCHANGED z");
    }

    void offersNothingWhereItWouldBeAGuess() {
        COMPARE_TEXT(mendedAction("Next == x' = 1 /\\ y' = 1 /\\ z = 0"), "no mend");
        COMPARE_TEXT(mendedAction("Next == UNCHANGED <<y, z>> /\\ (x' = 1 \\/ y = 0)"), "no mend");
        COMPARE_TEXT(mendedAction("Next == x' = 1 /\\ IF x = 1 THEN y' = 1 ELSE TRUE"), "no mend");
    }

    void addsALabel() {
        const std::string start = "(* --algorithm A\nvariables x = 0;\nbegin\n  Step1: x := 1;";
        const std::string end = "\nend algorithm; *)";
        COMPARE_TEXT(mended(start + "\n     x := 2;" + end), start + "\n  Step2:\n     x := 2;" + end);
        COMPARE_TEXT(mended(start + " x := 2;" + end), start + " Step2: x := 2;" + end);
        COMPARE_TEXT(mended("(* --algorithm A\nvariables x = 0;\nmacro Twice() begin x := 1; x := 2; end macro;\n"
                            "begin\n  L: Twice();" +
                            end),
                     "no mend");
    }

    void renamesModulesAndNothingElse() {
        COMPARE_TEXT(ide::withModulesRenamed("Old\n---- MODULE Old ----\nEXTENDS A, (* Old *) Old\n"
                                             "Old == {1, Old}\nI == INSTANCE Old\n====",
                                             {{"Old", "New"}}, false),
                     "Old\n---- MODULE New ----\nEXTENDS A, (* Old *) New\nOld == {1, Old}\nI == INSTANCE New\n====");
        COMPARE_TEXT(ide::withModulesRenamed("INIT Old CONSTANT N <- [Old] M", {{"Old", "New"}}, true),
                     "INIT Old CONSTANT N <- [New] M");
    }
};

TLASTEP_TEST(MendsTest)
#include "mends_test.moc"
