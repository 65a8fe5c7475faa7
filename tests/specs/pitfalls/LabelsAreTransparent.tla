---- MODULE LabelsAreTransparent ----
\* A label, with or without parameters, does not change the meaning of the expression it names.
EXTENDS Naturals
VARIABLES x, y
Init == start:: x = 0 /\ y = 0
Next == \/ up:: /\ guard:: x < 2
                /\ x' = x + 1
                /\ keep:: UNCHANGED y
        \/ \E k \in {1, 2} : pick(k):: y' = (value:: k * x) /\ x' = x
Inv == \/ low:: y <= 2
       \/ high:: y = 4
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
