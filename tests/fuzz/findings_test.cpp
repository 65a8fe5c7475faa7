// The fuzzers' seeds and findings, and every way to cut a seed short.
#include "core/text/text_file.h"
#include "tests/fuzz/grammar.h"
#include "tests/fuzz/readers.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;
namespace fs = std::filesystem;

class FindingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void isReadOrRefused_data() {
        QTest::addColumn<QString>("path");
        for (const fs::path& file : fs::recursive_directory_iterator(projectFolder() / "tests" / "fuzz"))
            if (file.parent_path().filename() == "findings" || file.parent_path().filename() == "seeds")
                QTest::newRow(file.filename().c_str()) << QString::fromStdString(file);
    }

    void isReadOrRefused() {
        QFETCH(QString, path);
        const fs::path file = path.toStdString();
        const std::string name = file.filename();
        const bool isSeed = file.parent_path().filename() == "seeds";
        const std::string reader = isSeed ? file.extension().string().substr(1) : name.substr(0, name.find('-'));
        const std::string bytes = text::readFileBytes(file);
        for (std::size_t size = isSeed ? 0 : bytes.size(); size <= bytes.size(); ++size)
            QVERIFY_THROWS_NO_EXCEPTION(feedReader(reader, std::string_view(bytes).substr(0, size)));
    }

    void whatTheGrammarGrowsResolves() {
        std::minstd_rand random(1);
        for (int turn = 0; turn < 200; ++turn) {
            const std::string units = grownUnits(random);
            QVERIFY2(modelOf(units)->hasBehaviour(), units.c_str());
            QVERIFY_THROWS_NO_EXCEPTION(feedReader("tla", units));
        }
    }
};

TLASTEP_TEST(FindingsTest)
#include "findings_test.moc"
