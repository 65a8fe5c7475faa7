---- MODULE FailAssert ----
\* A false Assert is an error, not a disabled action.
EXTENDS Naturals, TLC
VARIABLE x
Init == x = 0
Next == Assert(x < 2, "x is too large") /\ x' = (x + 1) % 4
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: Assert failed: x is too large
\* exit: 14
