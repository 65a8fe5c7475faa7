---- MODULE FlagMutex ----
\* Two threads try to keep out of each other's way with a flag each:
\* wait until the other's flag is down, raise your own, and go in.

VARIABLES flag, pc

Threads == {"a", "b"}
Other(t) == IF t = "a" THEN "b" ELSE "a"

Init ==
    /\ flag = [t \in Threads |-> FALSE]
    /\ pc = [t \in Threads |-> "outside"]

Look(t) ==
    /\ pc[t] = "outside"
    /\ ~flag[Other(t)]
    /\ pc' = [pc EXCEPT ![t] = "ready"]
    /\ UNCHANGED flag

Enter(t) ==
    /\ pc[t] = "ready"
    /\ flag' = [flag EXCEPT ![t] = TRUE]
    /\ pc' = [pc EXCEPT ![t] = "inside"]

Leave(t) ==
    /\ pc[t] = "inside"
    /\ flag' = [flag EXCEPT ![t] = FALSE]
    /\ pc' = [pc EXCEPT ![t] = "outside"]

Next == \E t \in Threads : Look(t) \/ Enter(t) \/ Leave(t)

OneAtATime ==
    \A s, t \in Threads :
        (pc[s] = "inside" /\ pc[t] = "inside") => s = t
====
