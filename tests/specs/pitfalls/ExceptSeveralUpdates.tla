---- MODULE ExceptSeveralUpdates ----
\* Updates in one EXCEPT apply left to right: @ sees earlier updates, the function's own name does not.
EXTENDS Naturals
VARIABLE f
Init == f = <<1, 2>>
Next == /\ f = <<1, 2>>
        /\ \/ f' = [f EXCEPT ![1] = f[2], ![2] = f[1]]
           \/ f' = [f EXCEPT ![1] = 5, ![1] = @ + 1]
           \/ f' = [f EXCEPT ![2] = 7, ![2] = 8]
           \/ \E i, j \in 1..2 : f' = [f EXCEPT ![i] = @ + 10, ![j] = @ - 1]
Inv == f \in {<<1, 2>>, <<2, 1>>, <<6, 2>>, <<1, 8>>, <<10, 2>>, <<11, 1>>, <<0, 12>>, <<1, 11>>}
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
