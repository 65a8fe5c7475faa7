---- MODULE CfgTypedModelValues ----
\* A typed model value may be compared with those of its type and with untyped model values.
CONSTANTS Keys, Locks, Nil
VARIABLES k, l
Init == k = Nil /\ l = Nil
Next == \/ k' \in Keys \cup {Nil} /\ k' # k /\ l' = l
        \/ k # Nil /\ l' \in Locks /\ k' = k
Inv == k \in Keys \cup {Nil} /\ (l = Nil \/ l \in Locks)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANTS
\* cfg:   Keys = {K_a, K_b, K_c}
\* cfg:   Locks = {L_a, L_b}
\* cfg:   Nil = Nil
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":12,
