---- MODULE Applied ----
\* A function's body may be an action or an initial predicate.
\* cfg: INIT Init NEXT Next CHECK_DEADLOCK FALSE
\* out: 4 distinct states, 6 generated
EXTENDS Naturals
VARIABLE x
Start[n \in 0..1] == x = n
Add[by \in 1..2, top \in Nat] == x + by <= top /\ x' = x + by
Init == Start[0]
Next == \E by \in 1..2 : Add[by, 3]
====
