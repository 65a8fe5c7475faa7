---- MODULE SharedGuard ----
EXTENDS Naturals
VARIABLES n, done
Init == n = 0 /\ done = FALSE
Grow == /\ n < 2
        /\ n' = n + 1
        /\ UNCHANGED done
Stop == /\ n > 0
        /\ done' = TRUE
        /\ UNCHANGED n
Next == /\ ~done
        /\ Grow \/ Stop
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE

\* run: actions --state '/\ n = 0 /\ done = FALSE'
\* out: enabled  Grow
\* out: disabled Stop
\* out: needs n > 0  (SharedGuard, line 8)
\* not: enabled  Stop

\* run: actions --state '/\ n = 1 /\ done = TRUE'
\* out: disabled Grow
\* out: needs ~done  (SharedGuard, line 11)
\* out: disabled Stop
\* out: needs ~done  (SharedGuard, line 11)
\* not: enabled  Grow
\* not: enabled  Stop
