// Who takes part in a story, and how they talk. It is all text, so it serves every path of a model.
#pragma once

#include "core/story/corrections.h"
#include "core/story/traffic.h"

namespace tlastep::story {

struct Actor {
    /// Its value as TLA+ text. That of a lone process is its name in brackets.
    std::string id;
    std::string name;

    static Actor lone(const std::string& name) { return {"(" + name + ")", name}; }
    bool isValue() const { return isAtomText(id); }
};

/// A function-valued variable, or a field of a variable that is one.
struct Table {
    std::string variable;
    std::string field;

    std::string name() const { return field.empty() ? variable : variable + "." + field; }
    bool operator==(const Table&) const = default;
    bool operator<(const Table& other) const {
        return std::tie(variable, field) < std::tie(other.variable, other.field);
    }
};

/// A set of processes. As for the other guesses, `basis` is a sentence on what it rests on.
struct Troupe {
    std::string name;
    std::vector<std::string> members;
    /// Those that it indexes.
    std::vector<Table> tables;
    std::string basis;
    bool isUsed = true;
};

struct Channel {
    Carrier carrier;
    std::string basis;
    bool isUsed = false;
    /// No step was seen to remove a message.
    bool keepsMessages = false;
    /// The names of those parts, among addressesOf(), that say who a message is for.
    std::vector<std::string> destinations;
};

struct Casting {
    Role role;
    std::string basis;
    /// What a person might choose in its place.
    std::vector<Role> alternatives;
    /// For a step that shows no entries of anybody, the one whose entries all the others keep to.
    std::string usualActor;
    /// A message that it receives may show only in what it reads.
    bool readsMessages = false;
    /// It is nobody's because there is no telling, and no weaker guess is to be tried.
    bool isUndecidable = false;

    bool isOpen() const { return role.by == Role::By::Nobody && !isUndecidable; }
};

struct Cast {
    std::vector<Troupe> troupes;
    /// Those that are used come first.
    std::vector<Channel> channels;
    std::map<std::string, Casting> actions;
    std::vector<Actor> actors;
    /// The ids of the actors.
    Names ids;
    /// The processes are an algorithm's, and no guess.
    bool isDeclared = false;
    std::vector<std::string> controlVariables;

    /// Of the channels that are used, by the same indices.
    std::vector<Carrier> carriers() const;
    /// By a troupe that is used.
    bool isIndexed(const Table& table) const;
    std::optional<std::size_t> indexOf(const std::string& id) const;
    /// An id, or nothing.
    std::string destinationOf(const Message& message, ValueTexts& texts) const;
    Role roleOf(const Deed& deed) const;
};

/// The simple parts of a message and the keys of its box, each as a name and a value.
std::vector<explore::Choice> addressesOf(const Message& message, ValueTexts& texts);

/// `its i`, `the network, which loses a message`.
std::string roleText(const Role& role);

} // namespace tlastep::story
