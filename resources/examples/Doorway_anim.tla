---- MODULE Doorway_anim ----
EXTENDS Doorway, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Tracks(0, <<"StepUp", "Look", "StepBack", "Pass", "Done">>, pc),
            D!Shelf(2, "at the door", D!InOrder({p \in People : near[p]}), 84, D!Amber)>>)
====
