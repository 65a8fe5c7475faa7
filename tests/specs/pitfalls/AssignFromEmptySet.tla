---- MODULE AssignFromEmptySet ----
\* Choosing from an empty set yields no state, and the conjuncts after it are not evaluated.
EXTENDS Naturals
VARIABLES x, y
Init == \/ x \in {} /\ y = 7
        \/ x = 0 /\ y = 0
Next == \/ x' \in {} /\ y' = 1 \div y
        \/ x' \in (x + 1)..2 /\ y' = y
        \/ \E k \in {} : x' = 9 /\ y' = 9
        \/ y' = 5 /\ x' \in {k \in 0..2 : k > 2}
        \/ x' \in [{1} -> {}]
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":3,
