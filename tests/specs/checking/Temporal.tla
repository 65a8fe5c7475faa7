---- MODULE Temporal ----
\* cfg: CONSTANT P = {a, b} CHECK_DEADLOCK FALSE
\* run: check
\* cfg: SPECIFICATION Strong PROPERTY EachIsServed Through
\* not: warning
\* run: check
\* cfg: SPECIFICATION Weak PROPERTY EachIsServed
\* exit: 13
\* out: Temporal property EachIsServed is violated
\* out: Back to state
\* run: check
\* cfg: SPECIFICATION Strong PROPERTY EachIsServed CONSTRAINT Anywhere
\* err: With a constraint
\* run: check
\* cfg: SPECIFICATION Strong PROPERTY Someone SYMMETRY Sym
\* err: With SYMMETRY
\* run: check
\* cfg: SPECIFICATION Strong PROPERTY OverState
\* exit: 151
\* err: must range over a constant set
EXTENDS TLC
CONSTANT P
VARIABLE holder
Take(p) == holder = {} /\ holder' = {p}
Drop == holder # {} /\ holder' = {}
Safe == holder = {} /\ [][Drop \/ \E p \in P : Take(p)]_holder /\ WF_holder(Drop)
Weak == Safe /\ \A p \in P : WF_holder(Take(p))
Strong == Safe /\ \A p \in P : SF_holder(Take(p))
EachIsServed == \A p \in P : []<>(p \in holder)
Someone == []<>(holder # {})
Both(F, G) == F /\ G
ForEach(F(_)) == \A p \in P : F(p)
Through == LET Free == holder = {} IN Both(<>~Free, ForEach(LAMBDA p : p \in holder ~> Free))
OverState == \A p \in holder : <>(p \notin holder)
Anywhere == TRUE
Sym == Permutations(P)
====
