---- MODULE LambdaAsAction ----
\* An operator argument may be an action, and a state-dependent LAMBDA may be applied under a prime.
EXTENDS Naturals
VARIABLES x, y
ForSome(S, A(_)) == \E e \in S : A(e)
Rises(F(_), k) == F(k)' > F(k)
SetY(k) == y' = k
Init == x = 0 /\ y = 2
Next == /\ ForSome(0..2, LAMBDA k : x' = k)
        /\ ForSome(0..2, SetY)
        /\ Rises(LAMBDA w : w * x + y, 2)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
