---- MODULE Lossy ----
EXTENDS Naturals, TLC
CONSTANT Peer
VARIABLES wire, asked, heard, drops
Add(m) == wire' = IF m \in DOMAIN wire THEN [wire EXCEPT ![m] = @ + 1] ELSE wire @@ (m :> 1)
Remove(m) == wire[m] > 0 /\ wire' = [wire EXCEPT ![m] = @ - 1]
Init == wire = <<>> /\ asked = [p \in Peer |-> {}] /\ heard = [p \in Peer |-> 0] /\ drops = 0
Ask(q, p) == p # q /\ q \notin asked[p] /\ asked' = [asked EXCEPT ![p] = @ \cup {q}] /\ Add([x |-> p, y |-> q]) /\ UNCHANGED <<heard, drops>>
Hear == \E m \in DOMAIN wire : Remove(m) /\ heard' = [heard EXCEPT ![m.y] = @ + 1] /\ UNCHANGED <<asked, drops>>
Drop == \E m \in DOMAIN wire : Remove(m) /\ drops < 2 /\ drops' = drops + 1 /\ UNCHANGED <<asked, heard>>
Echo == \E m \in DOMAIN wire : wire[m] = 1 /\ Add(m) /\ UNCHANGED <<asked, heard, drops>>
Next == Hear \/ Drop \/ Echo \/ \E p, q \in Peer : Ask(q, p)
Calm == \A p \in Peer : heard[p] < 2 \/ drops = 0
====
\* A bag whose fields' names say nothing, in a network that loses and duplicates.
\* cfg: CONSTANT Peer = {u, v} INIT Init NEXT Next INVARIANT Calm CHECK_DEADLOCK FALSE
\* run: check --explain --trace-out trace.out
\* out: Calm is violated in state 7, for p = 
\* out: All 6 steps matter.
\* out: Processes, as a guess: u and v.
\* out: Messages, as a guess: wire. A bag
\* not: --explain
\* exit: 12
\* shell: tlastep-cli explain Lossy.tla --trace trace.out | grep -cE 'duplicates .* from|loses .* from'; tlastep-cli explain Lossy.tla --trace trace.out --json | grep -o '"takenBy":"[^"]*"'
\* => 2
\* => "takenBy":"its p"
\* => "takenBy":"the network, which loses a message"
\* => "takenBy":"the network, which duplicates a message"
\* => "takenBy":"its m.y"
\* run: check
\* err: note: --explain tells this trace as a story
\* exit: 12
