---- MODULE ForallInAction ----
\* A bounded universal quantifier in an action is a conjunction whose parts may assign and branch.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == /\ x = 0
        /\ \/ /\ \A k \in {1, 2} : x' \in {k, 3, 4}
              /\ y' = 0
           \/ \A k \in 1..2 : IF k = 1 THEN x' \in {5, 6} ELSE y' \in {1, 2}
           \/ /\ \A k \in {} : x' = 99
              /\ x' = 7 /\ y' = 7
           \/ \A k \in {8, 9} : x' = k /\ y' = k
           \/ \A k \in {1} : \E m \in {10, 11} : x' = m /\ y' = k
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
