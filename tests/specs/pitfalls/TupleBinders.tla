---- MODULE TupleBinders ----
\* Tuple binders take elements apart, and a product of three sets holds flat triples.
EXTENDS Naturals, Sequences
VARIABLE x
Pairs == {<<a, b>> \in (1..3) \X (1..3) : a < b}
weight[<<a, b>> \in Pairs] == 10 * a + b
Init == x = 0
Next == /\ x = 0
        /\ \/ \E <<a, b>> \in Pairs : x' = weight[<<a, b>>]
           \/ x' \in {100 * k + b : <<a, b>> \in Pairs, k \in 1..2}
           \/ \E <<a, b, c>> \in {1} \X {2} \X {3, 4} : x' = a + b + c
           \/ \E <<p, c>> \in ({1} \X {2}) \X {3} : x' = Len(p) + c
           \/ x' = (CHOOSE <<a, b>> \in Pairs : a + b = 4)[2]
           \/ x' = [<<a, b>> \in Pairs, k \in {30} |-> a + b + k][<<1, 2>>, 30]
Inv == \A <<a, b>> \in Pairs, k \in {x} : a + k < b + k
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":13,
