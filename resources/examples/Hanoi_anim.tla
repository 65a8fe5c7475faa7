---- MODULE Hanoi_anim ----
EXTENDS Hanoi, Integers, Sequences

D == INSTANCE Sketch

DrawPeg(peg) ==
    LET middle == (24 * Discs + 30) * peg
        Disc(height, size) ==
            D!Rect(middle - 12 * size, 16 * (Discs + 1 - height), 24 * size, 14,
                   [fill |-> IF size % 2 = 0 THEN "#e68a2e" ELSE "#3f7fd0", rx |-> "6"])
    IN  D!Clickable("Move(" \o D!Plain(peg) \o ",*",
            <<D!Rect(middle - 2, 0, 4, 16 * Discs + 16, [fill |-> D!Grey]),
              D!Rect(middle - 12 * Discs - 6, 16 * Discs + 16, 24 * Discs + 12, 4, [fill |-> D!Grey]),
              D!Centred(middle, 16 * Discs + 36, D!Plain(peg))>>
            \o [height \in 1..Len(pegs[peg]) |-> Disc(height, pegs[peg][height])])

AnimView == D!All([peg \in 1..3 |-> DrawPeg(peg)])
====
