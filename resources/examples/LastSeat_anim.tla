---- MODULE LastSeat_anim ----
EXTENDS LastSeat, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Gauge(0, "seats", seats, seats < 0),
            D!Tracks(1, <<"Look", "Book", "Done">>, pc),
            D!Shelf(3, "tickets", D!InOrder(tickets), 84, D!Green)>>)
====
