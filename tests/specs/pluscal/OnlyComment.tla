---- MODULE OnlyComment ----
(* --algorithm Sketch { variable x = 0; { x := 1 } } *)
VARIABLE x
Init == x = 5
Next == UNCHANGED x
====
\* cfg: INIT Init NEXT Next
\* run: check
\* out: 1 distinct state
\* err: OnlyComment.tla:2:4: warning: this algorithm does not run
