VARIABLE x
Up == x < 2 /\ x' \in {x + 2, x + 1}
\* in: x = 0
\* => TRUE
\* => /\ x = 0
\* in: Up
\* => 0: /\ x = 1
\* => 1: /\ x = 2
\* in: 1
\* => TRUE
\* => /\ x = 2
\* in: Up
\* => FALSE
\* in: VARIABLE y
\* in: y = x + 1
\* => TRUE
\* => /\ x = 2
\* => /\ y = 3
\* in: x' = 0
\* => TRUE
\* in: TLCGet("level")
\* => 2
