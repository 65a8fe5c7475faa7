// What one thread needs to evaluate: the states that variables stand for, the partial state that an action is building,
// its Workspace, and its random numbers.
#pragma once

#include "core/base/recent_table.h"
#include "core/eval/cache_meter.h"
#include "core/eval/observers.h"
#include "core/value/store.h"
#include "core/value/workspace.h"

#include <atomic>
#include <chrono>
#include <functional>

namespace tlastep::eval {

class Context;
class Program;
class Procedure;

/// The variables' values, preceded by two words: the state's level, and a stamp that changes whenever a value that was
/// there goes away. A LET definition that reads variables keeps its value for as long as the stamp is the same.
inline constexpr std::size_t statePrefix = 2;
inline Value stampOf(const Value* state) {
    return state[-1];
}
inline std::int64_t levelOf(const Value* state) {
    return state[-2].asSmall();
}

/// What TLCGet tells of the run. Workers share it, and take their turn to read or write what changes.
struct RunFacts {
    std::string mode = "bfs";
    unsigned workers = 1;
    bool checksDeadlock = true;
    std::uint64_t seed = 0;
    std::uint64_t maxDepth = 0;
    std::uint64_t maxRuns = 0;
    std::uint64_t distinct = 0;
    std::uint64_t generated = 0;
    std::uint64_t initial = 0;
    std::uint64_t queued = 0;
    std::uint64_t diameter = 0;
    std::uint64_t runs = 0;
    std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
    /// TLCSet's, by the word of their key.
    std::map<std::uint64_t, Value> registers;
    /// TLCSet("exit", TRUE) was evaluated.
    std::atomic<bool> exitRequested = false;
};

/// The part of a Context that evaluation changes as it goes down and restores as it comes back. An exception skips the
/// restoring, so whoever catches one and goes on assigns a copy from before.
struct RestorableContext {
    /// What unprimed variables stand for. Under a prime, and in an initial predicate, this is `next`.
    const Value* variables = nullptr;
    Value* next = nullptr;
    /// How many of `next` are still open.
    std::size_t unassigned = 0;
    /// How many times TLC would reach this point, since it explores every true disjunct of a guard.
    std::uint64_t multiplicity = 1;
    std::size_t recursionDepth = 0;
    /// How many functions a recursion is in the middle of writing out.
    std::size_t openTables = 0;
    /// Inside an ENABLED that has Expr::ownVariables, those. Their next values follow the real variables' in `next`.
    const semantics::Symbols* ownVariables = nullptr;
    bool inEnabled = false;
    bool expandingConstant = false;
    Tracer* tracer = nullptr;
    ActionObserver* observer = nullptr;
};

class Context : public RestorableContext {
public:
    Context(Program& program, std::vector<std::string> variableNames);
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context();

    void setVariables(std::vector<std::string> names);
    const std::vector<std::string>& variableNames() const { return variableNames_; }
    std::size_t variableCount() const { return variableCount_; }

    /// Evaluate in this state from now on, with no next state. Variables beyond its end have no value.
    void enterState(std::span<const Value> state, std::size_t level);
    /// The same, from the ids of the values.
    void enterStored(const value::ValueId* state, std::size_t level);
    /// For an initial predicate, whose unprimed variables are the ones to be assigned.
    void enterNoState();
    /// Gives all primed variables their values.
    void setNext(std::span<const Value> state);
    void setNextStored(const value::ValueId* state);
    void clearNext();
    /// Prepares `storage`, of statePrefix + variableCount() words, as a state with every variable open.
    Value* openState(Value* storage, std::int64_t level);
    void restamp(Value* state) { state[-1] = Value::small(++clock_); }

    /// These need the Workspace to be in use.
    Value evaluate(const Procedure& expression);
    bool holds(const Procedure& predicate);
    bool run(const Procedure& action, Continuation reached);
    /// Interns the values of `next`, which an action has finished with. Throws a Failure at `action` if one is open.
    std::span<const Value> completeNext(Span action, std::string_view name);
    /// The same, for the Site that was entered last.
    std::span<const Value> completeStep();
    void internNext();

    /// As TLC does while it builds a state: an error in any branch shows.
    bool triesAllBranches() const { return unassigned > 0 && !inEnabled; }
    /// The place in `next` of one of `ownVariables`.
    std::optional<std::size_t> ownVariable(const Symbol& replacement) const {
        if (!ownVariables)
            return {};
        const auto index =
            static_cast<std::size_t>(std::ranges::find(*ownVariables, &replacement) - ownVariables->begin());
        return index < ownVariables->size() ? std::optional(variableCount_ + index) : std::nullopt;
    }
    std::uint64_t random();
    CacheMeter& meter(std::size_t cache) {
        if (cache >= meterCount_) [[unlikely]]
            growMeters(cache);
        return meters_[cache];
    }

    Program& program;
    value::ValueStore& store;
    value::Workspace workspace;
    /// The caches' entries that this thread keeps to itself.
    base::RecentTable<Value> recent;
    /// Where in a domain of records or the like a key was found last. A loop asks for the same or the next.
    std::size_t lastKeyIndex = 0;
    /// Where a key was in a domain, by a hash of the two.
    std::array<std::uint8_t, 1024> keyHints{};
    /// The ActionSite that was entered last.
    std::size_t site = 0;
    /// 0 until the first draw in a state, if `drawsByState`.
    std::uint64_t randomState = 0;
    /// Random values depend on the state and its level alone, so whoever evaluates there draws the same.
    bool drawsByState = true;
    std::shared_ptr<RunFacts> facts = std::make_shared<RunFacts>();
    /// The record that TLCExt's CounterExample stands for, while a postcondition is evaluated.
    Value counterExample;
    /// The states that led to the current one, itself included, where the run keeps them.
    std::function<std::vector<State>()> path;

private:
    void growMeters(std::size_t cache);
    [[noreturn]] void failUnassigned(Span action, std::string_view name, const Symbol* owner = nullptr) const;

    std::vector<std::string> variableNames_;
    std::size_t variableCount_ = 0;
    std::vector<Value> current_;
    std::vector<Value> partial_;
    std::int64_t clock_ = 0;
    std::vector<CacheMeter> meters_;
    std::size_t meterCount_ = 0;
};

/// Runs `work`, and on an evaluation error puts the context back and returns the error. Limits and Assert go through.
std::optional<Diagnostic> attempt(Context& context, FunctionRef<void()> work);

} // namespace tlastep::eval
