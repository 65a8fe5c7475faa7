---- MODULE Generated ----
\* As in TLC, each true disjunct and each witness of a guard generates the state again, until all is assigned.
\* cfg: INIT Init NEXT Next
\* out: 2 distinct states, 15 generated
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == \/ (x >= 0 \/ x < 5) /\ (\E k \in 1..3 : k > 0) /\ x' = 1
        \/ x' = 0 /\ (x >= 0 \/ 1 \div 0 = 0)
====
