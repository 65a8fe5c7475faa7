// Pins the verdict of fourteen of the lessons' specs, and of an edit to some. TLC gives the same verdicts, state counts
// and lengths.
#include "core/check/check.h"
#include "tests/support/test.h"

#include <QMap>

using namespace tlastep;

namespace {

std::filesystem::path examplesFolder() {
    return test::projectFolder() / "resources/examples";
}

QString verdictOf(const QString& example, const QString& from = {}, const QString& to = {}) {
    const std::filesystem::path path = examplesFolder() / (example.toStdString() + ".tla");
    QString text = QString::fromStdString(Source::read(path)->text());
    if (!from.isEmpty())
        text.replace(from, to);
    Diagnostics diagnostics;
    const auto spec = Spec::load(path, {.unsavedText = {{path, text.toStdString()}}}, diagnostics);
    const auto config = Source::read(std::filesystem::path(path).replace_extension(".cfg"));
    const auto model = spec->valid() ? Model::bind(spec, {.config = config}, diagnostics) : nullptr;
    if (!diagnostics.empty())
        return QString::fromStdString(diagnostics.front().render());
    const check::CheckResult result = check::check(*model);
    if (result.outcome == check::Outcome::Success)
        return QString("%1 states").arg(result.figures.distinct);
    if (result.trace.loopTo)
        return QString::fromStdString(result.violated) + " in a loop";
    const std::string what = result.outcome == check::Outcome::Deadlock ? "deadlock"
                             : result.error                             ? result.error->message
                                                                        : result.violated;
    return QString::fromStdString(what) + QString(" at %1").arg(result.trace.steps.size());
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachHasItsVerdict() {
        const QMap<QString, QString> verdicts{{"BoundedQueue", "74 states"},
                                              {"Commit", "Agreement at 7"},
                                              {"DoubleCharge", "ChargedAtMostOnce at 5"},
                                              {"FlagMutex", "OneAtATime at 5"},
                                              {"Hanoi", "Unsolved at 8"},
                                              {"LostUpdate", "NothingLost at 5"},
                                              {"Peterson", "20 states"},
                                              {"Philosophers", "deadlock at 5"},
                                              {"RiverCrossing", "10 states"},
                                              {"Starvation", "EverybodyIsServed in a loop"},
                                              {"TrafficLight", "5 states"},
                                              {"Turnstile", "7 states"},
                                              {"TwoLocks", "deadlock at 3"},
                                              {"WaterJugs", "Unsolved at 7"}};
        for (const QString& example : verdicts.keys())
            QCOMPARE(verdictOf(example), verdicts[example]);
    }

    void anEditHasItsVerdict_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("LostUpdate") << R"(pc[c] = "read")"
                                    << R"(pc[c] = "read" /\ \A d \in Clerks : pc[d] # "write")"
                                    << "9 states";
        QTest::newRow("TwoLocks") << R"(<<"printer", "disk">>)"
                                  << R"(<<"disk", "printer">>)"
                                  << "5 states";
        QTest::newRow("Philosophers")
            << "First(d) == Left(d)\nSecond(d) == Right(d)"
            << "First(d) == IF d = 1 THEN Right(d) ELSE Left(d)\nSecond(d) == IF d = 1 THEN Left(d) ELSE Right(d)"
            << "29 states";
        QTest::newRow("FlagMutex") << R"(pc[t] = "ready")"
                                   << R"(pc[t] = "ready" /\ ~flag[Other(t)])"
                                   << "8 states";
        QTest::newRow("Peterson") << R"( \/ turn = t)"
                                  << ""
                                  << "deadlock at 5";
        QTest::newRow("DoubleCharge") << "charges' = charges + 1"
                                      << "charges' = 1"
                                      << "76 states";
        QTest::newRow("Commit") << "GiveUp(s) ==\n    /\\ store[s] \\in {\"working\", \"promised\"}"
                                << "GiveUp(s) ==\n    /\\ store[s] = \"working\""
                                << "99 states";
        QTest::newRow("Starvation") << "WF_vars(Acquire(w))"
                                    << "SF_vars(Acquire(w))"
                                    << "8 states";
    }

    void anEditHasItsVerdict() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QTEST(verdictOf(QTest::currentDataTag(), from, to), "verdict");
    }
};

TLASTEP_TEST(ExamplesTest)
#include "examples_test.moc"
