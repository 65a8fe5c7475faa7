---- MODULE WaterJugs_anim ----
EXTENDS WaterJugs, Integers, Sequences

D == INSTANCE Sketch

DrawJug(x, litres, size, name, other) ==
    LET foot == 36 + 12 * BigSize
    IN  D!All(<<D!Clickable("Fill" \o name, <<D!Tile(x, 0, 70, "fill", D!Pale)>>),
                D!Clickable("PourInto" \o other,
                    <<D!Rect(x, foot - 12 * litres, 70, 12 * litres, [fill |-> "#8cc3ee"]),
                      D!Rect(x, foot - 12 * size, 70, 12 * size, [fill |-> "none", stroke |-> D!Ink]),
                      D!Centred(x + 35, foot - 6, D!Plain(litres) \o " of " \o D!Plain(size))>>),
                D!Clickable("Empty" \o name,
                    <<D!Tile(IF name = "Small" THEN x - 78 ELSE x + 78, foot - 28, 70, "empty", D!Pale)>>)>>)

AnimView == D!All(<<DrawJug(0, small, SmallSize, "Small", "Big"), DrawJug(90, big, BigSize, "Big", "Small")>>)
====
