---- MODULE SecondAssignmentIsTest ----
\* Once a variable has a value, a further = or membership on it is only a test.
EXTENDS Naturals
VARIABLE x
Init == x \in {0, 50} /\ x \in {0, 60, 70}
Next == /\ x = 0
        /\ \/ x' = 1 /\ x' = 2
           \/ x' \in 3..6 /\ x' \in {4, 6, 8}
           \/ x' \in 10..12 /\ x' = 11
           \/ x' = 20 /\ UNCHANGED x
           \/ UNCHANGED x /\ x' = 21
           \/ x' = 30 /\ x' \in Nat
           \/ x' \in {40, 41} /\ 41 = x'
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
