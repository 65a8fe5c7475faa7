---- MODULE Commit ----
\* Several stores must all keep a change or all drop it. Each votes,
\* and a coordinator decides. A store that tires of waiting gives up.

CONSTANT Stores

VARIABLES store, votes, decision

Init ==
    /\ store = [s \in Stores |-> "working"]
    /\ votes = {}
    /\ decision = "none"

VoteYes(s) ==
    /\ store[s] = "working"
    /\ store' = [store EXCEPT ![s] = "promised"]
    /\ votes' = votes \cup {s}
    /\ UNCHANGED decision

GiveUp(s) ==
    /\ store[s] \in {"working", "promised"}
    /\ store' = [store EXCEPT ![s] = "dropped"]
    /\ UNCHANGED <<votes, decision>>

DecideKeep ==
    /\ decision = "none"
    /\ votes = Stores
    /\ decision' = "kept"
    /\ UNCHANGED <<store, votes>>

DecideDrop ==
    /\ decision = "none"
    /\ decision' = "dropped"
    /\ UNCHANGED <<store, votes>>

Learn(s) ==
    /\ decision # "none"
    /\ store[s] \in {"working", "promised"}
    /\ store' = [store EXCEPT ![s] = decision]
    /\ UNCHANGED <<votes, decision>>

Next ==
    \/ \E s \in Stores : VoteYes(s) \/ GiveUp(s) \/ Learn(s)
    \/ DecideKeep
    \/ DecideDrop

Agreement ==
    \A s, t \in Stores :
        ~(store[s] = "kept" /\ store[t] = "dropped")
====
