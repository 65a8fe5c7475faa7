#include "core/trace/replay.h"

#include "core/platform/phrase.h"
#include "core/trace/read_label.h"
#include "core/trace/trace_builder.h"
#include "core/trace/trace_constants.h"
#include "core/trace/value_matcher.h"
#include "core/value/print.h"
#include "core/value/read.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace tlastep::trace {
namespace {

/// Bounds the work on one step where a trace hides much, and the search for the nearest successor.
constexpr std::size_t mostCandidates = 200'000;
constexpr std::size_t longestValueText = 200;
const std::string stutteringLabel = "Stuttering";

std::vector<std::uint64_t> wordsOf(const State& state) {
    std::vector<std::uint64_t> words;
    for (const Value value : state)
        words.push_back(value.word());
    return words;
}

/// How well one of the model's labels fits the trace's step: 2 for the same action and arguments, 1 for the same
/// action. TLC puts no blank after a comma, and its JSON has quotes around a model value.
int agreement(std::string label, const explore::Step& shown) {
    if (label == shown.label)
        return 2;
    const std::string_view name = shown.route ? shown.route->name : std::string_view();
    const bool isSameAction = !name.empty() && label.starts_with(name) &&
                              (label.size() == name.size() || label[name.size()] == '(' || label[name.size()] == ' ');
    std::string other = shown.label;
    for (std::string* text : {&label, &other})
        std::erase_if(*text, [](char c) { return c == ' ' || c == '"'; });
    return label == other ? 2 : isSameAction ? 1 : 0;
}

/// A depth-first search for a behaviour that looks like the trace. It branches only where the trace hides something.
class Replayer {
public:
    Replayer(const std::shared_ptr<const Model>& model, const Trace& trace, bool throughAlias,
             const std::stop_token& stop)
        : model_(*model), trace_(trace), shown_(trace.behaviour.steps), throughAlias_(throughAlias), stop_(stop),
          stepper_(model), matcher_(trace), closing_{.label = trace.behaviour.loopLabel,
                                                     .route = LabelReader().routeOf(trace.behaviour.loopLabel)} {
        stepper_.setStopToken(stop);
        for (const std::string& variable : model_.variables()) {
            const auto column = std::find(trace.variables.begin(), trace.variables.end(), variable);
            columns_.push_back(column == trace.variables.end()
                                   ? std::nullopt
                                   : std::optional<std::size_t>(column - trace.variables.begin()));
        }
    }

    Replay run() {
        // For each level, the candidates that are still to be tried, the best one last.
        std::vector<std::vector<explore::Step>> untried{candidates()};
        std::set<std::pair<std::size_t, std::vector<std::uint64_t>>> deadEnds;
        untried.reserve(shown_.size() + 1);
        path_.reserve(shown_.size());
        while (!untried.empty()) {
            base::throwIfStopped(stop_);
            if (untried.back().empty()) {
                untried.pop_back();
                if (!path_.empty()) {
                    deadEnds.emplace(path_.size() - 1, wordsOf(path_.back().state));
                    stepBack();
                }
                continue;
            }
            explore::Step step = std::move(untried.back().back());
            untried.back().pop_back();
            if (untried.back().empty())
                untried.back().shrink_to_fit();
            if (!deadEnds.empty() && deadEnds.contains({path_.size(), wordsOf(step.state)}))
                continue;
            if (throughAlias_ && !aliasCanShow(step.state))
                continue;
            shareRoute(step);
            path_.push_back(std::move(step));
            if (path_.size() == shown_.size() && closeLoop())
                return {{describedPath(), trace_.behaviour.loopTo, closedBy_.label, closedBy_.caption}};
            untried.push_back(path_.size() < shown_.size() ? candidates() : std::vector<explore::Step>());
        }
        path_ = std::move(longest_);
        Mismatch mismatch = explainFailure();
        return {{describedPath()}, std::move(mismatch)};
    }

private:
    std::vector<explore::Step> describedPath() {
        stepper_.restart();
        for (std::size_t index = 0; index < path_.size(); ++index) {
            if (path_[index].route)
                continue;
            if (index > 0)
                stepper_.goToState(path_[index - 1].state, index);
            path_[index] = stepper_.described(std::move(path_[index]));
        }
        return std::move(path_);
    }

    /// A long trace takes a few routes many times.
    void shareRoute(explore::Step& step) {
        std::shared_ptr<const explore::Route>& known = routeOfTitle_[step.title()];
        if (known && step.route && *known == *step.route)
            step.route = known;
        else
            known = step.route;
    }

    void stepBack() {
        if (path_.size() > longest_.size()) {
            longest_.resize(sharedWithLongest_);
            longest_.insert(longest_.end(), path_.begin() + static_cast<std::ptrdiff_t>(sharedWithLongest_),
                            path_.end());
            sharedWithLongest_ = path_.size();
        }
        path_.pop_back();
        sharedWithLongest_ = std::min(sharedWithLongest_, path_.size());
    }

    void goToEndOfPath() {
        if (path_.empty())
            stepper_.restart();
        else
            stepper_.goToState(path_.back().state, path_.size());
    }

    /// An action that fails to evaluate does not hide the successors of the others.
    void forEachSuccessor(const std::function<bool(const explore::Step&)>& visit) {
        try {
            stepper_.forEachNextState(visit);
        } catch (const Failure& failure) {
            error_ = failure.diagnostic;
            for (const explore::Action& action : stepper_.getNextStates({.maxSuccessors = mostCandidates}).actions)
                for (const explore::Step& step : action.steps)
                    if (!visit(step))
                        return;
        }
    }

    /// The trace's state in the model's store, if it has every variable with its type.
    std::optional<State> exactState(std::size_t index) {
        if (throughAlias_ || trace_.format == Trace::Format::TlcJson || !showsAllVariables(index))
            return std::nullopt;
        const value::ReadingScope scope;
        State state;
        for (const auto& column : columns_)
            state.push_back(model_.store().adopt(shown_[index].state[*column]));
        return state;
    }

    bool showsAllVariables(std::size_t index) const {
        return std::all_of(columns_.begin(), columns_.end(),
                           [&](const auto& column) { return column && shown_[index].state[*column]; });
    }

    /// What the trace would have for this state, by the trace's columns.
    State appearance(const State& state, const State& next) {
        State values(trace_.variables.size());
        const Value record = throughAlias_ ? aliasOrNothing(state, next) : Value();
        for (std::size_t i = 0; record && i < values.size(); ++i)
            values[i] = fieldOf(record, trace_.variables[i]);
        for (std::size_t i = 0; !record && i < state.size(); ++i)
            if (columns_[i])
                values[*columns_[i]] = state[i];
        return values;
    }

    /// Where the alias fails, TLC prints the state itself.
    Value aliasOrNothing(const State& state, const State& next) {
        try {
            return stepper_.alias(state, next);
        } catch (const Failure&) {
            return {};
        }
    }

    /// The trace's columns in which they differ; no more than `most`.
    std::vector<std::size_t> differences(const State& real, std::size_t index, std::size_t most = SIZE_MAX) {
        std::vector<std::size_t> columns;
        const State& shown = shown_[index].state;
        for (std::size_t i = 0; i < shown.size() && columns.size() < most; ++i)
            if (shown[i] && (real[i] ? !matcher_.matches(real[i], shown[i]) : throughAlias_))
                columns.push_back(i);
        return columns;
    }

    bool looksLike(const State& state, const State& next, std::size_t index) {
        return differences(appearance(state, next), index, 1).empty();
    }

    /// An alias may read the next state too, so a state fits if it does so on any step from it.
    bool aliasCanShow(const State& state) {
        const std::size_t index = path_.size();
        stepper_.goToState(state, index + 1);
        bool fits = looksLike(state, state, index);
        if (!fits)
            forEachSuccessor([&](const explore::Step& next) { return !(fits = looksLike(state, next.state, index)); });
        return fits;
    }

    std::vector<explore::Step> candidates() {
        const std::size_t index = path_.size();
        const explore::Step& shown = shown_[index];
        goToEndOfPath();
        const std::optional<State> exact = exactState(index);
        if (std::optional<explore::Step> step = exact ? stepTo(*exact, shown) : std::nullopt) {
            std::vector<explore::Step> only;
            only.push_back(std::move(*step));
            return only;
        }

        const auto fits = [&](const State& next) {
            if (throughAlias_)
                return index == 0 || looksLike(path_.back().state, next, index - 1);
            return next == exact || looksLike(next, next, index);
        };
        std::vector<explore::Step> found =
            successorsThat(fits, shown, index == 0 && !throughAlias_ && showsAllVariables(0));
        if (found.empty() && exact)
            found = successorsLike(*exact, shown);
        if (index > 0 && (found.empty() || throughAlias_) && fits(path_.back().state))
            found.insert(found.begin(), {stutteringLabel, path_.back().state});
        return found;
    }

    std::optional<explore::Step> stepTo(const State& next, const explore::Step& shown) {
        try {
            return stepper_.stepTo(next, [&](const explore::Step& step) {
                return path_.empty() || shown.label.empty() || agreement(step.label, shown) == 2
                           ? explore::Stepper::bestRank
                           : 0;
            });
        } catch (const Failure&) {
            return std::nullopt;
        }
    }

    /// Each state once, under the action that agrees best with `shown`, and the best of all last.
    std::vector<explore::Step> successorsThat(const std::function<bool(const State&)>& fits, const explore::Step& shown,
                                              bool oneWillDo) {
        std::vector<std::pair<int, explore::Step>> ranked;
        forEachSuccessor([&](const explore::Step& next) {
            if (fits(next.state))
                ranked.emplace_back(agreement(next.label, shown), next);
            return ranked.size() < (oneWillDo ? 1 : mostCandidates);
        });
        std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
        std::set<std::vector<std::uint64_t>> seen;
        std::vector<explore::Step> found;
        for (auto& [rank, step] : ranked)
            if (seen.insert(wordsOf(step.state)).second)
                found.push_back(std::move(step));
        std::reverse(found.begin(), found.end());
        return found;
    }

    /// The successors that the checker would not tell from `state`.
    std::vector<explore::Step> successorsLike(const State& state, const explore::Step& shown) {
        if (!model_.hasSymmetry() && !model_.hasView())
            return {};
        try {
            const State identity = stepper_.identity(state);
            return successorsThat([&](const State& next) { return stepper_.identity(next) == identity; }, shown,
                                  path_.empty());
        } catch (const Failure&) {
            return {};
        }
    }

    bool closeLoop() {
        const check::Behaviour& lasso = trace_.behaviour;
        if (!lasso.loopTo || (*lasso.loopTo + 1 == path_.size() && lasso.loopLabel.empty()))
            return true;
        goToEndOfPath();
        const State& target = path_[*lasso.loopTo].state;
        std::vector<explore::Step> found =
            successorsThat([&](const State& next) { return next == target; }, closing_, false);
        if (found.empty())
            found = successorsLike(target, closing_);
        if (found.empty() && target != path_.back().state)
            return false;
        closedBy_ = !found.empty() ? stepper_.described(found.back())
                                   : explore::Step{*lasso.loopTo + 1 < path_.size() ? stutteringLabel : ""};
        return true;
    }

    Mismatch explainFailure() {
        const bool atLoop = path_.size() == shown_.size();
        const std::size_t index = atLoop ? *trace_.behaviour.loopTo : path_.size();
        const explore::Step& shown = atLoop ? closing_ : shown_[index];
        Mismatch mismatch{.state = path_.size() + 1, .place = trace_.places[atLoop ? path_.size() - 1 : index]};
        error_.reset();
        goToEndOfPath();
        findNearest(index, shown, mismatch);
        mismatch.error = error_;

        mismatch.message = atLoop ? phrase("no step leads from state {} back to state {}", path_.size(), index + 1)
                           : path_.empty() ? phrase("state 1 is not an initial state")
                                           : phrase("state {} does not follow from state {}", index + 1, index);
        if (!path_.empty())
            mismatch.message += mismatch.nearestAction.empty()
                                    ? phrase(", where no action is enabled")
                                    : phrase("; the nearest action is {}", mismatch.nearestAction);
        if (!path_.empty() && !shown.label.empty())
            for (const explore::Action& action :
                 stepper_.getNextStates({.maxActions = mostCandidates, .maxSuccessors = 1}).actions)
                if (!action.enabled && !action.blockedBy.empty() && agreement(action.label, shown) == 2)
                    mismatch.message +=
                        phrase(" (the trace has {}, which needs {})", action.label, action.blockedBy.front().text);
        for (std::size_t i = 0; i < trace_.variables.size(); ++i)
            if (const Value part = shown_[index].state[i]; part && value::holdsUnlisted(part))
                mismatch.message +=
                    phrase("; {} holds a value that cannot be listed, and so matches nothing", trace_.variables[i]);
        if (const std::string constants = differingConstants(stepper_, trace_); !constants.empty())
            mismatch.message += "; " + constants;
        return mismatch;
    }

    void findNearest(std::size_t index, const explore::Step& shown, Mismatch& mismatch) {
        std::pair<std::size_t, int> best(SIZE_MAX, 0);
        std::size_t visited = 0;
        forEachSuccessor([&](const explore::Step& next) {
            const State real = appearance(next.state, next.state);
            const std::vector<std::size_t> columns = differences(real, index);
            if (const std::pair distance(columns.size(), -agreement(next.label, shown)); distance < best) {
                best = distance;
                mismatch.nearestAction = next.label;
                mismatch.differences.clear();
                for (const std::size_t i : columns)
                    mismatch.differences.push_back({trace_.variables[i],
                                                    value::toText(shown_[index].state[i], longestValueText),
                                                    real[i] ? value::toText(real[i], longestValueText) : "nothing"});
            }
            return ++visited < mostCandidates;
        });
    }

    const Model& model_;
    const Trace& trace_;
    const std::vector<explore::Step>& shown_;
    const bool throughAlias_;
    std::stop_token stop_;
    explore::Stepper stepper_;
    ValueMatcher matcher_;
    /// The step that closes the lasso, as the trace has it and as the model does.
    explore::Step closing_;
    explore::Step closedBy_;
    /// For each of the model's variables, its column in the trace.
    std::vector<std::optional<std::size_t>> columns_;
    std::vector<explore::Step> path_;
    std::unordered_map<std::string, std::shared_ptr<const explore::Route>> routeOfTitle_;
    /// The longest path that was given up, and how many steps it has in common with the present one.
    std::vector<explore::Step> longest_;
    std::size_t sharedWithLongest_ = 0;
    std::optional<Diagnostic> error_;
};

bool includes(const std::vector<std::string>& all, const std::vector<std::string>& some) {
    return std::all_of(some.begin(), some.end(),
                       [&](const std::string& name) { return std::find(all.begin(), all.end(), name) != all.end(); });
}

Replay failAtStart(const Trace& trace, std::string message, std::optional<Diagnostic> error = {}) {
    return {
        {},
        Mismatch{.state = 1, .message = std::move(message), .place = trace.places.front(), .error = std::move(error)}};
}

Replay match(const std::shared_ptr<const Model>& model, const Trace& trace, const std::stop_token& stop) {
    if (!model->hasBehaviour())
        return failAtStart(trace, phrase("the model has no behaviour to match the trace against"));
    try {
        std::optional<Replay> plain;
        if (includes(trace.variables, model->variables()) || includes(model->variables(), trace.variables))
            plain = Replayer(model, trace, false, stop).run();
        if (plain && plain->mismatch && !trace.otherEnding.empty()) {
            Trace other = trace;
            std::copy_backward(trace.otherEnding.begin(), trace.otherEnding.end(), other.behaviour.steps.end());
            if (Replay second = Replayer(model, other, false, stop).run(); !second.mismatch)
                return second;
        }
        if (model->hasAlias() && (!plain || plain->mismatch)) {
            Replay aliased = Replayer(model, trace, true, stop).run();
            if (!plain || !aliased.mismatch || aliased.mismatch->state > plain->mismatch->state)
                return aliased;
        }
        if (plain)
            return std::move(*plain);
    } catch (const Failure& failure) {
        return failAtStart(trace, phrase("the trace cannot be matched to the model"), failure.diagnostic);
    }
    return failAtStart(trace, phrase("the trace has the variables {}, but the model has {}",
                                     fmt::join(trace.variables, ", "), fmt::join(model->variables(), ", ")));
}

} // namespace

std::string Mismatch::describe() const {
    std::string text = message;
    for (const auto& [variable, inTrace, inModel] : differences)
        text += phrase("\n  {} is {} in the trace, but {} in the model", variable, inTrace, inModel);
    return text;
}

Replay replayTrace(const std::shared_ptr<const Model>& model, const Trace& trace, const std::stop_token& stop) {
    Replay replay = match(model, trace, stop);
    if (!replay.mismatch)
        replay.judgement = check::judge(model, replay.behaviour, stop);
    return replay;
}

} // namespace tlastep::trace
