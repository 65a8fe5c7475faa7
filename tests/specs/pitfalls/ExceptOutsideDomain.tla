---- MODULE ExceptOutsideDomain ----
\* EXCEPT at a key outside the domain leaves the function as it was.
EXTENDS Naturals
VARIABLES f, s, r
Init == f = [k \in {0, 2} |-> 0] /\ s = <<0>> /\ r = [a |-> <<0>>]
Next == \/ \E k \in 0..3 : f' = [f EXCEPT ![k] = 1] /\ UNCHANGED <<s, r>>
        \/ \E k \in 0..2 : s' = [s EXCEPT ![k] = 1] /\ UNCHANGED <<f, r>>
        \/ r' = [r EXCEPT !.b = 1] /\ UNCHANGED <<f, s>>
        \/ r' = [r EXCEPT !.a[2] = 1] /\ UNCHANGED <<f, s>>
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
