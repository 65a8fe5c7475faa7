---- MODULE TrafficLight_anim ----
EXTENDS TrafficLight, Integers, Sequences

D == INSTANCE Sketch

DrawLamp(y, colour, shade, step) ==
    D!Circle(30, y, 14, [fill |-> IF light = colour THEN shade ELSE "#52565c", data_step |-> step])

AnimView ==
    D!All(<<D!Rect(8, 0, 44, 108, [fill |-> D!Ink, rx |-> "10"]),
            DrawLamp(20, "red", "#f0483e", "TurnRed"),
            DrawLamp(54, "amber", "#f7b32b", "TurnAmber"),
            DrawLamp(88, "green", "#35c46a", "TurnGreen"),
            D!Label(70, 36, "Cars: " \o light),
            D!Clickable("PressButton",
                <<D!Tile(70, 56, 170, IF waiting THEN "Somebody is waiting" ELSE "Press to cross",
                         IF waiting THEN D!Amber ELSE D!Blue)>>)>>)
====
