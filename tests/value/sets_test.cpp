#include "core/value/functions.h"
#include "core/value/order.h"
#include "core/value/scalars.h"
#include "core/value/store.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

namespace {

Value smallNumber() {
    return makeCount(below(4));
}

/// Small enough to list, and mostly symbolic.
Value randomSet(int depth) {
    const auto part = [depth] { return randomSet(depth - 1); };
    const auto tiny = [] { return makeSet(std::array{smallNumber(), smallNumber()}); };
    switch (below(depth > 0 ? 9 : 5)) {
    case 0:
        return tiny();
    case 1:
        return makeRange(smallNumber().asSmall(), smallNumber().asSmall());
    case 2:
        return makeSubsets(tiny());
    case 3:
        return makeSymbolicSet(Shape::FunctionSet, {tiny(), makeRange(1, smallNumber().asSmall())});
    case 4:
        return makeSymbolicSet(Shape::Product, {makeTuple({tiny(), makeRange(0, 1)})});
    case 5:
        return setUnion(part(), part());
    case 6:
        return setIntersection(part(), part());
    case 7:
        return setDifference(part(), part());
    default:
        return unionOfSets(makeTuple({part(), part(), part()}));
    }
}

} // namespace

class SetsTest : public QObject {
    Q_OBJECT

    Workspace workspace_;
    Workspace::Use use_{workspace_};

private slots:
    void init() { workspace_.strict = false; }

    void symbolicSetsAgreeWithTheirElements() {
        QVERIFY(rc::check([] {
            const Value set = randomSet(2);
            const Value listed = explicitSet(set);
            RC_ASSERT(compare(makeSet(listed.items()), listed) == 0);
            RC_ASSERT(cardinality(set) == static_cast<std::int64_t>(listed.size()));
            RC_ASSERT(sizeBound(set) >= listed.size());
            for (const Value candidate : explicitSet(setUnion(set, randomSet(1))).items()) {
                const auto isCandidate = [candidate](Value element) { return equal(element, candidate); };
                RC_ASSERT(contains(set, candidate) == std::ranges::any_of(listed.items(), isCandidate));
            }
        }));
    }

    void equalValuesAreInternedOnce() {
        QVERIFY(rc::check([] {
            ValueStore store;
            const Value left = randomSet(1);
            const Value right = randomSet(1);
            RC_ASSERT((store.intern(left) == store.intern(right)) == equal(left, right));
            RC_ASSERT((compare(left, right) < 0) == (compare(store.intern(right), store.intern(left)) > 0));
        }));
    }

    void idsGiveTheirValuesBack() {
        ValueStore store;
        for (const Value made : {Value::boolean(false), Value::boolean(true), makeInteger(-1), makeInteger(1 << 28),
                                 makeInteger(-(1 << 28)), makeInteger(INT64_MIN), makeInteger(std::int64_t{1} << 59),
                                 store.string("a"), store.modelValue("a"), store.modelValue("K_a"), makeRange(1, 3)}) {
            const Value value = store.intern(made);
            QVERIFY2(store.fromId(store.idOf(value)) == value, toText(value).c_str());
        }
    }

    void adoptingSortsByTheNewRanks() {
        ValueStore first;
        ValueStore second;
        second.string("b");
        const Value original =
            first.intern(makeFunction({{first.string("a"), makeCount(1)}, {first.string("b"), makeCount(2)}}));
        const Value adopted = second.adopt(original);
        COMPARE_TEXT(toTextInValueOrder(original), "[a |-> 1, b |-> 2]");
        COMPARE_TEXT(toTextInValueOrder(adopted), "[b |-> 2, a |-> 1]");
        COMPARE_TEXT(toText(adopted), "[a |-> 1, b |-> 2]");
    }

    void droppedElementsTakeNoRoom() {
        const std::size_t before = workspace_.mark();
        QCOMPARE(cardinality(setDifference(makeSubsets(makeRange(1, 16)), makeSet({}))), 65536);
        QVERIFY(workspace_.mark() - before < 4096);
    }

    void aSweepKeepsWhatAnOlderSlotHolds() {
        Value slot = workspace_.pending();
        forEachElement(makeSubsets(makeRange(1, 3)), [&](Value subset) {
            if (subset.size() == 2 && slot.isPending())
                workspace_.fill(slot, subset);
            return Turn::Drop;
        });
        COMPARE_TEXT(toText(slot), "{1, 2}");
    }

    void cutTextEndsOnAWholeCharacter() {
        ValueStore store;
        COMPARE_TEXT(toText(store.string("aéé"), 3), "\"a…");
        COMPARE_TEXT(toText(explicitSet(makeRange(1, 100'000)), 6), "{1, 2,…");
    }
};

TLASTEP_TEST(SetsTest)
#include "sets_test.moc"
