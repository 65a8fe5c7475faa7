---- MODULE RecursiveOperators ----
\* RECURSIVE allows mutual recursion, recursion in LET and recursion that builds an action.
EXTENDS Naturals
VARIABLES x, y
RECURSIVE Even(_), Odd(_)
Even(n) == n = 0 \/ Odd(n - 1)
Odd(n) == n # 0 /\ Even(n - 1)
RECURSIVE Offer(_)
Offer(n) == IF n = 0 THEN FALSE ELSE (x' = n \/ Offer(n - 1))
Triangle(n) == LET RECURSIVE Go(_, _)
                   Go(k, acc) == IF k > n THEN acc ELSE Go(k + 1, acc + k)
               IN Go(1, 0)
Init == x = 0 /\ y = 0
Next == /\ Offer(7)
        /\ IF Odd(x)' THEN y' \in {0, Triangle(x')} ELSE y' = 1
Inv == y > 1 => 2 * y = x * (x + 1)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":12,
