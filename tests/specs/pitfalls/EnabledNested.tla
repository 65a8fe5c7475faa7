---- MODULE EnabledNested ----
\* ENABLED nests, each level has its own next state, and it can be primed.
EXTENDS Naturals
VARIABLE x
Up == x < 4 /\ x' = x + 1
Leap == ~ENABLED Up /\ x < 30 /\ x' = x + 10
Careful == Up /\ (ENABLED Up)'
Init == x = 0
Next == \/ Careful
        \/ ENABLED Up /\ ~ENABLED Careful /\ x' = 7
        \/ ENABLED (ENABLED Leap /\ x' = 0) /\ Leap
Inv == /\ (ENABLED (ENABLED Up)) <=> x < 4
       /\ (ENABLED Careful) <=> x < 3
       /\ (ENABLED Leap) <=> x \in 4..29
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
