---- MODULE RefinementHolds ----
\* A refinement PROPERTY allows steps that leave the mapped variables unchanged.
EXTENDS Naturals
VARIABLE tick
Init == tick \in {0, 1}
Next == tick' = (tick + 1) % 6
Spec == Init /\ [][Next]_tick
R == INSTANCE Ring WITH pos <- tick \div 2
Refines == R!Spec
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Refines
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
