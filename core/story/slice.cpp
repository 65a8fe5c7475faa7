#include "core/story/slice.h"

#include "core/base/time_limit.h"
#include "core/eval/program.h"
#include "core/platform/phrase.h"
#include "core/story/causes.h"
#include "core/text/words.h"

namespace tlastep::story {
namespace {

class Slicer {
public:
    Slicer(const std::shared_ptr<const Model>& model, const Story& story, const Violation& violation)
        : stepper_(model), story_(story), violation_(violation) {
        for (std::size_t index = 0; index <= violation.step; ++index)
            kept_.push_back({index, story.path.deeds[index].step});
    }

    void shrink(const std::stop_token& stop) {
        stepper_.setStopToken(stop_ = stop);
        keepOnlyCauses();
        while (dropWhatIsNotNeeded()) {
        }
    }

    Slice finish(bool isMinimal, const std::stop_token& stop) {
        stepper_.setStopToken(stop);
        Slice slice{.matters = std::vector<bool>(story_.scenes.size()), .isMinimal = isMinimal};
        for (Kept& kept : kept_) {
            slice.matters[kept.index] = true;
            if (kept.step.caption.empty() && !slice.steps.empty()) {
                stepper_.goToState(slice.steps.back().state, slice.steps.size());
                kept.step = stepper_.described(std::move(kept.step));
            }
            slice.steps.push_back(std::move(kept.step));
        }
        return slice;
    }

private:
    struct Kept {
        std::size_t index = 0;
        explore::Step step;
    };

    void keepOnlyCauses() {
        if (violation_.kind != Violation::Kind::Condition || kept_.size() < 2)
            return;
        stepper_.goToState(kept_.back().step.state, kept_.size(), kept_[kept_.size() - 2].step.state);
        std::vector<bool> isCause;
        try {
            isCause = causesOf(story_, violation_.step, stepper_.placesDeciding(violation_.condition),
                               violation_.isAboutStep);
        } catch (const Failure&) {
            return;
        }
        const auto isNeeded = [&](const Kept& kept) -> bool { return isCause[kept.index]; };
        const auto first = std::find_if_not(kept_.begin() + 1, kept_.end(), isNeeded);
        if (first != kept_.end())
            tryWithout(static_cast<std::size_t>(first - kept_.begin()),
                       [&](std::size_t at) { return !isNeeded(kept_[at]); });
    }

    /// From the end, in runs that grow while they can be dropped. Returns whether any could.
    bool dropWhatIsNotNeeded() {
        const std::size_t before = kept_.size();
        for (std::size_t end = kept_.size(), length = 1; end > 1;) {
            const std::size_t begin = end - std::min(length, end - 1);
            if (tryWithout(begin, [end](std::size_t at) { return at < end; })) {
                end = begin;
                length *= 2;
            } else if (end - begin > 1) {
                length = (end - begin) / 2;
            } else {
                --end;
            }
        }
        return kept_.size() < before;
    }

    /// Takes the steps from `first` on again, but for those that are dropped and those that this makes impossible,
    /// and keeps the result if it ends in the violation.
    bool tryWithout(std::size_t first, FunctionRef<bool(std::size_t)> isDropped) {
        std::vector<Kept> tail;
        const auto last = [&](std::size_t back) -> const State& {
            return back < tail.size() ? tail[tail.size() - 1 - back].step.state
                                      : kept_[first - 1 - (back - tail.size())].step.state;
        };
        for (std::size_t at = first; at < kept_.size(); ++at) {
            base::throwIfStopped(stop_);
            if (isDropped(at))
                continue;
            if (last(0) == kept_[at - 1].step.state) {
                tail.push_back(kept_[at]);
                continue;
            }
            stepper_.goToState(last(0), first + tail.size());
            const explore::Step& taken = story_.path.deeds[kept_[at].index].step;
            if (std::optional<explore::Step> step = taken.route && taken.site ? stepper_.stepLike(taken) : std::nullopt)
                tail.push_back({kept_[at].index, std::move(*step)});
        }
        const std::size_t level = first + tail.size();
        stepper_.goToState(last(0), level, level > 1 ? std::optional(last(1)) : std::nullopt);
        if (!recurs(violation_, stepper_))
            return false;
        kept_.resize(first);
        std::ranges::move(tail, std::back_inserter(kept_));
        return true;
    }

    explore::Stepper stepper_;
    const Story& story_;
    const Violation& violation_;
    std::stop_token stop_;
    /// Always a behaviour that ends in the violation.
    std::vector<Kept> kept_;
};

} // namespace

std::string Slice::text() const {
    const std::string all = plural(matters.size() - 1, "{} step", "{} steps", text::counted(matters.size() - 1, ""));
    if (!isMinimal)
        return phrase("At most {} of the {} matter: the time ran out before each was tried.",
                      text::counted(steps.size() - 1, ""), all);
    if (steps.size() == matters.size())
        return steps.size() > 2    ? phrase("All {} matter.", all)
               : steps.size() == 2 ? phrase("Its one step matters.")
                                   : "";
    return plural(steps.size() - 1, "{} of the {} matters.", "{} of the {} matter.",
                  text::counted(steps.size() - 1, ""), all);
}

Slice sliceOf(const std::shared_ptr<const Model>& model, const Story& story, const Violation& violation,
              std::chrono::milliseconds limit, const std::stop_token& stop) {
    const eval::Program::Quiet quiet;
    Slicer slicer(model, story, violation);
    const bool isMinimal =
        base::runWithin(limit, stop, [&](const std::stop_token& limited) { slicer.shrink(limited); });
    return slicer.finish(isMinimal, stop);
}

} // namespace tlastep::story
