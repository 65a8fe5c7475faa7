---- MODULE LetUnderPrime ----
\* A LET definition is an expression, not a value, and is evaluated again under a prime.
EXTENDS Integers
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == LET sum == x + y
            target == x
            scaled(k) == k * y
        IN /\ target' \in 0..3
           /\ y' \in 0..3
           /\ sum + 1 = sum'
           /\ (scaled(2)' > scaled(2) \/ x' > x)
           /\ (LET gap == x - y IN gap >= 0)'
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
