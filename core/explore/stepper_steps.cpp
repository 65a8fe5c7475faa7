// The Stepper's questions about single steps: finding one, naming it, and following its own way again. What
// the spec prints on the way was printed when the actions were listed.
#include "core/explore/diff.h"
#include "core/explore/read_tracer.h"
#include "core/explore/route_fit.h"
#include "core/explore/stepper_inside.h"
#include "core/explore/summary.h"
#include "core/platform/phrase.h"

namespace tlastep::explore {

namespace {

/// Steps to one state by one action count as one.
class DistinctSteps {
public:
    bool isNew(const Step& step) {
        std::vector<std::uint64_t> words(step.state.size());
        std::ranges::transform(step.state, words.begin(), &Value::word);
        return seen_.emplace(step.label, std::move(words)).second;
    }

private:
    std::set<std::pair<std::string, std::vector<std::uint64_t>>> seen_;
};

Stepper::Rank likenessTo(const Step& wanted) {
    return [&wanted](const Step& step) {
        const bool isRecorded = wanted.route && wanted.route->isRecorded;
        return (isRecorded ? *step.route == *wanted.route : step.label == wanted.label) ? Stepper::bestRank : 1;
    };
}

void holdTo(Trail& trail, const Step& step, const Course& course) {
    trail.target = &step.state;
    trail.admits = [&](const eval::Waypoint& waypoint) { return course.admits(trail, waypoint); };
}

} // namespace

void Stepper::Inside::walk(FunctionRef<void(Trail&)> steer, FunctionRef<bool(const Trail&, Step&)> visit) {
    if (!model->hasBehaviour())
        return;
    const RouteRecorder& recording = routes();
    const Question question(*context);
    enterCurrent();
    const model::Formula& formula = state ? compiled.next : compiled.init;
    Trail trail(*context);
    steer(trail);
    context->observer = &trail;
    const eval::Mode mode = state ? eval::Mode::Split : eval::Mode::Init;
    context->run(compiled.program->compile(*formula.expr, mode, eval::Flavour::Observed), [&] {
        Step step{.label = recording.labelOf(trail), .site = state ? std::optional(context->site) : std::nullopt};
        const std::span<const Value> next =
            context->completeNext(state ? compiled.program->actions()[context->site].span() : formula.span, step.label);
        step.state.assign(next.begin(), next.end());
        return (trail.target && step.state != *trail.target) || visit(trail, step);
    });
}

CaptionDraft Stepper::Inside::record(const Trail& trail, Step& step) {
    RecordedRoute recorded = routes().record(trail);
    step.route = std::make_shared<const Route>(std::move(recorded.route));
    return std::move(recorded.draft);
}

std::string Stepper::Inside::captionAmongSiblings(const Step& step, CaptionDraft draft) {
    constexpr std::size_t mostSiblings = 200;
    if (isShownWhole(draft) && step.route->forks.empty())
        return captionOf(draft);
    std::vector<CaptionDraft> drafts;
    std::optional<std::size_t> own;
    DistinctSteps distinct;
    std::size_t visited = 0;
    const auto onlyKin = [&](Trail& trail) {
        const std::vector<eval::Site>& sites = compiled.program->actions();
        trail.admitsSite = [&](std::size_t site) { return sites[site].owner == sites[step.site.value_or(0)].owner; };
    };
    const auto note = [&](const Trail& trail, Step& sibling) {
        if (distinct.isNew(sibling)) {
            const bool isOwn = sibling.label == step.label && sibling.state == step.state;
            own = isOwn ? drafts.size() : own;
            drafts.push_back(isOwn ? draft : record(trail, sibling));
        }
        return ++visited < mostSiblings;
    };
    try {
        walk(onlyKin, note);
    } catch (const Failure&) {
        // A sibling that fails has no caption to be told from.
        context->observer = nullptr;
    }
    if (!own)
        drafts.push_back(std::move(draft));
    return std::move(captionsOf(drafts)[own.value_or(drafts.size() - 1)]);
}

Course Stepper::Inside::courseOf(const Step& step) {
    const Rank rank = likenessTo(step);
    std::optional<Course> course;
    const auto steer = [&](Trail& trail) {
        trail.target = &step.state;
        trail.admitsSite = [&](std::size_t site) { return site == step.site.value_or(site); };
        // The same action may fail for other arguments.
        trail.admitsEntry = [&] { return !step.site || routes().labelOf(trail) == step.label; };
    };
    walk(steer, [&](const Trail& trail, Step& found) {
        record(trail, found);
        const bool isBest = rank(found) == bestRank;
        if (!course || isBest)
            course.emplace(trail);
        return !isBest;
    });
    if (!course)
        throw Failure(Span(), Fault::Evaluation, phrase("evaluating the action again does not give this step"),
                      phrase("It may depend on a register, a random value or a data file."));
    return std::move(*course);
}

void Stepper::forEachNextState(const std::function<bool(const Step&)>& visit) {
    inside_->walk([](Trail&) {}, [&](const Trail&, Step& step) { return visit(step); });
}

std::vector<Step> Stepper::nextSteps(std::size_t most) {
    std::vector<Step> steps;
    std::vector<CaptionDraft> drafts;
    DistinctSteps distinct;
    inside_->walk([](Trail&) {},
                  [&](const Trail& trail, Step& step) {
                      if (distinct.isNew(step)) {
                          drafts.push_back(inside_->record(trail, step));
                          steps.push_back(std::move(step));
                      }
                      return steps.size() < most;
                  });
    std::vector<std::string> captions = captionsOf(drafts);
    for (std::size_t index = 0; index < steps.size(); ++index)
        steps[index].caption = std::move(captions[index]);
    return steps;
}

std::optional<Step> Stepper::stepTo(const State& next, const Rank& rank) {
    const eval::Program::Quiet quiet;
    std::optional<Step> best;
    CaptionDraft bestDraft;
    int highest = 0;
    const auto weigh = [&](const Trail& trail, Step& step) {
        CaptionDraft draft = inside_->record(trail, step);
        if (const int given = rank ? rank(step) : bestRank; given > highest) {
            highest = given;
            best = std::move(step);
            bestDraft = std::move(draft);
        }
        return highest < bestRank;
    };
    try {
        inside_->walk([&](Trail& trail) { trail.target = &next; }, weigh);
    } catch (const Failure&) {
        if (!best)
            throw;
    }
    if (best)
        best->caption = inside_->captionAmongSiblings(*best, std::move(bestDraft));
    return best;
}

Step Stepper::described(Step step) {
    try {
        return stepTo(step.state, likenessTo(step)).value_or(step);
    } catch (const Failure&) {
        // An action that fails on the way there says so where the actions are listed.
        return step;
    }
}

std::optional<Step> Stepper::stepLike(const Step& other) {
    const eval::Program::Quiet quiet;
    const Route& taken = *other.route;
    const RouteRecorder& recording = inside_->routes();
    const auto mayMake = [&](const eval::NamedValue& choice) { return mayChoose(taken, {choice.name, choice.text}); };
    const auto steer = [&](Trail& trail) {
        trail.admitsSite = [&](std::size_t site) { return site == other.site; };
        trail.admitsEntry = [&] { return recording.labelOf(trail) == other.label; };
        trail.admits = [&](const eval::Waypoint& waypoint) {
            return !trail.entry() || std::ranges::all_of(recording.choicesAt(trail, waypoint), mayMake);
        };
    };
    std::optional<Step> best;
    try {
        inside_->walk(steer, [&](const Trail& trail, Step& step) {
            inside_->record(trail, step);
            const bool isSame = *step.route == taken;
            if (isSame || (!best && step.route->name == taken.name && step.route->arguments == taken.arguments &&
                           step.route->choices == taken.choices))
                best = std::move(step);
            return !isSame;
        });
    } catch (const Failure&) {
        // A step that fails here is not possible here.
        inside_->context->observer = nullptr;
    }
    return best;
}

void Stepper::recordPlaces(Step& step) {
    const eval::Program::Quiet quiet;
    Footprint footprint;
    const std::optional<State>& before = inside_->state;
    if (before) {
        const Course course = inside_->courseOf(step);
        ReadTracer tracer(*inside_->context);
        const auto steer = [&](Trail& trail) {
            trail.target = &step.state;
            trail.context().tracer = &tracer;
            trail.admitsSite = [&](std::size_t site) { return site == step.site.value_or(site); };
            trail.admits = [&](const eval::Waypoint& waypoint) {
                const bool isOnCourse = course.admits(trail, waypoint);
                if (isOnCourse)
                    tracer.pass(waypoint);
                return isOnCourse;
            };
        };
        inside_->walk(steer, [&](const Trail&, Step&) {
            footprint = tracer.finish();
            return false;
        });
        inside_->context->tracer = nullptr;
    }
    footprint.writes = placesWritten(before.value_or(State()), step.state);
    step.footprint = std::make_shared<const Footprint>(std::move(footprint));
}

Explanation Stepper::explainStep(Step step) {
    const eval::Program::Quiet quiet;
    const Course course = inside_->courseOf(step);
    Explanation explanation{.text = step.title(), .value = "TRUE", .truth = true, .decisive = true};
    const ActionList list = inside_->listActions({.maxSuccessors = 1, .label = step.label}, &explanation.children,
                                                 [&](Trail& trail) { holdTo(trail, step, course); });
    for (const Action& action : list.actions) {
        explanation.place = action.source;
        for (const Step& found : action.steps) {
            for (const auto* choices : {&found.route->outerChoices, &found.route->arguments, &found.route->choices}) {
                for (const auto& [name, value] : *choices)
                    explanation.bindings.emplace_back(name, value);
            }
        }
    }
    recordPlaces(step);
    Footprint shown = *step.footprint;
    if (const std::shared_ptr<const Processes>& algorithm = processes())
        for (std::vector<StatePlace>* places : {&shown.reads, &shown.writes})
            std::erase_if(*places, [&](const StatePlace& place) { return algorithm->isControl(place.variable); });
    FootprintText places = textOf(shown, inside_->compiled.variables, state().value_or(step.state), step.state);
    explanation.reads = std::move(places.reads);
    explanation.writes = std::move(places.writes);
    return explanation;
}

} // namespace tlastep::explore
