---- MODULE Arguments ----
EXTENDS Naturals
VARIABLE n
Init == n = 0
Add(k) == /\ n + k <= 5
          /\ n' = n + k
Idle == UNCHANGED n
Next == Add(1) \/ Add(3) \/ Idle
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE

\* run: actions --state '/\ n = 0'
\* out: enabled  Add(1)
\* out: enabled  Add(3)
\* out: enabled  Idle

\* run: actions --state '/\ n = 4'
\* out: enabled  Add(1)
\* out: enabled  Idle
\* out: disabled Add(3)
\* out: needs n + k <= 5  (Arguments, line 5)
\* not: enabled  Add(3)
