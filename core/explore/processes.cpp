#include "core/explore/processes.h"

#include "core/explore/summary.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/value/print.h"

#include <set>

namespace tlastep::explore {
namespace {

using PartKind = pluscal::Outline::Part::Kind;

/// No value if there is no such field.
Value fieldNamed(Value record, std::string_view name) {
    for (std::size_t index = 0; record && record.isRecord() && index < record.size(); ++index)
        if (record.keyAt(index).text() == name)
            return record.items()[index];
    return {};
}

std::string stringIn(Value value) {
    return value && value.isString() ? std::string(value.text()) : "";
}

/// That of the first action which is a label's, in a module whose variables are the model's own.
const pluscal::SourceMap* mapOfSteps(const Model& model) {
    for (const eval::Site& site : model.compiled().program->actions())
        if (pluscal::partOf(site.formula->span).action && site.owner->instancePath.empty() &&
            model.spec().extends(site.owner->module))
            return pluscal::mapOf(site.formula->span.source);
    return nullptr;
}

} // namespace

std::shared_ptr<const Processes> Processes::of(const Model& model,
                                               const std::function<Value(const std::string&)>& evaluate) {
    const pluscal::SourceMap* map = model.hasBehaviour() ? mapOfSteps(model) : nullptr;
    if (!map)
        return nullptr;
    const std::shared_ptr<Processes> processes(new Processes(model, map->outline()));
    for (const eval::Site& site : model.compiled().program->actions()) {
        const bool isHere = pluscal::mapOf(site.formula->span.source) == map && site.owner->instancePath.empty();
        const pluscal::Part part = isHere ? pluscal::partOf(site.formula->span) : pluscal::Part();
        processes->sites_.push_back(
            {part.nearest != nullptr, part.action ? std::optional(part.action->index) : std::nullopt});
    }
    // A model that leaves a label out of its next-state relation is no longer the algorithm.
    std::set<std::optional<std::size_t>> labels{std::nullopt};
    for (const SiteRole& site : processes->sites_)
        labels.insert(site.label);
    if (labels.size() <= map->outline().labels.size())
        return nullptr;
    try {
        processes->addProcesses(evaluate);
    } catch (const Failure&) {
        // The same error shows where the initial states are asked for.
        return nullptr;
    }
    processes->giveTags();
    return processes->all_.empty() ? nullptr : processes;
}

Processes::Processes(const Model& model, const pluscal::Outline& outline)
    : variables_(model.variables()), outline_(outline), isOwned_(variables_.size()) {
    for (std::size_t slot = 0; slot < variables_.size(); ++slot)
        slots_.emplace(variables_[slot], slot);
    for (std::size_t label = 0; label < outline.labels.size(); ++label)
        labels_.emplace(outline.labels[label].translated, label);
    const auto own = [this](const std::string& variable) -> std::optional<std::size_t> {
        const auto found = slots_.find(variable);
        if (found == slots_.end())
            return {};
        isOwned_[found->second] = true;
        return found->second;
    };
    counter_ = outline.hasCounter ? own("pc") : std::nullopt;
    stack_ = outline.hasStack ? own("stack") : std::nullopt;
    for (const pluscal::Outline::Part& part : outline.parts)
        for (const pluscal::Outline::Named& variable : part.variables)
            own(variable.translated);
}

void Processes::addProcesses(const std::function<Value(const std::string&)>& evaluate) {
    for (std::size_t index = 0; index < outline_.parts.size(); ++index) {
        const pluscal::Outline::Part& part = outline_.parts[index];
        if (part.kind == PartKind::Body)
            all_.push_back({{}, part.written, {}, index});
        if (part.kind != PartKind::Process && part.kind != PartKind::ProcessSet)
            continue;
        const Value identity = evaluate(part.identity);
        if (part.kind == PartKind::ProcessSet && !identity.is(Shape::Set))
            throw Failure(Fault::Evaluation, phrase("the processes cannot be listed"));
        std::vector<Value> selves{identity};
        if (part.kind == PartKind::ProcessSet) {
            selves.clear();
            for (const Part& element : alignParts(identity, identity))
                selves.push_back(element.key);
        }
        for (const Value self : selves) {
            const std::string text = value::toText(self);
            // Two that share an identifier share a `pc`, and are no two processes.
            if (!bySelf_.emplace(text, all_.size()).second)
                throw Failure(Fault::Evaluation, phrase("two processes have one identifier"));
            all_.push_back(
                {self, part.kind == PartKind::Process ? part.written : part.written + " " + text, {}, index});
        }
    }
}

void Processes::giveTags() {
    constexpr std::size_t longest = 3;
    for (const std::size_t letters : {1, 2, 0}) {
        std::set<std::string> taken;
        std::size_t ordinal = 0;
        for (std::size_t index = 0; index < all_.size(); ++index) {
            Process& process = all_[index];
            const pluscal::Outline::Part& part = outline_.parts[process.part];
            ordinal = index > 0 && all_[index - 1].part == process.part ? ordinal + 1 : 1;
            const std::string self = part.kind != PartKind::ProcessSet ? ""
                                     : process.self.isString()         ? stringIn(process.self)
                                                                       : value::toText(process.self);
            process.tag = part.kind == PartKind::Body      ? "▶"
                          : letters == 0                   ? std::to_string(index + 1)
                          : part.kind == PartKind::Process ? part.written.substr(0, letters)
                          : !self.empty() && self.size() <= longest
                              ? self
                              : part.written.substr(0, letters) + std::to_string(ordinal);
            taken.insert(process.tag);
        }
        if (taken.size() == all_.size())
            return;
    }
}

std::optional<std::size_t> Processes::actorOf(std::size_t site, std::span<const Value> arguments) const {
    return actorNamed(site, arguments.empty() ? "" : value::toText(arguments.front()));
}

std::optional<std::size_t> Processes::actorOf(std::size_t site, const Route& route) const {
    return actorNamed(site, route.arguments.empty() ? "" : route.arguments.front().value);
}

std::optional<std::size_t> Processes::actorNamed(std::size_t site, const std::string& self) const {
    if (!sites_[site].label)
        return {};
    const std::size_t part = outline_.labels[*sites_[site].label].part;
    if (isOneBody())
        return 0;
    if (!outline_.parts[part].takesSelf)
        return static_cast<std::size_t>(std::ranges::find(all_, part, &Process::part) - all_.begin());
    const auto found = bySelf_.find(self);
    return found == bySelf_.end() ? std::nullopt : std::optional(found->second);
}

const std::string& Processes::labelOf(std::size_t site) const {
    return outline_.labels[sites_[site].label.value_or(0)].written;
}

bool Processes::isAt(std::size_t process, std::size_t site, const State& state) const {
    return counterOf(process, state) == outline_.labels[sites_[site].label.value_or(0)].translated;
}

Value Processes::ownPartOf(std::size_t variable, std::size_t process, const State& state) const {
    const Value& self = all_[process].self;
    return self && state[variable] ? partAt(state[variable], {&self, 1}) : state[variable];
}

std::string Processes::counterOf(std::size_t process, const State& state) const {
    if (counter_)
        return stringIn(ownPartOf(*counter_, process, state));
    return std::ranges::find(outline_.labels, all_[process].part, &pluscal::Outline::Label::part)->translated;
}

std::string Processes::writtenLabel(const std::string& translated) const {
    const auto found = labels_.find(translated);
    return found == labels_.end() ? translated : outline_.labels[found->second].written;
}

std::vector<Local> Processes::localsOf(const pluscal::Outline::Part& part, std::size_t process,
                                       const State& state) const {
    std::vector<Local> locals;
    for (const pluscal::Outline::Named& variable : part.variables) {
        const std::size_t slot = slots_.at(variable.translated);
        locals.push_back(part.takesSelf
                             ? Local{variable.written, ownPartOf(slot, process, state), slot, {all_[process].self}}
                             : Local{variable.written, state[slot], slot});
    }
    return locals;
}

const pluscal::Outline::Part* Processes::procedureOf(Value frame) const {
    const auto found = std::ranges::find(outline_.parts, stringIn(fieldNamed(frame, "procedure")),
                                         &pluscal::Outline::Part::translated);
    return found != outline_.parts.end() && found->kind == PartKind::Procedure ? &*found : nullptr;
}

std::size_t Processes::depthOf(std::size_t process, const State& state) const {
    const Value stack = stack_ ? ownPartOf(*stack_, process, state) : Value();
    return stack && stack.isSequence() ? stack.size() : 0;
}

// A frame keeps what its procedure's variables were before the call, so those are the values for the calls below it.
std::vector<Activation> Processes::callsOf(std::size_t process, const State& state, std::size_t most) const {
    std::vector<Activation> calls;
    std::unordered_map<const pluscal::Outline::Part*, Value> frameAbove;
    for (std::size_t depth = 0; stack_ && depth < std::min(most, depthOf(process, state)); ++depth) {
        const Value frame = ownPartOf(*stack_, process, state).items()[depth];
        const pluscal::Outline::Part* procedure = procedureOf(frame);
        if (!procedure)
            break;
        Activation call{procedure->written + "(", localsOf(*procedure, process, state),
                        writtenLabel(stringIn(fieldNamed(frame, "pc")))};
        const Value above = std::exchange(frameAbove[procedure], frame);
        for (std::size_t index = 0; index < call.locals.size(); ++index) {
            Local& local = call.locals[index];
            if (above)
                local = {local.name, fieldNamed(above, procedure->variables[index].translated)};
            if (index < procedure->parameterCount)
                call.call += (index == 0 ? "" : ", ") + local.name + "=" + (local.value ? summaryOf(local.value) : "?");
        }
        call.call += ")";
        call.parameterCount = procedure->parameterCount;
        calls.push_back(std::move(call));
    }
    return calls;
}

Standing Processes::standingOf(std::size_t process, const State& state, std::size_t mostCalls) const {
    const std::string counter = counterOf(process, state);
    const pluscal::Outline::Part* part = &outline_.parts[all_[process].part];
    Standing standing{writtenLabel(counter), {}, localsOf(*part, process, state), callsOf(process, state, mostCalls)};
    if (const pluscal::Outline::Part* called = stack_ && standing.hasFallenOut() && depthOf(process, state) > 0
                                                   ? procedureOf(ownPartOf(*stack_, process, state).items()[0])
                                                   : nullptr)
        part = called;
    const auto label = labels_.find(counter);
    standing.place = (label == labels_.end() ? part->end : outline_.labels[label->second].span).place();
    return standing;
}

bool Processes::areDone(const State& state) const {
    for (std::size_t process = 0; process < all_.size(); ++process)
        if (counterOf(process, state) != "Done")
            return false;
    return true;
}

std::vector<Change> Processes::changesOf(std::size_t process, const State& before, const State& now,
                                         std::size_t limit) const {
    std::vector<Change> changes;
    const auto add = [&](const std::string& name, Value old, Value fresh) {
        if (old != fresh && changes.size() < limit)
            std::ranges::move(changesBetween(name, old, fresh, limit - changes.size()), std::back_inserter(changes));
    };
    const auto addAll = [&](const std::vector<Local>& old, const std::vector<Local>& fresh) {
        for (std::size_t index = 0; index < old.size(); ++index)
            add(old[index].name, old[index].value, fresh[index].value);
    };
    for (std::size_t slot = 0; slot < variables_.size(); ++slot)
        if (isGlobal(slot))
            add(variables_[slot], before[slot], now[slot]);
    const Standing old = standingOf(process, before);
    const Standing fresh = standingOf(process, now);
    addAll(old.locals, fresh.locals);
    if (stack_ && !old.calls.empty() && ownPartOf(*stack_, process, before) == ownPartOf(*stack_, process, now))
        addAll(old.calls.front().locals, fresh.calls.front().locals);
    return changes;
}

std::optional<std::vector<std::pair<std::size_t, Local>>> Processes::valuesOf(const std::string& variable,
                                                                              const State& state) const {
    const auto slot = slots_.find(variable);
    if (slot == slots_.end() || isGlobal(slot->second) || isControl(slot->second) || isOneBody())
        return {};
    std::vector<std::pair<std::size_t, Local>> values;
    for (std::size_t process = 0; process < all_.size(); ++process) {
        const Standing standing = standingOf(process, state, SIZE_MAX);
        const auto addFrom = [&](const std::vector<Local>& locals) {
            if (const auto local = std::ranges::find(locals, slot->second, &Local::variable); local != locals.end())
                values.emplace_back(process, *local);
        };
        addFrom(standing.locals);
        for (const Activation& call : standing.calls)
            addFrom(call.locals);
    }
    return values;
}

} // namespace tlastep::explore
