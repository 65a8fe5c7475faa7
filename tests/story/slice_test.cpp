// The steps that matter, the causes and the messages, on seeded walks of a spec with a lock, a queue and noise.
#include "core/platform/deep_thread.h"
#include "core/story/causes.h"
#include "core/story/ending.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

const char* const depot = R"(EXTENDS Naturals, Sequences
VARIABLES lock, held, belt, packed, idle
P == 1..3
Init == lock = 0 /\ held = [p \in P |-> 0] /\ belt = [p \in P |-> <<>>] /\ packed = [p \in P |-> 0] /\ idle = [p \in P |-> 0]
Take(p) == lock = 0 /\ lock' = p /\ UNCHANGED <<held, belt, packed, idle>>
Free(p) == lock = p /\ lock' = 0 /\ UNCHANGED <<held, belt, packed, idle>>
Ship(p) == /\ lock = p /\ held' = [held EXCEPT ![p] = @ + 1] /\ UNCHANGED <<lock, packed, idle>>
           /\ \E q \in P \ {p} : belt' = [belt EXCEPT ![q] = Append(@, [from |-> p, n |-> held[p]])]
Pack(p) == /\ belt[p] # <<>> /\ belt' = [belt EXCEPT ![p] = Tail(@)]
           /\ packed' = [packed EXCEPT ![p] = @ + 1] /\ UNCHANGED <<lock, held, idle>>
Rest(p) == idle' = [idle EXCEPT ![p] = @ + 1] /\ UNCHANGED <<lock, held, belt, packed>>
Next == \E p \in P : Take(p) \/ Free(p) \/ Ship(p) \/ Pack(p) \/ Rest(p)
Few == \A p \in P : packed[p] < 3)";

check::Behaviour walkToViolation(explore::Stepper& stepper, std::uint64_t seed) {
    check::Behaviour walk;
    for (stepper.restart(); walk.steps.empty() || !stepper.violates(0);) {
        walk.steps.push_back(stepper.randomStep(seed * 1000 + walk.steps.size()).value());
        stepper.goToState(walk.steps.back().state, walk.steps.size());
    }
    return walk;
}

/// Whether these steps, but for one, can be taken in turn and end in the violation.
bool violatesWithout(explore::Stepper& stepper, const std::vector<explore::Step>& steps, std::size_t dropped) {
    stepper.goToState(steps.front().state);
    for (std::size_t index = 1; index < steps.size(); ++index) {
        const std::vector<explore::Step> offered = stepper.nextSteps(100);
        const auto same = std::ranges::find(offered, steps[index].caption, &explore::Step::caption);
        if (index != dropped && same == offered.end())
            return false;
        if (index != dropped)
            stepper.goToState(same->state);
    }
    return stepper.violates(0);
}

void forEachTale(const std::function<void(explore::Stepper&, const story::Tale&)>& check) {
    platform::runDeep([&] {
        const auto model = test::modelOf(depot, "INIT Init NEXT Next INVARIANT Few");
        explore::Stepper stepper(model);
        for (std::uint64_t seed = 1; seed <= 8 && !QTest::currentTestFailed(); ++seed)
            check(stepper, story::taleOf(model, explore::Vocabulary::of(model), walkToViolation(stepper, seed), {},
                                         std::chrono::minutes(5)));
    });
}

} // namespace

class SliceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSliceIsABehaviourThatNeedsEachOfItsSteps() {
        forEachTale([](explore::Stepper& stepper, const story::Tale& tale) {
            const story::Slice& slice = tale.ending.slice.value();
            QVERIFY(slice.isMinimal && slice.steps.size() < tale.story.path.stateCount);
            QCOMPARE(std::ranges::count(slice.matters, true), std::ssize(slice.steps));
            QVERIFY(violatesWithout(stepper, slice.steps, 0));
            for (std::size_t index = 1; index < slice.steps.size(); ++index)
                QVERIFY(!violatesWithout(stepper, slice.steps, index));
        });
    }

    void eachPackHasOneArrowFromTheShipThatFilledItsBelt() {
        forEachTale([](explore::Stepper&, const story::Tale& tale) {
            const story::Story& told = tale.story;
            std::map<std::string, std::deque<std::size_t>> belts;
            for (std::size_t step = 1; step < told.scenes.size(); ++step) {
                const story::Deed& deed = told.path.deeds[step];
                COMPARE_TEXT(told.cast->actors.at(told.scenes[step].actor.value()).id, *deed.given("p"));
                std::vector<std::size_t> senders;
                if (deed.action == "Ship")
                    belts[*deed.given("q")].push_back(step);
                if (deed.action == "Pack") {
                    senders.push_back(belts[*deed.given("p")].front());
                    belts[*deed.given("p")].pop_front();
                }
                QCOMPARE(told.sendersTo(step), senders);
            }
        });
    }

    void aStepIsAnEffectOfJustItsCauses() {
        forEachTale([](explore::Stepper&, const story::Tale& tale) {
            const std::vector<story::Deed>& deeds = tale.story.path.deeds;
            std::vector<std::vector<story::Bearing>> bearings;
            for (std::size_t step = 0; step < deeds.size(); ++step)
                bearings.push_back(story::bearingsOn(tale.story, step));
            for (std::size_t late = 1; late < deeds.size(); ++late) {
                for (std::size_t early = 1; early < late; ++early) {
                    const bool isCause = bearings[late][early] == story::Bearing::Cause;
                    QCOMPARE(bearings[early][late] == story::Bearing::Effect, isCause);
                    if (deeds[early].action == "Rest")
                        QCOMPARE(isCause, deeds[early].step.label == deeds[late].step.label);
                }
            }
        });
    }

    void whenTimeIsUpTheSliceIsStillABehaviour() {
        platform::runDeep([] {
            const auto model =
                test::modelOf("EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' = x + 1\nLow == x < 3000",
                              "INIT Init NEXT Next INVARIANT Low");
            explore::Stepper stepper(model);
            const story::Tale tale =
                story::taleOf(model, explore::Vocabulary::of(model), walkToViolation(stepper, 1), {}, {});
            QCOMPARE(tale.ending.slice->steps.size(), 3001U);
            VERIFY_CONTAINS(tale.ending.slice->text(), "At most 3,000 of the 3,000 steps matter");
        });
    }
};

TLASTEP_TEST(SliceTest)
#include "slice_test.moc"
