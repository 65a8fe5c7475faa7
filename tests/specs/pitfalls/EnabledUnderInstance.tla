---- MODULE EnabledUnderInstance ----
\* ENABLED in or around an instantiated action follows the substitution, even when it swaps names.
EXTENDS Naturals
VARIABLES a, b
P == INSTANCE Filler WITH a <- b, b <- a, Cap <- 3
Q == INSTANCE Filler WITH Cap <- 2
Init == a = 0 /\ b = 0
Next == \/ P!Fill
        \/ P!Full /\ Q!Fill
Inv == /\ P!Full <=> b = 3
       /\ (ENABLED Q!Fill) <=> a < 2
       /\ (ENABLED P!Fill) <=> ~P!Full
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
