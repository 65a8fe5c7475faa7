// The processes of a model that runs a PlusCal algorithm, and where each stands in a state. Only lasting values are
// read, so any thread may ask; whoever does holds the Model too.
#pragma once

#include "core/explore/diff.h"
#include "core/model/model.h"
#include "core/pluscal/outline.h"

#include <unordered_map>

namespace tlastep::explore {

struct Process {
    /// No value in an algorithm with no processes, whose body counts as one.
    Value self;
    /// `Worker 2`, `Server`, or the algorithm's name.
    std::string name;
    /// Up to three characters, unless there are very many processes.
    std::string tag;
    /// In the Outline.
    std::size_t part = 0;
};

/// A variable of one process, or of one call of a procedure.
struct Local {
    std::string name;
    Value value;
    /// Where the state has it. No variable for a value that is saved on the stack.
    std::optional<std::size_t> variable;
    std::vector<Value> keys;
};

struct Activation {
    /// `Sum(n=3)`, with the parameters' values as they are now.
    std::string call;
    std::vector<Local> locals;
    std::string returnsTo;
    /// They are the first of `locals`.
    std::size_t parameterCount = 0;
};

struct Standing {
    /// As the algorithm has it; or `Done`, or `Error` past the end of a procedure.
    std::string label;
    /// Of the label, or of the end.
    Place place;
    std::vector<Local> locals;
    /// The innermost first.
    std::vector<Activation> calls;

    bool isDone() const { return label == "Done"; }
    bool hasFallenOut() const { return label == "Error"; }
};

class Processes {
public:
    /// Null if the model's steps are no algorithm's. `evaluate` gives a constant expression's lasting value.
    static std::shared_ptr<const Processes> of(const Model& model,
                                               const std::function<Value(const std::string&)>& evaluate);

    const std::vector<Process>& all() const { return all_; }
    /// Of the algorithm's file.
    const std::string& path() const { return outline_.parts.back().end.source->path(); }
    bool isOneBody() const { return !all_.empty() && !all_.front().self; }
    /// Whether the variable is none of the processes', nor `pc` or `stack`.
    bool isGlobal(std::size_t variable) const { return !isOwned_[variable]; }
    bool isControl(std::size_t variable) const { return variable == counter_ || variable == stack_; }

    /// Whether the translation has this Site: for a label, or to stutter when all is done.
    bool isOwnSite(std::size_t site) const { return sites_[site].isOwn; }
    /// Who takes the action with these arguments.
    std::optional<std::size_t> actorOf(std::size_t site, std::span<const Value> arguments) const;
    std::optional<std::size_t> actorOf(std::size_t site, const Route& route) const;
    /// Each of these is for a Site that has an actor.
    bool isAt(std::size_t process, std::size_t site, const State& state) const;
    const std::string& labelOf(std::size_t site) const;
    /// What a caption of that process begins with, before the label.
    std::string prefixOf(std::size_t process) const { return isOneBody() ? "" : all_[process].name + ": "; }

    /// With the innermost `mostCalls` of its calls.
    Standing standingOf(std::size_t process, const State& state, std::size_t mostCalls = 1) const;
    std::size_t depthOf(std::size_t process, const State& state) const;
    bool areDone(const State& state) const;
    /// What a step of the process changes, by the algorithm's names, without its label and its calls.
    std::vector<Change> changesOf(std::size_t process, const State& before, const State& now, std::size_t limit) const;
    /// For a variable of the translation that is local, each process that has it now, with its own. Otherwise none.
    std::optional<std::vector<std::pair<std::size_t, Local>>> valuesOf(const std::string& variable,
                                                                       const State& state) const;

private:
    struct SiteRole {
        bool isOwn = false;
        std::optional<std::size_t> label;
    };

    Processes(const Model& model, const pluscal::Outline& outline);
    void addProcesses(const std::function<Value(const std::string&)>& evaluate);
    void giveTags();
    std::optional<std::size_t> actorNamed(std::size_t site, const std::string& self) const;
    Value ownPartOf(std::size_t variable, std::size_t process, const State& state) const;
    std::string counterOf(std::size_t process, const State& state) const;
    std::string writtenLabel(const std::string& translated) const;
    std::vector<Local> localsOf(const pluscal::Outline::Part& part, std::size_t process, const State& state) const;
    const pluscal::Outline::Part* procedureOf(Value frame) const;
    std::vector<Activation> callsOf(std::size_t process, const State& state, std::size_t most) const;

    const std::vector<std::string>& variables_;
    const pluscal::Outline& outline_;
    std::unordered_map<std::string, std::size_t> slots_;
    std::unordered_map<std::string, std::size_t> labels_;
    std::optional<std::size_t> counter_;
    std::optional<std::size_t> stack_;
    std::vector<bool> isOwned_;
    std::vector<SiteRole> sites_;
    std::vector<Process> all_;
    /// By the text of `self`.
    std::unordered_map<std::string, std::size_t> bySelf_;
};

} // namespace tlastep::explore
