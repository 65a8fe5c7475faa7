---- MODULE Captions ----
EXTENDS Integers
VARIABLE seats
Init == seats = <<0, 0>>
Free(guest) == seats[guest] = 0
Sit == seats[2] = 0 /\ \E guest \in {1} : Free(guest) /\ seats' = [seats EXCEPT ![guest] = 1]
Leave == ~Free(1) /\ Free(2) /\ seats' = <<0, 0>>
Next == Sit \/ Leave
Empty == Free(1)
====
\* cfg: INIT Init NEXT Next INVARIANT Empty
\* run: actions --state 'seats = <<0, 0>>' --json --places
\* out: "steps":[{"caption":"Sit guest=1","choices":{"guest":"1"},"reads":["seats[2]","seats[1]"],"writes":["seats[1]"]}]
\* run: actions --state 'seats = <<1, 0>>' --json
\* out: "calls":[{"line":6,"text":"Free(guest)"}]

The label stays, and the caption goes beside it. What is written reads back.
\* run: check --trace-out t.json
\* out: State 2: <Sit>
\* out: \* Sit guest=1
\* exit: 12
\* shell: tlastep-cli convert t.json --to csv
\* out: step,action,seats,caption
\* out: 2,Sit,"<<1, 0>>",Sit guest=1
\* shell: tlastep-cli convert t.json --to html
\* out: "labels":["Init","Sit guest=1"]
\* shell: tlastep-cli convert t.json --to tlc | tlastep-cli replay Captions --trace -
\* out: 2  Sit guest=1
\* run: graph
\* out: [label="Sit guest=1"]
