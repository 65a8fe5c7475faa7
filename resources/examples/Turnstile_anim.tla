---- MODULE Turnstile_anim ----
EXTENDS Turnstile, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Clickable("Pay", <<D!Label(0, 19, "coins")>> \o
                [i \in 1..BoxSize |-> D!Circle(74 + 30 * i, 14, 12, [fill |-> IF i <= coins THEN "#f7b32b" ELSE D!Pale])]),
            D!Clickable("Enter",
                <<D!Shelf(1, "gate", <<IF locked THEN "locked" ELSE "open">>, 174, IF locked THEN D!Red ELSE D!Green)>>),
            D!Gauge(2, "visitors", visitors, visitors > coins)>>)
====
