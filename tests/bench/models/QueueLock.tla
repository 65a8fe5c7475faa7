---- MODULE QueueLock ----
\* A lock whose waiters form a linked list, each spinning on a flag of its own. Under weak fairness none starves.
EXTENDS Integers
CONSTANT N
VARIABLES pc, tail, ahead, behind, waiting
vars == <<pc, tail, ahead, behind, waiting>>

Threads == 1..N
None == 0
Go(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to]

Init == /\ pc = [t \in Threads |-> "idle"]
        /\ tail = None
        /\ ahead = [t \in Threads |-> None]
        /\ behind = [t \in Threads |-> None]
        /\ waiting = [t \in Threads |-> FALSE]

Want(t) == /\ Go(t, "idle", "swap")
           /\ waiting' = [waiting EXCEPT ![t] = TRUE]
           /\ UNCHANGED <<tail, ahead, behind>>

Swap(t) == /\ Go(t, "swap", IF tail = None THEN "critical" ELSE "link")
           /\ ahead' = [ahead EXCEPT ![t] = tail]
           /\ tail' = t
           /\ UNCHANGED <<behind, waiting>>

Link(t) == /\ Go(t, "link", "spin")
           /\ behind' = [behind EXCEPT ![ahead[t]] = t]
           /\ ahead' = [ahead EXCEPT ![t] = None]
           /\ UNCHANGED <<tail, waiting>>

Enter(t) == Go(t, "spin", "critical") /\ ~waiting[t] /\ UNCHANGED <<tail, ahead, behind, waiting>>

Leave(t) == /\ Go(t, "critical", IF tail = t THEN "idle" ELSE "pass")
            /\ tail' = IF tail = t THEN None ELSE tail
            /\ waiting' = [waiting EXCEPT ![t] = FALSE]
            /\ UNCHANGED <<ahead, behind>>

Pass(t) == /\ Go(t, "pass", "idle") /\ behind[t] # None
           /\ waiting' = [waiting EXCEPT ![behind[t]] = FALSE]
           /\ behind' = [behind EXCEPT ![t] = None]
           /\ UNCHANGED <<tail, ahead>>

Proceed(t) == Swap(t) \/ Link(t) \/ Enter(t) \/ Leave(t) \/ Pass(t)
Next == \E t \in Threads : Want(t) \/ Proceed(t)
Spec == Init /\ [][Next]_vars /\ \A t \in Threads : WF_vars(Proceed(t))

Exclusion == \A a, b \in Threads : pc[a] = "critical" /\ pc[b] = "critical" => a = b
NoStarvation == \A t \in Threads : pc[t] = "swap" ~> pc[t] = "critical"
====
