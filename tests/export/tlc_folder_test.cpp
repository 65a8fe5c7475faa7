#include "core/check/check.h"
#include "core/export/tlc_folder.h"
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

/// In `specs/`, so that there is a folder above it.
std::shared_ptr<const Model> modelIn(const ScratchFolder& folder, const std::string& units, const std::string& config,
                                     std::vector<std::pair<std::string, std::string>> constants = {}) {
    std::filesystem::create_directories(folder.path() / "specs");
    return load(folder.write("specs/Rows.tla", "---- MODULE Rows ----\nEXTENDS Integers, Sequences, TLC, CSV, Json, "
                                               "IOUtils\nVARIABLE i\nInit == i = 0\n" +
                                                   units + "\n====\n"),
                folder.write("specs/Rows.cfg", config), std::move(constants));
}

check::CheckResult checkFolder(const exports::TlcFolder& written) {
    return check::check(*load(written.runFolder / written.moduleFile, written.runFolder / written.configFile));
}

} // namespace

class TlcFolderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() {
        model_ = load(folder_.write("Count.tla", spec),
                      folder_.write("Count.cfg", "SPECIFICATION Spec PROPERTY Ends CHECK_DEADLOCK FALSE\n"
                                                 "CONSTANTS Nodes = {a, b} Low = -2 Steps = 0"),
                      {{"Steps", "<<1, 5>>"}});
    }

    void theConfigHoldsOnlyWhatTlcReads() {
        const exports::TlcFolder written = exports::writeTlcFolder(*model_, folder_.path() / "whole");
        const std::string config = folder_.read("whole/" + written.configFile);
        COMPARE_TEXT(config.substr(config.find("CONSTANT Nodes")),
                     "CONSTANT Nodes = {a, b}\nCONSTANT Low <- ValueOfLow\nCONSTANT Steps <- ValueOfSteps\n"
                     "SPECIFICATION Spec\nPROPERTY Ends\nCHECK_DEADLOCK FALSE\n");
        QCOMPARE(statesIn(written), 6U);
    }

    void aStartKeepsTheFairness() {
        const State start = explore::Stepper(model_).parseState("x = 1 /\\ owner = [n \\in Nodes |-> n]");
        QCOMPARE(statesIn(exports::writeTlcFolder(*model_, folder_.path() / "later", {{start}})), 3U);
    }

    void refusesTheSpecsOwnFolder() {
        VERIFY_CONTAINS(failureOf([this] { exports::writeTlcFolder(*model_, folder_.path()); }).message,
                        "holds the spec itself");
    }

    void theDataFilesGoAlong_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("reads");
        QTest::newRow("CSVRead") << "specs/a.csv"
                                 << "Len(CSVRead(<<\"v\">>, \",\", \"a.csv\"))";
        QTest::newRow("JSON") << "specs/a.json"
                              << "JsonDeserialize(\"a.json\")";
        QTest::newRow("lines of JSON") << "specs/a.json"
                                       << "Len(ndJsonDeserialize(\"a\" \\o \".json\"))";
        QTest::newRow("text") << "specs/a"
                              << "1 - Deserialize(\"a\", [format |-> \"TXT\", charset |-> \"UTF-8\"]).exitValue";
        QTest::newRow("below") << "specs/deep/a.csv"
                               << "CSVRecords(\"deep/a.csv\")";
        QTest::newRow("above") << "data/a.csv"
                               << "CSVRecords(\"../data/a.csv\")";
        QTest::newRow("down and up") << "specs/a.csv"
                                     << "CSVRecords(\"empty/../a.csv\")";
        QTest::newRow("by the state") << "specs/3.csv"
                                      << "CSVRecords(ToString(i) \\o \".csv\")";
        QTest::newRow("passed on") << "specs/a.csv"
                                   << "LET With(F(_)) == F(\"a.csv\") IN With(CSVRecords)";
    }

    void theDataFilesGoAlong() {
        QFETCH(QString, file);
        QFETCH(QString, reads);
        const ScratchFolder source;
        const ScratchFolder target;
        std::filesystem::create_directories((source.path() / file.toStdString()).parent_path());
        std::filesystem::create_directories(source.path() / "specs/empty");
        source.write(file.toStdString(), "1\n");
        const auto model =
            modelIn(source, "Next == i' = (i + 1) % 5\nNone == i = 3 => (" + reads.toStdString() + ") = 0",
                    "INIT Init NEXT Next INVARIANT None");
        const exports::TlcFolder written = exports::writeTlcFolder(*model, target.path() / "out");
        QVERIFY(written.doubts.empty());
        QCOMPARE(checkFolder(written).outcome, check::Outcome::InvariantViolated);
        QCOMPARE(std::distance(std::filesystem::directory_iterator(target.path()), {}), 1);
    }

    void namesThatCannotBeKnownAreADoubt() {
        const ScratchFolder folder;
        for (const auto& [name, doubts] : {std::pair{"\"a.csv\"", 0U}, {"ToString(i % 2)", 1U}}) {
            const auto endless =
                modelIn(folder, std::string("Next == i' = i + 1 + CSVRecords(") + name + ")", "INIT Init NEXT Next");
            QCOMPARE(exports::writeTlcFolder(*endless, folder.path() / "out", {.searchSeconds = 0}).doubts.size(),
                     doubts);
        }
    }

    void onlyItsOwnFilesAreReplacedOrRemoved() {
        const ScratchFolder folder;
        const auto model = modelIn(folder, "Next == i' = CSVRecords(\"a.csv\")", "INIT Init NEXT Next");
        const auto write = [&] { exports::writeTlcFolder(*model, folder.path() / "out"); };
        folder.write("specs/a.csv", "1\n");
        write();
        folder.write("out/mine.txt", "mine");
        std::filesystem::remove(folder.path() / "specs/a.csv");
        write();
        QVERIFY(!std::filesystem::exists(folder.path() / "out/a.csv"));
        COMPARE_TEXT(folder.read("out/mine.txt"), "mine");
        for (const std::string file : {"a.csv", "CSV.tla", "Rows.tla"}) {
            const auto path = folder.write("out/" + file, "mine");
            VERIFY_CONTAINS(failureOf(write).message, file + " in this folder");
            COMPARE_TEXT(folder.read("out/" + file), "mine");
            std::filesystem::remove(path);
        }
    }

    void valuesKeepTheirEscapesAndTheirOrder() {
        const ScratchFolder folder;
        const auto model =
            modelIn(folder,
                    "CONSTANTS Path, Names\nNext == i' = i\nEarly == {\"z\", \"m\", \"a\"}\n"
                    "Same == i = 0 /\\ Len(Path) = 3 /\\ (CHOOSE s \\in Early : TRUE) = \"z\"",
                    "INIT Init NEXT Next INVARIANT Same", {{"Path", "\"a\\\\b\""}, {"Names", "Early \\ {\"z\"}"}});
        QCOMPARE(check::check(*model).outcome, check::Outcome::Success);
        QCOMPARE(statesIn(exports::writeTlcFolder(*model, folder.path() / "out")), 1U);
    }

    void aStartKeepsTheReplacementsOrIsRefused() {
        const ScratchFolder folder;
        const std::string units =
            "Next == i < 3 /\\ i' = i + 1\nFair == WF_i(Next)\nLax == WF_i(FALSE)\nEnds == <>(i = 3)\n"
            "Spec == Init /\\ [][Next]_i /\\ Fair\n"
            "Tangled == [][Next]_i /\\ \\A n \\in {0} : i = n /\\ Fair";
        const auto from = [&](const std::string& config) {
            const auto model = modelIn(folder, units, config + " PROPERTY Ends CHECK_DEADLOCK FALSE");
            return exports::writeTlcFolder(*model, folder.path() / "out",
                                           {{explore::Stepper(model).parseState("i = 1")}});
        };
        QCOMPARE(checkFolder(from("SPECIFICATION Spec CONSTANT Fair <- Lax")).outcome,
                 check::Outcome::TemporalPropertyViolated);
        VERIFY_CONTAINS(failureOf([&] { from("SPECIFICATION Tangled"); }).message, "cannot start from this state");
    }

private:
    /// 0 unless the check passes.
    static std::uint64_t statesIn(const exports::TlcFolder& written) {
        const check::CheckResult result = checkFolder(written);
        return result.outcome == check::Outcome::Success ? result.figures.distinct : 0;
    }

    ScratchFolder folder_;
    std::shared_ptr<const Model> model_;
};

TLASTEP_TEST(TlcFolderTest)
#include "tlc_folder_test.moc"
