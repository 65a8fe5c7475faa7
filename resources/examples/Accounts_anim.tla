---- MODULE Accounts_anim ----
EXTENDS Accounts, Integers, Sequences

D == INSTANCE Sketch

DrawAccount(y, owner) ==
    D!Clickable("Pay*" \o owner \o "*",
        <<D!Tile(0, y, 80, owner \o ": " \o D!Plain(balance[owner]), D!Blue)>>
        \o [i \in 1..4 |-> D!Circle(76 + 30 * i, y + 14, 12, [fill |-> IF i <= balance[owner] THEN "#f7b32b" ELSE D!Pale])])

AnimView == D!All(<<DrawAccount(0, "ann"), DrawAccount(36, "bob")>>)
====
