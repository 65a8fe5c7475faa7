---- MODULE FailCaseWithoutMatch ----
\* A CASE with no true arm and no OTHER is an error, not a disabled action.
VARIABLE x
Init == x = 0
Next == CASE x = 0 -> x' = 1
          [] x = 1 -> x' = 2
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: no condition of this CASE is true, and it has no OTHER
\* exit: 75
