// A PlusCal algorithm as a tree, the same for both syntaxes. It is good only while its Source lives.
#pragma once

#include "core/pluscal/phrase.h"

namespace tlastep::pluscal {

struct Name {
    std::string text;
    Span span;

    bool empty() const { return text.empty(); }
};

/// `x = e` or `x \in S`. The value is empty where none is written.
struct Binding {
    Name name;
    bool isChoice = false;
    Phrase value;

    Span span() const { return {name.span.source, name.span.begin, (value.empty() ? name.span : value.span()).end}; }
};

struct Assignment {
    Name variable;
    /// Such as `[i].f`. It is in several parts where a macro's argument brought one.
    std::vector<Phrase> path;
    Phrase value;
};

/// `L:+` and `L:-`.
enum class LabelMark { None, Strong, Unfair };

struct Statement;
using Body = std::vector<Statement>;

struct Statement {
    StatementKind kind = StatementKind::Skip;
    /// Its first word after the label.
    Word start;
    /// From there to its end.
    Span span;
    /// The first word and the whole of the outermost macro call that it came from, if any.
    Word macroCall;
    Span expandedAt;
    Name label;
    LabelMark mark = LabelMark::None;
    /// The test of If and While, the operand of Await, Print and Assert, or the arguments of a call.
    std::vector<Phrase> operands;
    std::vector<Assignment> assignments;
    Binding bound;
    /// What is called.
    Name callee;
    /// Where a Goto goes. A Call has one when `goto` follows it, and `returns` when `return` does.
    Name target;
    bool returns = false;
    /// If has two, While and With have one.
    std::vector<Body> branches;
};

enum class Fairness { None, Weak, Strong };

/// A macro, a procedure, a process, or the nameless body of an algorithm with no processes.
struct Routine {
    Name name;
    bool isProcedure = false;
    /// Its closing `end` or `}`.
    Span end;
    std::vector<Binding> parameters;
    std::vector<Binding> locals;
    Body body;
    /// A process's identifier, or the set of them.
    Phrase identity;
    bool isSet = false;
    Fairness fairness = Fairness::None;
};

/// From the `PlusCal options` comment.
struct Options {
    bool addsLabels = false;
    std::string labelRoot = "Lbl_";
    /// For the processes that state none.
    Fairness fairness = Fairness::None;
    bool nextIsFair = false;
    bool nothingIsFair = false;
    bool stuttersWhenDone = true;
};

struct Algorithm {
    /// From `--algorithm` to the last word.
    Span span;
    Name name;
    bool isFair = false;
    Options options;
    std::vector<Binding> globals;
    Phrase definitions;
    std::vector<Routine> macros;
    std::vector<Routine> procedures;
    /// Never empty: with no process, this is the algorithm's own body.
    std::vector<Routine> processes;

    bool hasProcesses() const { return !processes.front().name.empty(); }
    const Routine* procedure(const std::string& name) const;
    /// The procedures, then the processes.
    std::vector<Routine*> routines();
    std::vector<const Routine*> routines() const;
};

/// In the order of the text.
void forEachStatement(Body& body, FunctionRef<void(Statement&)> visit);
void forEachStatement(const Body& body, FunctionRef<void(const Statement&)> visit);

/// Whether a step may end inside it or with it: at a label, a `goto`, a `call` or a `return`.
bool mayEndStep(const Statement& statement);
/// A `while` whose test is `TRUE` or `(TRUE)`.
bool isEndlessLoop(const Statement& statement);

} // namespace tlastep::pluscal
