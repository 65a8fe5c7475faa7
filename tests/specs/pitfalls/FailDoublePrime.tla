---- MODULE FailDoublePrime ----
\* Priming an expression that already holds a prime is a level error, even through a definition.
VARIABLE x
After == x'
Init == x = 0
Next == x' = 1 /\ After' = 1
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: only a state expression can be primed, and this is an action (it has a prime)
\* exit: 150
