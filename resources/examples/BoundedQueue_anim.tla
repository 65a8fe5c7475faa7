---- MODULE BoundedQueue_anim ----
EXTENDS BoundedQueue, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    LET senders == D!InOrder(Senders)
        Parcel(p) == D!Plain(p.from) \o " " \o D!Plain(p.number)
    IN  D!All(<<D!Shelf(0, "belt", [i \in 1..Room |-> " "], 84, D!Pale),
                D!Clickable("Receive", <<D!Shelf(0, "", [i \in 1..Len(belt) |-> Parcel(belt[i])], 84, D!Amber)>>)>>
              \o [i \in 1..Len(senders) |->
                    D!All(<<D!Clickable("Send(" \o D!Plain(senders[i]) \o ")",
                                <<D!Shelf(i, D!Plain(senders[i]), <<"sent " \o D!Plain(sent[senders[i]])>>, 84, D!Blue)>>),
                            D!Label(186, 36 * i + 19, "received " \o D!Plain(received[senders[i]]))>>)])
====
