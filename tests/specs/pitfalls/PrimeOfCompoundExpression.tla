---- MODULE PrimeOfCompoundExpression ----
\* A prime reaches every variable inside an expression or definition, but no bound identifier.
EXTENDS Naturals
VARIABLES f, i
Current == f[i]
Init == f = <<0, 0>> /\ i = 1
Next == /\ i' = 3 - i
        /\ f' \in [1..2 -> 0..5]
        /\ Current' = Current + 1
        /\ f[i]' = f'[i']
        /\ f'[i] = f[i]
        /\ \E j \in {i} : f[j]' = f[j]
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
