---- MODULE Dials ----
EXTENDS Naturals
VARIABLES dial, clicks
Init == dial = [d \in 1..14 |-> 0] /\ clicks = 0
Set(d) == \E v \in 0..7 : dial' = [dial EXCEPT ![d] = v] /\ UNCHANGED clicks
Click == dial[2] > 3 /\ clicks' = clicks + 1 /\ UNCHANGED dial
Next == Click \/ \E d \in DOMAIN dial : Set(d)
Few == clicks < 7
====
\* Too wide to search, so the best that was found is shown as no more than that.
\* cfg: INIT Init NEXT Next INVARIANT Few
\* run: simulate --seed 3 --depth 300 --trace-out walk.out
\* exit: 12
\* shell: tlastep-cli shorten Dials.tla --trace walk.out --seconds 1 --trace-out short.out
\* out: There may be a shorter one: the search from the start ran out of time
\* shell: tlastep-cli replay Dials.tla --trace short.out
\* out: The trace is a behaviour of the model
\* out: It violates Few.

\* shell: tlastep-cli find Dials.tla --simulate --seed 3 --goal 'clicks = 1 /\ dial[5] > 0' --trace-out found.out
\* shell: tlastep-cli shorten Dials.tla --trace found.out --goal 'clicks = 1' --seconds 600
\* out: A path of 3 states, not
\* out: leads to clicks = 1. The model has no shorter one.
\* shell: tlastep-cli shorten Dials.tla --trace found.out --goal 'clicks = 2'
\* err: the end of the path does not satisfy the goal clicks = 2
\* exit: 1
