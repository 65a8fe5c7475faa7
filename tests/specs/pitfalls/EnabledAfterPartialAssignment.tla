---- MODULE EnabledAfterPartialAssignment ----
\* ENABLED ignores the primed values that the enclosing action has already chosen.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == /\ x < 4
        /\ x' = x + 1
        /\ ENABLED (x' = 50 /\ y' = 60)
        /\ IF ENABLED (x < 2 /\ UNCHANGED x) THEN y' \in {1, 2} ELSE y' = x'
        /\ ENABLED (y' = 70)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":7,
