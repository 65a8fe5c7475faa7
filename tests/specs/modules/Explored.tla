---- MODULE Explored ----
EXTENDS Naturals, Toolbox
VARIABLE n
Init == n = 1
Next == n < 4 /\ n' = n + 1
States == <<[n |-> 1], [n |-> 2], [n |-> 3]>>
Follows == _TETrace[_TEPosition].n = n
====
\* cfg: INIT Init NEXT Next INVARIANT Follows

The position stops at the trace's end.
\* run: check
\* cfg: CONSTANT _TETrace <- States
\* out: State 4:
\* exit: 12

\* run: check
\* exit: 75
