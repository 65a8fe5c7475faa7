---- MODULE Lift_anim ----
EXTENDS Lift, Integers, Sequences

D == INSTANCE Sketch

DrawFloor(f) ==
    D!Shelf(3 - f, "floor " \o D!Plain(f), <<IF floor = f THEN door ELSE " ">>, 84,
            IF floor # f THEN D!Pale ELSE IF door = "open" THEN D!Green ELSE D!Blue)

AnimView == D!Clickable("*", [f \in 1..3 |-> DrawFloor(f)])
====
