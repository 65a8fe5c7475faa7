---- MODULE FailCompareUnlikeTypes ----
\* Comparing a string with a number is an error, not FALSE.
VARIABLE x
Init == x = 0
Next == x # 1 /\ x' = "one"
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* err: cannot compare the string "one" with the integer 1
\* exit: 75
