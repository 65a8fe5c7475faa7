---- MODULE Peterson_anim ----
EXTENDS Peterson, Integers, Sequences

D == INSTANCE Sketch

DrawFlag(y, t) == D!Tile(470, y, 90, IF flag[t] THEN "flag up" ELSE "flag down", IF flag[t] THEN D!Amber ELSE D!Pale)

AnimView ==
    D!All(<<D!Tracks(0, <<"outside", "raised", "waiting", "inside">>, pc), DrawFlag(0, "a"), DrawFlag(36, "b"),
            D!Gauge(2, "turn", turn, FALSE)>>)
====
