---- MODULE Trusted ----
\* An axiom is not evaluated, and a model with no behaviour leaves an algorithm unused.
\* cfg: CONSTANT N = 1
\* run: check
\* out: No error was found
\* not: algorithm
\* run: check --constant N=2
\* exit: 10
CONSTANT N
AXIOM Everything == \A x : x = N
ASSUME N = 1
(* --algorithm Unused { variable x = 0; { x := 1 } } *)
====
