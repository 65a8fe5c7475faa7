---- MODULE PrimedReadAfterAssignment ----
\* Later conjuncts see each value chosen for a primed variable, while the unprimed one keeps its own.
EXTENDS Naturals
VARIABLES x, y, z
Init == x = 0 /\ y = 0 /\ z = 0
Next == /\ x = 0
        /\ x' \in 1..3
        /\ y' \in 1..x'
        /\ \E k \in {x', y'} : z' = k + 10 * x
Inv == z \in {x, y}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
