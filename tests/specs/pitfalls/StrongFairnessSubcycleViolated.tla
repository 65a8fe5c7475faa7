---- MODULE StrongFairnessSubcycleViolated ----
\* A fair counterexample may be a smaller cycle that avoids the states enabling a strongly fair action.
VARIABLE x
Roam == \/ x = 0 /\ x' = 1
        \/ x = 1 /\ x' \in {0, 2}
        \/ x = 2 /\ x' = 0
Leave == x = 2 /\ x' = 3
Spec == x = 0 /\ [][Roam \/ Leave]_x /\ WF_x(Roam) /\ SF_x(Leave)
Live == <>(x = 3)
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Live
\* cfg: CHECK_DEADLOCK FALSE
\* out: Temporal property Live is violated.
\* exit: 13
