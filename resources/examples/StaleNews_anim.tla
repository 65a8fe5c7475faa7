---- MODULE StaleNews_anim ----
EXTENDS StaleNews, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    LET readings == D!InOrder(network)
    IN  D!All(<<D!Clickable("sensor*", <<D!Shelf(0, "sensor", <<"sent: " \o D!Plain(sent)>>, 174, D!Blue)>>),
                D!Label(0, 55, "network"),
                D!Gauge(2, "display", shown, FALSE)>>
              \o [i \in 1..Len(readings) |->
                    D!Clickable("*reading=" \o D!Plain(readings[i]) \o "*",
                                <<D!Tile(30 + 60 * i, 36, 54, D!Plain(readings[i]), D!Green)>>)])
====
