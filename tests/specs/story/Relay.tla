---- MODULE Relay ----
EXTENDS Naturals
VARIABLES slot, crown
Seats == 1..3
After(s) == (s % 3) + 1
Init == slot = [s \in Seats |-> {}] /\ crown = [s \in Seats |-> "none"]
Bid(s) == crown[s] = "none" /\ crown' = [crown EXCEPT ![s] = "bid"] /\ slot' = [slot EXCEPT ![After(s)] = @ \cup {s}]
Hand(s) == \E b \in slot[s] \ {s} : slot' = [slot EXCEPT ![s] = @ \ {b}, ![After(s)] = @ \cup {b}] /\ UNCHANGED crown
Claim(s) == s \in slot[s] /\ slot' = [slot EXCEPT ![s] = @ \ {s}] /\ crown' = [crown EXCEPT ![s] = "worn"]
Next == \E s \in Seats : Bid(s) \/ Hand(s) \/ Claim(s)
Bare == \A s \in Seats : crown[s] # "worn"
====
\* A message that equals the key which its receiver writes is received, and not lost.
\* cfg: INIT Init NEXT Next INVARIANT Bare
\* run: check --explain
\* out: takes 1 from 3 (state 4)
\* not: loses
\* exit: 12
