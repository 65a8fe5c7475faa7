---- MODULE Kettle_anim ----
EXTENDS Kettle, Integers, Sequences

D == INSTANCE Sketch

AnimView == D!Track(0, "kettle", <<"cold", "heating", "boiled">>, kettle, "*")
====
