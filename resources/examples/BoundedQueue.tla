---- MODULE BoundedQueue ----
\* Senders put numbered parcels on a belt of limited length.
\* One receiver takes them off.
EXTENDS Naturals, Sequences

CONSTANTS Senders, Room, Parcels

VARIABLES belt, sent, received

Init ==
    /\ belt = <<>>
    /\ sent = [s \in Senders |-> 0]
    /\ received = [s \in Senders |-> <<>>]

Send(s) ==
    /\ sent[s] < Parcels
    /\ Len(belt) < Room
    /\ belt' = Append(belt, [from |-> s, number |-> sent[s] + 1])
    /\ sent' = [sent EXCEPT ![s] = @ + 1]
    /\ UNCHANGED received

Receive ==
    /\ belt # <<>>
    /\ belt' = Tail(belt)
    /\ received' = [received EXCEPT ![Head(belt).from] =
                       Append(@, Head(belt).number)]
    /\ UNCHANGED sent

Next == (\E s \in Senders : Send(s)) \/ Receive

NeverOverfull == Len(belt) <= Room

InOrder ==
    \A s \in Senders : \A i \in 1..Len(received[s]) : received[s][i] = i
====
