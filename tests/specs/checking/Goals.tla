---- MODULE Goals ----
\* A goal may tell apart what the model's SYMMETRY or VIEW merges.
\* cfg: INIT Init NEXT Next CONSTANTS a = a b = b c = c
\* run: find --goal 'held = {c}'
\* cfg: SYMMETRY All
\* out: State 2
\* out: held = {c}
\* run: find --goal 'turns = 2 /\ held = {}' --json
\* cfg: VIEW Holder
\* out: "result":"found"
\* run: find --goal "held = {b} /\\ held' = {}"
\* cfg: SYMMETRY All
\* out: State 3
\* run: find --goal 'held = {a, b}' --json
\* cfg: SYMMETRY All
\* out: "result":"unreachable"
\* exit: 3
\* run: find --goal 'turns = 3'
\* cfg: CONSTRAINT Early
\* out: within the constraints
\* exit: 3
\* run: find --goal '<>(turns = 1)'
\* err: a goal is about one state or one step
\* exit: 150
\* run: graph --collapse held
\* cfg: SYMMETRY All
\* out: {a}
\* out: {b}
\* out: {c}
EXTENDS Integers, TLC
CONSTANTS a, b, c
VARIABLES held, turns
Init == held = {} /\ turns = 0
Next == /\ turns' = (turns + 1) % 4
        /\ IF held = {} THEN \E p \in {a, b, c} : held' = {p} ELSE held' = {}
All == Permutations({a, b, c})
Holder == held
Early == turns < 2
====
