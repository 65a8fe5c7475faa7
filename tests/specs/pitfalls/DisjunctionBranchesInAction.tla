---- MODULE DisjunctionBranchesInAction ----
\* In Init and Next every true disjunct and every witness is explored, not only the first.
EXTENDS Naturals
VARIABLES x, y
Init == \E k \in {0, 1} : LET base == 100 * k IN (x = base \/ x = base + 50) /\ y = 0
Next == /\ x = 0
        /\ x' = 1 \/ x' = 2
        /\ \/ y' = 1
           \/ x' = 2 /\ y' = 2
           \/ \E i, j \in 1..2 : y' = 10 * i + j
        /\ TRUE \/ y' = 77
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":15,
