---- MODULE Random ----
\* A constant definition has one value however it was drawn, and huge sets are drawn from without being listed.
\* cfg: INIT Init NEXT Next INVARIANT Inv
\* out: 5 distinct states
EXTENDS Integers, FiniteSets, TLC, Randomization
Tables == [1..30 -> 1..30]
Chosen == RandomSubset(5, Tables)
ASSUME RandomElement(SUBSET (1..100)) \subseteq 1..100
ASSUME RandomSubset(9, {1, 2}) = {1, 2}
ASSUME RandomSetOfSubsets(3, 2, 1..4) \subseteq SUBSET (1..4)
VARIABLE x
Init == x \in Chosen
Next == x' \in Chosen
Inv == x \in Chosen /\ x \in Tables
====
