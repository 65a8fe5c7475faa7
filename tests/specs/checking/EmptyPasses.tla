---- MODULE EmptyPasses ----
\* A pass that means less than it seems to has a warning, and a sound model has none.
\* cfg: CONSTANTS a = a b = b
\* run: check --json
\* cfg: SPECIFICATION Spec INVARIANT Small PROPERTY Moves
\* out: "warnings":[]
\* out: "Small"
\* out: "Moves"
\* out: "deadlock":true
\* out: "neverTaken":[]
\* run: check
\* cfg: SPECIFICATION Spec INVARIANT Small SYMMETRY Both
\* not: warning
\* run: check
\* cfg: SPECIFICATION Spec
\* out: Checked: only deadlock.
\* run: check --json
\* cfg: SPECIFICATION Spec PROPERTY AtStart
\* out: "warnings":[
\* out: AtStart has no temporal operator
\* err: list it under INVARIANT
\* run: check
\* cfg: SPECIFICATION Spec INVARIANT Obvious
\* err: Obvious reads no variable
\* run: check
\* cfg: INIT Init NEXT Misspelt
\* err: there is no field cuont
\* err: count
\* run: check
\* cfg: INIT Init NEXT WithContradiction
\* err: r is UNCHANGED here, and is assigned on line
\* out: Never taken: Contradiction
\* run: check
\* cfg: INIT Init NEXT ContradictionInBranch
\* err: r is UNCHANGED here
\* run: check
\* cfg: INIT Init NEXT BranchNeverMet
\* not: warning
\* run: check
\* cfg: SPECIFICATION Partial
\* err: this subscript leaves out who
\* run: check
\* cfg: SPECIFICATION Spec INVARIANT NeverB SYMMETRY Both
\* err: The spec breaks the symmetry Both
\* run: check
\* cfg: SPECIFICATION Spec PROPERTY Moves VIEW Seen
\* err: With a VIEW
\* run: check
\* cfg: SPECIFICATION Spec PROPERTY Apart
\* err: this subscript leaves out r
\* run: check
\* cfg: SPECIFICATION Spec PROPERTY NotFromB SYMMETRY Both
\* err: NotFromB says otherwise of its steps
EXTENDS Integers, TLC
CONSTANTS a, b
VARIABLES r, who
vars == <<r, who>>
Init == r = [count |-> 0] /\ who = {}
Count == r' = [r EXCEPT !.count = 1 - @]
Next == Count /\ \E p \in {a, b} : who' = {p}
Spec == Init /\ [][Next]_vars /\ WF_vars(Next)
Partial == Init /\ [][Next]_r
Small == r.count < 2
Moves == <>(r.count = 1)
AtStart == r.count = 0
Obvious == a # b
Misspelt == r' = [r EXCEPT !.cuont = 1] /\ UNCHANGED who
Contradiction == Count /\ UNCHANGED vars
WithContradiction == Next \/ Contradiction
CountIf(condition) == IF condition THEN Count ELSE TRUE
ContradictionInBranch == Next \/ (CountIf(who # {}) /\ UNCHANGED vars)
BranchNeverMet == Next \/ (CountIf(who = {a, b}) /\ UNCHANGED vars)
Both == Permutations({a, b})
NeverB == who # {b}
Apart == [][r'.count >= 0]_who
NotFromB == [][who # {b}]_vars
Seen == r
====
