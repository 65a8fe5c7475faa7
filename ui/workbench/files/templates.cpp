#include "ui/workbench/files/templates.h"

namespace tlastep {
namespace {

constexpr const char* counter = R"(\* A counter that runs as it is: click Init
\* under Actions, and then a step. Rest the
\* pointer on any symbol to see what it means.

EXTENDS Naturals  \* for + and <

\* A state is a value for each variable.
VARIABLE count

\* The state in which it all begins.
Init == count = 0

\* An action says when a step is possible, and
\* what each variable is afterwards: count' is
\* the next value of count. /\ means "and".
Increase ==
    /\ count < 3
    /\ count' = count + 1

Reset ==
    /\ count > 0
    /\ count' = 0

\* Each step is one of these. \/ means "or".
Next == Increase \/ Reset

\* Check tests this in every state, since the
\* .cfg names it as an INVARIANT. To see it
\* fail, change the 3 in Increase to 4.
Bounded == count <= 3
)";

constexpr const char* counterModel = R"(\* The model: where to begin, how to step,
\* and what Check tests in every state.
INIT Init
NEXT Next
INVARIANT Bounded
)";

constexpr const char* workers = R"(\* Two workers add to a total, under a lock.
\* It runs as it is: click Init under Actions,
\* and then a step. Rest the pointer on any
\* keyword to see what it means.

EXTENDS Integers, Sequences, TLC

(* --algorithm Workers
\* All processes share these.
variables total = 0, locked = FALSE;

define
    \* Check tests this in every state, since
    \* the .cfg names it as an INVARIANT. To
    \* see it fail, delete the await below.
    NoneIsLost ==
        (\A w \in 1..2 : pc[w] = "Done")
            => total = 2
end define;

\* Each of the two has a seen of its own. A
\* fair process does not stop for no reason.
fair process Worker \in 1..2
variables seen = 0;
begin
    \* A step runs from one label to the next.
    \* Between steps, the other worker may run.
    Enter:
        await ~locked;
        locked := TRUE;
    Read:
        seen := total;
    Write:
        total := seen + 1;
        locked := FALSE;
end process;
end algorithm; *)
)";

constexpr const char* workersModel = R"(\* The model. The algorithm defines Spec, and
\* Termination: that every process finishes.
SPECIFICATION Spec
INVARIANT NoneIsLost
PROPERTY Termination
)";

} // namespace

SpecTemplate specTemplate(const std::string& name, Notation notation) {
    const bool isPlusCal = notation == Notation::PlusCal;
    return {"---- MODULE " + name + " ----\n" + (isPlusCal ? workers : counter) + "====\n",
            isPlusCal ? workersModel : counterModel};
}

} // namespace tlastep
