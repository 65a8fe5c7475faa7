---- MODULE Light ----
EXTENDS Naturals, TLC
CONSTANT Top
VARIABLES on, count
Init == on = FALSE /\ count = 0
TurnOn == ~on /\ count < Top /\ on' = TRUE /\ count' = count + 1
TurnOff == on /\ on' = FALSE /\ UNCHANGED count
Next == TurnOn \/ TurnOff
Few == count < 2
Noisy == PrintT("hello")
Shown == [twice |-> 2 * count]
====
\* cfg: INIT Init NEXT Next CONSTANT Top = 1

\* run: check --coverage
\* out: State 3: <TurnOff>
\* out: 1  TurnOn (line 6)
\* out: 3 distinct states, 3 generated, depth 3
\* exit: 11

\* run: check --json --constant Top=5
\* cfg: INVARIANTS Few Noisy
\* out: {"result":"invariant"
\* out: "violated":"Few"
\* out: {"action":"TurnOn","caption":"TurnOn","state":{"on":"TRUE","count":"2"}}]}
\* err: "hello"
\* exit: 12

\* run: check
\* cfg: ALIAS Shown
\* out: /\ twice = 2
\* not: count =
\* exit: 11

\* shell: tlastep-cli check Light --trace-out bug.csv >/dev/null; tr -d '\r' <bug.csv
\* => step,action,on,count
\* => 1,Init,FALSE,0
\* => 2,TurnOn,TRUE,1
\* => 3,TurnOff,FALSE,1

\* run: simulate --seed 7 --runs 3 --depth 2
\* out: 3 runs
\* out: from --seed 7

\* run: actions --state 'on = TRUE /\ count = 1'
\* out: enabled  TurnOff
\* out: on' = FALSE
\* out: disabled TurnOn
\* out: needs ~on  (Light, line 6)

\* run: graph
\* out: n0 [label="on = FALSE\lcount = 0\l", peripheries=2];
\* out: (deadlock)
\* out: n0 -> n1 [label="TurnOn"];

\* run: graph --format svg --collapse on --constant Top=3
\* out: <svg
\* out: 4 states

\* run: graph --max-states 2
\* err: cut off at 2 nodes

\* run: parse --tree --syntax-only
\* out: Module Light
\* out:   OperatorDefinition Few
\* out:       Number 2

\* run: check --config None.cfg --json
\* out: {"result":"error"
\* err: None.cfg: error: cannot read the file
\* exit: 151
