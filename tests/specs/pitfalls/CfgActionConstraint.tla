---- MODULE CfgActionConstraint ----
\* ACTION_CONSTRAINT drops steps, not states: a state stays if some allowed step reaches it.
EXTENDS Integers
VARIABLE x
Init == x = 0
Next == x' \in 0..9
Short == x' - x \in {2, 3}
NotFromThree == x # 3 /\ (x = 2 => x' # 5)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: ACTION_CONSTRAINT Short
\* cfg: ACTION_CONSTRAINTS NotFromThree
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":8,
