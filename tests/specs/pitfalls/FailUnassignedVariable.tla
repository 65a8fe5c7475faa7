---- MODULE FailUnassignedVariable ----
\* A step that gives some variable no value is an error, not a step that keeps it.
EXTENDS Naturals
VARIABLES x, y
Init == x = 0 /\ y = 0
Next == /\ x < 3
        /\ x' = x + 1
        /\ x < 2 => y' = y
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: the action Next gives no next value to y
\* exit: 75
