---- MODULE FailShadowedName ----
\* A bound identifier may not reuse a name that is already in scope.
VARIABLE x
Init == x = 0
Next == \E k \in {1, 2} : \E k \in {3} : x' = k
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: k is already defined on line 5
\* exit: 150
