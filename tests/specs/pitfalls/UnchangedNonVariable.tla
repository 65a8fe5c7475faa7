---- MODULE UnchangedNonVariable ----
\* UNCHANGED e means e' = e, and does not freeze the variables inside e.
EXTENDS Naturals
VARIABLES x, y, f
Parity == x % 2
Init == x = 0 /\ y = 4 /\ f = <<0, 0>>
Next == /\ x' \in 0..4
        /\ y' \in 0..4
        /\ f' \in [1..2 -> 0..1]
        /\ UNCHANGED (x + y)
        /\ UNCHANGED <<Parity, 3>>
        /\ UNCHANGED f[1]
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
