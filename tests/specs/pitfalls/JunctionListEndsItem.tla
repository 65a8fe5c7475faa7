---- MODULE JunctionListEndsItem ----
\* The next bullet ends an open IF, LET, CASE or quantifier, and a closing token ends a list.
EXTENDS Naturals, TLC
VARIABLES x, f
Init == /\ x = 0
        /\ f = 1 :> 0
Next == \/ /\ IF x = 0 THEN x' = 1 ELSE x' = 2
           /\ \A k \in {} : FALSE
           /\ \E k \in {5} : k > x
           /\ LET k == 3 IN
                /\ x < k
           /\ CASE x = 0 -> TRUE
                [] OTHER -> x = 1
           /\ UNCHANGED f
        \/ /\ IF /\ x = 2
                 /\ f[1] = 0 THEN \/ x' = 3
                                  \/ x' = 4 ELSE FALSE
           /\ (\/ f' = 1 :> 1
               \/ f' = 1 :> 2) /\ f'[1] + x' # 6
        \/ /\ x = 3
           /\ x' \in {k \in 5..9 : /\ k > 5
                                   /\ k < 8}
           /\ f' = f
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
