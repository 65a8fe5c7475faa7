---- MODULE StrongFairnessHolds ----
\* Strong fairness forces an action that is enabled again and again.
VARIABLES open, through
vars == <<open, through>>
Init == open = FALSE /\ through = FALSE
Swing == open' = ~open /\ UNCHANGED through
Enter == open /\ ~through /\ through' = TRUE /\ UNCHANGED open
Spec == Init /\ [][Swing \/ Enter]_vars /\ WF_vars(Swing) /\ SF_vars(Enter)
Live == <>through
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Live
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":4,
