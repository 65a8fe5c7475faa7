---- MODULE ApplyWrongCount ----
EXTENDS Naturals
VARIABLE n
Twice[k \in 0..3] == 2 * k
Init == n = 0
Next == n' = IF n = 0 THEN 0 ELSE Twice[n, n]
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* err: the function Twice is defined with 1 argument in its brackets, but is applied to 2
\* exit: 150
