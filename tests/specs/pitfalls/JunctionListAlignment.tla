---- MODULE JunctionListAlignment ----
\* The column of a bullet, not precedence, decides which list an item belongs to.
EXTENDS Naturals
VARIABLES which, p, q, r
A == /\ \/ p
        \/ q
     /\ r
B == \/ /\ p
        /\ q
     \/ r
C == /\ p
     /\ q
        \/ r
D == /\ p
     /\ q
    \/ r
E == /\ p => q
     /\ r
F == /\ p
     /\ q
     => r
G == ~ /\ p
       /\ q
     /\ r
Init == /\ which \in 1..7
        /\ p \in BOOLEAN /\ q \in BOOLEAN /\ r \in BOOLEAN
        /\ <<A, B, C, D, E, F, G>>[which]
Next == UNCHANGED <<which, p, q, r>>
Inv == /\ A = ((p \/ q) /\ r)
       /\ C = (p /\ (q \/ r))
       /\ D = ((p /\ q) \/ r)
       /\ F = ((p /\ q) => r)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: INVARIANT Inv
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":29,
