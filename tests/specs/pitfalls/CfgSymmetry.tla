---- MODULE CfgSymmetry ----
\* SYMMETRY merges states under permutations, applied inside domains, sets and records alike.
EXTENDS TLC
CONSTANTS Procs, Vals
VARIABLES holds, seen
Init == holds = [p \in Procs |-> {}] /\ seen = {}
Next == \E p \in Procs, v \in Vals :
          /\ holds[p] = {}
          /\ holds' = [holds EXCEPT ![p] = {v}]
          /\ seen' = seen \cup {[by |-> p, val |-> v]}
Sym == Permutations(Procs) \cup Permutations(Vals)
====
\* cfg: INIT Init
\* cfg: NEXT Next
\* cfg: CONSTANTS
\* cfg:   Procs = {p1, p2, p3}
\* cfg:   Vals = {v1, v2}
\* cfg: SYMMETRY Sym
\* cfg: CHECK_DEADLOCK FALSE
\* run: check --json
\* out: "distinct":6,
