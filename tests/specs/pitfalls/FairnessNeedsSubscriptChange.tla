---- MODULE FairnessNeedsSubscriptChange ----
\* Only steps that change the subscript count as taking a fair action.
EXTENDS Naturals
VARIABLES x, y
Next == /\ x' \in {k \in 0..2 : k = x \/ k = x + 1}
        /\ y' \in {0, 1}
Spec == x = 0 /\ y = 0 /\ [][Next]_<<x, y>> /\ WF_x(Next)
Live == <>[](x = 2)
====
\* cfg: SPECIFICATION Spec
\* cfg: PROPERTY Live
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
