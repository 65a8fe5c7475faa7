---- MODULE ArgumentLazyNotCached ----
\* An argument is evaluated only when used, and afresh in each branch that assigns its variables.
EXTENDS Naturals
VARIABLES x, y
First(a, b) == a
OddBelowFive(v) == \E k \in 0..4 : v = k /\ v % 2 = 1
Move(e) == x' \in 0..2 /\ y' = e
Init == OddBelowFive(x) /\ y = 0
Next == y = 0 /\ Move(First(x' + x, 1 \div y))
Inv == y > 0 => y - x \in {1, 3}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
