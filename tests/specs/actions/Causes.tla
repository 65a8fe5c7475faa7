---- MODULE Causes ----
EXTENDS Integers
VARIABLE awake
Init == awake = <<FALSE, FALSE>>
Work(i) == awake[i] /\ UNCHANGED awake
Meet == /\ \E team \in {{1, 2}} : LET present == {i \in team : awake[i]}
                                  IN  /\ team # {}
                                      /\ present = team
        /\ UNCHANGED awake
Sleep == (\A i \in 1..2 : awake[i] = FALSE) /\ UNCHANGED awake
Next == Work(2) \/ Meet \/ Sleep
====
\* A look-up shows its key and not the whole function, a long quantifier the part that fails, and a
\* short one its witness with the values there.
\* shell: tlastep-cli actions Causes.tla --state 'awake = <<TRUE, FALSE>>'
\* out: needs awake[i]
\* out: awake[i] is FALSE
\* out: i is 2
\* out: for team = {1, 2}, present = team is FALSE
\* out: i is 1
\* out: awake[i] is TRUE
\* not: awake is
