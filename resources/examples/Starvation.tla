---- MODULE Starvation ----
\* Workers share one lock. Nothing bad ever happens,
\* but does something good happen to each of them?

CONSTANT Workers

VARIABLES free, pc
vars == <<free, pc>>

Init ==
    /\ free = TRUE
    /\ pc = [w \in Workers |-> "idle"]

Request(w) ==
    /\ pc[w] = "idle"
    /\ pc' = [pc EXCEPT ![w] = "waiting"]
    /\ UNCHANGED free

Acquire(w) ==
    /\ pc[w] = "waiting"
    /\ free
    /\ free' = FALSE
    /\ pc' = [pc EXCEPT ![w] = "working"]

Release(w) ==
    /\ pc[w] = "working"
    /\ free' = TRUE
    /\ pc' = [pc EXCEPT ![w] = "idle"]

Next == \E w \in Workers : Request(w) \/ Acquire(w) \/ Release(w)

\* WF: an action that stays enabled is taken in the end.
\* SF: so is one that is enabled again and again.
Spec ==
    /\ Init
    /\ [][Next]_vars
    /\ \A w \in Workers : WF_vars(Acquire(w)) /\ WF_vars(Release(w))

EverybodyIsServed == \A w \in Workers : pc[w] = "waiting" ~> pc[w] = "working"
====
