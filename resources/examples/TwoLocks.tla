---- MODULE TwoLocks ----
\* Two jobs each need both the disk and the printer.
EXTENDS Naturals, Sequences

VARIABLES owner, held

Jobs == {"backup", "report"}

\* The order in which each job takes its locks.
Order == [backup |-> <<"disk", "printer">>,
          report |-> <<"printer", "disk">>]

Init ==
    /\ owner = [disk |-> "nobody", printer |-> "nobody"]
    /\ held = [job \in Jobs |-> 0]

Wanted(job) == Order[job][held[job] + 1]

Take(job) ==
    /\ held[job] < 2
    /\ owner[Wanted(job)] = "nobody"
    /\ owner' = [owner EXCEPT ![Wanted(job)] = job]
    /\ held' = [held EXCEPT ![job] = @ + 1]

Finish(job) ==
    /\ held[job] = 2
    /\ owner' = [lock \in DOMAIN owner |-> "nobody"]
    /\ held' = [held EXCEPT ![job] = 0]

Next == \E job \in Jobs : Take(job) \/ Finish(job)
====
