---- MODULE Causes ----
EXTENDS Integers
VARIABLE awake
Init == awake = <<FALSE, FALSE>>
Work(i) == awake[i] /\ UNCHANGED awake
Meet == /\ \E team \in {{1, 2}} : LET present == {i \in team : awake[i]}
                                  IN  /\ team # {}
                                      /\ present = team
        /\ UNCHANGED awake
Next == Work(2) \/ Meet
====
\* A look-up shows its key and not the whole function, and a long quantifier the part of it that fails.
\* shell: tlastep-cli actions Causes.tla --state 'awake = <<TRUE, FALSE>>'
\* out: needs awake[i]
\* out: i is 2
\* out: for team = {1, 2}, present = team is FALSE
\* not: awake is
