// What a person has said of a story, over what is guessed. It is all names, so it outlasts an edit and can be saved.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace tlastep::story {

/// Who takes the steps of an action.
struct Role {
    enum class By {
        Nobody,
        /// The argument or choice called `name`, or a field of one.
        Given,
        /// The one process whose entries the step writes.
        Entries,
        /// The one that its message is for.
        Destination,
        /// A process called `name`, which no value stands for.
        Lone,
        /// The network.
        Loses,
        Duplicates,
    };

    By by = By::Nobody;
    std::string name;

    bool isFault() const { return by == By::Loses || by == By::Duplicates; }
    bool operator==(const Role&) const = default;
};

struct Corrections {
    /// By action.
    std::map<std::string, Role> roles;
    /// By a Carrier's name, whether it holds messages.
    std::map<std::string, bool> carriers;
    /// The names of sets that are no processes.
    std::set<std::string> notProcesses;
    /// Of lifelines, by their actors' ids. Those that `order` lacks come after it.
    std::vector<std::string> order;
    std::set<std::string> hidden;

    bool changesGuess() const { return !roles.empty() || !carriers.empty() || !notProcesses.empty(); }
    bool operator==(const Corrections&) const = default;
};

} // namespace tlastep::story
