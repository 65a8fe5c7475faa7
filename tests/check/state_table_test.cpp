#include "core/check/search/admission.h"
#include "core/value/functions.h"
#include "tests/support/test.h"

#include <random>

using namespace tlastep;
using check::noState;
using check::StateNumber;
using check::StateTable;

namespace {

using Row = std::vector<value::ValueId>;

StateNumber add(StateTable& table, const Row& row) {
    return table.add(table.hash(row.data()), row.data());
}

StateNumber find(const StateTable& table, const Row& row) {
    return table.find(table.hash(row.data()), row.data());
}

/// The states of two variables in a chain, each the parent of the next.
Row link(StateNumber number) {
    return {number % 1000, number / 1000, number == 0 ? noState : number - 1};
}

} // namespace

class StateTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void numbersStatesInOrderAndKeepsTheFirstParent() {
        StateTable table(2, {});
        QCOMPARE(find(table, {1, 2, noState}), noState);
        QCOMPARE(add(table, {1, 2, noState}), 0U);
        QCOMPARE(add(table, {2, 1, 0}), 1U);
        QCOMPARE(add(table, {1, 2, 1}), 0U);
        QCOMPARE(table.size(), 2U);
        QCOMPARE(table.parentOf(0), noState);
        QCOMPARE(table.parentOf(1), 0U);
        QCOMPARE(find(table, {2, 1, noState}), 1U);
    }

    void keepsTheFirstStateOfAnIdentity() {
        value::ValueStore store;
        value::Workspace workspace;
        const value::Workspace::Use use(workspace);
        const State first{store.string("a"), store.intern(value::makeTuple({Value::small(-1)}))};
        StateTable table(2, 1);
        QCOMPARE(table.rowWidth(), 4U);
        QCOMPARE(add(table, {7, store.idOf(first[0]), store.idOf(first[1]), noState}), 0U);
        QCOMPARE(add(table, {7, store.idOf(first[1]), store.idOf(first[0]), 0}), 0U);
        QCOMPARE(add(table, {8, store.idOf(first[0]), store.idOf(first[1]), 0}), 1U);
        State state;
        table.read(0, store, state);
        QVERIFY(state == first);
    }

    void holdsOneStateOfNoVariables() {
        StateTable table(0, {});
        QCOMPARE(add(table, {noState}), 0U);
        QCOMPARE(add(table, {0}), 0U);
        QCOMPARE(table.size(), 1U);
    }

    void tellsApartStatesWithOneHash_data() {
        QTest::addColumn<std::uint32_t>("hash");
        QTest::newRow("first slot") << 0U;
        QTest::newRow("last slot, and so the overflow") << ~0U;
    }

    void tellsApartStatesWithOneHash() {
        QFETCH(std::uint32_t, hash);
        constexpr StateNumber count = 1000;
        StateTable table(2, {});
        for (StateNumber number = 0; number < count; ++number)
            QCOMPARE(table.add(hash, link(number).data()), number);
        for (StateNumber number = 0; number < count; ++number)
            QCOMPARE(table.find(hash, link(number).data()), number);
        QCOMPARE(table.find(hash, link(count).data()), noState);
    }

    void countsTheMemoryOfItsNextGrowth() {
        StateTable table(2, {});
        std::size_t mostForRows = 0;
        for (StateNumber number = 0; number < 100'000; ++number) {
            add(table, link(number));
            mostForRows = std::max(mostForRows, table.bytesNeeded() - table.size() * 3 * sizeof(value::ValueId));
        }
        // While it last grew, it held 2^17 slots of 8 bytes and 2^18 more.
        QVERIFY(mostForRows >= (std::size_t{3} << 17U) * 8);
    }

    void severalWorkersNumberStatesAsOneDoes() {
        constexpr std::size_t shares = 12;
        StateTable alone(2, {});
        StateTable shared(2, {});
        check::WorkerPool pool(4);
        check::Admission admission(shared, pool);
        std::mt19937 random(16);
        for (std::uint32_t batch = 1; batch <= 8; ++batch) {
            std::vector<check::ExpansionOutput> outputs(shares);
            std::vector<StateNumber> expected;
            for (std::uint32_t index = 0; index < shares * 500; ++index) {
                const Row row{static_cast<value::ValueId>(random() % 300),
                              static_cast<value::ValueId>(random() % (10 * batch)), index};
                if (find(shared, row) != noState)
                    continue;
                check::ExpansionOutput& output = outputs[index / 500];
                output.candidates.insert(
                    output.candidates.end(),
                    {shared.hash(row.data()), static_cast<std::uint32_t>(output.edges.size()), row[0], row[1], row[2]});
                output.edges.emplace_back();
                expected.push_back(add(alone, row));
            }
            admission.admit(outputs);
            std::vector<StateNumber> targets;
            for (const check::ExpansionOutput& output : outputs)
                std::ranges::transform(output.edges, std::back_inserter(targets), &check::Edge::target);
            QVERIFY(targets == expected);
        }
        QCOMPARE(shared.size(), alone.size());
        for (StateNumber number = 0; number < alone.size(); ++number) {
            const Row row(alone.row(number), alone.row(number) + 3);
            QCOMPARE(find(shared, row), number);
            QCOMPARE(shared.parentOf(number), row.back());
        }
    }

    // As in a search: a batch is added, and then all look up. The rows fill more than one block.
    void manyLookUpBetweenBatches() {
        constexpr StateNumber batch = 35'000;
        constexpr StateNumber shares = 10;
        StateTable table(2, {});
        check::WorkerPool pool(4);
        add(table, link(0));
        const value::ValueId* const firstRow = table.row(0);
        std::atomic<int> faults = 0;
        for (StateNumber end = batch; end <= 4 * batch; end += batch) {
            for (auto number = static_cast<StateNumber>(table.size()); number < end; ++number)
                QCOMPARE(add(table, link(number)), number);
            pool.run(shares, [&](unsigned, std::size_t share) {
                for (auto number = static_cast<StateNumber>(share); number < end + 100; number += shares) {
                    const Row row = link(number);
                    table.prefetchRow(table.hash(row.data()));
                    if (find(table, row) != (number < end ? number : noState) ||
                        (number < end && table.parentOf(number) != row.back()))
                        ++faults;
                }
            });
        }
        QCOMPARE(faults.load(), 0);
        QCOMPARE(table.row(0), firstRow);
    }
};

TLASTEP_TEST(StateTableTest)
#include "state_table_test.moc"
