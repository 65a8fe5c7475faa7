---- MODULE ShortCircuitInPredicate ----
\* In an invariant, an IF guard or a value, Boolean operators and quantifiers stop once decided.
EXTENDS Naturals, Sequences
VARIABLES s, ok
HeadIsOne == s = <<>> \/ Head(s) = 1
Init == s = <<>> /\ ok = TRUE
Next == /\ Len(s) < 3
        /\ IF HeadIsOne THEN \E k \in 1..2 : s' = Append(s, k) ELSE UNCHANGED s
        /\ ok' = HeadIsOne
Inv == /\ \/ s = <<>>
          \/ s[1] > 0
       /\ ~(s # <<>> /\ s[1] = 0)
       /\ Len(s) > 1 => s[2] > 0
       /\ \E k \in 0..5 : k = Len(s) \/ s[k + 1] = 0
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":10,
