#include "core/story/shorten.h"

#include "core/base/time_limit.h"
#include "core/check/check.h"
#include "core/check/judge.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"
#include "core/story/shortcuts.h"
#include "core/story/slice.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

using Clock = std::chrono::steady_clock;
using Steps = std::vector<explore::Step>;

class Shortener {
public:
    Shortener(const std::shared_ptr<const Model>& model, check::Behaviour path, const ShortenOptions& options)
        : model_(model), options_(options), stepper_(model), result_{std::move(path)} {}

    Shortened run() {
        const Clock::time_point began = Clock::now();
        chooseGoal();
        try {
            if (options_.isBehaviour)
                improveWithin(best().loopTo ? options_.limit : options_.limit / 2);
            if (best().loopTo)
                result_.doubt = phrase("Only the way to the loop is shortened, so there may be a shorter lasso.");
            else
                base::runWithin(options_.limit - std::chrono::ceil<std::chrono::milliseconds>(Clock::now() - began),
                                options_.stop, [this](const std::stop_token& stop) { searchFromStart(stop); });
        } catch (const base::Stopped&) {
            result_.doubt = phrase("The search was stopped, so there may be a shorter one.");
            result_.wasCutShort = true;
        }
        return std::move(result_);
    }

private:
    check::Behaviour& best() { return result_.path; }
    bool isGoal() const { return violation_ && violation_->kind == Violation::Kind::Goal; }

    void chooseGoal() {
        const std::size_t count = best().steps.size();
        if (best().loopTo) {
            judgement_ = check::judge(model_, best());
            result_.goal = judgement_.violated.empty() ? phrase("the loop")
                                                       : phrase("a loop that violates {}", judgement_.violated);
            return;
        }
        Path states{.stateCount = count};
        for (const explore::Step& step : best().steps)
            states.deeds.push_back({{.state = step.state}});
        if (options_.predicate.empty()) {
            violation_ = violationAt(stepper_, states, count - 1);
            for (std::size_t step = 0; step < count && !violation_ && options_.looksBack; ++step)
                violation_ = violationAt(stepper_, states, step);
        } else {
            const Violation goal{.kind = Violation::Kind::Goal, .step = count - 1, .name = options_.predicate};
            stepper_.goToState(states.stateAt(count - 1), count,
                               count > 1 ? std::optional(states.stateAt(count - 2)) : std::nullopt);
            if (stepper_.evaluate(goal.name) != Value::boolean(true))
                throw Failure(Fault::Input, phrase("the end of the path does not satisfy the goal {}", goal.name));
            violation_ = goal;
        }
        if (!violation_) {
            result_.goal = phrase("state {}", count);
            return;
        }
        best().steps.resize(violation_->step + 1);
        result_.goal = violation_->kind == Violation::Kind::Condition  ? phrase("a violation of {}", violation_->name)
                       : violation_->kind == Violation::Kind::Deadlock ? phrase("a deadlock")
                       : violation_->kind == Violation::Kind::Goal     ? violation_->name
                                                                       : phrase("the error");
    }

    void improveWithin(std::chrono::milliseconds limit) {
        const Clock::time_point end = Clock::now() + limit;
        const auto left = [end] { return std::chrono::ceil<std::chrono::milliseconds>(end - Clock::now()); };
        constexpr std::size_t mostEffort = 20'000;
        for (std::size_t effort = 0; effort <= mostEffort && Clock::now() < end;
             effort = std::max<std::size_t>(200, effort * 10)) {
            Steps steps = best().steps;
            const std::size_t kept = best().loopTo                           ? steps.size() - *best().loopTo
                                     : violation_ && violation_->isAboutStep ? 2
                                                                             : 1;
            base::runWithin(left(), options_.stop, [&](const std::stop_token& stop) {
                stepper_.setStopToken(stop);
                takeShortcuts(stepper_, steps, kept, effort);
            });
            stepper_.setStopToken(options_.stop);
            const bool isShorter = offer(std::move(steps));
            if (violation_ && (isShorter || effort == 0))
                offer(slice(left()));
        }
    }

    Steps slice(std::chrono::milliseconds limit) {
        const std::stop_token& stop = options_.stop;
        Violation atEnd = violation_.value();
        atEnd.step = best().steps.size() - 1;
        const Story story =
            tellStory(DeedReader(&stepper_).pathOf(explore::Vocabulary::of(model_), best(), stop), {}, {}, stop);
        return sliceOf(model_, story, atEnd, limit, stop).steps;
    }

    /// Takes the steps again, which gives them their captions, up to the first violation.
    bool retake(Steps& steps) {
        stepper_.goToState(steps.front().state);
        for (std::size_t index = 1; index < steps.size(); ++index) {
            if (violation_ && (violation_->kind == Violation::Kind::Condition || isGoal()) &&
                recurs(*violation_, stepper_)) {
                steps.resize(index);
                return true;
            }
            const std::string& label = steps[index].label;
            std::optional<explore::Step> step = stepper_.stepTo(steps[index].state, [&](const explore::Step& offered) {
                return offered.label == label ? explore::Stepper::bestRank : 1;
            });
            if (!step || !isWithinConstraints(stepper_))
                return false;
            steps[index] = std::move(*step);
            stepper_.goToState(steps[index].state, index + 1, steps[index - 1].state);
        }
        return !violation_ || recurs(*violation_, stepper_);
    }

    /// Keeps the steps if they are fewer, and a behaviour with the same end.
    bool offer(Steps steps) {
        if (steps.size() >= best().steps.size())
            return false;
        try {
            if (!retake(steps))
                return false;
        } catch (const Failure&) {
            return false;
        }
        check::Behaviour shorter{std::move(steps), best().loopTo, best().loopLabel, best().loopCaption};
        if (shorter.loopTo) {
            *shorter.loopTo -= best().steps.size() - shorter.steps.size();
            const check::Judgement again = check::judge(model_, shorter, options_.stop);
            if (again.violated != judgement_.violated || again.fair != judgement_.fair)
                return false;
        }
        keep(std::move(shorter));
        return true;
    }

    void keep(check::Behaviour path) {
        best() = std::move(path);
        if (options_.improved)
            options_.improved(best().steps.size());
    }

    void searchFromStart(const std::stop_token& stop) {
        const std::size_t count = best().steps.size();
        result_.isShortest = count == 1;
        if (result_.isShortest)
            return;
        const bool isError = violation_ && violation_->kind == Violation::Kind::Error;
        const bool isDeadlock = violation_ && violation_->kind == Violation::Kind::Deadlock;
        // A deadlock shows only when its state is expanded.
        check::CheckOptions options{.maxDepth = isDeadlock ? count : count - 1};
        options.stop = stop;
        check::CheckResult found =
            isGoal() ? check::findPath(*model_, options_.predicate, options)
            : !violation_ || isError
                ? check::findState(*model_, best().steps.back().state, options)
                : check::findViolation(*model_, isDeadlock ? std::nullopt : std::optional(violation_->condition),
                                       options);
        const bool hasFailed =
            found.outcome == check::Outcome::Error || found.outcome == check::Outcome::FalseAssumption;
        result_.wasCutShort = found.outcome == check::Outcome::Stopped;
        if (hasFailed || result_.wasCutShort) {
            result_.doubt = phrase("There may be a shorter one: the search from the start {} at depth {}, after {}{}.",
                                   hasFailed                        ? phrase("failed")
                                   : options_.stop.stop_requested() ? phrase("was stopped")
                                                                    : phrase("ran out of time"),
                                   found.figures.depth,
                                   plural(found.figures.distinct, "{} distinct state", "{} distinct states",
                                          text::counted(found.figures.distinct, "")),
                                   hasFailed && found.error ? " (" + found.error->summary() + ")" : "");
            return;
        }
        const bool isThorough = found.isComplete || found.isAtBound || !found.trace.steps.empty();
        if (!found.trace.steps.empty() && found.trace.steps.size() < count)
            keep(std::move(found.trace));
        result_.isShortest = isThorough && !isError;
        if (!result_.isShortest)
            result_.doubt = isThorough ? phrase("Another state with the same error may be nearer.") : found.message;
    }

    std::shared_ptr<const Model> model_;
    const ShortenOptions& options_;
    explore::Stepper stepper_;
    Shortened result_;
    std::optional<Violation> violation_;
    /// Of a lasso.
    check::Judgement judgement_;
};

} // namespace

Shortened shorten(const std::shared_ptr<const Model>& model, check::Behaviour path, const ShortenOptions& options) {
    const eval::Program::Quiet quiet;
    return Shortener(model, std::move(path), options).run();
}

} // namespace tlastep::story
