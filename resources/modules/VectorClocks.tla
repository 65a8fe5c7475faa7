---- MODULE VectorClocks ----
EXTENDS Naturals, Sequences, Functions
LOCAL Tools == INSTANCE TLC

LOCAL TimeOf(clock, node) == IF node \in DOMAIN clock THEN clock[node] ELSE 0

\* Each entry knows of some event that each one before it does not.
IsCausalOrder(log, Clock(_)) ==
    \A later \in 2..Len(log) : \A earlier \in 1..(later - 1) :
        \E node \in DOMAIN Clock(log[later]) : TimeOf(Clock(log[earlier]), node) < Clock(log[later])[node]

\* An entry's clock has a larger sum than that of any entry that happened before it.
CausalOrder(log, Clock(_), Node(_), Nodes(_)) ==
    LET sums == [i \in DOMAIN log |-> SumFunctionOnSet(Clock(log[i]), Nodes(Clock(log[i])))]
        order == Tools!SortSeq([i \in DOMAIN log |-> i], LAMBDA i, j : sums[i] < sums[j] \/ (sums[i] = sums[j] /\ i < j))
    IN  [i \in DOMAIN log |-> log[order[i]]]
====
