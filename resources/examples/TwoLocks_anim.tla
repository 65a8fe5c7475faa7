---- MODULE TwoLocks_anim ----
EXTENDS TwoLocks, Integers, Sequences

D == INSTANCE Sketch

DrawJob(row, job) ==
    D!Clickable("*" \o job \o "*",
        <<D!Label(0, 36 * row + 19, job)>>
        \o [i \in 1..Len(Order[job]) |->
                LET lock == Order[job][i]
                    state == IF owner[lock] = job THEN "held" ELSE IF owner[lock] = "nobody" THEN "free" ELSE "taken"
                IN  D!Tile(126 * i - 36, 36 * row, 120, lock \o ": " \o state,
                           IF state = "held" THEN D!Green ELSE IF state = "free" THEN D!Pale ELSE D!Red)])

AnimView == D!All(<<DrawJob(0, "backup"), DrawJob(1, "report")>>)
====
