#include "core/check/check.h"
#include "core/formats/tlc_folder.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

const std::string spec = "---- MODULE Count ----\n"
                         "EXTENDS Integers\n"
                         "CONSTANTS Nodes, Low, Steps\n"
                         "VARIABLES x, owner\n"
                         "Print == \"a name that the module TLC has too\"\n"
                         "Init == x = Low /\\ owner = [n \\in Nodes |-> 0]\n"
                         "Next == x < 3 /\\ x' = x + Steps[1] /\\ UNCHANGED owner\n"
                         "Safety == /\\ Init\n"
                         "          /\\ [][/\\ Next\n"
                         "                /\\ TRUE]_<<x, owner>>\n"
                         "Spec == Safety /\\ WF_x(Next)\n"
                         "Ends == <>(x = 3)\n"
                         "====\n";

std::shared_ptr<const Model> load(const std::filesystem::path& file, const std::filesystem::path& config,
                                  std::vector<std::pair<std::string, std::string>> constants = {}) {
    Diagnostics diagnostics;
    const auto loaded = Spec::load(file, {}, diagnostics);
    auto model =
        loaded->valid() ? Model::bind(loaded, {Source::read(config), std::move(constants)}, diagnostics) : nullptr;
    if (!model)
        throw Failure(diagnostics.front());
    return model;
}

} // namespace

class TlcFolderTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        model_ = load(folder_.write("Count.tla", spec),
                      folder_.write("Count.cfg", "SPECIFICATION Spec PROPERTY Ends CHECK_DEADLOCK FALSE\n"
                                                 "CONSTANTS Nodes = {a, b} Low = -2 Steps = 0"),
                      {{"Steps", "<<1, 5>>"}});
    }

    void theConfigHoldsOnlyWhatTlcReads() {
        const TlcFolder written = writeTlcFolder(*model_, {}, folder_.path() / "whole");
        COMPARE_TEXT(folder_.read("whole/" + written.configFile),
                     "CONSTANT Nodes = {a, b}\nCONSTANT Low <- ValueOfLow\nCONSTANT Steps <- ValueOfSteps\n"
                     "SPECIFICATION Spec\nPROPERTY Ends\nCHECK_DEADLOCK FALSE\n");
        QCOMPARE(statesIn("whole", written), 6U);
    }

    void aStartKeepsTheFairness() {
        const State start = Stepper(model_).parseState("x = 1 /\\ owner = [n \\in Nodes |-> n]");
        QCOMPARE(statesIn("later", writeTlcFolder(*model_, start, folder_.path() / "later")), 3U);
    }

    void refusesTheSpecsOwnFolder() {
        VERIFY_CONTAINS(failureOf([this] { writeTlcFolder(*model_, {}, folder_.path()); }).message,
                        "holds the spec itself");
    }

private:
    /// 0 unless the check passes.
    std::uint64_t statesIn(const std::string& name, const TlcFolder& written) const {
        const std::filesystem::path folder = folder_.path() / name;
        const CheckResult result = check(*load(folder / written.moduleFile, folder / written.configFile));
        return result.outcome == Outcome::Success ? result.figures.distinct : 0;
    }

    ScratchFolder folder_;
    std::shared_ptr<const Model> model_;
};

TLASTEP_TEST(TlcFolderTest)
#include "tlc_folder_test.moc"
