---- MODULE LostUpdate ----
\* Each clerk adds 1 to a shared total: read it, then write it.
EXTENDS Naturals, FiniteSets

CONSTANT Clerks

VARIABLES total, copy, pc

Init ==
    /\ total = 0
    /\ copy = [c \in Clerks |-> 0]
    /\ pc = [c \in Clerks |-> "read"]

Read(c) ==
    /\ pc[c] = "read"
    /\ copy' = [copy EXCEPT ![c] = total]
    /\ pc' = [pc EXCEPT ![c] = "write"]
    /\ UNCHANGED total

Write(c) ==
    /\ pc[c] = "write"
    /\ total' = copy[c] + 1
    /\ pc' = [pc EXCEPT ![c] = "done"]
    /\ UNCHANGED copy

Next == \E c \in Clerks : Read(c) \/ Write(c)

Finished == {c \in Clerks : pc[c] = "done"}

NothingLost == total = Cardinality(Finished)
====
