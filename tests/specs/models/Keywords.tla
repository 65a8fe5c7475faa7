---- MODULE Keywords ----
\* cfg: INIT Init NEXT Next CONSTANT Path = "a\\b"
\* run: check
\* exit: 11
\* run: check --no-deadlock
\* out: 6 distinct states
\* run: simulate --no-deadlock --runs 3
\* out: No error
\* run: check --no-deadlock --json
\* cfg: CONSTANT Flip <- FALSE
\* out: "distinct":3
\* out: "neverTaken":["Flip"]
\* run: check --no-deadlock
\* cfg: ALIAS Gone
\* err: does not define the ALIAS Gone
\* run: check --no-deadlock
\* cfg: _PERIODIC Fine _POSSIBLE Top Flip
\* not: warning
\* run: check --no-deadlock
\* cfg: _POSSIBLE Top Beyond
\* out: Beyond is listed under _POSSIBLE, and never held
\* exit: 10
\* run: check
\* cfg: INVARIANT Low POSTCONDITION Broken
\* out: Invariant Low is violated
\* err: the postcondition Broken could not be evaluated
\* exit: 12
\* run: check --no-deadlock
\* cfg: POSTCONDITION Broken
\* exit: 75
EXTENDS Integers, Sequences
CONSTANT Path
ASSUME Path = "a\\\\b"
VARIABLES x, on
Init == x = 0 /\ on = FALSE
Up == x < 2 /\ x' = x + 1 /\ on' = on
Flip == ~on /\ on' = TRUE /\ x' = x
Next == Up \/ Flip
Fine == TRUE
Top == x = 2
Beyond == x = 3
Low == x < 2
Broken == Head(<<>>) = 1
====
