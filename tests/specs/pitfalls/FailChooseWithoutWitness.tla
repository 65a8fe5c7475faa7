---- MODULE FailChooseWithoutWitness ----
\* CHOOSE with no satisfying element is an error.
EXTENDS Naturals
VARIABLE x
Init == x = 0
Next == x' = CHOOSE k \in 0..2 : k = x + 1
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: CHOOSE finds no element of the set {0, 1, 2}
\* exit: 75
