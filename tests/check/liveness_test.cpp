// The liveness checker against brute force. A behaviour ends up taking some set of edges for ever, so on a small graph
// every set can be tried: is it a cycle, is it fair, and is there a way to it that breaks the property?
#include "core/check/check.h"
#include "tests/support/models.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <fmt/format.h>

using namespace tlastep;
using namespace tlastep::test;

namespace {

constexpr std::size_t stateCount = 4;
constexpr std::size_t actionCount = 3;
/// A bit for each state.
using States = unsigned;
constexpr States allStates = (1U << stateCount) - 1;

struct Arrow {
    std::size_t from;
    std::size_t to;
    std::size_t action;
};

enum class Fairness { None, Weak, Strong };
enum class Property { Eventually, Recurs, Settles, LeadsTo, RecursIfRecurs, KeepsTaking, StaysOnceThere, Count };

/// What a behaviour does for ever.
struct Ending {
    States states = 0;
    std::vector<Arrow> arrows;
};

States closure(States from, const std::vector<Arrow>& arrows, States within) {
    States reached = from & within;
    for (std::size_t round = 0; round < stateCount; ++round) {
        for (const Arrow& arrow : arrows)
            reached |= (reached >> arrow.from & 1U) << arrow.to & within;
    }
    return reached;
}

std::string setText(States states) {
    std::vector<std::size_t> members;
    for (std::size_t state = 0; state < stateCount; ++state) {
        if ((states >> state & 1U) != 0)
            members.push_back(state);
    }
    return fmt::format("{{{}}}", fmt::join(members, ", "));
}

struct Puzzle {
    Puzzle() {
        for (std::size_t count = 2 + below(7); count > 0; --count)
            arrows.push_back({below(stateCount), below(stateCount), below(actionCount)});
        for (Fairness& each : fairness)
            each = static_cast<Fairness>(below(3));
    }

    std::string spec() const {
        constexpr std::array properties = {"<>P",          "[]<>P",       "<>[]P", "P ~> Q", "[]<>P => []<>Q",
                                           "[]<><<A0>>_x", "[](P => []Q)"};
        std::string text = fmt::format("VARIABLE x\nP == x \\in {}\nQ == x \\in {}\n", setText(p), setText(q));
        std::string fair;
        for (std::size_t action = 0; action < actionCount; ++action) {
            text += fmt::format("A{} == FALSE", action);
            for (const Arrow& arrow : arrows)
                text += arrow.action == action ? fmt::format(" \\/ (x = {} /\\ x' = {})", arrow.from, arrow.to) : "";
            text += "\n";
            if (fairness[action] != Fairness::None)
                fair += fmt::format(" /\\ {}_x(A{})", fairness[action] == Fairness::Weak ? "WF" : "SF", action);
        }
        return text + fmt::format("Spec == x \\in {} /\\ [][A0 \\/ A1 \\/ A2]_x{}\nProp == {}", setText(initial), fair,
                                  properties[static_cast<std::size_t>(property)]);
    }

    bool takes(const Ending& ending, std::size_t action) const {
        return std::ranges::any_of(ending.arrows, [&](const Arrow& step) {
            return step.from != step.to && std::ranges::any_of(arrows, [&](const Arrow& arrow) {
                       return arrow.action == action && arrow.from == step.from && arrow.to == step.to;
                   });
        });
    }

    bool isFair(const Ending& ending) const {
        for (std::size_t action = 0; action < actionCount; ++action) {
            States enabled = 0;
            for (const Arrow& arrow : arrows)
                enabled |= arrow.action == action && arrow.from != arrow.to ? 1U << arrow.from : 0;
            const bool owed =
                fairness[action] == Fairness::Weak ? (ending.states & ~enabled) == 0 : (ending.states & enabled) != 0;
            if (fairness[action] != Fairness::None && owed && !takes(ending, action))
                return false;
        }
        return true;
    }

    /// Whether some path from `start` along `ways` leads to the ending and breaks the property.
    bool violates(const Ending& ending, States start, const std::vector<Arrow>& ways) const {
        const States loop = ending.states;
        const auto leadsThere = [&](States from, States within) {
            return (loop & ~within) == 0 && (closure(from, ways, within) & loop) != 0;
        };
        const States reachable = closure(start, ways, allStates);
        switch (property) {
        case Property::Eventually:
            return leadsThere(start, ~p);
        case Property::Recurs:
            return leadsThere(start, allStates) && (loop & p) == 0;
        case Property::Settles:
            return leadsThere(start, allStates) && (loop & ~p) != 0;
        case Property::LeadsTo:
            return leadsThere(reachable & p, ~q);
        case Property::RecursIfRecurs:
            return leadsThere(start, allStates) && (loop & p) != 0 && (loop & q) == 0;
        case Property::KeepsTaking:
            return leadsThere(start, allStates) && !takes(ending, 0);
        default:
            return leadsThere(closure(reachable & p, ways, allStates) & ~q, allStates);
        }
    }

    std::vector<Ending> endings() const {
        std::vector<Ending> all;
        for (std::size_t state = 0; state < stateCount; ++state)
            all.push_back({1U << state});
        for (unsigned chosen = 1; chosen < 1U << arrows.size(); ++chosen) {
            Ending ending;
            for (std::size_t index = 0; index < arrows.size(); ++index) {
                if ((chosen >> index & 1U) != 0) {
                    ending.arrows.push_back(arrows[index]);
                    ending.states |= 1U << arrows[index].from | 1U << arrows[index].to;
                }
            }
            const auto reachesAll = [&](const Arrow& arrow) {
                return closure(1U << arrow.to, ending.arrows, allStates) == ending.states;
            };
            if (std::ranges::all_of(ending.arrows, reachesAll))
                all.push_back(ending);
        }
        return all;
    }

    std::vector<Arrow> arrows;
    std::array<Fairness, actionCount> fairness{};
    States initial = 1U | static_cast<States>(below(4));
    States p = static_cast<States>(below(allStates + 1));
    States q = static_cast<States>(below(allStates + 1));
    Property property = static_cast<Property>(below(static_cast<std::size_t>(Property::Count)));
};

void checkLasso(const Puzzle& puzzle, const check::Behaviour& lasso) {
    const auto stateAt = [&](std::size_t index) {
        return static_cast<std::size_t>(lasso.steps.at(index).state.at(0).asSmall());
    };
    RC_ASSERT(lasso.loopTo.has_value());
    RC_ASSERT((puzzle.initial >> stateAt(0) & 1U) != 0U);
    const std::size_t loopTo = lasso.loopTo.value_or(0);
    std::vector<Arrow> taken;
    Ending ending;
    for (std::size_t index = 0; index < lasso.steps.size(); ++index) {
        const Arrow step{stateAt(index), stateAt(index + 1 < lasso.steps.size() ? index + 1 : loopTo), 0};
        const auto isStep = [&](const Arrow& arrow) { return arrow.from == step.from && arrow.to == step.to; };
        RC_ASSERT(step.from == step.to || std::ranges::any_of(puzzle.arrows, isStep));
        taken.push_back(step);
        if (index >= loopTo) {
            ending.states |= 1U << step.from;
            ending.arrows.push_back(step);
        }
    }
    RC_ASSERT(puzzle.isFair(ending));
    RC_ASSERT(puzzle.violates(ending, 1U << stateAt(0), taken));
}

} // namespace

class LivenessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithBruteForce() {
        std::array<std::size_t, 2> verdicts{};
        QVERIFY(rc::check([&] {
            for (int round = 0; round < 5; ++round) {
                const Puzzle puzzle;
                RC_LOG() << puzzle.spec() << "\n";
                const bool violated = std::ranges::any_of(puzzle.endings(), [&](const Ending& ending) {
                    return puzzle.isFair(ending) && puzzle.violates(ending, puzzle.initial, puzzle.arrows);
                });
                const check::CheckResult result = check::check(
                    *modelOf(puzzle.spec(), "SPECIFICATION Spec PROPERTY Prop CHECK_DEADLOCK FALSE"), {.workers = 1});
                RC_ASSERT(result.outcome ==
                          (violated ? check::Outcome::TemporalPropertyViolated : check::Outcome::Success));
                if (violated)
                    checkLasso(puzzle, result.trace);
                ++verdicts[violated ? 1 : 0];
            }
        }));
        QVERIFY2(verdicts[0] > 50 && verdicts[1] > 50, "both verdicts must be common for the comparison to mean much");
    }
};

TLASTEP_TEST(LivenessTest)
#include "liveness_test.moc"
