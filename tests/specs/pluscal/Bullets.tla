---- MODULE Bullets ----
EXTENDS Integers
(* Subscripts, primes and a macro's arguments each widen a line, and the bullets under it must follow.
--algorithm bullets {
macro decide(longParameter, q) { q := longParameter = 1 /\ \/ /\ q
                                                              /\ FALSE
                                                           \/ ~q }
process (p \in {1}) variables a = 0, flag = FALSE; {
  Flip: while (TRUE) { a := 1; decide(a * \* a comment
                                      1, flag) }
} } *)
====
\* cfg: INIT Init NEXT Next
\* shell: tlastep-cli translate Bullets.tla && grep -c '[p]c\[' Bullets.tla; tlastep-cli check Bullets.tla
\* out: 0
\* out: 3 distinct states
