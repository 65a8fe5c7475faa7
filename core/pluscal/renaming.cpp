#include "core/pluscal/passes.h"

#include <algorithm>
#include <fmt/format.h>

namespace tlastep::pluscal {
namespace {

struct Declared {
    Renaming::Kind kind;
    const Routine* owner;
    std::string name;
};

/// Those that give way first come first.
std::vector<Declared> declaredIn(const Algorithm& algorithm) {
    using enum Renaming::Kind;
    std::vector<Declared> all;
    for (const Routine* routine : algorithm.routines()) {

        all.push_back({routine->isProcedure ? Procedure : Process, routine, routine->name.text});
        for (const Binding& each : routine->parameters)
            all.push_back({Parameter, routine, each.name.text});
        for (const Binding& each : routine->locals)
            all.push_back({routine->isProcedure ? ProcedureVariable : ProcessVariable, routine, each.name.text});
        forEachStatement(routine->body, [&](const Statement& statement) {
            if (!statement.label.empty())
                all.push_back({Label, routine, statement.label.text});
        });
    }
    std::ranges::stable_sort(all, {}, &Declared::kind);
    return all;
}

} // namespace

// Models and proofs refer to the new names, so they are those that the official translator gives: `x_`, then with the
// letters of the owner's name one by one, and then with a digit for the kind.
Renaming::Renaming(const Algorithm& algorithm) {
    const std::vector<Declared> all = declaredIn(algorithm);
    std::map<std::string, int> holders{{"pc", 1}, {"stack", algorithm.procedures.empty() ? 0 : 1}};
    for (const Binding& global : algorithm.globals)
        ++holders[global.name.text];
    for (const Declared& each : all)
        ++holders[each.name];
    for (const Declared& each : all) {
        if (holders[each.name] == 1)
            continue;
        const bool isRoutine = each.kind == Kind::Procedure || each.kind == Kind::Process;
        const std::string owner = isRoutine ? "" : each.owner->name.text;
        std::string name = each.name + '_';
        for (std::size_t letter = 0; holders[name] > 0; ++letter)
            name += letter < owner.size() ? owner[letter] : static_cast<char>('1' + static_cast<int>(each.kind));
        --holders[each.name];
        ++holders[name];
        changed_[{each.kind, each.owner, each.name}] = name;
        const char* noun = isRoutine ? "name" : each.kind == Kind::Label ? "label" : "variable";
        changes_.push_back(
            fmt::format("The {} {}{} is {} here.", noun, each.name, owner.empty() ? "" : " of " + owner, name));
    }
}

std::string Renaming::find(Kind kind, const Routine& owner, const std::string& name) const {
    const auto found = changed_.find({kind, &owner, name});
    return found == changed_.end() ? name : found->second;
}

std::string Renaming::label(const Routine& owner, const std::string& name) const {
    return find(Kind::Label, owner, name);
}

std::string Renaming::variable(const Routine& owner, const std::string& name) const {
    for (const Kind kind : {Kind::ProcessVariable, Kind::ProcedureVariable, Kind::Parameter})
        if (std::string found = find(kind, owner, name); found != name)
            return found;
    return name;
}

std::string Renaming::routine(const Routine& named) const {
    return find(named.isProcedure ? Kind::Procedure : Kind::Process, named, named.name.text);
}

} // namespace tlastep::pluscal
