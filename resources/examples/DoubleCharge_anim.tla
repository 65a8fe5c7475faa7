---- MODULE DoubleCharge_anim ----
EXTENDS DoubleCharge, Integers, Sequences

D == INSTANCE Sketch

DrawMessage(i, m) ==
    D!Clickable("*" \o m.kind \o "*" \o D!Plain(m.try) \o "*",
                <<D!Tile(90 * i, 36, 84, m.kind \o " " \o D!Plain(m.try), D!Green)>>)

AnimView ==
    LET messages == D!InOrder(network)
    IN  D!All(<<D!Clickable("Ask",
                    <<D!Shelf(0, "shop", <<IF confirmed THEN "confirmed" ELSE "tries: " \o D!Plain(tries)>>, 174, D!Blue)>>),
                D!Label(0, 55, "network"),
                D!Gauge(2, "bank", "charges: " \o D!Plain(charges), charges > 1)>>
              \o [i \in 1..Len(messages) |-> DrawMessage(i, messages[i])])
====
