---- MODULE FlagMutex_anim ----
EXTENDS FlagMutex, Integers, Sequences

D == INSTANCE Sketch

DrawFlag(y, t) == D!Tile(380, y, 90, IF flag[t] THEN "flag up" ELSE "flag down", IF flag[t] THEN D!Amber ELSE D!Pale)

AnimView == D!All(<<D!Tracks(0, <<"outside", "ready", "inside">>, pc), DrawFlag(0, "a"), DrawFlag(36, "b")>>)
====
