---- MODULE TrafficLight ----
\* A pedestrian crossing. A state gives each variable a value.
\* An action says how one state may lead to the next.

VARIABLES light, waiting

Init ==
    /\ light = "green"
    /\ waiting = FALSE

\* A primed name, such as waiting', is the value in the next state.
PressButton ==
    /\ ~waiting
    /\ waiting' = TRUE
    /\ UNCHANGED light

TurnAmber ==
    /\ light = "green"
    /\ waiting
    /\ light' = "amber"
    /\ UNCHANGED waiting

TurnRed ==
    /\ light = "amber"
    /\ light' = "red"
    /\ waiting' = FALSE

TurnGreen ==
    /\ light = "red"
    /\ light' = "green"
    /\ UNCHANGED waiting

Next == PressButton \/ TurnAmber \/ TurnRed \/ TurnGreen

\* An invariant must be true in every state that can be reached.
AmberHasAReason == light = "amber" => waiting
====
