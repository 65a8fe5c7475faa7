---- MODULE LogChain ----
\* A log that is replicated down a chain, over channels that keep their order. Acknowledgements travel back up.
EXTENDS Integers, Sequences
CONSTANTS Length, Commands, MaxLog
VARIABLES log, down, up, committed
vars == <<log, down, up, committed>>

Chain == 1..Length
IsPrefix(s, t) == Len(s) <= Len(t) /\ SubSeq(t, 1, Len(s)) = s

Init == /\ log = [n \in Chain |-> <<>>]
        /\ down = [n \in Chain |-> <<>>]
        /\ up = [n \in Chain |-> <<>>]
        /\ committed = [n \in Chain |-> 0]

\* The last node acknowledges what the others pass on.
Store(n, command, channels) ==
    /\ log' = [log EXCEPT ![n] = Append(@, command)]
    /\ IF n < Length THEN down' = [channels EXCEPT ![n + 1] = Append(@, command)] /\ UNCHANGED up
                     ELSE down' = channels /\ up' = [up EXCEPT ![n] = Append(@, Len(log[n]) + 1)]
    /\ UNCHANGED committed

Submit(command) == Len(log[1]) < MaxLog /\ Store(1, command, down)
Receive(n) == down[n] # <<>> /\ Store(n, Head(down[n]), [down EXCEPT ![n] = Tail(@)])

Commit(n) == /\ up[n] # <<>>
             /\ committed' = [committed EXCEPT ![n] = Head(up[n])]
             /\ up' = [m \in Chain |-> CASE m = n -> Tail(up[m])
                                         [] m = n - 1 -> Append(up[m], Head(up[n]))
                                         [] OTHER -> up[m]]
             /\ UNCHANGED <<log, down>>

Next == \/ \E command \in Commands : Submit(command)
        \/ \E n \in Chain : Receive(n) \/ Commit(n)
Spec == Init /\ [][Next]_vars

NothingLost == \A n \in 2..Length : log[n] \o down[n] = log[n - 1]
CommittedEverywhere == \A n, m \in Chain : IsPrefix(SubSeq(log[n], 1, committed[n]), log[m])
AppendOnly == [][\A n \in Chain : IsPrefix(log[n], log'[n])]_vars
====
