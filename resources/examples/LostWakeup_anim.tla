---- MODULE LostWakeup_anim ----
EXTENDS LostWakeup, Integers, Sequences

D == INSTANCE Sketch

AnimView ==
    D!All(<<D!Track(0, "cook", <<"Look", "Doze", "Wake", "Cook", "Done">>, pc["cook"], "cook*"),
            D!Track(1, "waiter", <<"Order", "Ring", "Done">>, pc["waiter"], "waiter*"),
            D!Shelf(2, "kitchen", <<IF order THEN "an order" ELSE "no order", IF asleep THEN "asleep" ELSE "awake">>,
                    84, D!Amber)>>)
====
