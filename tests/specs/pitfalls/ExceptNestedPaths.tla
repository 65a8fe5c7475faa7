---- MODULE ExceptNestedPaths ----
\* In a nested EXCEPT path @ is the old value at the end of the path, and an inner EXCEPT rebinds it.
EXTENDS Naturals
VARIABLES r, g
Init == /\ r = [row |-> <<[n |-> 0], [n |-> 5]>>, tag |-> "t"]
        /\ g = [i \in 1..2, j \in 1..2 |-> 0]
Next == \/ r.row[1].n < 2 /\ r' = [r EXCEPT !.row[1].n = @ + 1] /\ g' = g
        \/ /\ r.row[2].n < 9
           /\ r' = [r EXCEPT !["row"] = [@ EXCEPT ![2] = [n |-> @.n + 2]]]
           /\ g' = g
        \/ g[1, 2] = 0 /\ g' = [g EXCEPT ![1, 2] = @ + 1] /\ r' = r
        \/ g[2, 1] = 0 /\ g' = [g EXCEPT ![<<2, 1>>] = LET old == @ IN old + 1] /\ r' = r
Inv == r.tag = "t" /\ r.row[2].n \in {5, 7, 9} /\ g[1, 1] = 0 /\ g[2, 2] = 0
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":36,
