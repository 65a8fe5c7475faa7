---- MODULE Stairs ----
EXTENDS Naturals
VARIABLE floor
Init == floor = 0
Up == floor < 5 /\ floor' = floor + 1
Next == Up
Spec == Init /\ [][Next]_floor
NotOne == floor # 1
NotThree == floor # 3
Small == floor < 9
Fair == Spec /\ WF_floor(Up)
Top == <>(floor = 5)
====
\* shell: tlastep-cli check Stairs.tla --invariant 'floor < 2' --json
\* cfg: INIT Init NEXT Next INVARIANT Small CHECK_DEADLOCK FALSE
\* out: "violated":"floor < 2"
\* out: "invariants":["Small","floor < 2"]
\* exit: 12
\* shell: tlastep-cli check Stairs.tla --constraint 'floor < 3'
\* out: Only within: floor < 3.
\* out: 3 distinct states
\* shell: tlastep-cli check Stairs.tla --constraint "floor' # 2"
\* out: 2 distinct states
\* shell: tlastep-cli check Stairs.tla --invariant "floor' > 0"
\* err: this cannot be an invariant: it is an action
\* exit: 151
\* shell: tlastep-cli simulate Stairs.tla --invariant 'flor > 0'
\* err: flor
\* exit: 150

The states at the bound are tested, and none beyond it.
\* shell: tlastep-cli check Stairs.tla --max-depth 3 --invariant NotThree
\* out: No error was found up to depth 3.
\* err: no step was tried from the 1 state at depth 3
\* not: Never taken
\* shell: tlastep-cli check Stairs.tla --max-depth 4 --invariant NotThree
\* exit: 12
\* shell: tlastep-cli check Stairs.tla --max-depth 7 --json
\* out: "warnings":[]
\* shell: tlastep-cli find Stairs.tla --max-depth 3 --goal 'floor = 3' --json
\* out: "result":"not found"
\* exit: 3

\* shell: tlastep-cli find Stairs.tla --simulate --seed 1 --goal 'floor = 4' --json
\* out: "result":"found"
\* shell: tlastep-cli find Stairs.tla --simulate --runs 3 --goal 'floor = 6' --json
\* out: "result":"not found"
\* exit: 3
\* shell: tlastep-cli find Stairs.tla --seed 1 --goal 'floor = 4'
\* err: go with --simulate
\* exit: 2

Each fault once, the shortest trace first, and the first is the exit status.
\* shell: tlastep-cli check Stairs.tla --continue | grep -E 'violated|Deadlock|other|Checked|distinct' | cut -d, -f1
\* cfg: SPECIFICATION Spec INVARIANTS NotThree Small NotOne PROPERTY Top
\* => Temporal property Top is violated.
\* => Invariant NotOne is violated.
\* => Invariant NotThree is violated.
\* => Deadlock: no action is enabled in the last state.
\* => No other error was found.
\* => 6 distinct states
\* exit: 13

A walk that is cut off is no violation where fairness would go on.
\* run: simulate --depth 3
\* cfg: SPECIFICATION Spec PROPERTY Top CHECK_DEADLOCK FALSE
\* out: Temporal property Top is violated.
\* out: Stuttering
\* exit: 13
\* run: simulate --depth 3
\* cfg: SPECIFICATION Fair PROPERTY Top CHECK_DEADLOCK FALSE
\* out: Checked: property Top.
