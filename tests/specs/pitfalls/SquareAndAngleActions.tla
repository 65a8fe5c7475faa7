---- MODULE SquareAndAngleActions ----
\* [A]_v also allows steps that keep v, and <<A>>_v only the A steps that change v.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == \/ /\ y = 0
           /\ [x < 2 /\ x' = x + 1]_x
           /\ y' = IF x' = x THEN 1 ELSE 0
        \/ /\ y = 1
           /\ <<x' \in {0, x + 2, x + 3}>>_(x % 2)
           /\ y' = 2
Inv == /\ ENABLED [FALSE]_<<x, y>>
       /\ ~ENABLED <<x' = x>>_x
       /\ (ENABLED <<x' = 0 /\ y' = y>>_<<x, y>>) <=> x # 0
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
