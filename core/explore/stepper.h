// One position in a model's state space, and all that can be asked there. The window and the command line both step
// through this class. A Stepper belongs to one thread at a time, which should be a DeepThread. Every call may throw
// Stopped; those that return no Diagnostic of their own throw a Failure.
#pragma once

#include "core/base/stop.h"
#include "core/explore/explanation.h"
#include "core/explore/step.h"
#include "core/model/model.h"

#include <map>

namespace tlastep::explore {

class Processes;

/// The guard that stops an action, followed through definitions.
struct Blocker {
    std::string module;
    Place place;
    /// `tmPrepared = RM`
    std::string text;
    /// The values in it, each as an expression and its value: `tmPrepared`, `{r1}`.
    std::vector<std::pair<std::string, std::string>> values;
    /// The calls that lead from the action to a guard inside a helper, the outermost first.
    std::vector<text::CallSite> calls;
    /// Under a `\E`, the binding that `values` are for: `m=⟨Vote n1→n2⟩`.
    std::string example;
    /// What blocks may also be a `\E` or a `\in`, or a `\/`, that has nothing to offer.
    enum class Kind : std::uint8_t { Guard, Choice, Fork } kind = Kind::Guard;
    /// For an algorithm, all the above is in its words, and this is the same in the translation's.
    std::shared_ptr<const Blocker> translated;
    bool isAwait = false;
};

/// An action with its arguments, in one state. The initial states are listed as one action, named after Init.
struct Action {
    std::string name;
    /// `Send(p1, 3)` or `Next line 8`. It identifies the action within a state.
    std::string label;
    /// The label without its line.
    std::string call;
    /// For people, while it has no step to speak for it; and the name in that, which all its instances share.
    std::string caption;
    std::string family;
    std::vector<Value> arguments;
    /// An index into Model::actions(); none for the initial states.
    std::optional<std::size_t> site;
    /// Which of an algorithm's Processes takes it.
    std::optional<std::size_t> process;
    Place source;
    bool enabled = false;
    /// To distinct states, in the order they were found, and only those that pass the query's predicate.
    std::vector<Step> steps;
    bool hasMoreSuccessors = false;
    /// One for each way through the action that failed.
    std::vector<Blocker> blockedBy;
    std::optional<Diagnostic> error;
};

/// To see a later page, ask again with a higher limit.
struct ActionQuery {
    std::size_t maxActions = static_cast<std::size_t>(-1);
    std::size_t maxSuccessors = static_cast<std::size_t>(-1);
    /// Only the action with this label.
    std::optional<std::string> label;
    /// Only the actions at these of Model::actions(), unless there are none.
    std::vector<std::size_t> sites;
    /// Only the actions whose label, or successors whose text, contains this, whatever its case.
    std::string text;
    /// Only the successors for which this holds: in the successor, or on the step if it has primes.
    std::string predicate;
    /// Only the steps that may be this one of an earlier text. A blocker then says why it cannot be taken.
    const Route* like = nullptr;
    /// Of an algorithm's actions, only that of the label at which each process is, and its stuttering once all are
    /// done.
    bool followsProcesses = false;
    /// For the actions with these labels, in place of `maxSuccessors`.
    std::map<std::string, std::size_t> pageLimits;
};

struct ActionList {
    /// In the order of the spec.
    std::vector<Action> actions;
    bool hasMoreActions = false;
};

/// An invariant, constraint or action property, in the current state or on the step to it.
struct Verdict {
    using Kind = model::ConditionKind;

    Kind kind = Kind::Invariant;
    std::string name;
    Place place;
    bool holds = false;
    std::optional<Diagnostic> error;
    /// Which of the model's conditions this is, in every state.
    std::size_t index = 0;
};

class Stepper {
public:
    explicit Stepper(std::shared_ptr<const Model> model);
    Stepper(Stepper&& other) noexcept;
    ~Stepper();

    const Model& model() const;
    void setStopToken(std::stop_token stop);
    /// Null unless the model runs a PlusCal algorithm. Throws only Stopped.
    const std::shared_ptr<const Processes>& processes();

    /// `level` is the state's position on its path, from 1. `previous` is the state before it, if any.
    void goToState(State state, std::size_t level = 1, std::optional<State> previous = {});
    /// Back to before the first step.
    void restart();
    const std::optional<State>& state() const;

    /// Every action with ENABLED and its successors. One that fails carries its error, and the others go on. Throws
    /// only for a bad predicate in the query.
    ActionList getNextStates(const ActionQuery& query = {});
    /// Streams successors, or initial states, until `visit` returns false; a state may come more than once. They have
    /// only their labels. `visit` may call identity() and alias(), and nothing that moves this Stepper.
    void forEachNextState(const std::function<bool(const Step&)>& visit);
    /// ENABLED for the action with this label.
    bool enabled(const std::string& label);
    /// The first `most` steps, with their captions and routes.
    std::vector<Step> nextSteps(std::size_t most);
    /// A step that leads to `next`, if one does: the first with the highest `rank`, where 0 will not do and `bestRank`
    /// cannot be beaten. It is quick however many others there are. Before the first step it tests Init.
    using Rank = std::function<int(const Step&)>;
    static constexpr int bestRank = 2;
    std::optional<Step> stepTo(const State& next, const Rank& rank = {});
    /// The same step with its caption and route, or as it is if no action takes it. Throws only Stopped.
    Step described(Step step);
    /// The step from here by the same action and choices as one from another state, and where it can by the same
    /// disjuncts. It has no caption. Throws only Stopped.
    std::optional<Step> stepLike(const Step& other);
    /// Fills in what a step from here reads and writes.
    void recordPlaces(Step& step);
    /// Picks among the enabled actions, then among its successors. None at a deadlock.
    std::optional<Step> randomStep(std::uint64_t seed);

    /// The false or failing ASSUMEs.
    Diagnostics checkAssumptions();
    /// Those that apply here: on a step only when there is a previous state, and on initial states only at level 1.
    std::vector<Verdict> verdicts();
    /// Whether the condition with a Verdict's `index` is false here. One that fails to evaluate is not.
    bool violates(std::size_t index);
    /// The places that decide its value here.
    std::vector<StatePlace> placesDeciding(std::size_t index);
    /// Any expression, in the current state; one with primes is evaluated on the step that led here. The result is
    /// interned, and explicit unless it is a very large or infinite set.
    Value evaluate(const std::string& expression);
    /// A state from a predicate such as `/\ x = 1 /\ y = 2`, in which an unknown name is a model value.
    State parseState(const std::string& text);
    /// The record that ALIAS shows for `state` on its way to `next`. The model must have one.
    Value alias(const State& state, const State& next);
    /// What the checker compares: the state after SYMMETRY and VIEW.
    State identity(const State& state);

    /// As evaluate().
    Explanation explain(const std::string& expression);
    /// `index` is a Verdict's.
    Explanation explainVerdict(std::size_t index);
    /// The conjuncts of the action that were tried, each with whether it held.
    Explanation explainAction(const std::string& label);
    /// The choices of a step from here, the conjuncts on its own way with their values, and what it reads and writes.
    Explanation explainStep(Step step);

private:
    struct Inside;
    std::unique_ptr<Inside> inside_;
};

} // namespace tlastep::explore
