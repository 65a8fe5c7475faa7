// A step of a behaviour, as a value. The search keeps only states; steps are recorded by the observed evaluator for the
// few that a person looks at.
#pragma once

#include "core/value/value.h"

#include <memory>
#include <optional>
#include <string>

namespace tlastep::explore {

/// A name with its value as TLA+ text: an argument, a binding of `\E`, or what `x' \in S` picked.
struct Choice {
    std::string name;
    std::string value;

    bool operator==(const Choice&) const = default;
};

/// A disjunction that a step went through. A disjunct is known by its text's signature, and not by its line.
struct Fork {
    std::vector<std::uint32_t> branches;
    std::size_t taken = 0;

    bool operator==(const Fork&) const = default;
};

/// The way that a step took through the next-state relation: its site and its choices. This is its identity. It is all
/// text and signatures, so it outlives its model and can be saved.
struct Route {
    /// The name that the author gave the case.
    std::string name;
    std::vector<Choice> arguments;
    /// What was chosen inside that definition, and what before it that is no argument.
    std::vector<Choice> choices;
    std::vector<Choice> outerChoices;
    /// Those that the name does not settle.
    std::vector<Fork> forks;
    /// The definitions that it passed through, from the next-state relation down.
    std::vector<std::string> definitions;
    /// The signature of the named definition's body, by which it is known again after a renaming.
    std::uint32_t body = 0;
    /// Otherwise a file gave only a label, and this has its name and the values of its arguments.
    bool isRecorded = false;

    bool operator==(const Route&) const = default;
};

/// A variable, or a part of one down to the leaf.
struct StatePlace {
    std::size_t variable = 0;
    /// For partAt().
    std::vector<Value> keys;
    /// Only which keys the function has.
    bool isDomain = false;
};

struct Footprint {
    std::vector<StatePlace> reads;
    /// What changes. Where a key or an element comes or goes, the domain around it is written too.
    std::vector<StatePlace> writes;
    /// What made a `\E` or a CHOOSE of its guards true, and what their filters kept.
    std::vector<Value> witnesses;
    std::vector<Value> filtered;
};

struct Step {
    /// The action with its arguments, as programs get it: `Send(p1)`, `Next line 8`.
    std::string label;
    State state;
    /// For people. No two steps from one state have the same. Empty if there is only the label.
    std::string caption;
    /// Null for a step that no action takes.
    std::shared_ptr<const Route> route;
    /// An index into Model::actions(); none for an initial state.
    std::optional<std::size_t> site;
    /// Null until Stepper::recordPlaces().
    std::shared_ptr<const Footprint> footprint;

    const std::string& title() const { return caption.empty() ? label : caption; }
};

} // namespace tlastep::explore
