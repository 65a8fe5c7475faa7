---- MODULE Commit_anim ----
EXTENDS Commit, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Clickable("Decide*", <<D!Gauge(0, "decision", decision, FALSE)>>),
            D!Tracks(1, <<"working", "promised", "kept", "dropped">>, store)>>)
====
