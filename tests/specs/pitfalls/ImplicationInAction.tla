---- MODULE ImplicationInAction ----
\* The right side of an implication assigns and branches only when the left side is true.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == /\ x < 3
        /\ x' = x + 1
        /\ x' < 2 => y' \in {1, 2}
        /\ x' >= 2 => (y' = y \/ y' = 10 * x')
        /\ x > 0 => 6 \div x > 0
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
