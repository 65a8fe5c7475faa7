---- MODULE CfgConstraint ----
\* States outside any CONSTRAINT, initial ones too, are not counted or expanded, and leave no deadlock.
EXTENDS Naturals
VARIABLES x, y
Init == x \in {0, 9} /\ y = 0
Next == \/ x' = x + 1 /\ y' = y
        \/ x' = x /\ y' = y + 1
SumSmall == x + y <= 4
NoGap == x # 2
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTRAINTS SumSmall NoGap
\* run: check --json
\* out: "distinct":9,
