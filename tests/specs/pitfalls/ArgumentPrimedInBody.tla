---- MODULE ArgumentPrimedInBody ----
\* Arguments are passed by name, so priming a parameter primes the argument expression.
EXTENDS Integers
VARIABLES x, y
Store(v, e) == v' = e
Relay(w, e) == Store(w, e)
Grows(e) == e' > e
Init == x = 0 /\ y = 0
Next == /\ \E k \in 0..3 : Relay(x, k)
        /\ \E k \in 0..3 : Store(y, k)
        /\ Grows(x - y)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":7,
