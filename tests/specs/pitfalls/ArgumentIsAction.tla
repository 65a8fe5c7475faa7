---- MODULE ArgumentIsAction ----
\* An action passed as an argument assigns and branches where the parameter is used.
EXTENDS Naturals
VARIABLES x, y
When(g, A) == g /\ A
Either(A, B) == A \/ B
Both(A, B) == A /\ B
Init == x = 0 /\ y = 0
Next == Either(When(x < 3, Both(x' = x + 1, y' = y)),
               When(x > 0, Both(y' \in {x, 6 \div x}, UNCHANGED x)))
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":14,
