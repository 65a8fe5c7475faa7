#include "core/story/sample.h"

#include "core/base/hash.h"
#include "core/base/time_limit.h"
#include "core/explore/processes.h"
#include "core/value/order.h"
#include "core/value/print.h"

namespace tlastep::story {
namespace {

constexpr std::size_t walkCount = 6;
constexpr std::size_t walkLength = 40;
constexpr std::size_t mostSuccessors = 300;
constexpr std::chrono::milliseconds mostTime(1000);

std::vector<NamedSet> constantSets(explore::Stepper& stepper) {
    std::vector<NamedSet> sets;
    for (const semantics::VisibleName& name : stepper.model().spec().names()) {
        if (name.kind != semantics::NameKind::Constant || name.arity > 0)
            continue;
        try {
            const Value set = stepper.evaluate(name.name);
            if (!set.is(Shape::Set) || set.size() > mostMembers ||
                std::ranges::any_of(set.items(), explore::isCollection))
                continue;
            NamedSet& named = sets.emplace_back(NamedSet{name.name});
            for (const std::size_t index : value::displayOrder(set))
                named.members.push_back(value::toText(set.items()[index]));
        } catch (const Failure&) {
            // A constant with no value names no processes.
            continue;
        }
    }
    return sets;
}

class Walker {
public:
    explicit Walker(explore::Stepper& stepper)
        : stepper_(stepper), reader_(&stepper), timesTaken_(stepper.model().actions().size()) {}

    void walk(Path& path, const std::stop_token& stop) {
        stepper_.restart();
        for (std::optional<explore::Step> step; path.stateCount < walkLength && (step = choose());) {
            base::throwIfStopped(stop);
            const State before = stepper_.state().value_or(State());
            path.deeds.push_back(reader_.deedOf(stepper_.described(std::move(*step)), before, path.stateCount));
            stepper_.goToState(path.deeds.back().step.state, ++path.stateCount);
        }
    }

private:
    /// Mostly a step of the action that has been taken least.
    std::optional<explore::Step> choose() {
        std::optional<explore::Step> best;
        std::pair<std::size_t, std::uint64_t> lowest;
        std::size_t visited = 0;
        const bool isFree = draw() % 3 == 0;
        stepper_.forEachNextState([&](const explore::Step& step) {
            const std::pair rank(step.site && !isFree ? timesTaken_[*step.site] : 0, draw());
            if (step.state != stepper_.state() && (!best || rank < lowest)) {
                best = step;
                lowest = rank;
            }
            return ++visited < mostSuccessors;
        });
        if (best && best->site)
            ++timesTaken_[*best->site];
        return best;
    }

    std::uint64_t draw() { return base::mixHash(base::mixHash(++draws_, 1), 2); }

    explore::Stepper& stepper_;
    DeedReader reader_;
    std::vector<std::size_t> timesTaken_;
    std::uint64_t draws_ = 0;
};

} // namespace

Sample sampleOf(const Model& model, const std::stop_token& stop) {
    model::ModelOptions options = model.options();
    options.allowWrites = false;
    options.print = options.notify = [](const std::string&) {};
    options.reads = {};
    const std::shared_ptr<const Model> twin = model.twin(std::move(options));
    explore::Stepper stepper(twin);
    Sample sample;
    stepper.setStopToken(stop);
    if (const auto& processes = stepper.processes()) {
        sample.declared.emplace();
        for (std::size_t slot = 0; slot < twin->variables().size(); ++slot)
            if (processes->isControl(slot))
                sample.controlVariables.push_back(twin->variables()[slot]);
        for (const explore::Process& process :
             processes->isOneBody() ? std::vector<explore::Process>() : processes->all())
            sample.declared->push_back({value::toText(process.self), process.name});
    }
    base::runWithin(mostTime, stop, [&](const std::stop_token& limited) {
        stepper.setStopToken(limited);
        sample.constants = constantSets(stepper);
        Walker walker(stepper);
        while (sample.walks.size() < walkCount) {
            try {
                walker.walk(sample.walks.emplace_back(Path{explore::Vocabulary::of(twin)}), limited);
            } catch (const Failure&) {
                // The steps before an error are as good as any.
                continue;
            }
        }
    });
    return sample;
}

} // namespace tlastep::story
