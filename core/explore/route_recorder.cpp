#include "core/explore/route_recorder.h"

#include "core/base/assertion.h"
#include "core/explore/statements.h"
#include "core/syntax/one_line.h"
#include "core/value/print.h"

namespace tlastep::explore {

namespace {

using Kind = eval::Waypoint::Kind;

bool isFork(const eval::Waypoint& waypoint) {
    return waypoint.kind == Kind::Branch || waypoint.kind == Kind::Arm;
}

/// The positions of the calls among the first `depth` waypoints that have not returned.
std::vector<std::size_t> openCalls(const std::vector<eval::Waypoint>& waypoints, std::size_t depth) {
    std::vector<std::size_t> open;
    for (std::size_t at = 0; at < depth; ++at) {
        if (waypoints[at].kind == Kind::Call)
            open.push_back(at);
        else if (waypoints[at].kind == Kind::Return)
            open.pop_back();
    }
    return open;
}

/// Whether nothing has been chosen before this position, so that a call there is the whole next-state relation.
bool isRoot(const std::vector<eval::Waypoint>& waypoints, std::size_t position) {
    return std::ranges::all_of(std::span(waypoints).first(position),
                               [](const eval::Waypoint& waypoint) { return waypoint.kind == Kind::Call; });
}

/// As `Worker(self) == Label(self)` does, in the translation of a process with one label.
bool onlyPassesOn(const Symbol& definition) {
    return definition.body->op == Op::Reference &&
           std::ranges::equal(definition.body->operands, definition.parameters, {}, &Expr::symbol);
}

std::vector<Choice> asText(const std::vector<eval::NamedValue>& values) {
    std::vector<Choice> choices;
    for (const eval::NamedValue& each : values)
        choices.push_back({each.name, each.text});
    return choices;
}

} // namespace

struct RouteRecorder::Naming {
    eval::ActionLabel call;
    const Expr* body = nullptr;
    /// For a part of a definition that has no name of its own.
    std::string suffix;
    /// The first waypoint whose choice, and the first whose fork, is the step's own.
    std::size_t choicesFrom = 0;
    std::size_t forksFrom = 0;
    std::vector<std::string> definitions;
};

std::string RouteRecorder::labelOf(const Trail& trail) const {
    const std::optional<Trail::Entry>& entry = trail.entry();
    if (!entry)
        return trail.context().variables == trail.context().next ? compiled_.init.name : compiled_.next.name;
    return (*entry->label)().text + compiled_.program->actions()[entry->site].suffix();
}

// `Up == MoveBy(1)` names the case. A definition that only chooses or passes on does not, unless to a shared helper.
std::size_t RouteRecorder::outermostAlias(const Trail& trail, const std::vector<std::size_t>& calls) const {
    const std::vector<eval::Waypoint>& waypoints = trail.waypoints();
    TLASTEP_ASSERT_ALWAYS(!calls.empty(), "a Site that is a whole definition is reached by a call");
    std::size_t named = calls.size() - 1;
    for (; named > 0 && !isRoot(waypoints, calls[named - 1]); --named) {
        const std::span between = std::span(waypoints).subspan(calls[named - 1], calls[named] - calls[named - 1]);
        const bool addsNothing = between.size() > 1 || onlyPassesOn(*between.front().definition);
        if (std::ranges::any_of(between, isFork) ||
            (addsNothing && !names_.isShared(*waypoints[calls[named]].definition)))
            break;
    }
    return calls[named];
}

void RouteRecorder::nameBySoleCall(const Trail& trail, const Trail::Entry& entry, bool isComplete, bool takesShared,
                                   Naming& naming) const {
    const std::vector<eval::Waypoint>& waypoints = trail.waypoints();
    const std::vector<const Expr*>& calls = names_.soleCalls(entry.site);
    for (const Expr* call : calls) {
        const Symbol& called = compiled_.program->meaning(*call);
        const auto made = std::ranges::find(waypoints.begin() + static_cast<std::ptrdiff_t>(entry.depth),
                                            waypoints.end(), &called, &eval::Waypoint::definition);
        const auto position = static_cast<std::size_t>(made - waypoints.begin());
        if (isComplete && (made == waypoints.end() ||
                           openCalls(waypoints, position).size() != openCalls(waypoints, entry.depth).size()))
            continue;
        naming.definitions.push_back(semantics::qualifiedName(called));
        if ((names_.isShared(called) && !takesShared) || (!isComplete && calls.size() > 1))
            continue;
        naming.call = isComplete ? (*made->call)() : eval::ActionLabel{.name = semantics::qualifiedName(called)};
        naming.body = called.body;
        naming.suffix.clear();
        naming.choicesFrom = position;
        return;
    }
}

RouteRecorder::Naming RouteRecorder::name(const Trail& trail, const Trail::Entry& entry, bool isComplete) const {
    const std::vector<eval::Waypoint>& waypoints = trail.waypoints();
    const eval::Site& site = compiled_.program->actions()[entry.site];
    const std::vector<std::size_t> calls = openCalls(waypoints, entry.depth);
    // A relation that is written out in the specification is called by nothing.
    const std::size_t owner = calls.empty() ? 0 : calls.back();
    Naming naming{.suffix = site.suffix(), .choicesFrom = owner, .forksFrom = owner};
    for (const std::size_t call : calls)
        naming.definitions.push_back(semantics::qualifiedName(*waypoints[call].definition));

    if (site.isWholeDefinition() && !isRoot(waypoints, owner)) {
        naming.choicesFrom = naming.forksFrom = outermostAlias(trail, calls);
        naming.call = (*waypoints[naming.choicesFrom].call)();
        naming.body = waypoints[naming.choicesFrom].expr;
        return naming;
    }
    naming.call = (*entry.label)();
    naming.body = site.owner->body;
    nameBySoleCall(trail, entry, isComplete, isRoot(waypoints, owner), naming);
    return naming;
}

RecordedRoute RouteRecorder::record(const Trail& trail, bool isComplete) {
    const std::vector<eval::Waypoint>& waypoints = trail.waypoints();
    const std::optional<Trail::Entry>& entry = trail.entry();
    Naming naming = entry ? name(trail, *entry, isComplete) : Naming{.call = {.name = labelOf(trail)}};
    CaptionDraft draft{naming.call.name, std::move(naming.call.parameters), naming.suffix};
    Route route{.name = naming.call.name,
                .definitions = std::move(naming.definitions),
                .body = naming.body ? signatureOf(*naming.body) : 0,
                .isRecorded = true};
    for (std::size_t at = 0; at < waypoints.size(); ++at) {
        const eval::Waypoint& waypoint = waypoints[at];
        for (eval::NamedValue& choice : choicesAt(trail, waypoint)) {
            if (at >= naming.choicesFrom)
                draft.choices.push_back(std::move(choice));
            else if (std::ranges::count(draft.arguments, choice.text, &eval::NamedValue::text) == 0)
                draft.outerChoices.push_back(std::move(choice));
        }
        if (waypoint.kind != Kind::Branch)
            continue;
        draft.branchLines.push_back(eval::branchesOf(*waypoint.expr)[waypoint.index]->span.place().line);
        if (at >= naming.forksFrom)
            route.forks.push_back(forkAt(waypoint));
    }
    route.arguments = asText(draft.arguments);
    route.choices = asText(draft.choices);
    route.outerChoices = asText(draft.outerChoices);
    if (entry && processes_)
        captionByProcess(trail, *entry, draft);
    return {std::move(route), std::move(draft)};
}

void RouteRecorder::captionByProcess(const Trail& trail, const Trail::Entry& entry, CaptionDraft& draft) const {
    const std::optional<std::size_t> process = processes_->actorOf(entry.site, (*entry.label)().arguments);
    if (!process)
        return;
    draft.name = processes_->prefixOf(*process) + processes_->labelOf(entry.site);
    draft.arguments.clear();
    draft.suffix.clear();
    for (const eval::Waypoint& waypoint : trail.waypoints())
        if (waypoint.kind == Kind::Branch)
            draft.name += branchCaption(*waypoint.expr, *eval::branchesOf(*waypoint.expr)[waypoint.index]);
}

std::vector<eval::NamedValue> RouteRecorder::choicesAt(const Trail& trail, const eval::Waypoint& waypoint) const {
    eval::Context& context = trail.context();
    std::vector<eval::NamedValue> choices;
    auto value = waypoint.values.begin();
    const auto add = [&](std::string name) {
        // The names of a quantifier with no values are left empty.
        if (const Value chosen = *value++)
            choices.push_back({std::move(name), value::toText(chosen), context.store.keep(chosen)});
    };
    if (waypoint.kind == Kind::Pick)
        add(compiled_.variables[waypoint.index] + (context.variables == context.next ? "" : "'"));
    if (waypoint.kind == Kind::Binding) {
        for (const semantics::Binder& binder : waypoint.expr->binders) {
            for (const Symbol* name : binder.names)
                add(name->name);
        }
    }
    return choices;
}

Fork RouteRecorder::forkAt(const eval::Waypoint& branch) {
    Fork fork{.taken = branch.index};
    for (const Expr* each : eval::branchesOf(*branch.expr))
        fork.branches.push_back(signatureOf(*each));
    return fork;
}

// Saved explorations hold these, so the function is fixed: FNV-1a of the text without its blanks and comments.
std::uint32_t RouteRecorder::signatureOf(const Expr& expr) {
    const auto [known, isNew] = signatures_.try_emplace(&expr, 2166136261U);
    for (const char character : isNew ? identifyingText(expr) : "") {
        if (character != ' ')
            known->second = (known->second ^ static_cast<unsigned char>(character)) * 16777619U;
    }
    return known->second;
}

} // namespace tlastep::explore
