---- MODULE Peterson ----
\* Peterson's mutual exclusion: raise your flag, give way, and go in
\* when the other does not want to or has given way since.

VARIABLES flag, turn, pc
vars == <<flag, turn, pc>>

Threads == {"a", "b"}
Other(t) == IF t = "a" THEN "b" ELSE "a"

Init ==
    /\ flag = [t \in Threads |-> FALSE]
    /\ turn = "a"
    /\ pc = [t \in Threads |-> "outside"]

Raise(t) ==
    /\ pc[t] = "outside"
    /\ flag' = [flag EXCEPT ![t] = TRUE]
    /\ pc' = [pc EXCEPT ![t] = "raised"]
    /\ UNCHANGED turn

GiveWay(t) ==
    /\ pc[t] = "raised"
    /\ turn' = Other(t)
    /\ pc' = [pc EXCEPT ![t] = "waiting"]
    /\ UNCHANGED flag

Enter(t) ==
    /\ pc[t] = "waiting"
    /\ ~flag[Other(t)] \/ turn = t
    /\ pc' = [pc EXCEPT ![t] = "inside"]
    /\ UNCHANGED <<flag, turn>>

Leave(t) ==
    /\ pc[t] = "inside"
    /\ flag' = [flag EXCEPT ![t] = FALSE]
    /\ pc' = [pc EXCEPT ![t] = "outside"]
    /\ UNCHANGED turn

Next ==
    \E t \in Threads : Raise(t) \/ GiveWay(t) \/ Enter(t) \/ Leave(t)

\* A thread may stay outside for ever, but once started it goes on.
Spec ==
    /\ Init
    /\ [][Next]_vars
    /\ \A t \in Threads : WF_vars(GiveWay(t) \/ Enter(t) \/ Leave(t))

OneAtATime == ~(pc["a"] = "inside" /\ pc["b"] = "inside")

EverybodyGetsIn ==
    \A t \in Threads : pc[t] = "raised" ~> pc[t] = "inside"
====
