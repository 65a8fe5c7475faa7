// What a stretch of a translation stands for in its algorithm.
#pragma once

#include "core/text/source.h"

namespace tlastep::pluscal {

enum class StatementKind { Assign, If, While, Either, With, Await, Print, Assert, Skip, Goto, Call, Return, MacroCall };

struct Mark {
    enum class Role {
        /// A token of an expression, with any prime and subscript that it was given.
        Word,
        /// A conjunct for a statement or a declaration. For `if` and `while` the origin is the test, and for `with` the
        /// binding.
        Statement,
        /// Of an `either`. The origin is what it begins with: a label, a macro's name or a statement.
        Branch,
        /// The test that the process is at the label.
        Arrival,
        /// All that a label's step does.
        Action,
        Init,
        /// Any other part of the translation.
        Rest,
    };

    Role role = Role::Rest;
    Span origin;
    /// For a Word, a number that those of one expression share. For an Arrival or Action, the label in the Outline.
    std::size_t index = 0;
    StatementKind kind = StatementKind::Assign;
    /// For a statement of a macro, the outermost call.
    Span expandedAt;
    /// For a Branch, all its text.
    Span extent;

    bool is(StatementKind wanted) const { return role == Role::Statement && kind == wanted; }
};

/// A Mark with its offsets in the translation.
struct Piece : Mark {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

} // namespace tlastep::pluscal
