---- MODULE FailFalseAssume ----
\* A false ASSUME stops the run, also when it stands in an extended module.
EXTENDS Naturals, Sizes
VARIABLE x
Init == x = 0
Next == x' = (x + 1) % Size
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANT Size = 3
\* cfg: CHECK_DEADLOCK FALSE
\* err: the assumption SizeIsEven is false
\* exit: 10
