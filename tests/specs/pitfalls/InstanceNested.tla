---- MODULE InstanceNested ----
\* Substitutions of nested instances compose, each one simultaneous and in the scope of its own module.
EXTENDS Naturals
VARIABLES u, v
N == 5
M == INSTANCE Middle WITH u <- v, v <- u, N <- N - 3
Init == u = 0 /\ v = 0
Next == \/ M!Left!Step /\ UNCHANGED u
        \/ M!StepRight
Inv == v <= M!Left!Top /\ M!Left!Top = 3 /\ u <= 4
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":20,
