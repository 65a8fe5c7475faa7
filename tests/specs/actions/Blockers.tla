---- MODULE Blockers ----
EXTENDS Integers
VARIABLE inbox
Init == inbox = {}
Ready(m) == /\ m.kind = "ping"
            /\ m.round > 1
Answer == \E m \in inbox : Ready(m) /\ inbox' = inbox \ {m}
Start == /\ ~\E m \in inbox : m.kind = "ping"
         /\ inbox' = {}
Next == Answer \/ Start
====
\* The guard that got furthest, through a definition, and the witness of a quantifier.
\* shell: tlastep-cli actions Blockers.tla --state 'inbox = {[kind |-> "ping", round |-> 1], [kind |-> "pong", round |-> 5]}'
\* => disabled Answer
\* =>     needs m.round > 1  (Blockers, line 6)
\* =>         m.round is 1
\* =>         in Ready(m)  (line 7)
\* => disabled Start
\* =>     needs ~\E m \in inbox : m.kind = "ping"  (Blockers, line 8)
\* =>         m is [kind |-> "ping", round |-> 1]
\* => Deadlock: no action is enabled.
