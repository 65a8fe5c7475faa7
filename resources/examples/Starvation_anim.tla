---- MODULE Starvation_anim ----
EXTENDS Starvation, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Gauge(0, "lock", IF free THEN "free" ELSE "taken", FALSE),
            D!Tracks(1, <<"idle", "waiting", "working">>, pc)>>)
====
