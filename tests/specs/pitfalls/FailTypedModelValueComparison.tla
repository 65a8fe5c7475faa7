---- MODULE FailTypedModelValueComparison ----
\* Comparing model values of different types is an error.
CONSTANTS Key, Lock
VARIABLE x
Init == x = Key
Next == x # Lock /\ x' = Lock
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANTS
\* cfg:   Key = K_a
\* cfg:   Lock = L_a
\* cfg: CHECK_DEADLOCK FALSE
\* err: cannot compare the model value K_a with the model value L_a: they have different types
\* exit: 75
