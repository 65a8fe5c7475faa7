---- MODULE IdentifierLexing ----
\* Names may start with a digit, an underscore or a keyword, and proofs are parsed but not run.
EXTENDS Naturals
VARIABLES 1st, _v
IFFY == 2
INx == \b11
ENABLED_ == \h0A
2x2 == [WFx |-> 4, e1 |-> 1]
Init == 1st = 0 /\ _v = 0
Next == \/ 1st' \in {IFFY, INx, ENABLED_} /\ _v' = _v
        \/ _v' \in 2x2.e1..2x2.WFx /\ UNCHANGED 1st
Spec == Init /\ [][Next]_<<1st, _v>>
THEOREM Wrong == Spec => [](1st = 0)
<1>1. Init => 1st = 0
  BY DEF Init
<1> QED OMITTED
====
\* cfg: SPECIFICATION Spec
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":20,
