---- MODULE Lassos ----
\* A lasso is a behaviour only if its loop is fair.
\* shell: tlastep-cli check Lassos --trace-out lasso.out
\* cfg: SPECIFICATION Weak PROPERTY Enters
\* exit: 13
\* run: replay --trace lasso.out --json
\* cfg: SPECIFICATION Weak PROPERTY Enters
\* out: "violated":"Enters"
\* out: "fair":true
\* out: "warnings":[]
\* run: replay --trace lasso.out
\* cfg: SPECIFICATION Strong PROPERTY Enters
\* out: the loop is not fair
\* err: breaks the fairness SF_vars(Enter(1))
\* not: is a behaviour
VARIABLES open, inside
vars == <<open, inside>>
Init == open = FALSE /\ inside = {}
Swing == open' = ~open /\ UNCHANGED inside
Enter(p) == open /\ inside = {} /\ inside' = {p} /\ UNCHANGED open
Base == Init /\ [][Swing \/ Enter(1)]_vars /\ WF_vars(Swing)
Weak == Base /\ \A p \in {1} : WF_vars(Enter(p))
Strong == Base /\ \A p \in {1} : SF_vars(Enter(p))
Enters == <>(inside # {})
====
