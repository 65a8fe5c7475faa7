---- MODULE Philosophers_anim ----
EXTENDS Philosophers, Integers, Sequences

D == INSTANCE Sketch

\* The table has a place for every diner, every fork, and a fork in either hand.
DrawPlace(radius, place) == D!NodeOfRingNetwork(0, 0, radius, place % (6 * Seats), 6 * Seats)

DrawDiner(d) ==
    LET at == DrawPlace(14 * Seats + 8, 6 * d + 3)
    IN  D!Clickable("*(" \o D!Plain(d) \o ")",
            <<D!Circle(at.x, at.y, 15, [stroke |-> D!Ink, fill |-> IF meal[d] = "thinking" THEN D!Pale
                                                                   ELSE IF meal[d] = "eating" THEN D!Green ELSE D!Amber]),
              D!Centred(at.x, at.y + 5, D!Plain(d)),
              D!Text(IF at.x < 0 THEN at.x - 22 ELSE at.x + 22, at.y + 5, meal[d],
                     [text_anchor |-> IF at.x < 0 THEN "end" ELSE "start"])>>)

DrawFork(fork) ==
    LET place == 6 * fork + (IF holder[fork] = OnTable THEN 0 ELSE IF holder[fork] = fork THEN 2 ELSE -2)
        from == DrawPlace(6 * Seats, place)
        to == DrawPlace(11 * Seats, place)
    IN  D!Line(from.x, from.y, to.x, to.y,
               [stroke |-> IF holder[fork] = OnTable THEN D!Grey ELSE D!Ink, stroke_width |-> "4"])

AnimView ==
    D!All(<<D!Circle(0, 0, 12 * Seats, [fill |-> D!Blue])>>
          \o [d \in 1..Seats |-> D!All(<<DrawFork(d), DrawDiner(d)>>)])
====
