#include "ui/workbench/files/templates.h"

namespace tlastep {
namespace {

constexpr const char* counter = R"(EXTENDS Naturals

VARIABLE count

Init == count = 0

Increase ==
    /\ count < 3
    /\ count' = count + 1

Reset ==
    /\ count > 0
    /\ count' = 0

Next == Increase \/ Reset

Bounded == count <= 3
)";

constexpr const char* workers = R"(EXTENDS Integers, Sequences, TLC

(* --algorithm Workers
variables total = 0, locked = FALSE;

define
    Bounded == total <= 2
end define;

\* A step runs from one label to the next.
fair process Worker \in 1..2
variables seen = 0;
begin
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

} // namespace

SpecTemplate specTemplate(const std::string& name, Notation notation) {
    const bool isPlusCal = notation == Notation::PlusCal;
    return {"---- MODULE " + name + " ----\n" + (isPlusCal ? workers : counter) + "====\n",
            isPlusCal ? "SPECIFICATION Spec\nINVARIANT Bounded\nPROPERTY Termination\n"
                      : "INIT Init\nNEXT Next\nINVARIANT Bounded\n"};
}

} // namespace tlastep
