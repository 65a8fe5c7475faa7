---- MODULE FailMissingConstant ----
\* Every declared constant needs a value in the cfg, even one that is never used.
CONSTANTS Used, Unused
VARIABLE x
Init == x = 0
Next == x' = Used
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANT Used = 1
\* cfg: CHECK_DEADLOCK FALSE
\* err: the constant Unused has no value
\* exit: 151
