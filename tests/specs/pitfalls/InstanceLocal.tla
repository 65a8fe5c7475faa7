---- MODULE InstanceLocal ----
\* LOCAL definitions and LOCAL instances are not exported, so their names can be reused.
EXTENDS Naturals, Facade
VARIABLE x
Stride == 5
Bound == 20
Init == x = 0
Next == \/ Fits(x) /\ x' = Advance(x)
        \/ x = 0 /\ x' \in {Stride, Bound}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":7,
