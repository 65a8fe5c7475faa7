---- MODULE ActionPropertyViolated ----
\* An action property is also checked on a step back to a state that was already seen.
EXTENDS Naturals
VARIABLE x
Init == x = 0
Next == x' = (x + 1) % 4
Spec == Init /\ [][Next]_x
Climbs == [][x' > x]_x
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Climbs
\* cfg: CHECK_DEADLOCK FALSE
\* out: Property Climbs is violated by the last step.
\* exit: 13
