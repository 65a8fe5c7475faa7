---- MODULE InstanceParameterised ----
\* The parameters of an instance are passed by name and may be variables or bound identifiers.
EXTENDS Naturals
VARIABLES x, y
D(v, n) == INSTANCE Dial WITH pos <- v, Size <- n
Init == D(x, 3)!Start /\ D(y, 4)!Start
Next == \/ D(x, 3)!Turn(1) /\ UNCHANGED y
        \/ \E n \in {4, 6} : D(y, n)!Turn(2) /\ UNCHANGED x
Inv == D(x, 3)!InRange /\ D(x + y, 7)!InRange
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":9,
