---- MODULE TrafficLight ----
\* A pedestrian crossing. A state gives each variable a value.
\* An action says how one state may lead to the next.
EXTENDS Sequences, SVG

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

----
\* What the Picture pane draws.
Lamp(y, colour, shade) ==
    Circle(30, y, 14, [fill |-> IF light = colour THEN shade ELSE "#52565c"])

AnimView ==
    Group(<<Rect(8, 0, 44, 108, [fill |-> "#24272b", rx |-> "10"]),
            Lamp(20, "red", "#f0483e"),
            Lamp(54, "amber", "#f7b32b"),
            Lamp(88, "green", "#35c46a"),
            Text(66, 44, "Cars: " \o light, <<>>),
            Text(66, 72, IF waiting THEN "Somebody is waiting" ELSE "Nobody is waiting", <<>>)>>,
          <<>>)
====
