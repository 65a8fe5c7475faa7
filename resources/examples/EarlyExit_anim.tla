---- MODULE EarlyExit_anim ----
EXTENDS EarlyExit, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Gauge(0, "holder", holder, FALSE),
            D!Tracks(1, <<"Lock", "Write", "Unlock", "Done">>, pc),
            D!Shelf(3, "written", D!InOrder(written), 84, D!Green)>>)
====
