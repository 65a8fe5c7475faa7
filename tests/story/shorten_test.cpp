// Shortcuts and Shorten, on seeded walks over a grid, where the shortest way is known.
#include "core/base/function_ref.h"
#include "core/platform/deep_thread.h"
#include "core/story/shortcuts.h"
#include "core/story/shorten.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

const char* const grid = R"(EXTENDS Integers
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == \E d \in {-1, 1} : (x + d \in 0..5 /\ x' = x + d /\ y' = y) \/ (y + d \in 0..5 /\ y' = y + d /\ x' = x)
Near == x + y < 8
Slow == [][x' - x + y' < 6]_<<x, y>>)";

check::Behaviour walkOf(explore::Stepper& stepper, std::uint64_t seed, FunctionRef<bool(std::size_t)> isDone) {
    check::Behaviour walk;
    for (stepper.restart(); walk.steps.empty() || !isDone(walk.steps.size());) {
        const std::optional<State> before = stepper.state();
        walk.steps.push_back(stepper.randomStep(seed * 10'000 + walk.steps.size()).value());
        stepper.goToState(walk.steps.back().state, walk.steps.size(), before);
    }
    return walk;
}

bool isBehaviour(explore::Stepper& stepper, const std::vector<explore::Step>& steps) {
    stepper.restart();
    return std::ranges::all_of(steps, [&](const explore::Step& step) {
        const bool follows = stepper.stepTo(step.state).has_value();
        stepper.goToState(step.state);
        return follows;
    });
}

} // namespace

class ShortenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void shortcutsAloneFindTheShortestWayToTheLastState() {
        platform::runDeep([] {
            explore::Stepper stepper(test::modelOf(grid));
            for (std::uint64_t seed = 0; seed < 20; ++seed) {
                std::vector<explore::Step> steps =
                    walkOf(stepper, seed, [](std::size_t count) { return count == 60; }).steps;
                const State end = steps.back().state;
                story::takeShortcuts(stepper, steps, 1, 1000);
                QVERIFY(steps.back().state == end && isBehaviour(stepper, steps));
                QCOMPARE(std::ssize(steps), end[0].asSmall() + end[1].asSmall() + 1);
            }
        });
    }

    void aViolationIsReachedInTheFewestSteps() {
        platform::runDeep([] {
            for (const auto& [check, states] : {std::pair("INVARIANT Near", 9), {"PROPERTY Slow", 7}}) {
                const auto model = test::modelOf(grid, std::string("INIT Init NEXT Next ") + check);
                explore::Stepper stepper(model);
                for (std::uint64_t seed = 0; seed < 5; ++seed) {
                    const story::Shortened found = story::shorten(
                        model,
                        walkOf(stepper, seed, [&](std::size_t count) { return count > 1 && stepper.violates(0); }),
                        {.limit = std::chrono::minutes(5)});
                    QVERIFY(found.isShortest && isBehaviour(stepper, found.path.steps));
                    QCOMPARE(std::ssize(found.path.steps), states);
                }
            }
        });
    }

    void aStopKeepsTheBestSoFar() {
        platform::runDeep([] {
            const auto model = test::modelOf(grid, "INIT Init NEXT Next INVARIANT Near");
            explore::Stepper stepper(model);
            const check::Behaviour walk = walkOf(stepper, 1, [&](std::size_t) { return stepper.violates(0); });
            std::stop_source source;
            const story::Shortened found = story::shorten(model, walk,
                                                          {.limit = std::chrono::minutes(5),
                                                           .stop = source.get_token(),
                                                           .improved = [&](std::size_t) { source.request_stop(); }});
            QVERIFY(found.wasCutShort && !found.isShortest && found.path.steps.size() < walk.steps.size());
            QVERIFY(isBehaviour(stepper, found.path.steps) && stepper.violates(0));
        });
    }
};

TLASTEP_TEST(ShortenTest)
#include "shorten_test.moc"
