---- MODULE ActionPropertyHolds ----
\* A property [][A]_v ignores steps that keep v, and a bare state predicate speaks only of initial states.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == \/ x < 3 /\ x' = x + 1 /\ y' = y
        \/ y' = 1 - y /\ x' = x
Spec == Init /\ [][Next]_<<x, y>>
Climbs == [][x' > x]_x
Mixed == x = 0 /\ [](x <= 3) /\ [][y' + y = 1]_y
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTIES Climbs Mixed
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
