---- MODULE FailDisjunctAsGuardInAction ----
\* In an action a true disjunct does not shield the next one from being evaluated.
EXTENDS Naturals
VARIABLE x
Init == x = 0
Next == /\ x = 0 \/ 6 \div x > 1
        /\ x' = x + 1
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: 6 \div 0 divides by zero
\* exit: 75
