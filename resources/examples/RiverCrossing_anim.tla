---- MODULE RiverCrossing_anim ----
EXTENDS RiverCrossing, Integers, Sequences

D == INSTANCE Sketch

DrawBank(x, loads, rowing) ==
    LET all == <<"fox", "goose", "beans">>
    IN  D!All([i \in 1..3 |->
            IF all[i] \in loads
            THEN D!Clickable(rowing \o "*" \o all[i] \o "*", <<D!Tile(x, 36 * i - 30, 70, all[i], D!Green)>>)
            ELSE D!Tile(x, 36 * i - 30, 70, "", D!Pale)])

AnimView ==
    D!All(<<D!Rect(80, 0, 190, 112, [fill |-> D!Blue]),
            DrawBank(0, near, "RowOver"),
            DrawBank(280, far, "RowBack"),
            D!Clickable("Row*({})", <<D!Tile(IF boat = "near" THEN 86 ELSE 194, 42, 70, "boat", D!Amber)>>)>>)
====
