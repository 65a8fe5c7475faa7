---- MODULE CfgAlias ----
\* ALIAS changes only how states are shown, not which states are distinct.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == x' = (x + 1) % 4 /\ y' = (y + 1) % 3
Shown == [parity |-> x % 2]
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: ALIAS Shown
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":12,
