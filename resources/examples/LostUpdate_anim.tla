---- MODULE LostUpdate_anim ----
EXTENDS LostUpdate, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    LET clerks == D!InOrder(Clerks)
    IN  D!All(<<D!Gauge(0, "total", total, ~NothingLost), D!Tracks(1, <<"read", "write", "done">>, pc)>>
              \o [i \in 1..Len(clerks) |-> D!Label(366, 36 * i + 19, "copy = " \o D!Plain(copy[clerks[i]]))])
====
