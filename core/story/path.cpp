#include "core/story/path.h"

#include "core/explore/processes.h"
#include "core/model/compiled_model.h"
#include "core/value/print.h"
#include "core/value/read.h"

#include <fmt/core.h>

namespace tlastep::story {

const std::string* Deed::given(std::string_view name) const {
    const auto found = std::ranges::find(*givens, name, &explore::Choice::name);
    return found == givens->end() ? nullptr : &found->value;
}

Deed DeedReader::deedOf(explore::Step step, const State& before, std::size_t level, bool observes) {
    Deed deed{.action = actionOf(step), .givens = givensOf(step)};
    if (stepper_ && step.site && step.route && !before.empty()) {
        if (const auto& processes = stepper_->processes(); processes && !processes->isOneBody())
            if (const std::optional<std::size_t> actor = processes->actorOf(*step.site, *step.route))
                deed.declaredActor = value::toText(processes->all()[*actor].self);
        try {
            if (observes && !step.footprint) {
                stepper_->goToState(before, level);
                stepper_->recordPlaces(step);
            }
        } catch (const Failure&) {
            // A step that depends on a random value does not come again, and still shows what it changed.
            step.footprint.reset();
        }
    }
    deed.isObserved = step.footprint != nullptr;
    if (!deed.isObserved)
        step.footprint = std::make_shared<const explore::Footprint>(
            explore::Footprint{.writes = explore::placesWritten(before, step.state)});
    deed.step = std::move(step);
    return deed;
}

Path DeedReader::pathOf(std::shared_ptr<const explore::Vocabulary> vocabulary, check::Behaviour behaviour,
                        const std::stop_token& stop) {
    Path path{.vocabulary = std::move(vocabulary), .stateCount = behaviour.steps.size(), .loopTo = behaviour.loopTo};
    if (behaviour.loopTo && (!behaviour.loopLabel.empty() || *behaviour.loopTo + 1 < path.stateCount)) {
        explore::Step closing{behaviour.loopLabel, behaviour.steps[*behaviour.loopTo].state, behaviour.loopCaption};
        if (stepper_) {
            stepper_->goToState(behaviour.steps.back().state, path.stateCount);
            closing = stepper_->described(std::move(closing));
        }
        // Under a SYMMETRY it may lead only to a state that is taken for the same, and what it changes is unknown.
        if (stepper_ && !closing.route)
            closing.state = behaviour.steps.back().state;
        behaviour.steps.push_back(std::move(closing));
    }
    path.deeds.reserve(behaviour.steps.size());
    const State none;
    for (explore::Step& step : behaviour.steps) {
        base::throwIfStopped(stop);
        const std::size_t level = path.deeds.size();
        path.deeds.push_back(deedOf(std::move(step), level == 0 ? none : path.stateAt(level - 1), level));
    }
    return path;
}

std::string DeedReader::actionOf(const explore::Step& step) const {
    if (!step.route || !stepper_ || !step.site)
        return step.route ? step.route->name : step.label;
    const eval::Site& site = stepper_->model().compiled().program->actions()[*step.site];
    return step.route->name + (step.route->name == semantics::qualifiedName(*site.owner) ? site.suffix() : "");
}

std::shared_ptr<const std::vector<explore::Choice>> DeedReader::givensOf(const explore::Step& step) {
    std::vector<explore::Choice> givens;
    std::string key;
    for (const auto list : {&explore::Route::arguments, &explore::Route::choices, &explore::Route::outerChoices}) {
        for (const explore::Choice& given : step.route ? std::span(*step.route.*list) : std::span<explore::Choice>()) {
            givens.push_back(
                {given.name.empty() ? fmt::format("argument {}", givens.size() + 1) : given.name, given.value});
            key += givens.back().name + '\n' + given.value + '\n';
        }
    }
    auto& known = givens_[key];
    if (!known) {
        for (const explore::Choice& given : std::vector(givens))
            addFields(given, givens);
        known = std::make_shared<const std::vector<explore::Choice>>(std::move(givens));
    }
    return known;
}

void DeedReader::addFields(const explore::Choice& given, std::vector<explore::Choice>& givens) {
    constexpr std::size_t longestText = 4000;
    if ((!given.value.starts_with('[') && !given.value.starts_with("<<")) || given.value.size() > longestText)
        return;
    Value whole;
    try {
        whole = value::readValue(given.value, parsed_);
    } catch (const Failure&) {
        // An argument that has no value here is the text that stands for it.
        return;
    }
    for (std::size_t index = 0; explore::isCollection(whole) && !whole.is(Shape::Set) && index < whole.size(); ++index)
        if (!explore::isCollection(whole.items()[index]))
            givens.push_back(
                {given.name + explore::pathStep(whole, whole.keyAt(index)), value::toText(whole.items()[index])});
}

const std::string& ValueTexts::of(Value value) {
    const auto [known, isNew] = texts_.try_emplace(value.word());
    return isNew && value ? known->second = value::toText(value) : known->second;
}

bool isAtomText(std::string_view text) {
    return !text.empty() && std::string_view("[{<(").find(text.front()) == std::string_view::npos;
}

bool isNumberText(std::string_view text) {
    return !text.empty() && text.find_first_not_of("-0123456789") == std::string_view::npos;
}

} // namespace tlastep::story
