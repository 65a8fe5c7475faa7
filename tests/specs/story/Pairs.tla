---- MODULE Pairs ----
EXTENDS Naturals, Sequences
VARIABLES link, said, got
N == {"ada", "bo"}
Init == link = [a \in N |-> [b \in N |-> <<>>]] /\ said = [a \in N |-> 0] /\ got = [a \in N |-> 0]
Say(a, b) == a # b /\ said[a] < 2 /\ said' = [said EXCEPT ![a] = @ + 1] /\ link' = [link EXCEPT ![a][b] = Append(@, "hi")] /\ UNCHANGED got
Get(a, b) == link[a][b] # <<>> /\ got' = [got EXCEPT ![b] = @ + 1] /\ link' = [link EXCEPT ![a][b] = Tail(@)] /\ UNCHANGED said
Next == \E a, b \in N : Say(a, b) \/ Get(a, b)
====
\* A queue for each pair. Of equal messages the oldest arrives first, and the receiver is the second argument.
\* cfg: INIT Init NEXT Next CHECK_DEADLOCK FALSE
\* run: find --goal 'said["ada"] = 2 /\ got["bo"] = 1' --explain --trace-out trace.out
\* out: Messages, as a guess: link[·][·]. A queue
\* out: 2  "ada"  Say("ada", "bo")
\* out: sends hi to "bo"
\* out: sends hi to "bo" (in flight)
\* out: 4  "bo"   Get("ada", "bo")
\* out: takes hi from "ada" (state 2)
\* run: explain --trace trace.out --format mermaid
\* out: participant p0 as #34;ada#34;
\* out: p0 ->> p1: hi (sent in 2)
\* run: explain --trace trace.out --format plantuml
\* out: participant "<U+0022>ada<U+0022>" as p0
\* out: p0 -> p1: hi (sent in 2)
\* out: @enduml
\* shell: sed 's/Tail(@)/@/' Pairs.tla >changed && mv changed Pairs.tla && tlastep-cli explain Pairs.tla --trace trace.out --json
\* err: state 4 does not follow from state 3
\* out: "result":"error"
\* exit: 1
