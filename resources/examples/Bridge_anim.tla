---- MODULE Bridge_anim ----
EXTENDS Bridge, Integers, Sequences

D == INSTANCE Sketch

DrawCar(c) ==
    LET stage == IF c \in onBridge THEN 1 ELSE IF c \in across THEN 2 ELSE 0
    IN  D!Clickable("car " \o D!Plain(c) \o "*",
            <<D!Tile(120 * (IF c = 3 THEN stage ELSE 2 - stage), 34 * c - 6, 70, "car " \o D!Plain(c),
                     IF c = 3 THEN D!Amber ELSE D!Blue)>>)

AnimView ==
    D!All(<<D!Rect(90, 22, 130, 108, [fill |-> D!Pale]),
            D!Centred(35, 14, "west"), D!Centred(155, 14, "bridge"), D!Centred(275, 14, "east")>>
          \o [c \in 1..3 |-> DrawCar(c)])
====
