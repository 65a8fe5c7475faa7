#include "core/explore/diff.h"
#include "core/trace/read_label.h"
#include "core/value/print.h"
#include "core/value/read.h"
#include "tests/support/test.h"

using namespace tlastep;

class DiffTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void changes_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("now");
        QTest::addColumn<QString>("changes");
        QTest::newRow("same") << "{1, 2}"
                              << "{2, 1}"
                              << "";
        QTest::newRow("scalar") << "1"
                                << "2"
                                << "v: 1 → 2";
        QTest::newRow("another kind") << "{1}"
                                      << "<<1>>"
                                      << "v: {1} → <<1>>";
        QTest::newRow("set") << "{1, 2}"
                             << "{2, 3}"
                             << "v: − 1; v: + 3";
        QTest::newRow("leaf") << "(a :> [x |-> 1, y |-> 2])"
                              << "(a :> [x |-> 1, y |-> 3])"
                              << "v[a].y: 2 → 3";
        QTest::newRow("new key") << "<<>>"
                                 << "(a :> 1)"
                                 << "v[a]: + 1";
        QTest::newRow("lost field") << "[x |-> 1, y |-> 2]"
                                    << "[x |-> 1]"
                                    << "v.y: − 2";
        QTest::newRow("append") << "<<1, 1>>"
                                << "<<1, 1, 1>>"
                                << "v: append 1";
        QTest::newRow("tail") << "<<1, 2, 3>>"
                              << "<<2, 3>>"
                              << "v: − 1";
        QTest::newRow("push") << "<<2, 3>>"
                              << "<<1, 2, 3>>"
                              << "v[1]: + 1";
        QTest::newRow("from the middle") << "<<1, 2, 3>>"
                                         << "<<1, 3>>"
                                         << "v: − 2";
        QTest::newRow("tail and append") << "<<1, 2, 3>>"
                                         << "<<2, 3, 4>>"
                                         << "v: − 1; v: append 4";
        QTest::newRow("one position") << "<<0, 0, 0>>"
                                      << "<<0, 0, 1>>"
                                      << "v[3]: 0 → 1";
        QTest::newRow("alphabetical") << "{\"z\"}"
                                      << "{\"z\", \"b\", \"a\"}"
                                      << R"(v: + "a"; v: + "b")";
    }

    void changes() {
        QFETCH(QString, before);
        QFETCH(QString, now);
        QStringList texts;
        for (const explore::Change& change : explore::changesBetween("v", read(before), read(now), 10))
            texts += QString::fromStdString(explore::changeText(change));
        QTEST(texts.join("; "), "changes");
    }

    void changesStopAtTheLimit() { QCOMPARE(explore::changesBetween("v", read("{}"), read("1..50"), 3).size(), 3U); }

    void keysLeadToTheChangedPart() {
        const Value now = read("[a |-> <<{1}, {2, 3}>>]");
        const explore::Change change = explore::changesBetween("v", read("[a |-> <<{1}, {2}>>]"), now, 1).front();
        COMPARE_TEXT(value::toText(explore::partAt(now, change.keys)), "3");
        QVERIFY(!explore::partAt(read("[a |-> 7]"), change.keys));
    }

    void labelsSplitAtTopLevelCommas() {
        const auto route = trace::LabelReader().routeOf("I(1)!Send(<<1, 2>>, \"a, )\\\"\", [x |-> {1, 2}]) line 7");
        COMPARE_TEXT(route->name, "I(1)!Send");
        QVERIFY(route->arguments ==
                std::vector<explore::Choice>({{"", "<<1, 2>>"}, {"", "\"a, )\\\"\""}, {"", "[x |-> {1, 2}]"}}));
        QVERIFY(trace::LabelReader().routeOf("Tick")->arguments.empty());
    }

private:
    Value read(const QString& text) { return value::readValue(text.toStdString(), store_); }

    value::ValueStore store_;
};

TLASTEP_TEST(DiffTest)
#include "diff_test.moc"
