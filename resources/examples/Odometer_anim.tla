---- MODULE Odometer_anim ----
EXTENDS Odometer, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Label(0, 19, "wheels"),
            D!Clickable("TurnHigh", <<D!Tile(90, 0, 40, D!Plain(high), D!Blue)>>),
            D!Clickable("TurnLow", <<D!Tile(136, 0, 40, D!Plain(low), D!Blue)>>),
            D!Label(186, 19, "carry = " \o D!Plain(carry)),
            D!Gauge(1, "Reading", Reading, FALSE)>>)
====
