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
    return value::makeCount(below(4));
}

/// Small enough to list, and mostly symbolic.
Value randomSet(int depth) {
    const auto part = [depth] { return randomSet(depth - 1); };
    const auto tiny = [] { return value::makeSet(std::array{smallNumber(), smallNumber()}); };
    switch (below(depth > 0 ? 9 : 5)) {
    case 0:
        return tiny();
    case 1:
        return value::makeRange(smallNumber().asSmall(), smallNumber().asSmall());
    case 2:
        return value::makeSubsets(tiny());
    case 3:
        return value::makeSymbolicSet(Shape::FunctionSet, {tiny(), value::makeRange(1, smallNumber().asSmall())});
    case 4:
        return value::makeSymbolicSet(Shape::Product, {value::makeTuple({tiny(), value::makeRange(0, 1)})});
    case 5:
        return value::setUnion(part(), part());
    case 6:
        return value::setIntersection(part(), part());
    case 7:
        return value::setDifference(part(), part());
    default:
        return value::unionOfSets(value::makeTuple({part(), part(), part()}));
    }
}

} // namespace

class SetsTest : public QObject {
    Q_OBJECT

    value::Workspace workspace_;
    value::Workspace::Use use_{workspace_};

private Q_SLOTS:
    void init() { workspace_.strict = false; }

    void symbolicSetsAgreeWithTheirElements() {
        QVERIFY(rc::check([] {
            const Value set = randomSet(2);
            const Value listed = value::explicitSet(set);
            RC_ASSERT(value::compare(value::makeSet(listed.items()), listed) == 0);
            RC_ASSERT(value::cardinality(set) == static_cast<std::int64_t>(listed.size()));
            RC_ASSERT(value::sizeBound(set) >= listed.size());
            for (const Value candidate : value::explicitSet(value::setUnion(set, randomSet(1))).items()) {
                const auto isCandidate = [candidate](Value element) { return value::equal(element, candidate); };
                RC_ASSERT(value::contains(set, candidate) == std::ranges::any_of(listed.items(), isCandidate));
            }
        }));
    }

    void equalValuesAreInternedOnce() {
        QVERIFY(rc::check([] {
            value::ValueStore store;
            const Value left = randomSet(1);
            const Value right = randomSet(1);
            RC_ASSERT((store.intern(left) == store.intern(right)) == value::equal(left, right));
            RC_ASSERT((value::compare(left, right) < 0) ==
                      (value::compare(store.intern(right), store.intern(left)) > 0));
        }));
    }

    void idsGiveTheirValuesBack() {
        value::ValueStore store;
        for (const Value made :
             {Value::boolean(false), Value::boolean(true), value::makeInteger(-1), value::makeInteger(1 << 28),
              value::makeInteger(-(1 << 28)), value::makeInteger(INT64_MIN), value::makeInteger(std::int64_t{1} << 59),
              store.string("a"), store.modelValue("a"), store.modelValue("K_a"), value::makeRange(1, 3)}) {
            const Value value = store.intern(made);
            QVERIFY2(store.fromId(store.idOf(value)) == value, value::toText(value).c_str());
        }
    }

    void adoptingSortsByTheNewRanks() {
        value::ValueStore first;
        value::ValueStore second;
        second.string("b");
        const Value original = first.intern(
            value::makeFunction({{first.string("a"), value::makeCount(1)}, {first.string("b"), value::makeCount(2)}}));
        const Value adopted = second.adopt(original);
        COMPARE_TEXT(value::toTextInValueOrder(original), "[a |-> 1, b |-> 2]");
        COMPARE_TEXT(value::toTextInValueOrder(adopted), "[b |-> 2, a |-> 1]");
        COMPARE_TEXT(value::toText(adopted), "[a |-> 1, b |-> 2]");
    }

    void droppedElementsTakeNoRoom() {
        const std::size_t before = workspace_.mark();
        QCOMPARE(
            value::cardinality(value::setDifference(value::makeSubsets(value::makeRange(1, 16)), value::makeSet({}))),
            65536);
        QVERIFY(workspace_.mark() - before < 4096);
    }

    void aSweepKeepsWhatAnOlderSlotHolds() {
        Value slot = workspace_.pending();
        value::forEachElement(value::makeSubsets(value::makeRange(1, 3)), [&](Value subset) {
            if (subset.size() == 2 && slot.isPending())
                workspace_.fill(slot, subset);
            return value::Turn::Drop;
        });
        COMPARE_TEXT(value::toText(slot), "{1, 2}");
    }

    void cutTextEndsOnAWholeCharacter() {
        value::ValueStore store;
        COMPARE_TEXT(value::toText(store.string("aéé"), 3), "\"a…");
        COMPARE_TEXT(value::toText(value::explicitSet(value::makeRange(1, 100'000)), 6), "{1, 2,…");
    }
};

TLASTEP_TEST(SetsTest)
#include "sets_test.moc"
