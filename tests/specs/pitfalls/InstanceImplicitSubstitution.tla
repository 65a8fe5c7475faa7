---- MODULE InstanceImplicitSubstitution ----
\* Symbols left out of WITH are replaced by the declaration or definition of the same name.
EXTENDS Naturals
CONSTANT Modulus
VARIABLE x
Seeds == {1, 5}
Map(n) == 2 * n
INSTANCE Orbit
Other == INSTANCE Orbit WITH Map <- LAMBDA n : n + 6
Init == Start
Next == Step \/ (x = 1 /\ Other!Step)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANT Modulus = 12
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":7,
