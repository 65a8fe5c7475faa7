---- MODULE NegationInAction ----
\* Under negation or equivalence an action is one Boolean test and does not branch.
EXTENDS Naturals
VARIABLES x, y
Small == x' = 1 \/ x' = 2
Init == x = 0 /\ y = FALSE
Next == /\ x = 0
        /\ x' \in 0..9
        /\ ~Small
        /\ ~UNCHANGED x
        /\ ~\E k \in {3, 4} : x' = k
        /\ ~(x' > 4 /\ x' < 6)
        /\ (x' = 6 \/ x' = 7) <=> (x' < 8)
        /\ y' = (x' = 6 \/ x' = 8)
Inv == y <=> x \in {6, 8}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":5,
