---- MODULE WeakFairnessViolated ----
\* Weak fairness does not force an action that is enabled only now and then.
VARIABLES open, through
vars == <<open, through>>
Init == open = FALSE /\ through = FALSE
Swing == open' = ~open /\ UNCHANGED through
Enter == open /\ ~through /\ through' = TRUE /\ UNCHANGED open
Spec == Init /\ [][Swing \/ Enter]_vars /\ WF_vars(Swing) /\ WF_vars(Enter)
Live == <>through
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Live
\* cfg: CHECK_DEADLOCK FALSE
\* out: Temporal property Live is violated.
\* exit: 13
