---- MODULE FailPrimedReadBeforeAssignment ----
\* Conjuncts run left to right, so reading a primed variable before its assignment is an error.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == y' = x' + 1 /\ x' = 1
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: x' has no value yet
\* exit: 75
